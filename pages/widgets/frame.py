"""What every page starts with."""

import contextlib
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Literal, NoReturn

import streamlit as st

from core.base.errors import plain_message
from core.base.folders import workspace_folder
from core.base.translation import N_, _
from core.jobs import background, submitting
from core.review import editorial
from core.workspace import Workspace, form_fields, jobs
from core.workspace.database import ERASURE_PENDING
from pages.widgets.forms.actions import show_question, show_refusal
from pages.widgets.forms.fields import browser_script
from pages.widgets.person import name_control
from pages.widgets.questions import ask_waiting
from pages.widgets.reader_language import language_control, settle_language, uploader_style
from pages.widgets.sign_in import demand_sign_in
from pages.widgets.view import notice
from pages.widgets.visit import HAS_DIALOG, owner, person, visit
from reports.drawing.markup import tag

PAGES = {
    N_("Cases"): "app.py",
    N_("Case"): "pages/case.py",
    N_("Tree"): "pages/tree.py",
    N_("Report"): "pages/report.py",
    N_("Chats"): "pages/chats.py",
    N_("Network"): "pages/network.py",
    N_("Library"): "pages/library.py",
    N_("Containment"): "pages/containment.py",
    N_("Studio"): "pages/studio.py",
    N_("Settings"): "pages/settings.py",
}

_TASKS = {
    N_("Cases"): (N_("Cases"), N_("Case"), N_("Tree"), N_("Report")),
    N_("Spread"): (N_("Chats"), N_("Network"), N_("Containment")),
    N_("Library"): (N_("Library"),),
    N_("Studio"): (N_("Studio"),),
    N_("Settings"): (N_("Settings"),),
}
AWAITED = "awaited_job"
"""The one thing that this person just added. Its case opens, unless they go elsewhere first."""

_MOMENT_S = 0.7
_STYLE = Path(__file__).with_name("style.css").read_text(encoding="utf-8")


class _PageEnded(BaseException):
    """Not an `Exception`, so that no handler of errors catches it on its way."""


@contextlib.contextmanager
def page(title: str) -> Iterator[Workspace]:
    tab = visit()
    with tab.acting:  # an action of the run before may still be under way
        destination, tab.destination = tab.destination, None
    if destination:
        go(destination[0], **destination[1])
    if tab.page != title:
        tab.page, tab.refusal, tab.question = title, None, None
    tab.is_refusal_shown = False
    settle_language()
    st.set_page_config(f"{_(title)} · Factloom", Path(__file__).with_name("icon.svg"), layout="wide")
    st.html(f"<style>{_STYLE}{uploader_style()}</style>")
    st.session_state["views"], st.session_state[HAS_DIALOG] = 0, False
    if title != "Cases":
        st.session_state.update({AWAITED: None, "message_box": None})
    demand_sign_in()
    bar = st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="navigation")
    with bar:
        st.html(tag("span", "Factloom", class_="brand"), width="content")
        for task, names in _TASKS.items():
            link(names[0], task, title in names)
        st.space("stretch")
    messages = st.container()
    try:
        workspace = _open(workspace_folder())
    except Exception as error:
        notice(plain_message(error) or str(error), "error")
        st.stop()  # noqa: TID251 - `end` works only inside the page
    if not person():
        form_fields.hand_over(workspace, "", owner())  # what was kept before browsers were told apart
    browser_script(workspace)
    with bar:
        language_control()
        name_control(workspace)
    if title in _TASKS["Spread"]:
        with st.container(horizontal=True, gap="xsmall", key="subpages"):
            for name in _TASKS["Spread"]:
                link(name, name, name == title)
    with messages:
        for message, tone in (shown := list(tab.messages)):
            notice(message, tone)
        if workspace.erasure_is_pending:
            notice(ERASURE_PENDING, "warning")
    with explained():
        editorial.settle(workspace)
        _ask_to_catch_up(workspace)
        with messages:
            ask_waiting(workspace)
    with contextlib.suppress(_PageEnded), explained():
        yield workspace
    with messages:
        show_refusal()
    show_question()
    st.session_state["shown_messages"] = shown
    del tab.messages[: len(shown)]  # only now, since a run that is cut short has shown nothing


def end() -> NoReturn:
    """Draws no more of this page.

    After `st.stop`, Streamlit keeps the last run's fragments. A late poll for progress would then draw into a
    place that is gone, and the browser would show a blank page.
    """
    raise _PageEnded


@contextlib.contextmanager
def explained() -> Iterator[None]:
    """Bad input ends the block with its one sentence, and the rest of the page is still drawn."""
    try:
        yield
    except Exception as error:
        message = plain_message(error)
        if message is None:
            raise
        notice(message, "error")


def dialog(
    title: str, width: Literal["small", "medium"] = "small"
) -> Callable[[Callable[[], None]], Callable[[], None]]:
    """As `st.dialog`, but background work that ends will not close it by redrawing the page."""

    def decorate(draw: Callable[[], None]) -> Callable[[], None]:
        def show_dialog() -> None:
            st.session_state[HAS_DIALOG] = True
            st.dialog(title, width=width, on_dismiss="rerun")(draw)()

        return show_dialog

    return decorate


def link(name: str, label: str, is_current: bool, **parameters: str) -> None:
    st.page_link(PAGES[name], label=f"**{_(label)}**" if is_current else _(label), query_params=parameters)


def go(name: str, **parameters: str) -> None:
    st.switch_page(PAGES[name], query_params=parameters)


def _ask_to_catch_up(workspace: Workspace) -> None:
    """A quick job is given a moment, so that a page seldom has to be drawn twice."""
    deadline = time.monotonic() + _MOMENT_S * submitting.ask_to_catch_up(workspace)
    while time.monotonic() < deadline and any(job.kind == "connect" for job in jobs.listed(workspace)):
        time.sleep(0.02)


@st.cache_resource(show_spinner=False)
def _open(folder: Path) -> Workspace:
    workspace = Workspace(folder)
    background.start(workspace)
    return workspace
