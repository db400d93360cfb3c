"""The tree as a drawing, and on a phone as an indented list."""

from collections.abc import Callable

from markupsafe import Markup

from core.glmp.explanation import Explanation
from pages.widgets.view import node_chip, pickable
from reports.drawing.markup import tag
from reports.drawing.tree import draw_tree


def tree_view(
    found: Explanation, chosen: str, before: Explanation | None = None, shown: Callable[[str], bool] = bool
) -> Markup:
    rows = [
        tag(
            "div",
            tag("b" if node.inputs else "span", node.level_title, class_="grow"),
            node_chip(found.nodes[node.id]),
            class_="row" + (" chosen" if node.id == chosen else ""),
            style=f"padding-left:{0.3 + min(depth, 6)}rem",
            **pickable(node.id),
        )
        for node, depth in found.model.outline()
        if shown(node.id) or not depth
    ]
    drawing = draw_tree(found, chosen, before, shown=shown)
    return tag("div", tag("div", drawing, class_="drawn"), tag("div", rows, class_="listed"), class_="tree")
