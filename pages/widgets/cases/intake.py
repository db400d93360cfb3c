"""Adding cases."""

import re
from typing import Any

import streamlit as st

from core.base.errors import FactloomError
from core.base.translation import _
from core.jobs.asking import submit_link, submit_text, submit_upload
from core.review.bundle import import_bundle
from core.web.guard import is_address
from core.workspace import Workspace, jobs
from pages.widgets import frame
from pages.widgets.controls import clear_uploader, saved, uploader_key

_BARE_ADDRESS = re.compile(r"www\.\S+|[\w.-]+\.[a-z]{2,}/\S*", re.IGNORECASE)


def intake(workspace: Workspace) -> None:
    _open_what_was_added(workspace)
    with st.container(key="wide"):
        words, files = st.columns([3, 2], gap="medium")
    with words, st.form("paste", clear_on_submit=True, border=False):
        pasted = st.text_area(_("Paste a link, a message or a transcript"), height=100)
        submitted = st.form_submit_button(_("Analyse it"), type="primary") and pasted.strip()
    with files:
        dropped = st.file_uploader(
            _("Or drop videos, pictures, voice notes, PDFs, subtitles or case bundles"),
            accept_multiple_files=True,
            key=uploader_key("media"),
            max_upload_size=1024,
        )
        with st.expander(_("Add the post's caption")):
            caption = st.text_area(
                _("Caption of the next thing that you add"), key=uploader_key("caption"), height=68
            )
    if not dropped and not submitted:
        return
    asked = _submit_pasted(workspace, pasted, caption.strip()) if submitted else []
    for upload in dropped:
        if upload.name.lower().endswith((".factloom", ".zip")):
            _import(workspace, upload)
        else:
            asked.append(submit_upload(workspace, upload.name, upload.getbuffer(), caption.strip()))
    st.session_state[frame.AWAITED] = asked[0] if len(asked) == 1 and len(dropped) < 2 else None
    clear_uploader("media")
    clear_uploader("caption")
    st.rerun()


def _open_what_was_added(workspace: Workspace) -> None:
    if (job_id := st.session_state.get(frame.AWAITED)) and (case_id := jobs.case_made_by(workspace, job_id)):
        frame.go("Case", id=case_id)


def _submit_pasted(workspace: Workspace, pasted: str, caption: str) -> list[int]:
    """Links alone are fetched, and anything else is a text."""
    links = [each if "://" in each else f"https://{each}" for each in pasted.split()]
    if not all(is_address(each) or _BARE_ADDRESS.fullmatch(each) for each in pasted.split()):
        return [submit_text(workspace, pasted, caption)]
    asked = []
    for each in links:
        try:
            asked.append(submit_link(workspace, each, caption))
        except FactloomError as error:
            frame.tell(str(error), "error")
    return asked


def _import(workspace: Workspace, upload: Any) -> None:
    try:
        with saved(workspace, upload) as path:
            case, version = import_bundle(workspace, path)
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
