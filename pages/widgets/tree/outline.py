"""The tree as a drawing, and on a phone as an indented list."""

from collections.abc import Callable

from markupsafe import Markup

from core.base.phrasing import figure
from core.base.translation import _
from core.glmp.explanation import Explanation
from pages.widgets.view import node_chip, pickable, quiet
from reports.drawing.markup import tag
from reports.drawing.tree import MARKS, draw_tree


def tree_view(
    found: Explanation, chosen: str, before: Explanation | None = None, shown: Callable[[str], bool] = bool
) -> Markup:
    rows = [
        tag(
            "div",
            tag("b" if node.inputs else "span", MARKS.get(node.way), " ", node.level_title, class_="grow"),
            tag("span", figure(added, "+.2f"), class_="quiet")
            if (added := found.nodes[node.id].contribution) >= 0.005
            else None,
            node_chip(found.nodes[node.id]),
            class_="row" + (" chosen" if node.id == chosen else ""),
            style=f"padding-left:{0.3 + min(depth, 6)}rem",
            **pickable(node.id),
        )
        for node, depth in found.model.outline()
        if shown(node.id) or not depth
    ]
    drawing = draw_tree(found, chosen, before, shown=shown)
    legend = quiet(
        _(
            "Colour is how strong a node is; grey was not measured. A thick link and a + figure are what it adds "
            "to the score. Σ is a weighted mean, ⇒ rules, and ∫ a Choquet integral."
        )
    )
    return tag(
        "div", legend, tag("div", drawing, class_="drawn"), tag("div", rows, class_="listed"), class_="tree"
    )
