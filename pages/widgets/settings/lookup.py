"""The key for Google's Fact Check Tools."""

import streamlit as st

from core.base.translation import _
from core.factchecks.google import KEY_VARIABLE
from pages.widgets.view import quiet, show


def lookup_settings() -> None:
    with st.form("google", border=False, clear_on_submit=True):
        key = st.text_input(_("Your key for the Fact Check Tools API"), type="password", autocomplete="off")
        if st.form_submit_button(_("Use this key")):
            st.session_state["google_key"] = key.strip()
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
