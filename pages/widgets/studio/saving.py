"""Saving the draft and changing the default, after saying what gets worse."""

from functools import partial

import streamlit as st

from core import models
from core.base.errors import FactloomError
from core.base.translation import _
from core.models import ModelVersion, studio
from core.tuning.regressions import Regression, regressions
from core.workspace import Workspace, drafts
from pages.widgets import frame
from pages.widgets.forms import Form, button
from pages.widgets.studio.state import StudioState
from pages.widgets.tree.rule_viewer import try_inputs
from pages.widgets.view import notice, quiet, show
from pages.widgets.visit import person, tell


def draft_controls(state: StudioState, merger: studio.Merger | None) -> None:
    workspace, draft = state.workspace, state.draft
    if person() and not draft.can_undo and drafts.last(workspace, ""):
        button(_("Take over the unnamed draft"), lambda: drafts.adopt(workspace, person()))
    button(_("Undo"), lambda: studio.undo(workspace, person()), "draft", disabled=not draft.can_undo)
    discard = partial(studio.discard, workspace, person())
    button(_("Discard edits"), discard, disabled=not draft.changes, help=_("Undo brings them back."))
    if st.button(_("Save…"), type="primary", disabled=not draft.changes or bool(merger and merger.clashes)):
        found = regressions(workspace, merger.joined if merger else draft.edited)
        frame.dialog(_("Save a new version"), "medium")(
            lambda: _save_form(workspace, draft.edited, found, merger)
        )()


def make_default(workspace: Workspace, version: ModelVersion) -> None:
    @frame.dialog(_("Make it the default?"), width="medium")
    def ask() -> None:
        _what_gets_worse(workspace, found, can_open=False)
        is_allowed = not any(each.loses_scores for each in found) or st.checkbox(
            _("I accept that cases lose their score")
        )
        button(_("Use it from now on"), use, version.reference, type="primary", disabled=not is_allowed)

    def use() -> None:
        models.set_default(workspace, version.reference)

    if found := regressions(workspace, version):
        ask()
    else:
        use()
        st.rerun()


def _save_form(
    workspace: Workspace, edited: ModelVersion, found: list[Regression], merger: studio.Merger | None
) -> None:
    if merger:
        show(
            _(
                "It also keeps the edits of {title}, unless you give it another name.",
                title=merger.theirs.title,
            )
        )
    _what_gets_worse(workspace, found, can_open=True)
    loses_scores = any(each.loses_scores for each in found)

    def save() -> None:
        with workspace.transaction():
            # Whoever gives a name only now may have a draft under it too.
            author = next(
                (each for each in (drawn_for, person()) if _is_draft_of(workspace, each, edited)), None
            )
            if author is None:
                raise FactloomError("The draft was edited in another tab; close this and save again.")
            version = studio.save(workspace, note.value, name.value, as_default.value, author, person())
        tell(
            _("Saved as {title}.", title=version.title)
            + ("" if as_default.value else _(" The default is unchanged."))
        )

    drawn_for = person()
    with Form(workspace, "save") as form:
        note = form.text("version note", _("What changed, and why"))
        name = form.text("model name", _("Model name"), edited.model.name)
        form.signature()
        label = _("Make it the default") + (_(", although cases lose their score") if loses_scores else "")
        as_default = form.checkbox(f"as default {edited.digest}", label, not loses_scores)
        form.button(_("Save the version"), save, type="primary")


def _is_draft_of(workspace: Workspace, author: str, edited: ModelVersion) -> bool:
    return studio.current(workspace, author).edited.digest == edited.digest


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
                "studio_section": "Edit the tree",
                "rules_view": "Rule viewer",
                f"part_{example.node}_rules": "Rules",
            }
        )
        try_inputs(example.node, example.inputs)
