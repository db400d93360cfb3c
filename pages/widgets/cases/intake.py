"""Adding cases."""

from typing import Any

import streamlit as st

from core.base.errors import FactloomError
from core.jobs.asking import submit_link, submit_text, submit_upload
from core.review.bundle import import_bundle
from core.web.guard import is_address
from core.workspace import Workspace
from pages.widgets import frame
from pages.widgets.controls import clear_uploader, saved, uploader_key


def intake(workspace: Workspace) -> None:
    dropped = st.file_uploader(
        "Drop videos, pictures, voice notes, transcripts, subtitles or case bundles. Each becomes a case.",
        accept_multiple_files=True,
        key=uploader_key("media"),
        max_upload_size=1024,
    )
    with (
        st.form("link", clear_on_submit=True, border=False),
        st.container(horizontal=True, vertical_alignment="bottom"),
    ):
        address = st.text_input(
            "Or paste a link to a post, a video or a picture", placeholder="https://"
        ).strip()
        linked = st.form_submit_button("Fetch it") and address
    with st.expander("Add the post's caption, or paste a transcript"):
        caption = st.text_area(
            "Caption of the next file that you drop", key=uploader_key("caption"), height=68
        )
        with st.form("paste", clear_on_submit=True, border=False):
            pasted = st.text_area("A transcript or message to analyse", height=100)
            submitted = st.form_submit_button("Analyse this text") and pasted.strip()
    for upload in dropped:
        if upload.name.lower().endswith((".factloom", ".zip")):
            _import(workspace, upload)
        else:
            submit_upload(workspace, upload.name, upload.getbuffer(), caption.strip())
    links = (
        [address] if linked else pasted.split() if submitted and all(map(is_address, pasted.split())) else []
    )
    for each in links:
        try:
            submit_link(workspace, each if "://" in each else f"https://{each}", caption.strip())
        except FactloomError as error:
            frame.tell(str(error), "error")
    if submitted and not links:
        submit_text(workspace, pasted, caption.strip())
    if dropped or submitted or linked:
        clear_uploader("media")
        clear_uploader("caption")
        st.rerun()


def _import(workspace: Workspace, upload: Any) -> None:
    try:
        with saved(workspace, upload) as path:
            case, version = import_bundle(workspace, path)
    except FactloomError as error:
        frame.tell(str(error), "error")
    else:
        st.session_state["model"] = version.reference
        frame.tell(
            f"Imported {case.title}. Scores in this tab now come from the model it was exported with: {version.title}."
        )
