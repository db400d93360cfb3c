"""Correcting the transcript a line at a time, under the player."""

from functools import partial

import streamlit as st

from core.base.translation import _
from core.case import Case
from core.intake.corrections import correct_line, undo_correction
from core.text.passages import Passage
from core.workspace import Workspace, cases
from pages.widgets.forms import Ask, Form, button
from pages.widgets.view import pickable, show, timed_row
from pages.widgets.visit import person
from reports.drawing.markup import tag


def line_editor(workspace: Workspace, case: Case) -> None:
    lines, key = [each for each in case.content.passages if each.source == "speech"], f"line_{case.id}"
    if not lines:
        undo_button(workspace, case)
        return
    chosen = min(st.session_state.get(key, 0), len(lines) - 1)
    line = lines[chosen]

    def correct(text: str) -> None:
        if text != line.text:
            correct_line(workspace, case.id, line, text, person())
        st.session_state[key] = chosen + 1 if text else chosen

    def save() -> Ask | None:
        if text := field.value.strip():
            correct(text)
            return None
        question = _("The line “{line}” will be removed from the transcript.", line=line.text)
        return Ask(question, _("Remove the line"), lambda: correct(""))

    name = f"line {line.start_s} {line.text}"
    with Form(workspace, name, case.id, horizontal=True, vertical_alignment="bottom") as form:
        field = form.text(name, _("Click a line below to hear it, and correct it here"), line.text)
        form.button(_("Save the line"), save, type="primary")
        undo_button(workspace, case)
    rows = [
        timed_row(
            each.start_s,
            heard(each),
            class_="row line" + (" chosen" if row == chosen else ""),
            **pickable(str(row)),
        )
        for row, each in enumerate(lines)
    ]
    show(
        tag("div", rows, class_="lines"),
        key="lines",
        on_pick=lambda row: st.session_state.update({key: int(row)}),
    )


def undo_button(workspace: Workspace, case: Case, place: str = "lines") -> None:
    if cases.earlier_text(workspace, case):
        undo = partial(undo_correction, workspace, case, person())
        button(_("Undo the last correction"), undo, (place, case.text_digest))


def heard(passage: Passage) -> list[object]:
    """With a dotted line under the words that Whisper was unsure of."""
    return [
        (tag("span", word, class_="unsure") if word in passage.doubtful else word, " ")
        for word in passage.text.split()
    ]
