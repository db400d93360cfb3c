"""The amounts in a sentence, whether in digits, in words or in short forms such as "R$ 2 bi"."""

import functools
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from babel import Locale
from text_to_num import text2num

from core.base.word_lists import by_language, folded, parts
from core.base.words import fold

LANGUAGES = ("en", "pt", "es", "fr", "de", "it", "nl")
"""Those whose number words text2num reads. Any other language is read for its digits."""

# Digits that belong to a name, as in COVID-19 or H1N1, are no amount.
_TOKEN = re.compile(
    r"(?<![^\W\d_]-)(?<![^\W_])(?:\d{1,3}(?:\s\d{3})+(?![\d.,]?\d)|\d+(?:[.,]\d+)*)|[^\W\d_]+|[$€£%]|[.,;:!?]"
)
_MINUS = re.compile(r"[^\W\d] [-−]$")
_DECIMAL_SIGNS = by_language("decimal_sign")
_LONGEST_NUMBER = 12
_HALF, _OF, _AND, _POINT = (folded(f"number_words.{name}") for name in ("half", "of", "and", "point"))
_PARTS = dict.fromkeys(_HALF, 0.5) | dict.fromkeys(folded("number_words.quarter"), 0.25)
_MORE_SCALES = {word: int(size) for size in parts("scales") for word in folded(f"scales.{size}")}
MONEY = folded("money")
_CURRENCIES = {"$", "€", "£", *MONEY, *folded("counted_in_millions")}


class Amount(NamedTuple):
    value: float
    written: str
    counted: str
    """The word that follows it."""

    @property
    def is_year(self) -> bool:
        return bool(re.fullmatch(r"(19|20)\d\d", self.written))


def amounts(text: str, language: str) -> Iterator[Amount]:
    """A bare "one" and its translations are left out: they are articles and pronouns far more often."""
    found = list(_TOKEN.finditer(text))
    reader, at = _Reader([each[0].lower() for each in found], language if language in LANGUAGES else "en"), 0
    while at < len(found):
        value, end = reader.amount(at)
        if end > at and (value != 1 or found[at][0][0].isdecimal()):
            start, sign = found[at].start(), bool(_MINUS.search(text[: found[at].start()][-3:]))
            following = fold(found[end][0]) if end < len(found) else ""
            yield Amount(-value if sign else value, text[start - sign : found[end - 1].end()], following)
        at = max(end, at + 1)


class _Reader:
    """Each method takes a token's position, and gives a value and the position after it: the same if there is none."""

    def __init__(self, tokens: Sequence[str], language: str) -> None:
        self._tokens, self._language = tokens, language

    def amount(self, start: int) -> tuple[float, int]:
        if part := _PARTS.get(self._word(start).removesuffix("s")):  # half a million, meio milhão
            at = start + 1
            while self._word(at) in _OF:
                at += 1
            scale, end = self._scale(at)
            return (part * scale, end) if scale > 1 else (0, start)
        if self._word(start) in _scales(self._language) and self._word(start).endswith(
            "s"
        ):  # millions of people
            return 0, start
        value, at = self._digits(start) if self._tokens[start][0].isdecimal() else self._spelled(start)
        if at == start:
            return (12, start + 1) if self._word(start) == "dozen" else (0, start)
        if self._word(at).removesuffix("s") in _PARTS and self._word(at).endswith(
            "s"
        ):  # three quarters of a million
            part, end = self.amount(at)
            if end > at:
                return value * part, end
        decimals, at = self._decimals(at)
        half, at = self._and_a_half(at)
        value += decimals + half * self._last_scale(at - 2 - (self._word(at - 2) == "a"))
        scale, end = self._scale(at, is_money=self._word(start - 1) in _CURRENCIES)
        half, end = self._and_a_half(end) if scale > 1 else (0, end)
        value = (value + half) * scale
        if (
            scale > 1 and self._word(end) in _AND and self._word(end + 1)
        ):  # 1 milhão e 200 mil, 2 mil e quinhentos
            rest, after = self.amount(end + 1)
            if (after > end + 2 or (rest >= 100 and self._word(end + 1).isalpha())) and rest < scale:
                return value + rest, after
        return value, end

    def _word(self, at: int) -> str:
        return fold(self._tokens[at]) if 0 <= at < len(self._tokens) else ""

    def _digits(self, at: int) -> tuple[float, int]:
        """A separator before exactly three digits groups thousands, unless it can hardly be meant so."""
        written = self._tokens[at]
        lone = re.fullmatch(r"(\d+)([.,])(\d{3})", written)
        if lone and (
            lone[1] == "0" or (lone[2] in _DECIMAL_SIGNS.get(self._language, ()) and lone[3][1:] != "00")
        ):
            return float(f"{lone[1][:15]}.{lone[3]}"), at + 1
        digits = re.sub(r"[\s.,](?=\d{3}(?!\d))", "", written).replace(",", ".")
        return float(".".join(digits.split(".")[:2])[:18]), at + 1

    def _spelled(self, start: int) -> tuple[float, int]:
        if _number(self._tokens[start], self._language) is not None:
            for end in range(min(start + _LONGEST_NUMBER, len(self._tokens)), start, -1):
                value = _number(" ".join(self._tokens[start:end]), self._language)
                if value is not None and self._word(end - 1) not in (*_AND, *_POINT):
                    return value, end
        return 0, start

    def _decimals(self, start: int) -> tuple[float, int]:
        """As in "one point two five"."""
        digits, at = "", start + 1
        while self._word(start) in _POINT and self._word(at) not in _scales(self._language):
            if at >= len(self._tokens) or (digit := _number(self._tokens[at], self._language)) is None:
                break
            digits, at = f"{digits}{digit}", at + 1
        return (float(f"0.{digits}"), at) if digits else (0, start)

    def _and_a_half(self, at: int) -> tuple[float, int]:
        half = at + 1 + (self._word(at + 1) == "a")
        return (0.5, half + 1) if self._word(at) in _AND and self._word(half) in _HALF else (0, at)

    def _last_scale(self, end: int) -> float:
        """In "um milhão e meio" the half is of a million."""
        return _scales(self._language).get(self._word(end - 1), 1)

    def _scale(self, at: int, is_money: bool = False) -> tuple[float, int]:
        """A lone letter is a scale only beside money or people: "40m" may be metres."""
        scales, value = _scales(self._language), 1.0
        while (word := self._word(at)) in scales and scales[word] > value:
            if len(word) == 1 and word != "k" and not (is_money or self._word(at + 1) in _CURRENCIES):
                break
            value, at = value * scales[word], at + 1
        return value, at


@functools.lru_cache(maxsize=50_000)
def _number(phrase: str, language: str) -> int | None:
    try:
        return text2num(phrase, language) if phrase.replace(" ", "").isalpha() else None
    except ValueError:
        return None


@functools.cache
def _scales(language: str) -> dict[str, float]:
    """Words such as "million" and "bi", from the patterns in which the language writes large numbers."""
    found: dict[str, float] = {}
    for by_plural in Locale(language).compact_decimal_formats.values():
        for patterns in by_plural.values():
            for size, pattern in patterns.items():
                if word := re.fullmatch(r"0\s*([^\W\d_]+)\W*", pattern.pattern):
                    found[fold(word[1])] = float(size)
    return found | _MORE_SCALES
