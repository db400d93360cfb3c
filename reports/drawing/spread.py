"""How a case spread: its shares over time, and its sharers beside their groups."""

from collections import Counter
from collections.abc import Callable

from markupsafe import Markup

from core.base.phrasing import calendar_day, figure, shorten
from core.base.translation import _, ngettext
from core.scoring.spread import Share, Spread
from reports.drawing.colours import ACCENT, FAINT, INK, level_colour
from reports.drawing.markup import points, svg, tag, text

_WIDTH, _HEIGHT = 520, 270
_MOST_PEOPLE, _MOST_GROUPS = 12, 8


def draw_growth(spread: Spread) -> Markup:
    times = [share.time for share in spread.shares]
    left, right, top, bottom = 34, _WIDTH - 12, 30, _HEIGHT - 28

    def place(time: int, shares: int) -> tuple[float, float]:
        share = (time - times[0]) / max(times[-1] - times[0], 1)
        return left + (right - left) * share, bottom - (bottom - top) * shares / len(times)

    steps = [place(time, before + rise) for before, time in enumerate(times) for rise in (0, 1)]
    return svg(
        _WIDTH,
        _HEIGHT,
        _("Shares over time"),
        text(left, 14, _("Shares so far"), fill=INK),
        tag(
            "polyline",
            points=points([(left, top), (left, bottom), (right, bottom)]),
            fill="none",
            stroke=FAINT,
        ),
        tag("polyline", points=points([*steps, (right, top)]), fill="none", stroke=ACCENT, stroke_width=2),
        text(left - 6, top + 4, figure(len(times), ","), "end"),
        text(left - 6, bottom, "0", "end"),
        text(left, bottom + 18, calendar_day(times[0], True)),
        text(right, bottom + 18, calendar_day(times[-1], True), "end") if times[-1] > times[0] else None,
    )


def draw_sharers(
    spread: Spread, name: Callable[[Share], str], group_name: Callable[[str], str] = str
) -> Markup:
    """The people who sent it most, coloured by their reputation."""
    sent = Counter(share.person for share in spread.shares)
    people = sorted(spread.sharers, key=lambda share: -sent[share.person])[:_MOST_PEOPLE]
    person_y = _rows([share.person for share in people])
    reached = Counter(share.group for share in spread.shares if share.person in person_y)
    group_y = _rows(list(dict(reached.most_common(_MOST_GROUPS))))
    edges = {(s.person, s.group) for s in spread.shares if s.person in person_y and s.group in group_y}
    hidden = len(spread.sharers) - len(people)
    not_drawn = ngettext("{n} more person not drawn.", "{n} more people not drawn.", hidden)
    return svg(
        _WIDTH,
        _HEIGHT,
        _("Who sent it to which group"),
        [
            tag("line", x1=160, y1=person_y[p], x2=310, y2=group_y[g], stroke="#9db4c2")
            for p, g in sorted(edges)
        ],
        [
            (
                tag(
                    "circle",
                    cx=160,
                    cy=person_y[share.person],
                    r=8 if share.spreader else 6,
                    fill=level_colour(None if share.reliability is None else 1 - share.reliability),
                    stroke=INK,
                    stroke_width=2.5 if share.spreader else 0.5,
                ),
                text(146, person_y[share.person] + 4, shorten(name(share), 20), "end", INK),
            )
            for share in people
        ],
        [
            (
                tag("rect", x=305, y=y - 5, width=10, height=10, fill=ACCENT),
                text(322, y + 4, shorten(group_name(g), 32)),
            )
            for g, y in group_y.items()
        ],
        text(
            _WIDTH / 2,
            _HEIGHT - 6,
            _("Red: passed on fakes before. Ringed: a spreader.") + (f" {not_drawn}" if hidden else ""),
            "middle",
            font_size=11,
        ),
    )


def _rows(keys: list) -> dict:
    return {key: 4 + (_HEIGHT - 26) * (index + 0.5) / len(keys) for index, key in enumerate(keys)}
