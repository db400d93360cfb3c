"""The saved versions."""

import streamlit as st

from core import models
from core.base.translation import _
from core.glmp.yaml_format import dump_document
from core.measures.catalogue import MEASURES
from core.models import studio
from core.tuning.regressions import regressions
from core.workspace import Workspace, versions
from pages.widgets import frame
from pages.widgets.controls import clear_uploader, saved, uploader_key
from pages.widgets.person import person
from pages.widgets.studio.saving import make_default
from pages.widgets.view import show, table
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
    with st.container(horizontal=True):
        if st.button(_("Edit it")):
            studio.start_from(workspace, chosen.reference, person())
            frame.tell(_("The draft now starts from {title}.", title=chosen.title))
            del (
                st.session_state["studio_section"],
                st.query_params["view"],
            )  # back to the first section, which edits
            st.rerun()
        if st.button(_("Make it the default"), disabled=chosen.reference == default):
            make_default(workspace, chosen)
        if st.button(_("Restore"), help=_("Saves it again as the newest version.")):
            worse = regressions(workspace, chosen)
            is_safe = not any(each.loses_scores for each in worse)
            restored = studio.restore(workspace, chosen.reference, person(), may_be_default=is_safe)
            frame.tell(
                _("Restored as {title}.", title=restored.title)
                + ("" if is_safe else _(" It loses scores, so the default is unchanged."))
            )
            if worse:
                frame.tell(
                    " ".join([_("Against the default so far:"), *(str(each.words) for each in worse)]),
                    "warning",
                )
            st.rerun()
        name = f"{chosen.model.name}-{chosen.version}.yaml"
        st.download_button(
            _("Export YAML"), lambda: dump_document(chosen.model.document), name, on_click="ignore"
        )


def _import(workspace: Workspace) -> None:
    if upload := st.file_uploader(
        _("Import a model file, or a MATLAB system"),
        ["yaml", "yml", "fis"],
        key=uploader_key("model"),
        max_upload_size=1,
    ):
        with frame.explained():
            with saved(workspace, upload) as path:
                version = models.save(
                    workspace, models.read_model(path), _("Imported from {name}", name=upload.name), person()
                )
            unknown = [name for name in version.model.measures if name not in MEASURES]
            advice = _(
                " To score cases with it, choose Edit it, and give each input a measure under Structure."
            )
            frame.tell(_("Imported as {title}.", title=version.title) + (advice if unknown else ""))
            clear_uploader("model")
            st.rerun()
