"""Giving a verdict, and its history."""

import streamlit as st

from core.base.phrasing import capital
from core.base.ratings import VERDICTS
from core.case import Case
from core.review.judging import give_verdict
from core.workspace import Workspace, verdicts
from pages.widgets import frame
from pages.widgets.view import quiet, show, table
from reports.drawing.markup import tag
from reports.prose import moment


def verdict_control(workspace: Workspace, case: Case) -> None:
    history = verdicts.history(workspace, case.id)
    standing = history[0].verdict if history else None
    with st.container(border=True):
        if standing:
            show(
                tag("div", f"Verdict: {standing}", class_="subheading"),
                history[0].note,
                quiet(moment(history[0].time)),
            )
        with st.form(f"verdict_{case.id}_{len(history)}", border=False):
            label = "Change the verdict" if standing else "Your verdict"
            chosen = st.radio(label, VERDICTS, None, capital, horizontal=True)
            with st.container(horizontal=True):
                note = st.text_input(
                    "Note", placeholder="Why? This goes in the report.", label_visibility="collapsed"
                )
                recorded = st.form_submit_button("Record the verdict")
                withdrawn = bool(standing) and st.form_submit_button("Withdraw")
        if recorded and not chosen:
            show(quiet("Choose one of the four verdicts first."))
        elif recorded or withdrawn:
            with frame.explained():
                give_verdict(workspace, case, None if withdrawn else chosen, note)
                st.rerun()
        if len(history) > bool(standing):
            with st.expander("History"):
                show(
                    table(
                        [],
                        [
                            (moment(each.time), capital(each.verdict or "withdrawn"), each.note)
                            for each in history
                        ],
                    )
                )
