"""Whether dates are written day, month or year first, worked out from all of them together."""

import itertools
import re
from collections.abc import Sequence
from datetime import date

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import listing

ORDERS = ("dmy", "mdy", "ymd")

_BUDDHIST_OFFSET = 543


class AmbiguousDatesError(FactloomError):
    """The analyst has to say which order it is."""

    def __init__(self, doubt: Message, orders: Sequence[str]) -> None:
        super().__init__(
            "{doubt}; give the order with --date-order {orders}.", doubt=doubt, orders=listing(orders, "or")
        )
        self.doubt = doubt


def read_date(written: str, order: str) -> date | None:
    parts = re.findall(r"\d+", written)
    if len(parts) != 3:
        return None
    year, month, day = (parts[order.index(letter)] for letter in "ymd")
    if len(year) not in (2, 4) or len(month) > 2 or len(day) > 2:
        return None
    full = int(year) + (2000 if len(year) == 2 else -_BUDDHIST_OFFSET if int(year) > 2500 else 0)
    try:
        return date(full, int(month), int(day))
    except ValueError:
        return None


def choose_order(
    written: Sequence[str], name: str, given: str | None = None, in_sequence: bool = True
) -> str:
    """`written` is in the file's own order, which counts as evidence if the file runs `in_sequence`."""
    if given is not None and given not in ORDERS:
        raise FactloomError("“{given}” is not a date order; use --date-order dmy, mdy or ymd.", given=given)
    runs = [text for text, _ in itertools.groupby(written)]
    distinct = {order: {text: read_date(text, order) for text in set(runs)} for order in ORDERS}
    dates = {order: [distinct[order][text] for text in runs] for order in ORDERS}
    invalid = {order: dates[order].count(None) for order in ORDERS}
    if given and invalid[given] == min(invalid.values()):
        return given
    if given and invalid["ymd"] == min(invalid.values()) < invalid["dmy"] == invalid["mdy"]:
        return "ymd"  # a four-digit year in front leaves nothing to choose
    if given:
        example = runs[dates[given].index(None)]
        raise FactloomError(
            "{name} has the date {example}, which is not in {given} order; correct --date-order.",
            name=name,
            example=example,
            given=given,
        )
    faults = {order: invalid[order] + _steps_back(dates[order]) * in_sequence for order in ORDERS}
    best = [order for order in ORDERS if faults[order] == min(faults.values())]
    if "ymd" in best[1:]:
        best = _settle_short_years(best, dates)
    if all(dates[order] == dates[best[0]] for order in best):
        return best[0]
    example = next(text for text in runs if len({distinct[order][text] for order in best}) > 1)
    what = Message("day and year") if "ymd" in best else Message("day and month")
    doubt = Message(
        "In {name}, {what} cannot be told apart (as in {example})", name=name, what=what, example=example
    )
    raise AmbiguousDatesError(doubt, best)


def _steps_back(dates: list[date | None]) -> int:
    """Phones' clocks and time zones disagree by up to a day."""
    return sum((earlier - later).days > 1 for earlier, later in itertools.pairwise(filter(None, dates)))


def _settle_short_years(best: list[str], dates: dict[str, list[date | None]]) -> list[str]:
    """Nearly any dd/mm/yy date also reads as yy/mm/dd, a rare spelling that needs evidence of its own."""
    usual, year_first = ([day for day in dates[order] if day] for order in (best[0], "ymd"))
    if not usual or not year_first:
        return best[:1]
    if max(usual).year > date.today().year + 1 >= max(year_first).year:
        return ["ymd"]
    if (max(usual) - min(usual)).days > 100 * (max(year_first) - min(year_first)).days:
        return ["ymd"] if len(set(usual)) > 2 else best
    return best[:-1]
