"""What sets two alike statements apart: a number, a date, a name, a negation or a telling word."""

import operator
import re
from collections.abc import Callable, Sequence
from decimal import Decimal

from core.base.messages import Message
from core.base.translation import N_
from core.base.word_lists import any_of
from core.base.words import fold, words
from core.claims import amounts, wording
from core.claims.amounts import Amount
from core.claims.dates import named_dates
from core.claims.negation import is_denied, negations
from core.claims.other_names import TITLES, foreign_names, namesakes, neighbours
from core.text.common_words import NEGATION
from core.text.language import likeliest
from core.text.spelling import spelled_out

Written = tuple[list[str], list[str]]
"""What differs, as each of the two writes it."""


_NUMBER = N_("another number: {ours} here, {theirs} there")
_DATE = N_("another date: {ours} here, {theirs} there")
_NAME = N_("another name or place: {ours} here, {theirs} there")
OTHER_WORD = N_("another word: “{ours}” here, “{theirs}” there")
_NEGATED_HERE, _NEGATED_THERE = N_("a negation here"), N_("a negation there")
_ROUNDING = 0.05
_STEM, _SHORT = 4, 14
_UNITED_STATES = re.compile(rf"\b{any_of('united_states')}\b")
_ONE = any_of("one", fold)


def differences(text: str, checked: str, title: str = "") -> list[Message]:
    """Each as a phrase for the analyst. A detail that only one of the two gives is no difference."""
    text, checked = _in_one_form(text, checked), _in_one_form(checked, text)
    stems = [{word[:_STEM] for word in words(each) if len(word) >= _STEM} for each in (text, checked)]
    shared = stems[0] & stems[1]
    # Two tellings of a long story each add details of their own. In two wordings of one sentence, every detail counts.
    languages = _languages(text, checked, is_one=len(shared) >= 0.5 * min(map(len, stems)))
    is_translated = languages[0] != languages[1]
    dates = named_dates(text, languages[0]), named_dates(checked, languages[1])
    date_words = {fold(word) for each in dates for word in each.values()}
    counted = list(amounts.amounts(text, languages[0])), list(amounts.amounts(checked, languages[1]))
    figures, years = (
        [{each.value: each.written for each in side if each.is_year == wanted} for side in counted]
        for wanted in (False, True)
    )
    is_close = is_translated or len(shared) >= 0.5 * max(map(len, stems))
    names = foreign_names(text, f"{checked} {title}", date_words), foreign_names(checked, text, date_words)
    is_swapped = (
        is_close
        or (max(map(len, names)) == 1 and len(words(text)) <= _SHORT)
        or neighbours(text, names[0]) & neighbours(checked, names[1])
    )
    pairs = {
        _NUMBER: (is_close or figures[0].keys().isdisjoint(figures[1]))
        and (
            _apart(figures[0], figures[1], _is_rounding)
            or _in_one_place((text, checked), counted, date_words)
            or _one_and_many((text, checked), figures)
        ),
        _DATE: _apart(years[0], years[1]) or _apart(*dates),
        _NAME: names if is_swapped and all(names) else is_close and namesakes(text, checked),
    }
    found = [
        Message(what, ours=", ".join(pair[0][:2]), theirs=", ".join(pair[1][:2]))
        for what, pair in pairs.items()
        if isinstance(pair, tuple) and all(pair)
    ]
    negated = negations(text, checked), negations(checked, text)
    here, there = (
        bool(own) if is_translated else is_denied(own, each, other, shared, is_close)
        for own, each, other in zip(negated, (text, checked), (checked, text), strict=True)
    )
    denied, others = negated if here else negated[::-1]
    is_negated = here != there and (is_close or not others)
    # "Not safe" is "unsafe".
    unprefixed = {
        word[size:] for word in words(checked if here else text) for size in (1, 2, 3) if len(word) > 5
    }
    if is_negated and unprefixed.isdisjoint(after[0] for after in denied if after and len(after[0]) >= _STEM):
        found.append(Message(_NEGATED_HERE if here else _NEGATED_THERE))
    if found or is_translated or is_negated:
        return found
    explained = (
        date_words | TITLES | {word for side in counted for each in side for word in words(each.written)}
    )
    explained |= {word for word in words(f"{text} {checked}") if NEGATION.fullmatch(word)}
    # One may have a sign for it.
    if not all(amounts.MONEY.intersection(words(each)) for each in (text, checked)):
        explained |= amounts.MONEY
    if other := wording.other_words(text, checked, explained):
        return [Message(OTHER_WORD, ours=other[0], theirs=other[1])]
    return []


def are_opposed(text: str, other: str) -> bool:
    """Whether one denies what the other asserts."""
    return any(each.id in (_NEGATED_HERE, _NEGATED_THERE) for each in differences(text, other))


def _languages(text: str, checked: str, is_one: bool) -> tuple[str, str]:
    """Two short sentences in one language tell it better together."""
    if is_one:
        language = likeliest(f"{text} {checked}")
        return language, language
    return likeliest(text), likeliest(checked)


def _in_one_form(text: str, other: str) -> str:
    """With a name shortened to the initials that the other uses, and with hours counted to 24."""
    text = _UNITED_STATES.sub("America", spelled_out(text))
    for initials in set(re.findall(r"\b[A-Z]{3,5}\b", other)):
        text = re.sub(
            r"\b" + r" (?:[a-z]{1,3} )?".join(rf"{each}[^\W\dA-Z]+" for each in initials), initials, text
        )
    text = re.sub(r"\b(\d|1[01])(:\d\d)? ?p\.?m\b", lambda time: f"{int(time[1]) + 12}{time[2] or ''}", text)
    return re.sub(r"(?<=\d):00\b", "", text)


def _apart(
    ours: dict[float, str], theirs: dict[float, str], agree: Callable[[float, float], bool] = operator.eq
) -> Written | None:
    def only(these: dict[float, str], those: dict[float, str]) -> list[str]:
        return [written for a, written in these.items() if not any(agree(a, b) for b in those)]

    pair = only(ours, theirs), only(theirs, ours)
    return pair if all(pair) else None


def _is_rounding(first: float, second: float) -> bool:
    """Whether one could be the other in round figures, as 600 is of 590. 1,380 is no such thing of 1,412."""
    last_digit = max(
        10.0 ** int(Decimal(f"{each:.9g}").normalize().as_tuple().exponent) for each in (first, second)
    )
    return abs(first - second) < min(last_digit, _ROUNDING * max(abs(first), abs(second))) or first == second


def _in_one_place(texts: tuple[str, str], counted: Sequence[list[Amount]], dates: set[str]) -> Written | None:
    """Amounts that differ where nothing else does: in another order, as another day, or in the form of a year."""
    if len(counted[0]) != len(counted[1]):
        return None
    rest = [
        [
            word
            for word in words(text)
            if word.rstrip("%") not in words(" ".join(each.written for each in own))
        ]
        for text, own in zip(texts, counted, strict=True)
    ]
    for ours, theirs in zip(*counted, strict=True) if rest[0] == rest[1] else ():
        agree = operator.eq if ours.counted in dates else _is_rounding
        if not (ours.is_year and theirs.is_year) and not agree(ours.value, theirs.value):
            return [ours.written], [theirs.written]
    return None


def _one_and_many(texts: tuple[str, str], figures: list[dict[float, str]]) -> Written | None:
    """“One” is a number only where the other text counts the same thing."""

    def counted(sentence: str, amount: str) -> dict[str, str]:
        found = re.findall(rf"\b({amount}) ([^\W\d_]{{{_STEM},}})", fold(sentence))
        return {noun[:_STEM]: written for written, noun in found}

    for step in (1, -1):
        (single, several), (beside_one, given) = texts[::step], figures[::step]
        amounts = [re.escape(fold(written)) for value, written in given.items() if value > 1]
        if amounts and not beside_one:
            ones, many = counted(single, _ONE), counted(several, "|".join(amounts))
            for noun in ones.keys() & many.keys():
                here, there = (ones[noun], many[noun])[::step]
                return [here], [there]
    return None
