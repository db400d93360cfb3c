"""The names in a text: by their capitals where it has any, and else by how those words are usually written."""

import functools
import itertools
import re
import zlib

import numpy as np

from core.base.words import fold
from core.text.common_words import COMMON
from core.text.trained import FOLDER

TOKEN = re.compile(r"[^\W\d_]+(?:\.[^\W\d_]\b)*")
_OPENS_SENTENCE = re.compile(r"""(?:^|[.!?:;…"“‘«(\n–—])[\W_]*$""")


def key(word: str) -> int:
    return zlib.crc32(fold(word).replace(".", "").encode())


def opens_sentence(text: str, at: int) -> bool:
    return bool(_OPENS_SENTENCE.search(text[max(at - 6, 0) : at] if at > 6 else text[:at]))


def has_telling_case(text: str) -> bool:
    """Captions in one case, and headlines with a capital to every word, say nothing by their capitals."""
    tokens = TOKEN.findall(text)
    common = [token[0].isupper() for token in tokens[1:] if key(token) in _usual("common")]
    return not text.islower() and not text.isupper() and sum(common) <= max(len(common) / 2, 1)


def stray_capitals(text: str) -> int:
    """Common words with a capital in mid-sentence, where a machine's transcript has lost a full stop."""
    tokens = list(TOKEN.finditer(text))
    return sum(
        word[0].istitle()
        and word[0] != "I"
        and before[0].islower()
        and (
            fold(word[0]) in COMMON
            or (key(word[0]) in _usual("common") and not text[word.end() : word.end() + 2].strip().isupper())
        )
        and not opens_sentence(text, word.start())
        for before, word in itertools.pairwise(tokens)
    )


def name_spans(text: str) -> list[tuple[int, int]]:
    """A span a word."""
    by_case = has_telling_case(text)

    def is_name(found: re.Match[str]) -> bool:
        if len(found[0]) < 2:
            return False
        if not by_case:
            return key(found[0]) in _usual("names")
        is_common = key(found[0]) in _usual("common")
        is_forced = opens_sentence(text, found.start()) or found[0].isupper()
        return found[0][0].isupper() and not (is_common and is_forced)

    return [found.span() for found in TOKEN.finditer(text) if is_name(found)]


@functools.cache
def _usual(kind: str) -> frozenset[int]:
    with np.load(FOLDER / "capitals.npz", allow_pickle=False) as stored:
        return frozenset(stored[kind].tolist())


def is_known_word(word: str) -> bool:
    return key(word) in _usual("common") or key(word) in _usual("names")
