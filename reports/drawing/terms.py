"""A node's labels, with its value marked."""

import itertools

import numpy as np
from markupsafe import Markup

from core.base.phrasing import number
from core.glmp.model import Node
from core.glmp.terms import clipped_union, corners
from reports.drawing.colours import ACCENT, FAINT, INK, SERIES
from reports.drawing.markup import points, svg, tag, text

_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 480, 30, 450, 24, 124


def draw_terms(
    node: Node,
    value: float | None,
    unit: str = "",
    clipped_at: np.ndarray | None = None,
    population: np.ndarray | None = None,
) -> Markup:
    """`clipped_at` shades a rules node's output; `population` adds a histogram of other cases' values."""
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
    at = np.unique(np.clip([*np.linspace(low, high, 160), *itertools.chain(*node.terms.values())], low, high))
    if clipped_at is not None:
        shape = clipped_union(list(node.terms.values()), clipped_at, at)[0]
        outline = [(x(low), y(0)), *zip(map(x, at), map(y, shape), strict=True), (x(high), y(0))]
        parts.append(tag("polygon", points=points(outline), fill=ACCENT, fill_opacity=0.3))
    for (name, term), colour in zip(node.terms.items(), itertools.cycle(SERIES)):
        curve = zip(map(x, at), map(y, clipped_union([term], np.ones((1, 1)), at)[0]), strict=True)
        parts.append(tag("polyline", points=points(curve), fill="none", stroke=colour, stroke_width=2))
        parts.append(text(x(sum(corners(term)[1:3]) / 2), _TOP - 8, name.replace("_", " "), "middle", colour))
    parts.append(tag("line", x1=_LEFT, x2=_RIGHT, y1=_BOTTOM, y2=_BOTTOM, stroke="#77818c", stroke_width=2))
    parts += [text(x(tick), _BOTTOM + 16, number(tick), "middle") for tick in np.linspace(low, high, 5)]
    if value is not None:
        anchor = "start" if x(value) < 120 else "end" if x(value) > 360 else "middle"
        parts.append(
            tag("line", x1=x(value), x2=x(value), y1=_TOP - 3, y2=_BOTTOM + 3, stroke=INK, stroke_width=2.5)
        )
        parts.append(
            text(x(value), _BOTTOM + 34, f"This case: {number(value)} {unit}", anchor, INK, font_weight=600)
        )
    return svg(_WIDTH, _BOTTOM + 40, f"The labels of {node.title}", parts, style="max-width:560px")
