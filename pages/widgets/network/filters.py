"""Which graph is shown, of which part of the chats, and how spreaders are found."""

from dataclasses import dataclass
from datetime import datetime, time

import pandas as pd
import streamlit as st

from core.base.errors import FactloomError
from core.base.translation import N_, _
from core.chats.corpus import GRAPHS, Corpus
from core.chats.message import EPOCH, as_time
from core.circulation import community
from core.circulation.community import Scope
from core.workspace import Workspace
from pages.widgets.view import notice, worded

_RULES = {
    "percentile": N_("Above the 95th percentile of active users"),
    "iqr": N_("An interquartile outlier (flags more)"),
}


@dataclass(frozen=True, eq=False)
class View:
    corpus: Corpus
    users: pd.DataFrame
    graph: str
    by_reputation: bool

    @property
    def strength(self) -> pd.Series:
        return self.users["strength" if self.graph == "all" else f"{self.graph}_strength"]


def chosen_view(workspace: Workspace) -> View:
    with st.container(horizontal=True, vertical_alignment="center"):
        graph = st.segmented_control(
            _("Graph"),
            GRAPHS,
            default="all",
            required=True,
            format_func=worded,
            label_visibility="collapsed",
        )
        with st.popover(_("Filter")):
            scope = _scope(community.unlabelled(workspace))
        with st.popover(_("Spreaders")):
            method = st.radio(
                _("Flag them by"),
                community.METHODS,
                format_func=lambda key: _(community.METHODS[key]),
            )
            rule = st.radio(_("Threshold"), _RULES, format_func=lambda key: _(_RULES[key]))
        by_reputation = st.toggle(_("Colour by reputation"))
    if community.corpus(workspace, scope).messages.empty:
        notice(_("No message fits that filter, so everything is shown."), "warning")
        scope = community.EVERYTHING
    try:
        users = community.users(workspace, scope, method, rule)
    except FactloomError as error:
        notice(str(error), "warning")
        users = community.users(workspace, scope, "threshold", rule)
    return View(community.corpus(workspace, scope), users, str(graph), by_reputation)


def _scope(corpus: Corpus) -> Scope:
    names = dict(zip(corpus.group_ids, corpus.groups, strict=True))
    groups = st.multiselect(
        _("Groups"), names, format_func=names.__getitem__, placeholder=_("All groups"), width=380
    )
    times = corpus.messages["time"]
    whole = (as_time(times.iloc[0]).date(), as_time(times.iloc[-1]).date())
    days = st.date_input(_("Dates"), whole, *whole)
    period = None
    if len(days) == 2 and days != whole:
        first, last = (int((datetime.combine(day, time()) - EPOCH).total_seconds()) for day in days)
        period = (first, last + 86_399)
    return Scope(tuple(map(corpus.group_ids.index, groups)), period)
