"""A Choquet integral as steps: the inputs from the highest down, whose area is the result."""

import itertools

import numpy as np
from markupsafe import Markup

from core.base.phrasing import figure, shorten
from core.base.translation import _
from core.glmp.evaluation import counted_levels, input_shares
from core.glmp.explanation import Explanation
from core.glmp.model import Node
from reports.drawing.colours import INK, SERIES
from reports.drawing.markup import svg, tag, text

_WIDTH, _LEFT, _SPAN, _TOP, _HEIGHT, _LINE = 480, 36, 430, 22, 110, 18


def draw_steps(found: Explanation, node: Node) -> Markup | None:
    """A step is as high as its input's level, and as wide as the worth that the input adds to the higher ones."""
    levels = counted_levels(found.model, node, found.input_values(node))
    shares, levels = input_shares(node, levels)[0], levels[0]
    order = [index for index in np.argsort(levels, kind="stable")[::-1] if not np.isnan(levels[index])]
    if not order or np.isnan(shares).any():
        return None
    bottom, area, left = _TOP + _HEIGHT, float(shares @ np.nan_to_num(levels)), 0.0
    parts = [tag("rect", x=_LEFT, y=_TOP, width=_SPAN, height=_HEIGHT, fill="#f3f5f7")]
    for row, (index, colour) in enumerate(zip(order, itertools.cycle(SERIES))):
        level, share, y = float(levels[index]), float(shares[index]), bottom + 40 + row * _LINE
        title = shorten(found.model.nodes[node.inputs[index]].level_title, 36)
        step = {
            "x": _LEFT + left * _SPAN,
            "y": bottom - level * _HEIGHT,
            "width": share * _SPAN,
            "height": level * _HEIGHT,
        }
        parts += [
            tag("rect", tag("title", title), fill=colour, fill_opacity=0.75, class_="step", **step),
            tag("rect", x=_LEFT, y=y - 10, width=11, height=11, fill=colour),
            text(_LEFT + 18, y, title, fill=INK),
            text(
                _LEFT + _SPAN,
                y,
                _("{a} high × {b} wide = {c}", a=figure(level), b=figure(share), c=figure(level * share)),
                "end",
            ),
        ]
        left += share
    height = bottom - area * _HEIGHT
    parts += [
        tag("line", x1=_LEFT, x2=_LEFT + _SPAN, y1=height, y2=height, stroke=INK, stroke_dasharray="5 3"),
        text(_LEFT + _SPAN, height - 5, _("Area: {value}", value=figure(area)), "end", INK, font_weight=600),
        text(0, 12, _("Level")),
        *(text(_LEFT - 6, bottom - tick * _HEIGHT + 4, str(tick), "end") for tick in (0, 1)),
        text(
            _LEFT + _SPAN / 2, bottom + 16, _("The worth that each input adds to those before it"), "middle"
        ),
        text(_LEFT + _SPAN, bottom + 16, "1", "end"),
    ]
    return svg(
        _WIDTH,
        bottom + 32 + len(order) * _LINE,
        _("The steps of {title}", title=node.title),
        parts,
        style="max-width:560px",
    )
