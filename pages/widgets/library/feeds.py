"""Filling the library from addresses."""

from functools import partial

import streamlit as st

from core.base.phrasing import count
from core.base.translation import _
from core.intake.subscriptions import DATA_COMMONS
from core.jobs import submitting
from core.web.guard import host_of
from core.workspace import Workspace, feeds
from pages.widgets.forms import Ask, Form, button
from pages.widgets.view import quiet, show
from reports.prose import moment


def by_address(workspace: Workspace) -> None:
    with Form(workspace, "feed", horizontal=True, vertical_alignment="bottom") as form:
        address = form.text(
            "feed", _("Or the address of a feed or of a published fact-check"), placeholder="https://"
        )
        form.button(_("Import"), lambda: _fetch(workspace, address.value.strip()))


def data_commons(workspace: Workspace) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        button(_("Import the Data Commons feed"), partial(_fetch, workspace, DATA_COMMONS), type="primary")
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
            button(_("Update"), partial(_fetch, workspace, address), address)
            question = _("The feed {address} will be forgotten. Its fact-checks stay.", address=address)
            button(
                _("Forget"),
                partial(Ask, question, _("Forget"), partial(feeds.forget, workspace, address)),
                address,
            )
    if DATA_COMMONS not in known:
        data_commons(workspace)


def _fetch(workspace: Workspace, address: str) -> None:
    host_of(address)
    submitting.submit_once(workspace, "feed", address)
