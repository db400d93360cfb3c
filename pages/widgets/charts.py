"""Plotly charts in the one theme."""

import html
from typing import Any

import pandas as pd
import plotly.graph_objects as go
import streamlit as st

from core.base.translation import ENGLISH, language, local
from reports.drawing.colours import SERIES

_DAY_MS = 86_400_000
_NUMERIC_DATES = [
    {"dtickrange": [None, _DAY_MS - 1], "value": "%H:%M\n%d/%m/%Y"},
    {"dtickrange": [_DAY_MS, None], "value": "%d/%m\n%Y"},
]


def escaped(text: str) -> str:
    """Plotly reads a little HTML in its labels."""
    return html.escape(text, quote=False)


def chart(traces: list[Any], x_title: str = "", y_title: str = "", height: int = 320, **options: Any) -> Any:
    """`layout` adds to the figure's layout; other options go to st.plotly_chart."""
    figure = go.Figure(traces)
    figure.update_layout(
        height=height,
        margin={"l": 10, "r": 10, "t": 30, "b": 10},
        colorway=SERIES,
        separators=local(".,"),
        legend={"orientation": "h", "y": 1.02, "yanchor": "bottom"},
        xaxis_title=escaped(x_title),
        yaxis_title=escaped(y_title),
    )
    if language() != ENGLISH and _has_dates(figure):  # Plotly knows only English names of months
        figure.update_xaxes(hoverformat="%d/%m/%Y %H:%M", tickformatstops=_NUMERIC_DATES)
    figure.update_layout(options.pop("layout", {}))
    st.session_state["views"] += 1
    options.setdefault("key", f"chart_{st.session_state['views']}")
    return st.plotly_chart(figure, config={"displayModeBar": False}, **options)


def _has_dates(figure: go.Figure) -> bool:
    along = (getattr(trace, "x", None) for trace in figure.data)
    return any(each is not None and pd.api.types.infer_dtype(each).startswith("date") for each in along)
