"""Adding cases."""

import streamlit as st

from core.background import submit_upload
from core.phrasing import shorten
from core.workspace import Workspace
from pages.widgets.controls import clear_uploader, uploader_key


def intake(workspace: Workspace) -> None:
    dropped = st.file_uploader(
        "Drop videos, voice notes or transcripts (.txt, .srt, .vtt). Each becomes a case.",
        accept_multiple_files=True,
        key=uploader_key("media"),
        max_upload_size=1024,
    )
    with st.expander("Add the post's caption, or paste a transcript"):
        caption = st.text_area(
            "Caption of the next file that you drop", key=uploader_key("caption"), height=68
        )
        with st.form("paste", clear_on_submit=True, border=False):
            pasted = st.text_area("A transcript or message to analyse", height=100)
            submitted = st.form_submit_button("Analyse this text") and pasted.strip()
    for upload in dropped:
        submit_upload(workspace, upload.name, upload.getbuffer(), caption.strip())
    if submitted:
        submit_upload(workspace, f"{shorten(pasted, 40)}.txt", pasted.encode(), caption.strip())
    if dropped or submitted:
        clear_uploader("media")
        clear_uploader("caption")
        st.rerun()
