"""Which posts are looked at, and under which thresholds."""

import streamlit as st

from core.circulation import moderation
from core.containment.activity import read_forum
from core.containment.plan import Discussion, discuss
from core.containment.thresholds import PRESETS, Thresholds
from core.jobs import asking
from core.workspace import Workspace
from pages.widgets import frame
from pages.widgets.controls import saved, settings_form
from pages.widgets.jobs import job_panel
from pages.widgets.view import notice

_PRESETS = {
    "small": "the preset for small groups",
    "large": "the preset for large groups",
    "paper": "the paper's own rules",
}
_ORDERS = {None: "Work it out", "dmy": "Day first", "mdy": "Month first", "ymd": "Year first"}


def chosen_discussion(workspace: Workspace) -> Discussion:
    with st.expander("Use a forum's table instead of the chats"):
        upload = st.file_uploader(
            "A post a row: time, user, text, views and replies; topic, forum and label if you have them.",
            max_upload_size=500,
        )
        order = st.radio("Dates", _ORDERS, format_func=_ORDERS.__getitem__, horizontal=True)
    with st.spinner("Grouping the messages into topics"):
        if upload:
            with frame.explained():
                if st.session_state.get("forum", [None])[0] != (upload.file_id, order):
                    with saved(workspace, upload) as path:
                        st.session_state["forum"] = (
                            (upload.file_id, order),
                            discuss(read_forum(path, order)),
                        )
                return st.session_state["forum"][1]
            st.stop()
        if moderation.has_topics(workspace):
            return moderation.chat_discussion(workspace)
    notice("The messages are being grouped into topics. They will appear here.")
    asking.resume_upkeep(workspace)
    asking.ask_to_catch_up(workspace)
    st.fragment(_await_topics, run_every=2)(workspace)
    job_panel(workspace)
    st.stop()


def _await_topics(workspace: Workspace) -> None:
    if moderation.has_topics(workspace):
        st.rerun()


def chosen_thresholds(workspace: Workspace, discussion: Discussion) -> Thresholds:
    limits = moderation.thresholds(workspace, discussion.activity)
    in_use = next((title for name, title in _PRESETS.items() if PRESETS[name] == limits), "your own")
    with st.expander(f"Thresholds: {in_use}"):
        edited = settings_form(limits, "thresholds", "Save the thresholds")
        with st.container(horizontal=True):
            for name, title in _PRESETS.items():
                if st.button(f"Use {title}"):
                    edited = PRESETS[name]
    if edited != limits:
        moderation.save_thresholds(workspace, edited)
        st.rerun()
    return limits
