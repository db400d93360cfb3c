"""Which case, and which model, the pages are about."""

import streamlit as st

from core import models
from core.base.translation import N_, _, language
from core.case import Case
from core.intake.corrections import MAX_TITLE, rename
from core.models import ModelVersion
from core.review.assess import Assessment, assess
from core.scoring.ranking import ranking
from core.workspace import Workspace, cases, versions
from core.workspace.memo import until_changed
from pages.widgets import frame
from pages.widgets.case.casework import standing_control
from pages.widgets.forms import Form
from pages.widgets.jobs import empty_page
from pages.widgets.view import heading, notice
from pages.widgets.visit import person

_MOST_CHOICES = 500
_SECTIONS = (N_("Overview"), N_("Origin"), N_("Who spread it"), N_("Notes"))
_UNDER_ORIGIN = (N_("Seen before"), "Key frames", "File")


def chosen_version(workspace: Workspace) -> ModelVersion:
    """This tab's choice, until the desk changes its default."""
    reference, default_then = st.session_state.get("model", (None, None))
    return models.resolve(
        workspace, reference if default_then == models.default_reference(workspace) else None
    )


def choose_version(workspace: Workspace, reference: str) -> None:
    st.session_state["model"] = (reference, models.default_reference(workspace))


def chosen_section() -> str:
    """Of the Case page. An address may also name a part of a section."""
    asked = st.query_params.get("view")
    if asked == "Not measured":
        frame.go("Tree", **{name: value for name, value in st.query_params.items() if name == "id"})
    return asked if asked in _SECTIONS else "Origin" if asked in _UNDER_ORIGIN else "Overview"


def chosen_case(workspace: Workspace) -> Case | None:
    """The one in the address, else the last one opened, else the most suspicious."""
    asked = st.query_params.get("id")
    if asked and not cases.exists(workspace, asked):
        notice(
            _("The case at this address does not exist; it may have been deleted. Choose one under Cases."),
            "warning",
        )
        frame.end()
    case_id = asked or st.session_state.get("case")
    if not case_id or not cases.exists(workspace, case_id):
        case_id = next((entry.row.id for entry in ranking(workspace, chosen_version(workspace))), None)
    if case_id is None:
        return None
    st.session_state["case"] = st.query_params["id"] = case_id
    return _loaded(workspace, case_id)


_loaded = until_changed(kept=8)(cases.load)


@until_changed(kept=8)
def _assessed(workspace: Workspace, case_id: str, reference: str, code: str) -> Assessment:
    """`code` is the language that its sentences are in."""
    return assess(workspace, _loaded(workspace, case_id), models.resolve(workspace, reference))


def case_header(workspace: Workspace, view: str, purpose: str) -> Assessment:
    """The chosen case's name, who works on it, and its views. With no cases, the page ends here."""
    case = chosen_case(workspace)
    if case is None:
        empty_page(workspace, _("{purpose} Add a video under Cases, or try the sample.", purpose=purpose))
        frame.end()
    version = chosen_version(workspace)
    with st.container(horizontal=True, vertical_alignment="center", key="case_header"):
        is_usual = version.reference == models.default_reference(workspace) and not version.model.experimental
        heading(case.title, "" if is_usual else _("Scored with the model {title}", title=version.title))
        standing_control(workspace, case)
        with st.popover(_("Rename")), Form(workspace, "rename", case.id) as form:
            title = form.text("title", _("The case's title"), case.title, max_chars=MAX_TITLE, width=340)
            form.button(_("Save the title"), lambda: rename(workspace, case.id, title.value, person()))
        with st.popover(_("Change case or model")):
            case_chooser(workspace, case)
            saved = {row.reference: row.title for row in versions.listed(workspace)}
            reference = st.selectbox(
                _("Model"), saved, list(saved).index(version.reference), saved.__getitem__, width=340
            )
            if reference != version.reference:
                choose_version(workspace, reference)
                st.rerun()
    with st.container(horizontal=True, gap="xsmall", key="subpages"):
        for section in _SECTIONS:
            frame.link("Case", section, section == view, id=case.id, view=section)
        for page, label in (("Tree", N_("Reasoning tree")), ("Report", N_("Report"))):
            frame.link(page, label, page == view, id=case.id)
    return _assessed(workspace, case.id, version.reference, language())


def case_chooser(workspace: Workspace, case: Case) -> None:
    names = {row.id: row.title for row in cases.listed(workspace)[:_MOST_CHOICES]} | {case.id: case.title}
    chosen = st.selectbox(_("Case"), names, list(names).index(case.id), names.__getitem__, width=340)
    if chosen != case.id:
        st.query_params["id"] = chosen
        st.rerun()
