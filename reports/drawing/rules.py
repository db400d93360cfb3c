"""A rules node at work: a row a rule, with each clause's degree and the label that it leaves, and then their union."""

from collections.abc import Mapping

import numpy as np
from markupsafe import Markup

from core.base.phrasing import capital, count, figure, number, shorten
from core.base.translation import N_, _
from core.glmp.evaluation import combine, concluded, degrees, output_shape, rule_outputs, rule_strengths
from core.glmp.model import Model, Node
from core.glmp.rule_words import label_words, reading, rule_in_words
from core.glmp.rules import Clause
from reports.drawing.colours import ACCENT, INK, SERIES
from reports.drawing.markup import points, svg, tag, text
from reports.drawing.terms import outline_values

_CELL, _GAP, _PLOT, _ROW, _HEAD = 124, 12, 34, 76, 22
_MOST_RULES = 30

Inputs = Mapping[str, np.ndarray]
Results = tuple[list[list[Markup]], list[Markup]]
"""The drawing of each rule's result, and of them all together."""


def draw_rules(model: Model, node: Node, values: Mapping[str, float]) -> Markup:
    """`values` has each input's value, or NaN. Of many rules, the strongest are drawn."""
    inputs = {name: np.array([values[name]]) for name in node.inputs}
    fired = rule_strengths(model, node, inputs).T
    shown = sorted(np.argsort(-fired[0], kind="stable")[:_MOST_RULES])
    results, together = (_sugeno_results if node.outputs else _mamdani_results)(model, node, inputs, fired)
    left = {name: column * (_CELL + _GAP) for column, name in enumerate([*node.inputs, node.id])}
    width = left[node.id] + _CELL
    titles = {name: reading(model.nodes[name])[0] for name in node.inputs} | {node.id: node.title}
    parts = [
        text(left[name], 13, shorten(title, 21), fill=INK, font_weight=600) for name, title in titles.items()
    ]
    for row, index in enumerate(shown):
        rule, words = node.rules[index], f"{index + 1}. {capital(rule_in_words(model, node.rules[index]))}"
        cells = [
            _placed(left[name], _clauses(model.nodes[name], clauses, values[name]))
            for name in node.inputs
            if (clauses := [each for each in rule.clauses if each.node == name])
        ]
        strength = _caption(_("strength {value}", value=figure(fired[0, index])))
        cells.append(_placed(left[node.id], [*results[index], strength]))
        title = text(0, 12, shorten(words, width // 6), font_size=12)
        parts.append(
            tag("g", tag("title", words), title, cells, transform=f"translate(0,{_HEAD + row * _ROW})")
        )
    centre = combine(model, node, inputs)[0]
    caption = N_("result {value}") if node.outputs else N_("centre of area {value}")
    union = [*together, _mark(node, centre)]
    union.append(_caption(_("no rule fires") if np.isnan(centre) else _(caption, value=number(centre))))
    hidden = len(node.rules) - len(shown)
    title = text(left[node.id] - _GAP, 40, _("All rules together"), "end", INK, font_weight=600)
    more = text(0, 12, (_("{a} not drawn.", a=count(hidden, "weaker rule")) if hidden else ""), font_size=12)
    parts.append(
        tag(
            "g",
            more,
            title,
            _placed(left[node.id], union),
            transform=f"translate(0,{_HEAD + len(shown) * _ROW})",
        )
    )
    size = f"min-width:{0.75 * width:.0f}px;max-width:{1.25 * width:.0f}px"
    return svg(
        width, _HEAD + (len(shown) + 1) * _ROW, _("The rules of {title}", title=node.title), parts, style=size
    )


def _mamdani_results(model: Model, node: Node, inputs: Inputs, fired: np.ndarray) -> Results:
    at = outline_values(node)
    each = [
        [_area(node, at, shape[0], ACCENT), _line(node, at, degrees(node, at)[rule.output], ACCENT)]
        for rule, shape in zip(node.rules, rule_outputs(node, fired, at), strict=True)
    ]
    return each, [_area(node, at, output_shape(node, fired, at)[0], ACCENT)]


def _sugeno_results(model: Model, node: Node, inputs: Inputs, fired: np.ndarray) -> Results:
    """A spike at each rule's number, as high as the rule is strong."""

    def spike(value: float, height: float, opacity: float) -> Markup:
        place = {"x": float(_x(node, value)) - 2, "y": _PLOT * (1 - height), "height": _PLOT * height}
        return (
            Markup() if np.isnan(value) else tag("rect", width=4, fill=ACCENT, fill_opacity=opacity, **place)
        )

    pairs = list(zip(concluded(model, node, inputs)[:, 0].tolist(), fired[0].tolist(), strict=True))
    return [[spike(value, 1, 0.2), spike(value, height, 1)] for value, height in pairs], [
        spike(*each, 1) for each in pairs
    ]


def _clauses(node: Node, clauses: list[Clause], value: float) -> list[Markup]:
    at, is_mirrored = outline_values(node), node.reverse and label_words(node) is not None
    parts, found = [], []
    for clause in clauses:
        label, degree = degrees(node, at)[clause.term], degrees(node, np.array([value]))[clause.term][0]
        if clause.negated:
            label, degree = 1 - label, 0 if np.isnan(value) else 1 - degree
        parts += [_area(node, at, np.minimum(label, degree), SERIES[1]), _line(node, at, label, SERIES[1])]
        found.append(figure(degree))
    # Mirrored, so that more of what the title names lies to the right.
    drawing = tag(
        "g", parts, _mark(node, value), transform=f"translate({_CELL},0) scale(-1,1)" if is_mirrored else None
    )
    return [
        drawing,
        _caption(_("not measured") if np.isnan(value) else _("degree {value}", value="; ".join(found))),
    ]


def _placed(left: int, content: list[Markup]) -> Markup:
    return tag(
        "g",
        tag("rect", width=_CELL, height=_PLOT, fill="#f3f5f7"),
        content,
        transform=f"translate({left},19)",
    )


def _x(node: Node, values: np.ndarray | float) -> np.ndarray:
    return np.asarray(np.interp(values, node.range, (0, _CELL)))


def _line(node: Node, at: np.ndarray, heights: np.ndarray, colour: str) -> Markup:
    return tag(
        "polyline",
        points=points(zip(_x(node, at), _PLOT * (1 - heights), strict=True)),
        fill="none",
        stroke=colour,
    )


def _area(node: Node, at: np.ndarray, heights: np.ndarray, colour: str) -> Markup:
    outline = [(0, _PLOT), *zip(_x(node, at), _PLOT * (1 - heights), strict=True), (_CELL, _PLOT)]
    return tag("polygon", points=points(outline), fill=colour, fill_opacity=0.5)


def _mark(node: Node, value: float) -> Markup:
    place = float(_x(node, value))
    return (
        Markup()
        if np.isnan(value)
        else tag("line", x1=place, x2=place, y1=-2, y2=_PLOT + 2, stroke=INK, stroke_width=2)
    )


def _caption(words: str) -> Markup:
    return text(0, _PLOT + 13, words, font_size=11)
