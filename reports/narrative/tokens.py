"""How many tokens a text takes. Servers do not share their tokenisers, so this errs on the high side."""

import re

_PIECE = re.compile(r"[A-Za-z]{1,4}|\S|\n")


def tokens_in(text: str) -> int:
    """Four plain letters make a token. So does each digit, mark and other letter, and an ideograph makes two."""
    return sum(1 + (piece >= "\u0800") for piece in _PIECE.findall(text))
