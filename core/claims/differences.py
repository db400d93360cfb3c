"""What sets two alike statements apart: a number, a date, a name, a negation or a direction."""

import re
from collections.abc import Iterator

from core.base.phrasing import listing
from core.base.words import fold, words
from core.claims.other_names import foreign_names, namesakes, neighbours
from core.text.language import likeliest
from core.text.spelling import spelled_out


def _table(rows: str, first: int = 0) -> dict[str, int]:
    return {word: at for at, row in enumerate(rows.split(","), first) for word in row.split()}


# "One" and its translations are left out: they are articles and pronouns far more often.
_SPELLED = _table(
    "two dois duas dos, three tres, four quatro cuatro, five cinco, six seis, seven sete siete, eight oito ocho, "
    "nine nove nueve, ten dez diez, eleven onze, twelve doze doce dozen, thirteen treze trece, fourteen "
    "catorze catorce, "
    "fifteen quinze quince, sixteen, seventeen, eighteen, nineteen",
    2,
) | {
    word: 10 * tens
    for word, tens in _table(
        "twenty vinte veinte, thirty trinta treinta, forty quarenta cuarenta, fifty cinquenta cincuenta, "
        "sixty sessenta sesenta, seventy setenta, eighty oitenta ochenta, ninety noventa, cem cien",
        2,
    ).items()
}
del _SPELLED["dos"]  # in Portuguese it means "of the"
_POWERS = {"hundred": 100} | {
    word: 1000**power
    for word, power in _table(
        "thousand mil k, million milhao milhoes millon millones, billion bilhao bilhoes bn, trillion trilhao trilhoes",
        1,
    ).items()
}
_DATES = _table(
    "january janeiro enero, february fevereiro febrero, march marco marzo, april abril, maio mayo, june junho junio, "
    "july julho julio, august agosto, september setembro septiembre, october outubro octubre, "
    "november novembro noviembre, december dezembro diciembre, monday mondays lunes, tuesday tuesdays terca martes, "
    "wednesday wednesdays miercoles, thursday thursdays jueves, friday fridays sexta viernes, "
    "saturday saturdays sabado sabados, sunday sundays domingo domingos"
) | {"may": 4}
_OPPOSITES = _table(
    "up rose rise rises risen rising increase increases increased raised raises grew higher highest subiu aumentou "
    "aumenta cresceu subio aumento, "
    "down fell fall falls fallen falling decrease decreases decreased lowered lowers dropped lower lowest reduced "
    "reduces caiu diminuiu reduziu reduz cayo bajo disminuyo redujo, "
    "safe seguro segura, unsafe dangerous perigoso perigosa peligroso peligrosa, legal, illegal ilegal, "
    "won venceu ganhou gano, lost perdeu perdio, open opened aberta abierto, closed fechada cerrado"
)
_NEGATION = re.compile(
    r"\b(?:not(?! only| just)|no|never|nor|neither|none|nobody|nothing|cannot|\w+n['’]t|(?:do|does|did|"
    r"is|was|are|wo|ca)n?nt|"
    r"false that|untrue|nao|nunca|nem|nenhuma?|ninguem|jamais|jamas|ningun[ao]?|nadie|tampoco|(?:falso|mentira) que|"
    r"pas|nicht|keine?[nr]?|non|niet|geen|nie|tidak|bukan|degil|не|нет|नहीं|لا|ليس)\b|不|没有|ない|ません"
)
_FIGURE = re.compile(r"(?<![^\W\d_]-)(?<![^\W_])\d+(?:[.,]\d+)*|[^\W\d_]+")
_ROUNDING = 0.05
_STEM, _REACH, _SHORT = 4, 3, 14
_UNITED_STATES = re.compile(r"\b(?:(?:the )?United States|U\.?S\.?A?|EUA|EE\.? ?UU|Estados Unidos)\b")


def differences(text: str, checked: str, title: str = "") -> list[str]:
    """Each as a phrase for the analyst. A detail that only one of the two gives is no difference."""
    text, checked = (_UNITED_STATES.sub("America", spelled_out(each)) for each in (text, checked))
    stems = [{word[:_STEM] for word in words(each) if len(word) >= _STEM} for each in (text, checked)]
    shared = stems[0] & stems[1]
    # Two tellings of a long story each add details of their own. In two wordings of one sentence, every detail counts.
    is_translated = len(shared) < 0.5 * min(map(len, stems)) and likeliest(text) != likeliest(checked)
    is_close = is_translated or len(shared) >= 0.5 * max(map(len, stems))
    names = foreign_names(text, f"{checked} {title}", _DATES), foreign_names(checked, text, _DATES)
    is_swapped = (
        is_close or max(map(len, names)) == 1 or neighbours(text, names[0]) & neighbours(checked, names[1])
    )
    figures = _figures(text, years=False), _figures(checked, years=False)
    pairs = {
        "number": (is_close or figures[0].keys().isdisjoint(figures[1]))
        and (_apart(*figures, _ROUNDING) or _one_and_many((text, checked), figures)),
        "date": _apart(_figures(text, years=True), _figures(checked, years=True))
        or _apart(_dates(text), _dates(checked)),
        "name or place": names if is_swapped and all(names) else is_close and namesakes(text, checked),
    }
    found = [
        f"another {what}: {listing(pair[0][:2])} here, {listing(pair[1][:2])} there"
        for what, pair in pairs.items()
        if isinstance(pair, tuple) and all(pair)
    ]
    here, there = (
        bool(_negations(each)) if is_translated else _is_denied(each, other, shared, is_close)
        for each, other in ((text, checked), (checked, text))
    )
    if here != there and (is_close or not _negations(checked if here else text)):
        found.append(f"a negation {'here' if here else 'there'}")
    ours, theirs = ({_OPPOSITES[w]: w for w in words(each) if w in _OPPOSITES} for each in (text, checked))
    found += [
        f"the opposite: “{word}” here, “{theirs[sense ^ 1]}” there"
        for sense, word in ours.items()
        if sense ^ 1 in theirs.keys() - ours.keys() and sense not in theirs
    ][:1]
    return found


def _apart(
    ours: dict[float, str], theirs: dict[float, str], slack: float = 0
) -> tuple[list[str], list[str]] | None:
    def only(these: dict[float, str], those: dict[float, str]) -> list[str]:
        return [written for a, written in these.items() if all(abs(a - b) > slack * max(a, b) for b in those)]

    pair = only(ours, theirs), only(theirs, ours)
    return pair if all(pair) else None


def _one_and_many(
    texts: tuple[str, str], figures: tuple[dict[float, str], ...]
) -> tuple[list[str], list[str]] | None:
    """“One” is a number only where the other text counts the same thing."""

    def counted(sentence: str, amount: str) -> dict[str, str]:
        found = re.findall(rf"\b({amount}) ([^\W\d_]{{{_STEM},}})", fold(sentence))
        return {noun[:_STEM]: written for written, noun in found}

    for step in (1, -1):
        (single, several), (beside_one, given) = texts[::step], figures[::step]
        amounts = [re.escape(written) for value, written in given.items() if value > 1]
        if amounts and not beside_one:
            ones, many = counted(single, "one|uma?|una?"), counted(several, "|".join(amounts))
            for noun in ones.keys() & many.keys():
                here, there = (ones[noun], many[noun])[::step]
                return [here], [there]
    return None


def _figures(text: str, years: bool) -> dict[float, str]:
    return {
        value: written
        for value, written in _amounts(text)
        if bool(re.fullmatch(r"(19|20)\d\d", written)) == years
    }


def _amounts(text: str) -> Iterator[tuple[float, str]]:
    value, written = 0.0, ""
    for token in [*_FIGURE.findall(fold(text)), ""]:
        if token in _POWERS and written and not written.endswith(token):
            value, written = value * _POWERS[token], f"{written} {token}"
            continue
        if written.isalpha() and value >= 20 and _SPELLED.get(token, 10) < 10:
            value, written = value + _SPELLED[token], f"{written} {token}"
            continue
        if written:
            yield value, written
        value, written = 0.0, ""
        if token[:1].isdecimal():
            digits = re.sub(r"[.,](?=\d{3}(?!\d))", "", token).replace(",", ".")
            value, written = float(".".join(digits.split(".")[:2])[:18]), token
        elif token in _SPELLED or (token in _POWERS and len(token) > 2):
            value, written = _SPELLED.get(token) or _POWERS[token], token


def _dates(text: str) -> dict[float, str]:
    named = re.findall(r"[^\W\d_]+", text)
    return {
        _DATES[fold(word)]: word for word in named if fold(word) in _DATES and word not in ("may", "march")
    }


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
