"""The four strategies, simulated on the imported network."""

import functools

import pandas as pd
import plotly.graph_objects as go
import streamlit as st

from core.base.phrasing import count, figure
from core.base.translation import N_, _
from core.containment.activity import Activity
from core.containment.simulation import STRATEGIES, Assumptions, simulate
from core.containment.thresholds import Thresholds
from core.workspace import Workspace
from pages.widgets.charts import chart
from pages.widgets.controls import settings_form
from pages.widgets.view import heading, notice, show, table

_PLOTS = {"spreading": N_("Spreading it now"), "believed": N_("Have believed it")}


def simulation(workspace: Workspace, activity: Activity, limits: Thresholds) -> None:
    notice(
        _(
            "This is a simulation, not a measurement or a forecast. One invented fake spreads among "
            "these {people} and their groups, at the rates assumed below.",
            people=count(len(activity.users), "person", "people"),
        ),
        "warning",
    )
    results = st.container()
    heading(
        _("Assumptions"), _("They are ours, and the order of the strategies depends on them."), small=True
    )
    assumed = st.session_state.get("assumptions", Assumptions())
    settings_form(
        workspace, assumed, _("Simulate again"), lambda new: st.session_state.update(assumptions=new)
    )
    with results, st.spinner(_("Simulating")):
        course = _simulated(activity, assumed, limits)
        for column, (column_name, title) in zip(st.columns(2), _PLOTS.items(), strict=True):
            lines = [
                go.Scatter(y=course.loc[name, column_name], name=_(words))
                for name, words in STRATEGIES.items()
            ]
            with column:
                chart(lines, _("Hours"), _(title), layout={"yaxis_tickformat": ".0%"})
        rows = [
            (
                _(words),
                *(
                    figure(course.loc[name, column_name].max(), ".1%")
                    for column_name in ("spreading", "believed", "quarantined")
                ),
            )
            for name, words in STRATEGIES.items()
        ]
        show(
            table(
                [_("Strategy"), _("Spreading at the peak"), _("Believed it by the end"), _("Quarantined")],
                rows,
            )
        )


@functools.lru_cache(maxsize=2)
def _simulated(activity: Activity, assumed: Assumptions, limits: Thresholds) -> pd.DataFrame:
    return simulate(activity.members, assumed, limits)
