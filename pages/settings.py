"""Settings: the desk, look-ups and the LLM."""

import streamlit as st

from pages.widgets import frame
from pages.widgets.settings.cookies import cookie_settings
from pages.widgets.settings.desk import desk_settings
from pages.widgets.settings.endpoint import endpoint_settings
from pages.widgets.settings.lookup import lookup_settings
from pages.widgets.settings.sample import sample_removal
from pages.widgets.settings.trust import trust_settings
from pages.widgets.view import heading

with frame.page("Settings") as workspace:
    heading("Settings", f"The workspace is in {workspace.folder}")
    desk, llm = st.columns(2, gap="large")
    with desk:
        heading("Your desk", small=True)
        desk_settings(workspace)
        heading("Google's Fact Check Tools (optional)", small=True)
        lookup_settings()
        heading("Posts behind a login (optional)", small=True)
        cookie_settings()
        heading("Trusted signers (optional)", small=True)
        trust_settings(workspace)
        sample_removal(workspace)
    with llm, frame.explained():
        heading("An LLM for narratives (optional)", small=True)
        endpoint_settings(workspace)
