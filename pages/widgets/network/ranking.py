"""The ranked table of users, and the exports."""

import streamlit as st

from core.base.phrasing import figure
from core.base.translation import _
from core.chats.graphs import user_node
from core.circulation import reputations
from core.today import rings
from core.workspace import Workspace
from pages.widgets.controls import download_button, one_page_of
from pages.widgets.network.choice import Choice, choose
from pages.widgets.network.filters import View
from pages.widgets.view import chip, reputation_chip, show, table
from reports import network_export


def ranked_table(workspace: Workspace, view: View, chosen: Choice) -> None:
    history, users = reputations.chat_crowd(workspace).history, view.users
    with st.container(horizontal=True, vertical_alignment="center"):
        query = st.text_input(
            _("Find a person"), placeholder=_("Find a person"), label_visibility="collapsed"
        )
        found = users.index[users["name"].str.contains(query, case=False, regex=False)]
        shown = users.loc[one_page_of(found.tolist(), 10, "user_page")]
        with st.popover(_("Export")):
            _exports(workspace, view)
    rows = [
        (
            row.name,
            chip(1, _("Spreader")) if row.spreader else "",
            *(figure(amount, ",") for amount in (row.messages, row.viral, row.viral_strength)),
            reputation_chip(history.earned(row.Index)),
        )
        for row in shown.itertuples()
    ]
    header = [_("Person"), "", _("Messages"), _("Viral"), _("Viral deliveries"), _("Reputation")]
    picks = [user_node(view.corpus, user) for user in shown.index]
    current = None if chosen.user is None else user_node(view.corpus, chosen.user)
    show(table(header, rows, picks, current), key="ranking", on_pick=choose)


def _exports(workspace: Workspace, view: View) -> None:
    real = st.checkbox(
        _("Use real names and numbers"), help=_("Otherwise each person and group gets a pseudonym.")
    )
    download_button(
        _("The graph (GraphML)"),
        lambda: network_export.graphml(view.corpus, view.users, view.graph, real),
        f"{view.graph}.graphml",
    )
    download_button(
        _("The people (CSV)"),
        lambda: network_export.users_csv(view.corpus, view.users, real),
        "people.csv",
    )
    download_button(
        _("The rings (CSV)"),
        lambda: network_export.rings_csv(view.corpus, rings.in_the_chats(workspace).rings, real),
        "rings.csv",
    )
