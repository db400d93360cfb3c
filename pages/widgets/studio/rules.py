"""Editing rules, as a table or as text."""

import functools
from collections.abc import Callable
from typing import Any

import streamlit as st

from core.base.translation import N_, _
from core.glmp import editing
from core.glmp.advice import rule_warnings
from core.glmp.explanation import label_in_words
from core.glmp.fis import write_fis
from core.glmp.model import Document, Model, Node
from core.glmp.operators import CHOICES, TITLES
from core.glmp.rule_table import RuleRow, from_rows, to_row
from core.glmp.rule_words import keyword, reading, to_edit, understood
from core.glmp.rules import Clause
from core.glmp.sugeno import Output
from pages.widgets import frame
from pages.widgets.forms import Form
from pages.widgets.studio.state import StudioState
from pages.widgets.studio.surface import surface
from pages.widgets.tree.rule_viewer import rule_viewer
from pages.widgets.view import notice, quiet, show, worded

_MOST_IN_VIEW = 5
_ANY, _NOT = "*", "!"
"""In the table's cells. No label can hold them."""


def rule_editor(state: StudioState, node: Node) -> None:
    for warning in rule_warnings(state.model, node):
        notice(warning, "warning")
    views = {
        N_("Rule viewer"): _viewer,
        N_("Table"): _as_table,
        N_("Text"): _as_text,
        N_("Control surface"): surface,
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
    for index, (name, chosen) in enumerate(
        list(node.operators.by_name.items())[: 2 if node.outputs else None]
    ):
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
    is_crowded = len(inputs) > _MOST_IN_VIEW  # then the results stay in view, on the left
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
            options=node.results,
            format_func=label_in_words,
            default=node.results[0],
            pinned=is_crowded,
            required=True,
        ),
        "weight": st.column_config.NumberColumn(
            _("Weight"), min_value=0.0, max_value=1.0, default=1.0, required=True, pinned=is_crowded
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


def output_editor(state: StudioState, node: Node) -> None:
    """What Sugeno rules conclude: a number, plus a factor for each input."""
    inputs = {f"input {index}": name for index, name in enumerate(node.inputs)}
    rows = [
        {"name": name, "constant": each.constant}
        | {key: dict(each.times).get(own, 0.0) for key, own in inputs.items()}
        for name, each in node.outputs.items()
    ]
    number: Callable[..., Any] = functools.partial(st.column_config.NumberColumn, default=0.0)
    config = {"name": st.column_config.TextColumn(_("Name"), required=True), "constant": number(_("Number"))}
    config |= {key: number(f"× {state.model.nodes[name].title}") for key, name in inputs.items()}

    def output(row: dict[str, Any]) -> Output:
        return Output(
            float(row["constant"] or 0),
            tuple((name, float(row[key])) for key, name in inputs.items() if row[key]),
        )

    def change(model: Model) -> Document:
        outputs = {row["name"].strip(): output(row) for row in table.value if row["name"]}
        return editing.set_outputs(model, node.id, outputs)

    with Form(state.workspace, f"outputs {node.id}") as form:
        table = form.table(f"outputs {node.id} {node.inputs}", rows, config)
        show(
            quiet(
                _(
                    "A rule concludes one of these. The node is their mean, weighted by how strongly each rule fires."
                )
            )
        )
        form.button(_("Apply the table"), lambda: state.edit(change), type="primary")
