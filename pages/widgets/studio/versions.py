"""The saved versions."""

from typing import Any

import streamlit as st

from core import models
from core.base.messages import Message
from core.base.translation import _
from core.glmp.yaml_format import dump_document
from core.measures.catalogue import MEASURES
from core.models import studio
from core.tuning.regressions import regressions
from core.workspace import Workspace, versions
from pages.widgets.controls import saved
from pages.widgets.forms import button, uploader
from pages.widgets.studio.saving import make_default
from pages.widgets.view import show, table
from pages.widgets.visit import person, tell
from reports.drawing.markup import tag
from reports.prose import moment


def version_list(workspace: Workspace) -> None:
    rows, default = versions.listed(workspace), models.default_reference(workspace)
    titles = {row.reference: row.title for row in rows}
    listed, chosen_side = st.columns(2, gap="medium")
    with listed:
        cells = [
            (
                [row.title, tag("b", (_(" (default)") if row.reference == default else ""))],
                moment(row.created),
                row.author,
                str(row.note),
            )
            for row in rows
        ]
        show(table([_("Version"), _("Saved"), _("By"), _("Note")], cells))
        _import(workspace)
    with chosen_side:
        left, right = st.columns(2)
        chosen = models.resolve(
            workspace, left.selectbox(_("Version"), titles, format_func=titles.__getitem__)
        )
        earlier = f"{chosen.model.name}@{max((chosen.number or 1) - 1, 1)}"
        other = right.selectbox(_("Compared with"), titles, list(titles).index(earlier), titles.__getitem__)
        _actions(workspace, chosen, default)
        show(
            [tag("p", change) for change in studio.compare(models.resolve(workspace, other), chosen)]
            or _("They do not differ.")
        )


def _actions(workspace: Workspace, chosen: models.ModelVersion, default: str) -> None:
    def edit() -> None:
        studio.start_from(workspace, chosen.reference, person())
        tell(_("The draft now starts from {title}.", title=chosen.title))
        st.session_state["studio_section"] = "Edit the tree"

    def restore() -> None:
        worse = regressions(workspace, chosen)
        is_safe = not any(each.loses_scores for each in worse)
        restored = studio.restore(workspace, chosen.reference, person(), may_be_default=is_safe)
        unchanged = "" if is_safe else _(" It loses scores, so the default is unchanged.")
        tell(_("Restored as {title}.", title=restored.title) + unchanged)
        if worse:
            tell(" ".join([_("Against the default so far:"), *(each.words for each in worse)]), "warning")
        if (draft := studio.current(workspace, person())).changes:
            tell(
                _("The studio still shows your unsaved edits of {title}.", title=draft.base.title), "warning"
            )

    with st.container(horizontal=True):
        button(_("Edit it"), edit, chosen.reference)
        if st.button(_("Make it the default"), disabled=chosen.reference == default):
            make_default(workspace, chosen)
        button(_("Restore"), restore, chosen.reference, help=_("Saves it again as the newest version."))
        name = f"{chosen.model.name}-{chosen.version}.yaml"
        st.download_button(
            _("Export YAML"), lambda: dump_document(chosen.model.document), name, on_click="ignore"
        )


def _import(workspace: Workspace) -> None:
    def save(upload: Any) -> None:
        with saved(workspace, upload) as path:
            note = Message("Imported from {name}", name=upload.name)
            version = models.save(workspace, models.read_model(path), note, person())
        advice = _(" To score cases with it, choose Edit it, and give each input a measure under Structure.")
        is_bound = all(name in MEASURES for name in version.model.measures)
        tell(_("Imported as {title}.", title=version.title) + ("" if is_bound else advice))

    uploader(
        _("Import a model file, or a MATLAB system"), save, type=["yaml", "yml", "fis"], max_upload_size=1
    )
