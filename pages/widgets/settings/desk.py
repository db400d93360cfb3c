"""The desk's name, logo and ways of working."""

from dataclasses import replace

import streamlit as st

from core.base.translation import LANGUAGES, _
from core.desk.newsroom import load_desk, save_desk
from core.text.language import language_name
from core.web.guard import host_of
from core.workspace import Workspace, approvals
from pages.widgets import frame


def desk_settings(workspace: Workspace) -> None:
    desk, choices = load_desk(workspace), ["", *LANGUAGES]
    with st.form("desk", border=False), frame.explained():
        name = st.text_input(_("Name on reports"), desk.name).strip()
        url = st.text_input(_("Website"), desk.url).strip()
        language = st.selectbox(
            _("Language of reports"),
            choices,
            choices.index(desk.language),
            lambda code: language_name(code) if code else _("That of each case"),
        )
        is_required = st.checkbox(
            _("A second person approves each fact-check"),
            approvals.are_required(workspace),
            help=_("Until then its exports say “draft”. A desk of one switches this off."),
        )
        searxng = st.text_input(_("Your own SearXNG server, to search for evidence"), desk.searxng).strip()
        upload = st.file_uploader(_("Logo"), ["png", "jpg", "jpeg", "webp"], max_upload_size=10)
        if desk.logo:
            st.image(desk.logo, width=140)
        remove_logo = bool(desk.logo) and st.checkbox(_("Remove the logo"))
        if st.form_submit_button(_("Save the desk"), type="primary"):
            desk = desk.with_logo(upload.getvalue(), upload.name) if upload else desk
            if searxng:
                host_of(searxng)
            approvals.require(workspace, is_required)
            save_desk(
                workspace,
                replace(
                    desk,
                    name=name,
                    url=url,
                    language=language,
                    searxng=searxng,
                    logo_base64="" if remove_logo else desk.logo_base64,
                ),
            )
            frame.tell(_("The desk's details were saved."))
            st.rerun()
