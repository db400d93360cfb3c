"""A case's status, assignee, notes and history."""

import streamlit as st

from core.base.translation import N_, _
from core.case import Case
from core.desk import casework
from core.workspace import Workspace, tracking
from core.workspace.tracking import STATUSES
from pages.widgets.forms import Form
from pages.widgets.view import heading, quiet, show, table, worded
from pages.widgets.visit import person
from reports.drawing.markup import tag
from reports.prose import moment

_NOBODY = N_("Unassigned")


def standing_control(workspace: Workspace, case: Case) -> None:
    """Only a change made here is written, so an open tab never undoes a colleague's."""

    def set_status() -> None:
        casework.set_status(workspace, case.id, st.session_state["status"], person())

    def assign() -> None:
        chosen = st.session_state["assignee"]
        casework.assign(workspace, case.id, "" if chosen == _NOBODY else chosen or "", person())

    standing = tracking.of_case(workspace, case.id)
    st.session_state.update(status=standing.status, assignee=standing.assignee or _NOBODY)
    names = list(dict.fromkeys(filter(None, [_NOBODY, person(), *tracking.people(workspace)])))
    st.selectbox(
        _("Status"),
        STATUSES,
        format_func=worded,
        key="status",
        on_change=set_status,
        width=140,
        label_visibility="collapsed",
    )
    st.selectbox(
        _("Assignee"),
        names,
        format_func=lambda name: _(name) if name == _NOBODY else name,
        key="assignee",
        on_change=assign,
        accept_new_options=True,
        width=180,
        label_visibility="collapsed",
    )


def notes_and_history(workspace: Workspace, case: Case) -> None:
    left, right = st.columns(2, gap="medium")
    with left, Form(workspace, "note", case.id) as form:
        note = form.area(
            "note",
            _("A note for your colleagues"),
            placeholder=_("Notes stay out of reports and exports."),
            max_chars=casework.MAX_NOTE,
        )
        form.signature()
        form.button(_("Add the note"), lambda: casework.add_note(workspace, case.id, note.value, person()))
    history = casework.history(workspace, case)
    with left:
        show(
            [
                tag(
                    "div",
                    quiet(" · ".join(filter(None, [each.author, moment(each.time)]))),
                    tag("p", each.text, class_="prose", dir="auto"),
                )
                for each in history
                if each.kind == "note"
            ]
        )
    with right:
        heading(_("History"), small=True)
        rows = [
            (
                quiet(moment(each.time)),
                each.author,
                _("Added a note.") if each.kind == "note" else casework.in_words(each),
            )
            for each in history
        ]
        show(table([], rows))
