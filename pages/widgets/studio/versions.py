"""Saving the draft, and the saved versions."""

import streamlit as st

from core import models
from core.glmp.yaml_format import dump_document
from core.models import studio
from core.workspace import Workspace, versions
from pages.widgets import frame
from pages.widgets.controls import clear_uploader, saved, uploader_key
from pages.widgets.person import person
from pages.widgets.studio.state import StudioState
from pages.widgets.view import show, table
from reports.drawing.markup import tag
from reports.prose import moment


def draft_controls(state: StudioState) -> None:
    workspace, draft = state.workspace, state.draft
    if st.button("Undo", disabled=not draft.can_undo):
        studio.undo(workspace, person())
        st.rerun()
    if st.button("Discard edits", disabled=not draft.changes, help="Undo brings them back."):
        studio.start_from(workspace, draft.base.reference, person())
        st.rerun()
    if st.button("Save…", type="primary", disabled=not draft.changes):
        _save_dialog(workspace, draft.edited.model.name)


@st.dialog("Save a new version")
def _save_dialog(workspace: Workspace, name: str) -> None:
    with st.form("save", border=False), frame.explained():
        note = st.text_input("What changed, and why")
        name = st.text_input("Model name", name)
        make_default = st.checkbox("Make it the default", True)
        if st.form_submit_button("Save the version", type="primary"):
            version = studio.save(workspace, note, name, make_default)
            st.session_state.pop("model", None)
            frame.tell(f"Saved as {version.title}.")
            st.rerun()


def version_list(workspace: Workspace) -> None:
    rows, default = versions.listed(workspace), models.default_reference(workspace)
    titles = {row.reference: row.title for row in rows}
    listed, chosen_side = st.columns(2, gap="medium")
    with listed:
        cells = [
            (
                [row.title, tag("b", " (default)" * (row.reference == default))],
                moment(row.created),
                row.author,
                row.note,
            )
            for row in rows
        ]
        show(table(["Version", "Saved", "By", "Note"], cells))
        _import(workspace)
    with chosen_side:
        left, right = st.columns(2)
        chosen = models.resolve(workspace, left.selectbox("Version", titles, format_func=titles.__getitem__))
        earlier = f"{chosen.model.name}@{max((chosen.number or 1) - 1, 1)}"
        other = right.selectbox("Compared with", titles, list(titles).index(earlier), titles.__getitem__)
        _actions(workspace, chosen, default)
        show(
            [tag("p", change) for change in studio.compare(models.resolve(workspace, other), chosen)]
            or "They do not differ."
        )


def _actions(workspace: Workspace, chosen: models.ModelVersion, default: str) -> None:
    with st.container(horizontal=True):
        if st.button("Edit it"):
            studio.start_from(workspace, chosen.reference, person())
            frame.tell(f"The draft now starts from {chosen.title}.")
            st.rerun()
        if st.button("Make it the default", disabled=chosen.reference == default):
            models.set_default(workspace, chosen.reference)
            st.session_state.pop("model", None)
            st.rerun()
        if st.button("Restore", help="Saves it again as the newest version."):
            frame.tell(f"Restored as {studio.restore(workspace, chosen.reference, person()).title}.")
            st.rerun()
        name = f"{chosen.model.name}-{chosen.version}.yaml"
        st.download_button(
            "Export YAML", lambda: dump_document(chosen.model.document), name, on_click="ignore"
        )


def _import(workspace: Workspace) -> None:
    if upload := st.file_uploader(
        "Import a model file", ["yaml", "yml"], key=uploader_key("model"), max_upload_size=1
    ):
        with frame.explained():
            with saved(workspace, upload) as path:
                version = models.save(
                    workspace, models.read_model(path), f"Imported from {upload.name}", person()
                )
            frame.tell(f"Imported as {version.title}.")
            clear_uploader("model")
            st.rerun()
