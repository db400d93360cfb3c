"""One person's features against everybody's, and their activity by day."""

import pandas as pd
import plotly.graph_objects as go
import streamlit as st

from core.base.phrasing import number
from core.base.translation import _
from core.chats.features import TITLES
from pages.widgets.charts import chart
from pages.widgets.network.filters import View
from pages.widgets.view import meter, quiet, show, table


def profile(view: View, user: int) -> None:
    if user not in view.users.index:
        show(quiet(_("They wrote nothing in the chosen groups and dates.")))
        return
    own = view.corpus.messages[view.corpus.messages["user"] == user]
    by_day = own.groupby(pd.to_datetime(own["time"], unit="s").dt.normalize())["viral"].agg(["sum", "size"])
    bars = [
        go.Bar(x=by_day.index, y=by_day["size"] - by_day["sum"], name=_("Other messages")),
        go.Bar(x=by_day.index, y=by_day["sum"], name=_("Viral messages")),
    ]
    chart(bars, y_title=_("Messages a day"), height=200, layout={"barmode": "stack"})
    features = view.users[list(TITLES)]
    below, medians = (features < features.loc[user]).mean(), features.median()
    rows = [
        (
            title,
            number(features.loc[user, name]),
            number(medians[name]),
            meter(below[name], f"{int(100 * below[name])}%"),
        )
        for name, title in zip(TITLES, map(_, TITLES.values()), strict=True)
    ]
    with st.expander(_("Their features against everybody's")):
        show(table([_("Feature"), _("Theirs"), _("Median"), _("Higher than")], rows))
