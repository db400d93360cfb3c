"""Adding cases."""

import re
from typing import Any

import streamlit as st

from core.base.errors import FactloomError
from core.base.translation import _
from core.jobs.submitting import submit_link, submit_text, submit_upload
from core.review.bundle import import_bundle
from core.web.guard import is_address
from core.workspace import Workspace, jobs
from pages.widgets import frame
from pages.widgets.controls import saved
from pages.widgets.view import quiet, show

_BARE_ADDRESS = re.compile(r"www\.\S+|[\w.-]+\.[a-z]{2,}/\S*", re.IGNORECASE)


def intake(workspace: Workspace) -> None:
    _open_what_was_added(workspace)
    with st.container(key="intake", gap="xsmall"):  # outside a container it would sit at the window's foot
        given = st.chat_input(
            _("Paste a link or a message, or drop videos, pictures, voice notes, PDFs or subtitles"),
            accept_file="multiple",
            max_upload_size=1024,
            key="added",
        )
        show(quiet(_("Press Enter to analyse it. Words that you send with a file become its caption.")))
    if not given:
        return
    words = given.text.strip()
    bundles = [each for each in given.files if each.name.lower().endswith((".factloom", ".zip"))]
    media = [each for each in given.files if each not in bundles]
    for upload in bundles:
        _import(workspace, upload)
    asked = [submit_upload(workspace, each.name, each.getbuffer(), words) for each in media]
    if words and not media:
        asked += _submit_pasted(workspace, given.text)
    st.session_state[frame.AWAITED] = asked[0] if len(asked) == 1 and not bundles else None
    st.rerun()


def _open_what_was_added(workspace: Workspace) -> None:
    if (job_id := st.session_state.get(frame.AWAITED)) and (case_id := jobs.case_made_by(workspace, job_id)):
        frame.go("Case", id=case_id)


def _submit_pasted(workspace: Workspace, pasted: str) -> list[int]:
    """Links alone are fetched, and anything else is a text."""
    links = [each if "://" in each else f"https://{each}" for each in pasted.split()]
    if not all(is_address(each) or _BARE_ADDRESS.fullmatch(each) for each in pasted.split()):
        return [submit_text(workspace, pasted)]
    asked = []
    for each in links:
        try:
            asked.append(submit_link(workspace, each))
        except FactloomError as error:
            frame.tell(str(error), "error")
    return asked


def _import(workspace: Workspace, upload: Any) -> None:
    try:
        with saved(workspace, upload) as path:
            case, version = import_bundle(workspace, path, lambda sentence: frame.tell(sentence, "warning"))
    except FactloomError as error:
        frame.tell(str(error), "error")
    else:
        st.session_state["model"] = version.reference
        frame.tell(
            _(
                "Imported {title}. Scores in this tab now come from the model it was exported with: "
                "{title_2}.",
                title=case.title,
                title_2=version.title,
            )
        )
