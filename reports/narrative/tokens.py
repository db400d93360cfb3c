"""How many tokens a text takes. Servers do not share their tokenisers, so this errs on the high side."""

import itertools
import re
from collections.abc import Sequence

_PIECE = re.compile(r"[A-Za-z]{1,4}|\S|\n")


def tokens_in(text: str) -> int:
    """Four plain letters make a token. So does each digit, mark and other letter, and an ideograph makes two."""
    return sum(1 + (piece >= "\u0800") for piece in _PIECE.findall(text))


def in_parts(lines: Sequence[str], most_tokens: int) -> list[range]:
    """Runs of numbered lines that each fit. A line that is longer stands alone."""
    starts, size = [], most_tokens
    for at, line in enumerate(lines):
        own = tokens_in(f"{at}. {line}") + 1
        if size + own > most_tokens:
            starts.append(at)
            size = 0
        size += own
    return [range(start, end) for start, end in itertools.pairwise([*starts, len(lines)])]
