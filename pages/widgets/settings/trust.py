"""The trust list for Content Credentials."""

import streamlit as st

from core.base.phrasing import count
from core.base.translation import _
from core.desk.trust import trust_list
from core.files.encoding import decode
from core.intake.renewal import change_trust
from core.workspace import Workspace
from pages.widgets import frame
from pages.widgets.view import quiet, show


def trust_settings(workspace: Workspace) -> None:
    held = trust_list(workspace).count("BEGIN CERTIFICATE")
    show(
        quiet(
            _("The list holds {certificates}.", certificates=count(held, "certificate"))
            if held
            else _("With no list, every signer's name is unconfirmed.")
        )
    )
    with st.form("trust", border=False, clear_on_submit=True), frame.explained():
        upload = st.file_uploader(
            _("Certificates to trust, such as the C2PA's own list (PEM)"), max_upload_size=5
        )
        with st.container(horizontal=True):
            saved, removed = (
                st.form_submit_button(_("Use this list")),
                held and st.form_submit_button(_("Remove the list")),
            )
        if removed or (saved and upload):
            given = (
                (decode(upload.getvalue(), upload.name) or " ", upload.name) if saved and upload else ("", "")
            )
            change_trust(workspace, *given)
            frame.tell(_("The list was saved. Signed cases are being checked again."))
            st.rerun()
