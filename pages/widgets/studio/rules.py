"""Editing Mamdani rules, as a table or as text."""

import functools
from collections.abc import Callable
from typing import Any

import numpy as np
import plotly.graph_objects as go
import streamlit as st

from core.base.translation import N_, _
from core.glmp import editing
from core.glmp.advice import rule_warnings
from core.glmp.evaluation import combine
from core.glmp.explanation import label_in_words
from core.glmp.fis import write_fis
from core.glmp.model import Document, Model, Node
from core.glmp.operators import CHOICES, TITLES
from core.glmp.rule_table import RuleRow, from_rows, to_row
from core.glmp.rule_words import keyword, reading, to_edit, understood
from core.glmp.rules import Clause
from pages.widgets import frame
from pages.widgets.charts import chart, escaped
from pages.widgets.forms import Form
from pages.widgets.studio.state import StudioState
from pages.widgets.tree.rule_viewer import rule_viewer
from pages.widgets.view import notice, quiet, show, worded
from reports.drawing.colours import SCALE

_ANY, _NOT = "*", "!"
"""In the table's cells. No label can hold them."""


def rule_editor(state: StudioState, node: Node) -> None:
    for warning in rule_warnings(state.model, node):
        notice(warning, "warning")
    views = {
        N_("Rule viewer"): _viewer,
        N_("Table"): _as_table,
        N_("Text"): _as_text,
        N_("Control surface"): _surface,
    }
    views[st.radio(_("Show as"), list(views), format_func=_, horizontal=True, key="rules_view")](state, node)
    with st.expander(_("Operators, and export to MATLAB")):
        _operators(state, node)
        with frame.explained():
            st.download_button(
                _("Export as .fis"), write_fis(state.model, node), f"{node.id}.fis", on_click="ignore"
            )


def _viewer(state: StudioState, node: Node) -> None:
    rule_viewer(state.after, node)


def _operators(state: StudioState, node: Node) -> None:
    def choose(name: str, model: Model, chosen: str) -> Document:
        return editing.set_operator(model, node.id, name, chosen)

    columns = st.columns(2)
    for index, (name, chosen) in enumerate(node.operators.by_name.items()):
        binding = state.bound(f"operator_{node.id}_{name}", chosen, functools.partial(choose, name))
        columns[index % 2].selectbox(
            worded(name), CHOICES[name], format_func=lambda key: _(TITLES[key]), **binding
        )


def _as_text(state: StudioState, node: Node) -> None:
    def change(model: Model) -> Document:
        return editing.set_fields(
            model, node.id, rules=understood(state.model, node, text.value.splitlines())
        )

    with Form(state.workspace, f"rules {node.id}") as form:
        current = "\n".join(to_edit(state.model, node, rule) for rule in node.rules)
        example = _("if A is x and (B is not y or C is z) then w with 0.5")
        text = form.area(f"rules {node.id}", _("Rules, one a line"), current, height=220, help=example)
        form.button(_("Apply the rules"), lambda: state.edit(change), type="primary")


def _as_table(state: StudioState, node: Node) -> None:
    inputs = {f"input {index}": state.model.nodes[name] for index, name in enumerate(node.inputs)}
    rows = [to_row(rule) for rule in node.rules]
    # The cells hold ids, and only show words.
    cells = [
        {column: _cell(row.clauses.get(each.id)) for column, each in inputs.items()}
        | {"join": row.word, "then": row.output, "weight": row.weight}
        for row in filter(None, rows)
    ]
    choice: Callable[..., Any] = st.column_config.SelectboxColumn
    config = {
        **{
            column: choice(reading(each)[0], options=list(words), format_func=words.get, default=_ANY)
            for column, each in inputs.items()
            for words in [_cell_words(each)]
        },
        "join": choice(_("Join"), options=["and", "or"], format_func=keyword, default="and", required=True),
        "then": choice(
            _("Then"),
            options=list(node.terms),
            format_func=label_in_words,
            default=next(iter(node.terms)),
            required=True,
        ),
        "weight": st.column_config.NumberColumn(
            _("Weight"), min_value=0.0, max_value=1.0, default=1.0, required=True
        ),
    }
    nested = [rule for rule, row in zip(node.rules, rows, strict=True) if row is None]

    def rule_row(row: dict[str, Any]) -> RuleRow:
        clauses = {
            each.id: Clause(each.id, row[column].removeprefix(_NOT), row[column].startswith(_NOT))
            for column, each in inputs.items()
            if row[column] not in (None, _ANY)
        }
        return RuleRow(clauses, row["join"], row["then"], float(row["weight"]))

    def change(model: Model) -> Document:
        return editing.set_rules(model, node.id, [*nested, *from_rows(list(map(rule_row, table.value)))])

    with Form(state.workspace, f"rule table {node.id}") as form:
        table = form.table(f"rule table {node.id} {node.inputs}", cells, config)
        kept = _(" Rules with parentheses are kept; edit them as text.") if nested else ""
        show(quiet(_("A row of only “any” means “otherwise”."), kept))
        form.button(_("Apply the table"), lambda: state.edit(change), type="primary")


def _cell(clause: Clause | None) -> str:
    if clause is None:
        return _ANY
    return _NOT + clause.term if clause.negated else clause.term


def _cell_words(node: Node) -> dict[str, str]:
    plain = {term: label_in_words(word) for term, word in reading(node)[1].items()}
    return {
        _ANY: _("any"),
        **plain,
        **{_NOT + term: f"{keyword('not')} {word}" for term, word in plain.items()},
    }


def _surface(state: StudioState, node: Node) -> None:
    inputs = {name: state.model.nodes[name] for name in node.inputs}
    left, right = st.columns(2)
    across = inputs[left.selectbox(_("Across"), inputs, format_func=lambda name: inputs[name].title)]
    others = [name for name in inputs if name != across.id]
    up = (
        inputs[right.selectbox(_("Up"), others, format_func=lambda name: inputs[name].title)]
        if others
        else None
    )
    actual = state.after.input_values(node)
    xs, ys = np.linspace(*across.range, 41), np.linspace(*up.range, 41) if up else np.zeros(1)
    x, y = (axis.ravel() for axis in np.meshgrid(xs, ys))
    values = {
        name: np.full(len(x), np.nan_to_num(v[0], nan=sum(inputs[name].range) / 2))
        for name, v in actual.items()
    }
    levels = node.level_of(combine(state.model, node, values | {across.id: x} | ({up.id: y} if up else {})))
    if up is None:
        chart([go.Scatter(x=xs, y=levels)], across.title, node.title)
        return
    surface = go.Heatmap(
        x=xs, y=ys, z=levels.reshape(41, 41), zmin=0, zmax=1, colorscale=SCALE, name=escaped(node.title)
    )
    here = go.Scatter(
        x=np.clip(actual[across.id], *across.range),
        y=np.clip(actual[up.id], *up.range),
        text=[_("This case")],
        mode="markers+text",
        textposition="top center",
        marker={"color": "black", "size": 10},
    )
    chart([surface, here], across.title, up.title)
    show(
        quiet(
            _(
                "Other inputs stay at this case's values, or mid-range if unmeasured. Blank means that no rule fires."
            )
        )
    )
