"""The desk's name, logo and ways of working."""

from dataclasses import replace
from functools import partial

import streamlit as st

from core.base.translation import LANGUAGES, _
from core.desk.newsroom import load_desk, save_desk
from core.text.language import language_name
from core.web.guard import host_of
from core.workspace import Workspace, approvals
from pages.widgets.forms import Form, delete_button
from pages.widgets.visit import tell


def desk_settings(workspace: Workspace) -> None:
    desk = load_desk(workspace)

    def save() -> None:
        if server := searxng.value.strip():
            host_of(server)
        edited = replace(
            desk, name=name.value.strip(), url=url.value.strip(), language=language.value, searxng=server
        )
        if logo.value:
            edited = edited.with_logo(logo.value.getvalue(), logo.value.name)
        approvals.require(workspace, is_required.value)
        save_desk(workspace, edited)
        tell(_("The desk's details were saved."))

    with Form(workspace, "desk") as form:
        name = form.text("desk name", _("Name on reports"), desk.name)
        url = form.text("desk website", _("Website"), desk.url)
        language = form.select(
            "desk language",
            _("Language of reports"),
            ["", *LANGUAGES],
            desk.language,
            format_func=lambda code: language_name(code) if code else _("That of each case"),
        )
        is_required = form.checkbox(
            "desk approves",
            _("A second person approves each fact-check"),
            approvals.are_required(workspace),
            help=_("Until then its exports say “draft”. A desk of one switches this off."),
        )
        searxng = form.text(
            "desk searxng", _("Your own SearXNG server, to search for evidence"), desk.searxng
        )
        logo = form.upload("desk logo", _("Logo"), type=["png", "jpg", "jpeg", "webp"], max_upload_size=10)
        if desk.logo:
            st.image(desk.logo, width=140)
            remove = partial(save_desk, workspace, replace(desk, logo_base64=""))
            delete_button(_("Remove the logo"), _("Reports will have no logo."), remove)
        form.button(_("Save the desk"), save, type="primary")
