"""The key for Google's Fact Check Tools."""

import streamlit as st

from core.base.translation import _
from core.factchecks.google import KEY_VARIABLE
from core.workspace import Workspace
from pages.widgets.forms import Form
from pages.widgets.view import quiet, show


def lookup_settings(workspace: Workspace) -> None:
    with Form(workspace, "google") as form:
        key = form.secret("google key", _("Your key for the Fact Check Tools API"))
        form.button(_("Use this key"), lambda: st.session_state.update(google_key=key.value.strip()))
    state = (
        _("A key is held until you reload or close this tab")
        if st.session_state.get("google_key")
        else _("No key was typed")
    )
    show(
        quiet(
            _(
                "{state}; to keep one, set {key_variable}. Nothing is sent until you ask about a claim.",
                state=state,
                key_variable=KEY_VARIABLE,
            )
        )
    )
