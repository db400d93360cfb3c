"""Adding cases."""

import re
from typing import Any

import streamlit as st

from core.base.messages import Message, joined
from core.base.translation import _
from core.case import Case
from core.jobs.submitting import submit_link, submit_text, submit_upload
from core.models import ModelVersion
from core.review.bundle import import_bundle
from core.web.guard import host_of, is_address
from core.workspace import Workspace, jobs
from pages.widgets import frame
from pages.widgets.controls import saved
from pages.widgets.forms import Field, Work, message_box
from pages.widgets.selection import choose_version
from pages.widgets.view import quiet, show
from pages.widgets.visit import tell

_BARE_ADDRESS = re.compile(r"www\.\S+|[\w.-]+\.[a-z]{2,}/\S*", re.IGNORECASE)


def intake(workspace: Workspace) -> None:
    _open_what_was_added(workspace)
    pasted, importing = Field(workspace, "", "pasted", ""), Work(workspace, "bundles")
    for case, version, warnings in importing.take() or ():
        choose_version(workspace, version.reference)
        imported = _(
            "Imported {title}. Scores in this tab now come from the model it was exported with: {model}.",
            title=case.title,
            model=version.title,
        )
        tell(joined(" ", [imported, *warnings]), "warning" if warnings else "success")
    if importing.result:
        st.rerun()

    def add(given: Any) -> None:
        bundles = [each for each in given.files if each.name.lower().endswith((".factloom", ".zip"))]
        media = [each for each in given.files if each not in bundles]
        if bundles:
            importing.start(
                Message("Importing the bundle"),
                lambda _task: [_imported(workspace, each) for each in bundles],
            )
        asked = [submit_upload(workspace, each.name, each.getbuffer(), given.text.strip()) for each in media]
        if given.text.strip() and not media:
            asked += _submit_pasted(workspace, given.text)
        st.session_state[frame.AWAITED] = asked[0] if len(asked) == 1 and not bundles else None

    with st.container(key="intake", gap="xsmall"):  # outside a container it would sit at the window's foot
        hint = _("Paste a link or a message, or drop videos, pictures, voice notes, PDFs or subtitles")
        message_box(pasted, hint, add, accept_file="multiple", max_upload_size=1024)
        show(quiet(_("Press Enter to analyse it. Words that you send with a file become its caption.")))
    importing.show()


def _open_what_was_added(workspace: Workspace) -> None:
    if (job_id := st.session_state.get(frame.AWAITED)) and (case_id := jobs.case_made_by(workspace, job_id)):
        frame.go("Case", id=case_id)


def _submit_pasted(workspace: Workspace, pasted: str) -> list[int]:
    """Links alone are fetched, and anything else is a text."""
    links = [each if "://" in each else f"https://{each}" for each in pasted.split()]
    if not all(is_address(each) or _BARE_ADDRESS.fullmatch(each) for each in pasted.split()):
        return [submit_text(workspace, pasted)]
    for each in links:
        host_of(each)
    return [submit_link(workspace, each) for each in links]


def _imported(workspace: Workspace, upload: Any) -> tuple[Case, ModelVersion, list[Message]]:
    warnings: list[Message] = []
    with saved(workspace, upload) as path:
        return *import_bundle(workspace, path, warnings.append), warnings
