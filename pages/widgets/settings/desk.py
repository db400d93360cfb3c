"""The desk's name and logo."""

from dataclasses import replace

import streamlit as st

from core.base.translation import LANGUAGES
from core.desk.newsroom import load_desk, save_desk
from core.text.language import language_name
from core.workspace import Workspace
from pages.widgets import frame


def desk_settings(workspace: Workspace) -> None:
    desk = load_desk(workspace)
    with st.form("desk", border=False), frame.explained():
        name = st.text_input("Name on reports", desk.name).strip()
        url = st.text_input("Website", desk.url).strip()
        language = st.selectbox(
            "Language of reports", LANGUAGES, LANGUAGES.index(desk.language), language_name
        )
        upload = st.file_uploader("Logo", ["png", "jpg", "jpeg", "webp"], max_upload_size=10)
        if desk.logo:
            st.image(desk.logo, width=140)
        remove_logo = bool(desk.logo) and st.checkbox("Remove the logo")
        if st.form_submit_button("Save the desk", type="primary"):
            desk = desk.with_logo(upload.getvalue(), upload.name) if upload else desk
            save_desk(
                workspace,
                replace(
                    desk,
                    name=name,
                    url=url,
                    language=language,
                    logo_base64="" if remove_logo else desk.logo_base64,
                ),
            )
            frame.tell("The desk's details were saved.")
            st.rerun()
