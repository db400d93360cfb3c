"""A node's level over two of its inputs, with the case marked."""

from collections.abc import Mapping

import numpy as np
from markupsafe import Markup

from core.base.phrasing import figure, shorten
from core.base.translation import _
from core.glmp.evaluation import combine
from core.glmp.model import Model, Node
from reports.drawing.colours import INK, NOT_MEASURED, ink_on, level_colour
from reports.drawing.markup import svg, tag, text

_STEPS, _CELL, _LEFT, _TOP = 21, 11, 44, 10
_SIDE = _STEPS * _CELL


def draw_surface(
    model: Model, node: Node, across: Node, up: Node | None, held: Mapping[str, float]
) -> Markup:
    """Both axes are levels. `held` has the case's value of each input, or NaN; the others stay at those."""
    steps = np.linspace(0, 1, _STEPS)
    x, y = (axis.ravel() for axis in np.meshgrid(steps, steps[::-1]))
    values = {name: np.full(len(x), held[name]) for name in node.inputs}
    values |= {across.id: across.value_at(x)} | ({up.id: up.value_at(y)} if up else {})
    levels = node.level_of(combine(model, node, values))
    colours = {each: level_colour(each) for each in np.unique(levels[~np.isnan(levels)].round(2)).tolist()}
    cells = Markup(  # only numbers and our own colours
        "".join(
            f'<rect x="{_LEFT + at % _STEPS * _CELL}" y="{_TOP + at // _STEPS * _CELL}" '
            f'width="12" height="12" fill="{colours.get(level, NOT_MEASURED)}"/>'
            for at, level in enumerate(levels.round(2).tolist())
        )
    )
    corners = [
        text(left, top, figure(levels[at]), anchor, ink_on(levels[at]), font_size=11)
        for at, left, top, anchor in (
            (0, _LEFT + 4, _TOP + 14, "start"),
            (_STEPS - 1, _LEFT + _SIDE - 4, _TOP + 14, "end"),
            (-_STEPS, _LEFT + 4, _TOP + _SIDE - 5, "start"),
            (-1, _LEFT + _SIDE - 4, _TOP + _SIDE - 5, "end"),
        )
        if not np.isnan(levels[at])
    ]
    axes = [text(_LEFT + _SIDE / 2, _TOP + _SIDE + 18, f"{shorten(across.level_title, 34)} →", "middle")]
    if up:
        turned = f"translate({_LEFT - 10},{_TOP + _SIDE / 2}) rotate(-90)"
        axes.append(tag("g", text(0, 0, f"{shorten(up.level_title, 34)} →", "middle"), transform=turned))
    title = _("{title} over two of its inputs", title=node.title)
    drawn = tag("g", cells, corners, _case(across, up, held), class_="surface")
    return svg(_LEFT + _SIDE + 14, _TOP + _SIDE + 26, title, drawn, axes, style="max-width:340px")


def _case(across: Node, up: Node | None, held: Mapping[str, float]) -> Markup | None:
    x, y = (float(each.level_of(np.array(held[each.id]))) if each else 0.5 for each in (across, up))
    if np.isnan(x + y):
        return None
    place = {
        "cx": _LEFT + _CELL / 2 + x * (_SIDE - _CELL),
        "cy": _TOP + _CELL / 2 + (1 - y) * (_SIDE - _CELL),
    }
    return tag("circle", tag("title", _("This case")), r=6, fill=INK, stroke="white", stroke_width=2, **place)
