"""Correcting the transcript a line at a time, under the player."""

import streamlit as st

from core.base.errors import FactloomError
from core.base.translation import _
from core.case import Case
from core.intake.corrections import correct_line
from core.text.passages import Passage
from core.workspace import Workspace
from pages.widgets import frame
from pages.widgets.person import person
from pages.widgets.view import pickable, show, timed_row
from reports.drawing.markup import tag


def line_editor(workspace: Workspace, case: Case) -> None:
    lines, key = [each for each in case.content.passages if each.source == "speech"], f"line_{case.id}"
    if not lines:
        return
    chosen = min(st.session_state.get(key, 0), len(lines) - 1)
    field = f"{key}_{chosen}_{hash(lines[chosen].text)}"

    def save() -> None:
        try:
            if (text := st.session_state[field].strip()) != lines[chosen].text:
                correct_line(workspace, case.id, lines[chosen], text, person())
            st.session_state[key] = chosen + bool(text)
        except FactloomError as error:
            frame.tell(str(error), "error")

    with st.form(f"{field}_form", border=False), st.container(horizontal=True, vertical_alignment="bottom"):
        st.text_input(_("Click a line below to hear it, and correct it here"), lines[chosen].text, key=field)
        st.form_submit_button(_("Save the line"), type="primary", on_click=save)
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


def heard(passage: Passage) -> list[object]:
    """With a dotted line under the words that Whisper was unsure of."""
    return [
        (tag("span", word, class_="unsure") if word in passage.doubtful else word, " ")
        for word in passage.text.split()
    ]
