"""Settings: the desk, look-ups and the LLM."""

import streamlit as st

from core.base.translation import N_, _
from core.base.version import VERSION
from pages.widgets import frame
from pages.widgets.settings.cookies import cookie_settings
from pages.widgets.settings.desk import desk_settings
from pages.widgets.settings.endpoint import endpoint_settings
from pages.widgets.settings.lookup import lookup_settings
from pages.widgets.settings.ratings import rating_settings
from pages.widgets.settings.sample import sample_removal
from pages.widgets.settings.trust import trust_settings
from pages.widgets.view import heading

with frame.page(N_("Settings")) as workspace:
    heading(
        _("Settings"), f"Factloom {VERSION} · " + _("The workspace is in {folder}", folder=workspace.folder)
    )
    desk, llm = st.columns(2, gap="large")
    with desk:
        heading(_("Your desk"), small=True)
        desk_settings(workspace)
        heading(_("Google's Fact Check Tools (optional)"), small=True)
        lookup_settings(workspace)
        heading(_("Posts behind a login (optional)"), small=True)
        cookie_settings()
        heading(_("Trusted signers (optional)"), small=True)
        trust_settings(workspace)
        sample_removal(workspace)
    with llm, frame.explained():
        heading(_("Your ratings (optional)"), small=True)
        rating_settings(workspace)
        heading(_("An LLM for narratives (optional)"), small=True)
        endpoint_settings(workspace)
