"""Which posts are looked at, and under which thresholds."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from core.base.translation import N_, _
from core.circulation import moderation
from core.containment.activity import read_forum
from core.containment.plan import Discussion, discuss
from core.containment.thresholds import PRESETS, Thresholds
from core.jobs import submitting
from core.workspace import Workspace
from pages.widgets import frame
from pages.widgets.controls import saved, settings_form
from pages.widgets.forms import Ask, button
from pages.widgets.jobs import job_panel
from pages.widgets.view import notice

_PRESETS = {
    "small": N_("the preset for small groups"),
    "large": N_("the preset for large groups"),
    "paper": N_("the paper's own rules"),
}
_ORDERS = {None: N_("Work it out"), "dmy": N_("Day first"), "mdy": N_("Month first"), "ymd": N_("Year first")}


def chosen_discussion(workspace: Workspace) -> Discussion:
    with st.expander(_("Use a forum's table instead of the chats")):
        upload = st.file_uploader(
            _("A post a row: time, user, text, views and replies; topic, forum and label if you have them."),
            max_upload_size=500,
        )
        order = st.radio(_("Dates"), _ORDERS, format_func=lambda key: _(_ORDERS[key]), horizontal=True)
    with st.spinner(_("Grouping the messages into topics")):
        if upload:
            with frame.explained():
                if st.session_state.get("forum", [None])[0] != (upload.file_id, order):
                    with saved(workspace, upload) as path:
                        st.session_state["forum"] = (
                            (upload.file_id, order),
                            discuss(read_forum(path, order)),
                        )
                return st.session_state["forum"][1]
            frame.end()
        if moderation.has_topics(workspace):
            return moderation.chat_discussion(workspace)
    notice(_("The messages are being grouped into topics. They will appear here."))
    submitting.resume_upkeep(workspace)
    submitting.ask_to_catch_up(workspace)
    st.fragment(_await_topics, run_every=2)(workspace)
    job_panel(workspace)
    frame.end()


def _await_topics(workspace: Workspace) -> None:
    if moderation.has_topics(workspace):
        st.rerun()


def chosen_thresholds(workspace: Workspace, discussion: Discussion) -> Thresholds:
    limits = moderation.thresholds(workspace, discussion.activity)
    in_use = next((_(title) for name, title in _PRESETS.items() if PRESETS[name] == limits), _("your own"))
    with st.expander(_("Thresholds: {in_use}", in_use=in_use)):
        save = partial(moderation.save_thresholds, workspace)
        settings_form(workspace, limits, _("Save the thresholds"), save)
        with st.container(horizontal=True):
            for name, title in _PRESETS.items():
                use: Callable[[], object] = partial(save, PRESETS[name])
                if limits not in PRESETS.values():
                    use = partial(Ask, _("Your own thresholds will be replaced."), _("Replace them"), use)
                button(_("Use {title}", title=_(title)), use)
    return limits
