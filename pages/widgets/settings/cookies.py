"""A cookies file, for posts behind a login."""

import streamlit as st

from core.base.translation import _
from core.web import cookies
from pages.widgets import frame
from pages.widgets.controls import clear_uploader, uploader_key
from pages.widgets.view import quiet, show


def cookie_settings() -> None:
    upload = st.file_uploader(
        _("A cookies.txt from your browser"), key=uploader_key("cookies"), max_upload_size=1
    )
    if upload:
        clear_uploader("cookies")
        with frame.explained():
            cookies.hold(upload.getvalue().decode(errors="replace"), upload.name)
            st.rerun()
    if cookies.are_held() and st.button(_("Forget the cookies")):
        cookies.forget()
        st.rerun()
    show(
        quiet(
            _(
                "They are held in memory until the dashboard stops, and are used for everyone's links. "
                "They are never stored in the workspace or a backup. Use an account that you keep for research."
            )
        )
    )
