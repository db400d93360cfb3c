"""A node's labels, with its value marked."""

import itertools

import numpy as np
from markupsafe import Markup

from core.base.phrasing import number
from core.base.translation import _
from core.glmp.evaluation import output_shape
from core.glmp.explanation import label_in_words
from core.glmp.model import Node
from core.glmp.term_editing import handles, named_numbers, shape_of
from core.glmp.terms import corners, membership
from reports.drawing.colours import ACCENT, FAINT, INK, SERIES
from reports.drawing.markup import points, svg, tag, text

_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 480, 30, 450, 24, 124


def draw_terms(
    node: Node,
    value: float | None,
    unit: str = "",
    fired: np.ndarray | None = None,
    population: np.ndarray | None = None,
    editing: str | None = None,
) -> Markup:
    """`fired` has each rule's strength, and shades the output. `population` adds a histogram of other cases' values.
    With `editing`, the name of a label, all labels get handles, and that one's lie on top.
    """
    low, high = node.range

    def x(at: float) -> float:
        return _LEFT + (min(max(at, low), high) - low) / (high - low) * (_RIGHT - _LEFT)

    def y(degree: float) -> float:
        return _BOTTOM - degree * (_BOTTOM - _TOP)

    parts = []
    if population is not None and len(population):
        counts, edges = np.histogram(np.clip(population, low, high), 24, node.range)
        parts += [
            tag(
                "rect",
                x=x(start),
                y=y(share),
                width=x(end) - x(start) - 1,
                height=_BOTTOM - y(share),
                fill=FAINT,
            )
            for share, (start, end) in zip(
                0.9 * counts / counts.max(), itertools.pairwise(edges), strict=True
            )
        ]
    at = outline_values(node)
    if fired is not None:
        shape = output_shape(node, fired[None], at)[0]
        outline = [(x(low), y(0)), *zip(map(x, at), map(y, shape), strict=True), (x(high), y(0))]
        parts.append(tag("polygon", points=points(outline), fill=ACCENT, fill_opacity=0.3))
    labels, grips = dict(zip(node.terms, itertools.cycle(SERIES))), []
    for name in sorted(labels, key=lambda name: name == editing):
        term, colour, own = node.terms[name], labels[name], {"data_label": name if editing else None}
        curve = points(zip(map(x, at), map(y, membership(term, at)), strict=True))
        parts.append(
            tag(
                "polyline",
                points=curve,
                fill="none",
                stroke=colour,
                stroke_width=2 + (name == editing),
                **own,
            )
        )
        words = label_in_words(name)
        parts.append(text(x(sum(corners(term)[1:3]) / 2), _TOP - 11, words, "middle", colour, **own))
        grips += [
            tag(
                "circle",
                **{"cx": x(place), "cy": y(degree), "r": 6 if name == editing else 4, "fill": colour},
                **{
                    "role": "slider",
                    "tabindex": 0,
                    "aria_label": f"{label_in_words(name)}: {_(meaning)}",
                    "aria_valuenow": f"{place:.6g}",
                },
                **{"data_shape": shape_of(term), "data_index": index, **own},
            )
            for index, (meaning, (place, degree)) in enumerate(
                zip(named_numbers(term), handles(term), strict=False)
            )
            if editing
        ]
    parts.append(tag("line", x1=_LEFT, x2=_RIGHT, y1=_BOTTOM, y2=_BOTTOM, stroke="#77818c", stroke_width=2))
    parts += [text(x(tick), _BOTTOM + 16, number(tick), "middle") for tick in np.linspace(low, high, 5)]
    if value is not None:
        anchor = "start" if x(value) < 120 else "end" if x(value) > 360 else "middle"
        parts.append(
            tag("line", x1=x(value), x2=x(value), y1=_TOP - 3, y2=_BOTTOM + 3, stroke=INK, stroke_width=2.5)
        )
        parts.append(
            text(
                x(value),
                _BOTTOM + 34,
                _("This case: {a} {b}", a=number(value), b=unit),
                anchor,
                INK,
                font_weight=600,
            )
        )
    scale = f"{_LEFT} {_RIGHT} {low!r} {high!r}"
    title = _("The labels of {title}", title=node.title)
    return svg(_WIDTH, _BOTTOM + 40, title, parts, grips, style="max-width:560px", data_scale=scale)


def outline_values(node: Node) -> np.ndarray:
    """Enough values to draw the node's labels through."""
    bends = [corners(term) for term in node.terms.values()]
    return np.unique(np.clip([*np.linspace(*node.range, 160), *itertools.chain(*bends)], *node.range))
