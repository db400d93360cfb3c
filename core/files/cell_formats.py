"""A spreadsheet's cell as its number format displays it, with a decimal point."""

import datetime
import decimal
import re
from typing import Any

from babel.dates import format_datetime
from babel.numbers import format_decimal

_TOKEN = re.compile(
    r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|[#0?.][#0?.,]*(?:[eE][-+]0+)?|AM/PM|General|([a-zA-Z])\1*|.', re.I
)
_DATE_PARTS = {
    "yy": "yy",
    "yyyy": "yyyy",
    "d": "d",
    "dd": "dd",
    "ddd": "EEE",
    "dddd": "EEEE",
    "s": "s",
    "ss": "ss",
}
_BY_READERS_COUNTRY = ("mm-dd-yy", "m/d/yy h:mm")
"""Excel's own short dates, which each reader sees in the order of their country."""


def displayed(value: Any, number_format: str) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    sections: list[list[str]] = [[]]
    for token in (each[0] for each in _TOKEN.finditer(number_format)):
        sections.append([]) if token == ";" else sections[-1].append(token)
    if isinstance(value, int | float):
        return _number(value, sections)
    if isinstance(value, datetime.datetime) and number_format not in _BY_READERS_COUNTRY:
        return _moment(value, sections[0])
    if isinstance(value, datetime.time):
        return _moment(datetime.datetime.combine(datetime.date.min, value), sections[0])
    return str(value).removesuffix(" 00:00:00")


def _number(value: float, sections: list[list[str]]) -> str:
    if any(re.match(r"\[[<>=]", token) or token == "/" for section in sections for token in section):
        return f"{value:.11g}"  # conditions and fractions
    at = 1 if value < 0 and len(sections) > 1 else 2 if value == 0 and len(sections) > 2 else 0
    tokens = sections[at]
    size = decimal.Decimal(repr(abs(value))) * 100 ** tokens.count("%")
    places = [each for each in tokens if each[0] in "#0?." and each != "."]
    if len(places) > 1:  # a mask, as for a postcode
        digits = iter(f"{size:.0f}".zfill(sum(map(len, places))))
        return "".join(
            re.sub("[#0?]", lambda _: next(digits), t) if t in places else _literal(t) for t in tokens
        ) + "".join(digits)
    shown = "".join(
        _digits(size, each) if each in places or each.lower() in ("general", "@") else _literal(each)
        for each in tokens
    )
    return "-" * (value < 0 and at == 0) + shown.strip()


def _digits(size: decimal.Decimal, pattern: str) -> str:
    if pattern.lower() in ("general", "@"):
        return (
            f"{size:f}"
            if size == int(size) and size < 10**15 and "." not in f"{size:f}"
            else f"{float(size):.11g}"
        )
    if "e" in pattern.lower():
        return (
            f"{float(size):.{len(re.findall('[0#]', pattern.lower().partition('e')[0].partition('.')[2]))}E}"
        )
    plain = pattern.rstrip(",")  # each comma at the end divides by a thousand
    whole, point, fraction = plain.replace("?", "#").partition(".")
    whole = ("#,##" if "," in whole else "#") + "0" * max(whole.count("0"), 1)
    with decimal.localcontext(rounding=decimal.ROUND_HALF_UP, prec=400):
        scaled = size / 1000 ** (len(pattern) - len(plain))
        return format_decimal(scaled, whole + (point + fraction) * bool(fraction), locale="en")


def _literal(token: str) -> str:
    if token[0] == "[":
        return token[2:-1].partition("-")[0] if token.startswith("[$") else ""
    return {'"': token[1:-1], "\\": token[1:], "_": " ", "*": " "}.get(token[0], token)


def _moment(value: datetime.datetime, tokens: list[str]) -> str:
    letters = [each.lower() for each in tokens if each.isalpha()]
    shown, at = "", 0
    for token in tokens:
        part = token.lower()
        if part == "am/pm":
            shown += f"{value:%p}"
        elif token.isalpha():
            is_minute = "h" in "".join(letters[max(at - 1, 0) : at]) or "s" in "".join(
                letters[at + 1 : at + 2]
            )
            hour = part if "AM/PM" in map(str.upper, tokens) else part.upper()
            pattern = {"m": part if is_minute else part.upper(), "h": hour}.get(
                part[0], _DATE_PARTS.get(part)
            )
            shown += format_datetime(value, pattern[:5], locale="en") if pattern else token
            at += 1
        else:
            shown += _literal(token)
    return shown.strip()
