"""The four strategies, simulated on the imported network."""

import functools

import pandas as pd
import plotly.graph_objects as go
import streamlit as st

from core.base.phrasing import count
from core.containment.activity import Activity
from core.containment.simulation import STRATEGIES, Assumptions, simulate
from core.containment.thresholds import Thresholds
from pages.widgets.charts import chart
from pages.widgets.controls import settings_form
from pages.widgets.view import heading, notice, show, table

_PLOTS = {"spreading": "Spreading it now", "believed": "Have believed it"}


def simulation(activity: Activity, limits: Thresholds) -> None:
    notice(
        f"This is a simulation, not a measurement or a forecast. One invented fake spreads among these "
        f"{count(len(activity.users), 'person', 'people')} and their groups, at the rates assumed below.",
        "warning",
    )
    results = st.container()
    heading("Assumptions", "They are ours, and the order of the strategies depends on them.", small=True)
    assumed = settings_form(
        st.session_state.get("assumptions", Assumptions()), "assumptions", "Simulate again"
    )
    if assumed != st.session_state.setdefault("assumptions", assumed):
        st.session_state["assumptions"] = assumed
        st.rerun()
    with results, st.spinner("Simulating"):
        course = _simulated(activity, assumed, limits)
        for column, (figure, title) in zip(st.columns(2), _PLOTS.items(), strict=True):
            lines = [go.Scatter(y=course.loc[name, figure], name=words) for name, words in STRATEGIES.items()]
            with column:
                chart(lines, "Hours", title, layout={"yaxis_tickformat": ".0%"})
        rows = [
            (
                words,
                *(
                    f"{course.loc[name, figure].max():.1%}"
                    for figure in ("spreading", "believed", "quarantined")
                ),
            )
            for name, words in STRATEGIES.items()
        ]
        show(table(["Strategy", "Spreading at the peak", "Believed it by the end", "Quarantined"], rows))


@functools.lru_cache(maxsize=2)
def _simulated(activity: Activity, assumed: Assumptions, limits: Thresholds) -> pd.DataFrame:
    return simulate(activity.members, assumed, limits)
