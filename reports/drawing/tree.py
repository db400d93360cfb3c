"""The whole model as a tree, root on the left, with each node's level as its colour and what it adds as its link."""

import itertools
from collections import defaultdict
from collections.abc import Callable

from markupsafe import Markup

from core.base.phrasing import figure, shorten
from core.base.translation import _
from core.glmp.explanation import Explanation, NodeResult
from core.glmp.model import Model
from reports.drawing.colours import ACCENT, RECEDES, node_colours
from reports.drawing.markup import svg, tag, text

_WIDEST, _HEIGHT, _ROW, _GAP, _MARGIN = 214, 22, 25, 18, 4
MARKS = {"weights": "Σ", "rules": "⇒", "sugeno": "⇒", "choquet": "∫", "ask": "?"}
"""Before a node's title, by `Node.way`."""
_WIDEST_LINK = 12
Place = tuple[float, float, float]
"""Left, top and width."""
_LETTER_WIDTH = 0.6
"""In font sizes, of the widest font that may draw it."""


def draw_tree(
    explanation: Explanation,
    chosen: str | None = None,
    before: Explanation | None = None,
    shown: Callable[[str], bool] = lambda node_id: True,
) -> Markup:
    """With `before`, an arrow marks each node whose level has moved since."""
    model = explanation.model
    places = _layout(model, shown)
    links = [
        _link(
            places[parent],
            places[child],
            min(abs(explanation.nodes[each].contribution) for each in (parent, child)),
        )
        for parent in places
        for child in model.nodes[parent].inputs
        if child in places
    ]
    boxes = [
        _box(explanation.nodes[name], place, name == chosen, before.nodes.get(name) if before else None)
        for name, place in places.items()
    ]
    width = max(x + own for x, _y, own in places.values()) + _MARGIN
    height = max(y for _x, y, _own in places.values()) + _HEIGHT + _MARGIN
    size = f"min-width:{width * 0.55:.0f}px;max-width:{width * 1.1:.0f}px"
    return svg(width, height, _("The reasoning tree"), links, boxes, style=size)


def _layout(model: Model, is_shown: Callable[[str], bool]) -> dict[str, Place]:
    """Measures take a row each; a parent sits amid its inputs, left of the leftmost."""
    shown = [node for node, _ in model.outline() if node.id == model.root or is_shown(node.id)]
    depth = dict.fromkeys((node.id for node in shown), 0)
    for node in reversed(model.nodes.values()):
        for child in depth.keys() & node.inputs if node.id in depth else ():
            depth[child] = max(depth[child], depth[node.id] + 1)
    row: dict[str, float] = {}
    next_row = 0.0
    for node in shown:
        if not node.inputs:
            row[node.id] = next_row
        next_row += 1 if not node.inputs else 0.25 * bool(row)
    columns = defaultdict(list)
    for node in shown:
        columns[depth[node.id]].append(node)
    for level in sorted(columns, reverse=True):
        for node in columns[level]:
            below = [row[child] for child in node.inputs if child in row]
            row.setdefault(node.id, sum(below) / max(len(below), 1))
        lowest = -1.0
        for node in sorted(columns[level], key=lambda node: row[node.id]):
            lowest = row[node.id] = max(row[node.id], lowest + 1)
    # A measure has its row to itself, so only the other nodes decide how wide a column is.
    letters = [
        max((len(n.level_title) for n in columns[at] if n.inputs), default=0) for at in range(len(columns))
    ]
    widths = [min(58 + 7 * each, _WIDEST) for each in letters]
    lefts = list(itertools.accumulate((each + _GAP for each in widths), initial=_MARGIN))
    return {
        node.id: (
            lefts[depth[node.id]],
            _MARGIN + row[node.id] * _ROW,
            widths[depth[node.id]] if node.inputs else _WIDEST,
        )
        for node in shown
    }


def _link(parent: Place, child: Place, added: float) -> Markup:
    x1, y1, x2, y2 = parent[0] + parent[2], parent[1] + _HEIGHT / 2, child[0], child[1] + _HEIGHT / 2
    path = f"M{x1},{y1} C{x1 + 12},{y1} {x2 - 12},{y2} {x2},{y2}"
    colour = ACCENT if added >= 0.005 else "#aab2bc"
    width = round(1 + _WIDEST_LINK * min(added, 1), 1)
    return tag("path", d=path, fill="none", stroke=colour, stroke_width=width, stroke_opacity=0.75)


def _box(result: NodeResult, place: Place, chosen: bool, before: NodeResult | None) -> Markup:
    x, y, width = place
    fill, ink = node_colours(result)
    ink = ink if result.level is not None and fill != RECEDES else "#5d6772"
    level = "–" if result.level is None else figure(result.level)
    if before and before.level is not None and result.level is not None and figure(before.level) != level:
        level = ("↑" if result.level > before.level else "↓") + level
    if result.contribution >= 0.005 and not result.node.inputs:
        level += f" {figure(result.contribution, '+.2f')}"
    title = f"{MARKS.get(result.node.way, '')} {shorten(result.node.level_title, 26)}".strip()
    room = width - 17 - 12 * _LETTER_WIDTH * len(level)
    outline = {"stroke": ACCENT, "stroke_width": 3} if chosen else {"stroke": "#b9c0c8", "stroke_width": 0.5}
    return tag(
        "g",
        tag("title", result.sentence),
        tag("rect", x=x, y=y, width=width, height=_HEIGHT, rx=5, fill=fill, **outline),
        text(
            x + 7,
            y + 15.5,
            title,
            font_size=min(13, room / _LETTER_WIDTH / len(title)),
            fill=ink,
            font_weight=600 if result.node.inputs else 400,
        ),
        text(x + width - 6, y + 15.5, level, "end", ink, font_size=12),
        data_pick=result.node.id,
        role="button",
        tabindex=0,
        aria_label=result.node.title,
    )
