"""Editing a Choquet measure: by importance and interaction, or subset by subset."""

import functools
from functools import partial

import numpy as np
import pandas as pd
import plotly.graph_objects as go
import streamlit as st

from core.base.phrasing import figure, listing
from core.base.translation import N_, _
from core.glmp import choquet, choquet_editing, editing
from core.glmp.model import Document, Model, Node
from pages.widgets import frame
from pages.widgets.charts import chart, escaped
from pages.widgets.studio.state import StudioState
from pages.widgets.tree.node_panel import interaction_words
from pages.widgets.view import notice, plain, quiet, show, table
from reports.drawing.choquet import draw_steps


def choquet_editor(state: StudioState, node: Node) -> None:
    titles = [state.model.nodes[name].level_title for name in node.inputs]
    if len(titles) < 2:
        notice(_("With one input there is nothing to weigh; add another under Structure."))
        return
    views = {N_("Importance"): _importances, N_("Interaction"): _interactions, N_("Every subset"): _subsets}
    views[st.radio(_("Edit by"), list(views), format_func=_, horizontal=True, key="choquet_view")](
        state, node, titles
    )
    if steps := draw_steps(state.after, node):
        show(quiet(_("This case's inputs, from the highest down. Their area is the result.")), steps)


def _latest(model: Model, node: Node) -> np.ndarray:
    return np.array(editing.unchanged_shape(model, node).choquet)


def _importances(state: StudioState, node: Node, titles: list[str]) -> None:
    def change(index: int, model: Model, percent: int) -> Document:
        return editing.set_choquet(
            model, node.id, choquet_editing.with_importance(_latest(model, node), index, percent / 100)
        )

    shapley = choquet.shapley(np.array(node.choquet))
    columns = st.columns(2)
    for index, title in enumerate(titles):
        binding = state.bound(
            f"importance_{node.id}_{index}", round(100 * shapley[index]), functools.partial(change, index)
        )
        columns[index % 2].slider(plain(title), 0, 100, format="%d%%", **binding)
    bars = go.Bar(x=shapley, y=list(map(escaped, titles)), orientation="h")
    chart(
        [bars],
        _("Importance (Shapley value)"),
        height=220,
        layout={"xaxis_tickformat": ".0%", "yaxis_autorange": "reversed"},
    )


def _interactions(state: StudioState, node: Node, titles: list[str]) -> None:
    def change(pair: tuple[int, int], model: Model, value: float) -> Document:
        return editing.set_choquet(
            model, node.id, choquet_editing.with_interaction(_latest(model, node), pair, value)
        )

    show(
        quiet(
            _(
                "To the right a pair reinforces: both must be high. To the left it overlaps: either is enough. "
                "Where the measure would become invalid, the other sliders give way."
            )
        )
    )
    grid = np.full((len(titles), len(titles)), np.nan)
    columns = st.columns(2)
    for place, ((i, j), value) in enumerate(choquet.interactions(np.array(node.choquet)).items()):
        grid[i, j] = grid[j, i] = round(value, 2) + 0.0
        binding = state.bound(
            f"interaction_{node.id}_{i}_{j}", float(grid[i, j]), functools.partial(change, (i, j))
        )
        title = plain(
            _(
                "{titles} and {titles_2}: {value}",
                titles=titles[i],
                titles_2=titles[j],
                value=interaction_words(value),
            )
        )
        columns[place % 2].slider(title, -1.0, 1.0, step=0.01, **binding)
    names = list(map(escaped, titles))
    chart(
        [
            go.Heatmap(
                z=grid, x=names, y=names, zmid=0, colorscale="PuOr", texttemplate="%{z}", showscale=False
            )
        ],
        height=260,
    )


def _subsets(state: StudioState, node: Node, titles: list[str]) -> None:
    def name(subset: int) -> str:
        return str(listing(titles[index] for index in choquet.members(subset)))

    def change(to: np.ndarray, model: Model) -> Document:
        return editing.set_choquet(model, editing.unchanged_shape(model, node).id, to)

    subsets, measure = choquet.subsets(len(titles))[:-1], np.array(node.choquet)
    edited = st.data_editor(
        pd.DataFrame({_("Together"): map(name, subsets), _("Worth"): measure[subsets]}),
        column_config={
            _("Worth"): st.column_config.NumberColumn(
                min_value=0.0, max_value=1.0, format="%.2f", required=True
            )
        },
        disabled=[_("Together")],
        hide_index=True,
        key=f"subsets_{node.id}_{hash(node.choquet)}",
    )
    measure[subsets] = edited[_("Worth")].fillna(0)
    if broken := choquet.violations(measure):
        smaller, larger = broken[0]
        notice(
            _(
                "{smaller} ({measure}) would be worth more than {larger} ({measure_2}), but a larger set "
                "can never be worth less.",
                smaller=name(smaller),
                measure=figure(measure[smaller], ".2f"),
                larger=name(larger),
                measure_2=figure(measure[larger], ".2f"),
            ),
            "warning",
        )
        nearest = choquet_editing.nearest_valid(measure)
        moved = [
            (name(s), figure(measure[s], ".2f"), figure(nearest[s], ".2f"))
            for s in subsets
            if abs(nearest[s] - measure[s]) > 1e-4
        ]
        show(table([_("Together"), _("Typed"), _("Nearest valid")], moved))
        state.button(_("Use the nearest valid measure"), partial(change, nearest), node.id, type="primary")
    elif tuple(measure) != node.choquet:
        with frame.explained():
            state.edit(partial(change, measure))
            st.rerun()
