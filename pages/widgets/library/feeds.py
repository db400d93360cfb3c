"""Filling the library from addresses."""

import streamlit as st

from core.base.phrasing import count
from core.base.translation import _
from core.intake.subscriptions import DATA_COMMONS
from core.jobs import submitting
from core.web.guard import host_of
from core.workspace import Workspace, feeds
from pages.widgets import frame
from pages.widgets.view import quiet, show
from reports.prose import moment


def by_address(workspace: Workspace) -> None:
    with (
        st.form("feed", clear_on_submit=True, border=False),
        st.container(horizontal=True, vertical_alignment="bottom"),
    ):
        address = st.text_input(
            _("Or the address of a feed or of a published fact-check"), placeholder="https://"
        ).strip()
        asked = st.form_submit_button(_("Import"))
    if asked:
        with frame.explained():
            host_of(address)
            _fetch(workspace, address)


def data_commons(workspace: Workspace) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        if st.button(_("Import the Data Commons feed"), type="primary"):
            _fetch(workspace, DATA_COMMONS)
        show(
            quiet(
                _(
                    "Fact-checks from publishers worldwide: about 200 MB from storage.googleapis.com, with no key. "
                    "Data Commons gives it under CC BY 4.0, so credit it where you use it. "
                    "It holds some spam: mute that under Publishers."
                )
            )
        )


def remembered(workspace: Workspace) -> None:
    known = feeds.listed(workspace)
    for address, feed in known.items():
        with st.container(horizontal=True, vertical_alignment="center"):
            show(
                address,
                quiet(
                    _(
                        "{fact_checks}; last asked {updated}",
                        fact_checks=count(feed.found, "fact-check"),
                        updated=moment(feed.updated),
                    )
                ),
            )
            if st.button(_("Update"), key=f"update_{hash(address)}"):
                _fetch(workspace, address)
            if st.button(_("Forget"), key=f"forget_{hash(address)}", help=_("Its fact-checks stay.")):
                feeds.forget(workspace, address)
                st.rerun()
    if DATA_COMMONS not in known:
        data_commons(workspace)


def _fetch(workspace: Workspace, address: str) -> None:
    submitting.submit(workspace, "feed", address)
    st.rerun()
