"""Editing Mamdani rules, as a table or as text."""

import functools

import numpy as np
import pandas as pd
import plotly.graph_objects as go
import streamlit as st

from core.base.translation import N_, _
from core.glmp import editing
from core.glmp.advice import rule_warnings
from core.glmp.evaluation import combine
from core.glmp.fis import write_fis
from core.glmp.model import Document, Model, Node
from core.glmp.operators import CHOICES, TITLES
from core.glmp.rule_table import RuleRow, from_rows, to_row
from core.glmp.rule_words import reading, to_edit, understood
from core.glmp.rules import Clause
from pages.widgets import frame
from pages.widgets.charts import chart, escaped
from pages.widgets.studio.state import StudioState
from pages.widgets.tree.rule_viewer import rule_viewer
from pages.widgets.view import notice, quiet, show, worded
from reports.drawing.colours import SCALE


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
    with st.form(f"rule_text_{node.id}_{hash(node.rules)}", border=False):
        current = "\n".join(to_edit(state.model, node, rule) for rule in node.rules)
        text = st.text_area(
            _("Rules, one a line"),
            current,
            height=220,
            help="if A is x and (B is not y or C is z) then w with 0.5",
        )
        if st.form_submit_button(_("Apply the rules"), type="primary"):
            state.apply(
                lambda model: editing.set_fields(
                    model, node.id, rules=understood(state.model, node, text.splitlines())
                )
            )


def _as_table(state: StudioState, node: Node) -> None:
    inputs = {f"input {index}": state.model.nodes[name] for index, name in enumerate(node.inputs)}
    rows = [to_row(rule) for rule in node.rules]
    cells = [
        {column: _cell(each, row.clauses.get(each.id)) for column, each in inputs.items()}
        | {_("Join"): row.word, _("Then"): row.output, _("Weight"): row.weight}
        for row in filter(None, rows)
    ]
    choice = st.column_config.SelectboxColumn
    config = {
        **{c: choice(reading(n)[0], options=["any", *_choices(n)], default="any") for c, n in inputs.items()},
        _("Join"): choice(options=["and", "or"], default="and", required=True),
        _("Then"): choice(options=list(node.terms), default=next(iter(node.terms)), required=True),
        _("Weight"): st.column_config.NumberColumn(min_value=0.0, max_value=1.0, default=1.0, required=True),
    }
    nested = [rule for rule, row in zip(node.rules, rows, strict=True) if row is None]
    with st.form(f"rule_table_{node.id}_{hash(node.rules)}", border=False):
        edited = st.data_editor(
            pd.DataFrame(cells, columns=list(config)),
            column_config=config,
            num_rows="dynamic",
            hide_index=True,
        )
        show(
            quiet(
                _("A row of only “any” means “otherwise”."),
                (_(" Rules with parentheses are kept; edit them as text.") if nested else ""),
            )
        )
        if st.form_submit_button(_("Apply the table"), type="primary"):
            changed = [
                RuleRow(
                    {
                        each.id: _choices(each)[row[column]]
                        for column, each in inputs.items()
                        if isinstance(row[column], str) and row[column] != "any"
                    },
                    row[_("Join")],
                    row[_("Then")],
                    float(row[_("Weight")]),
                )
                for row in edited.to_dict("records")
            ]
            state.apply(lambda model: editing.set_rules(model, node.id, [*nested, *from_rows(changed)]))


def _choices(node: Node) -> dict[str, Clause]:
    words = reading(node)[1]
    return {
        ("not " if negated else "") + words[term]: Clause(node.id, term, negated)
        for negated in (False, True)
        for term in node.terms
    }


def _cell(node: Node, clause: Clause | None) -> str:
    return next((words for words, each in _choices(node).items() if each == clause), "any")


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
