"""What sets two alike statements apart: a number, a date, a name, a negation, a telling word, or who did what."""

import re

from core.base.translation import N_
from core.base.words import fold, words
from core.claims import amounts, wording
from core.claims.dates import named_dates
from core.claims.other_names import TITLES, foreign_names, namesakes, neighbours
from core.text.language import likeliest
from core.text.spelling import spelled_out


def _table(rows: str) -> dict[str, int]:
    return {word: at for at, row in enumerate(rows.split(",")) for word in row.split()}


_OPPOSITES = _table(
    "up rose rise rises risen rising increase increases increased raised raises grew higher highest subiu aumentou "
    "aumenta cresceu subio aumento, "
    "down fell fall falls fallen falling decrease decreases decreased lowered lowers dropped lower lowest reduced "
    "reduces caiu diminuiu reduziu reduz cayo bajo disminuyo redujo, "
    "safe seguro segura, unsafe dangerous perigoso perigosa peligroso peligrosa, legal, illegal ilegal, "
    "won venceu ganhou gano, lost perdeu perdio, open opened aberta abierto, closed shut fechada cerrado"
)
_NEGATION = re.compile(
    r"\b(?:not(?! only| just)|no|never|nor|neither|none|nobody|nothing|cannot|\w+n['’]t|(?:do|does|did|"
    r"is|was|are|wo|ca)n?nt|"
    r"false that|untrue|nao|nunca|nem|nenhuma?|ninguem|jamais|jamas|ningun[ao]?|nadie|tampoco|(?:falso|mentira) que|"
    r"pas|nicht|keine?[nr]?|non|niet|geen|nie|tidak|bukan|degil|не|нет|नहीं|لا|ليس)\b|不|没有|ない|ません"
)
_NUMBER = N_("another number: {ours} here, {theirs} there")
_DATE = N_("another date: {ours} here, {theirs} there")
_NAME = N_("another name or place: {ours} here, {theirs} there")
_WORD = N_("another word: “{ours}” here, “{theirs}” there")
_OPPOSITE = N_("the opposite: “{ours}” here, “{theirs}” there")
_SWAPPED = N_("who did what: “{one}” and “{other}” have changed places")
_ROUNDING = 0.05
_STEM, _REACH, _SHORT = 4, 3, 14
_UNITED_STATES = re.compile(r"\b(?:(?:the )?United States|U\.?S\.?A?|EUA|EE\.? ?UU|Estados Unidos)\b")


def differences(text: str, checked: str, title: str = "") -> list[str]:
    """Each as a phrase for the analyst. A detail that only one of the two gives is no difference."""
    text, checked = (_UNITED_STATES.sub("America", spelled_out(each)) for each in (text, checked))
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
        and (_apart(figures[0], figures[1], _ROUNDING) or _one_and_many((text, checked), figures)),
        _DATE: _apart(years[0], years[1]) or _apart(*dates),
        _NAME: names if is_swapped and all(names) else is_close and namesakes(text, checked),
    }
    found = [
        what.format(ours=", ".join(pair[0][:2]), theirs=", ".join(pair[1][:2]))
        for what, pair in pairs.items()
        if isinstance(pair, tuple) and all(pair)
    ]
    here, there = (
        bool(_negations(each)) if is_translated else _is_denied(each, other, shared, is_close)
        for each, other in ((text, checked), (checked, text))
    )
    if here != there and (is_close or not _negations(checked if here else text)):
        found.append(N_("a negation here") if here else N_("a negation there"))
    ours, theirs = ({_OPPOSITES[w]: w for w in words(each) if w in _OPPOSITES} for each in (text, checked))
    found += [
        _OPPOSITE.format(ours=word, theirs=theirs[sense ^ 1])
        for sense, word in ours.items()
        if sense ^ 1 in theirs.keys() - ours.keys() and sense not in theirs
    ][:1]
    if found or is_translated:
        return found
    if swapped := wording.swapped_parts(text, checked):
        return [_SWAPPED.format(one=swapped[0], other=swapped[1])]
    explained = (
        date_words | set(TITLES) | {word for side in counted for each in side for word in words(each.written)}
    )
    explained |= {word for sense in ours.keys() & theirs.keys() for word in (ours[sense], theirs[sense])}
    if other := wording.other_words(text, checked, explained):
        return [_WORD.format(ours=other[0], theirs=other[1])]
    return []


def are_opposed(text: str, other: str) -> bool:
    """Whether one denies what the other asserts."""
    return any(each.startswith(("a negation", "the opposite")) for each in differences(text, other))


def _languages(text: str, checked: str, is_one: bool) -> tuple[str, str]:
    """Two short sentences in one language tell it better together."""
    if is_one:
        language = likeliest(f"{text} {checked}")
        return language, language
    return likeliest(text), likeliest(checked)


def _apart(
    ours: dict[float, str], theirs: dict[float, str], slack: float = 0
) -> tuple[list[str], list[str]] | None:
    def only(these: dict[float, str], those: dict[float, str]) -> list[str]:
        return [written for a, written in these.items() if all(abs(a - b) > slack * max(a, b) for b in those)]

    pair = only(ours, theirs), only(theirs, ours)
    return pair if all(pair) else None


def _one_and_many(
    texts: tuple[str, str], figures: list[dict[float, str]]
) -> tuple[list[str], list[str]] | None:
    """“One” is a number only where the other text counts the same thing."""

    def counted(sentence: str, amount: str) -> dict[str, str]:
        found = re.findall(rf"\b({amount}) ([^\W\d_]{{{_STEM},}})", fold(sentence))
        return {noun[:_STEM]: written for written, noun in found}

    for step in (1, -1):
        (single, several), (beside_one, given) = texts[::step], figures[::step]
        amounts = [re.escape(fold(written)) for value, written in given.items() if value > 1]
        if amounts and not beside_one:
            ones, many = counted(single, "one|uma?|una?"), counted(several, "|".join(amounts))
            for noun in ones.keys() & many.keys():
                here, there = (ones[noun], many[noun])[::step]
                return [here], [there]
    return None


def _negations(text: str) -> list[list[str]]:
    """For each negation, the words after it in its clause."""
    plain = fold(text)
    # In Portuguese, "no" means "in the".
    marks = [mark for mark in _NEGATION.finditer(plain) if mark[0] != "no" or likeliest(text) != "pt"]
    return [words(re.split("[,;.]", plain[mark.end() :])[0]) for mark in marks]


def _is_denied(text: str, other: str, shared: set[str], is_close: bool) -> bool:
    """A negation counts where it falls on a word that both use."""
    reach = _REACH if is_close or len(words(text)) <= _SHORT else 1
    negations = _negations(text)
    denied = [[word[:_STEM] for word in after if len(word) >= _STEM][:reach] for after in negations]
    short = [after[-1] for after in negations if after and max(map(len, after)) < _STEM]
    return any(shared.intersection(each) for each in denied) or (
        is_close and words(other)[-1:] == short[-1:] != []
    )
