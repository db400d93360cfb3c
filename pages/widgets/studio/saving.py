"""Saving the draft and changing the default, after saying what gets worse."""

import streamlit as st

from core import models
from core.base.errors import FactloomError
from core.base.translation import _
from core.models import ModelVersion, studio
from core.tuning.regressions import Regression, regressions
from core.workspace import Workspace, drafts
from pages.widgets import frame
from pages.widgets.person import name_field, person, signer
from pages.widgets.studio.state import StudioState
from pages.widgets.tree.rule_viewer import try_inputs
from pages.widgets.view import notice, quiet, show


def draft_controls(state: StudioState) -> None:
    workspace, draft = state.workspace, state.draft
    if (
        person()
        and not draft.can_undo
        and drafts.last(workspace, "")
        and st.button(_("Take over the unnamed draft"))
    ):
        drafts.adopt(workspace, person())
        st.rerun()
    if st.button(_("Undo"), disabled=not draft.can_undo):
        studio.undo(workspace, person())
        st.rerun()
    if st.button(_("Discard edits"), disabled=not draft.changes, help=_("Undo brings them back.")):
        studio.start_from(workspace, draft.base.reference, person())
        st.rerun()
    if st.button(_("Save…"), type="primary", disabled=not draft.changes):
        found = regressions(workspace, draft.edited)
        frame.dialog(_("Save a new version"), "medium")(lambda: _save_form(workspace, draft.edited, found))()


def make_default(workspace: Workspace, version: ModelVersion) -> None:
    @frame.dialog(_("Make it the default?"), width="medium")
    def ask() -> None:
        _what_gets_worse(workspace, found, can_open=False)
        is_allowed = not any(each.loses_scores for each in found) or st.checkbox(
            _("I accept that cases lose their score")
        )
        if st.button(_("Use it from now on"), type="primary", disabled=not is_allowed):
            use()

    def use() -> None:
        models.set_default(workspace, version.reference)
        st.session_state.pop("model", None)
        st.rerun()

    ask() if (found := regressions(workspace, version)) else use()


def _save_form(workspace: Workspace, edited: ModelVersion, found: list[Regression]) -> None:
    _what_gets_worse(workspace, found, can_open=True)
    loses_scores = any(each.loses_scores for each in found)
    with st.form("save", border=False), frame.explained():
        note = st.text_input(_("What changed, and why"))
        name = st.text_input(_("Model name"), edited.model.name)
        name_field("save")
        as_default = st.checkbox(
            _("Make it the default") + (_(", although cases lose their score") if loses_scores else ""),
            not loses_scores,
        )
        if st.form_submit_button(_("Save the version"), type="primary"):
            with workspace.transaction():
                owner = person()
                if studio.current(workspace, owner).edited.digest != edited.digest:
                    raise FactloomError("The draft was edited in another tab; close this and save again.")
                version = studio.save(
                    workspace, note, name, as_default, owner, signer(workspace, "save", adopt=False)
                )
            st.session_state.pop("model", None)
            frame.tell(
                _("Saved as {title}.", title=version.title)
                + ("" if as_default else _(" The default is unchanged."))
            )
            st.rerun()


def _what_gets_worse(workspace: Workspace, found: list[Regression], can_open: bool) -> None:
    default = models.resolve(workspace).title
    if not found:
        show(
            quiet(
                _(
                    "Compared with the default ({default}), none of the checks finds anything worse.",
                    default=default,
                )
            )
        )
        return
    show(_("Compared with the default ({default}), this gets worse:", default=default))
    for index, each in enumerate(found):
        with st.container(horizontal=True, vertical_alignment="center"):
            notice(each.words, "error" if each.loses_scores else "warning")
            if (
                can_open
                and (each.case_id or each.node)
                and st.button(_("Open the example"), key=f"example_{index}")
            ):
                st.session_state["example"] = each
                st.rerun()


def open_example() -> None:
    """Runs before the page's widgets exist, since it sets them."""
    example: Regression | None = st.session_state.pop("example", None)
    if example and example.case_id:
        st.query_params["id"] = example.case_id
        st.session_state["studio_section"] = "Before and after"
    elif example:
        st.query_params["node"] = example.node
        st.session_state.update(
            {
                "studio_section": _("Edit the tree"),
                "rules_view": _("Rule viewer"),
                f"part_{example.node}_rules": _("Rules"),
            }
        )
        try_inputs(example.node, example.inputs)
