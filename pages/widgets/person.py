"""Saying who is at this browser."""

import streamlit as st

from core.base.translation import _
from core.workspace import Workspace
from pages.widgets.forms import Form
from pages.widgets.view import plain
from pages.widgets.visit import person


def name_control(workspace: Workspace) -> None:
    if st.user.get("is_logged_in"):
        st.button(plain(_("Sign out {person}", person=person())), type="tertiary", on_click=st.logout)
        return
    with st.popover(plain(person()) or _("Who are you?"), type="tertiary"), Form(workspace, "who") as form:
        form.signature(_("Name for your verdicts, notes and model draft"))
        form.button(_("Use this name"), lambda: None)
