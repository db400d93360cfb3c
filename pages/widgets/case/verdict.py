"""Giving a verdict on a claim or on the whole case, and its history."""

import streamlit as st

from core.base.phrasing import capital
from core.base.ratings import VERDICTS
from core.case import Case
from core.intake.corrections import describe
from core.review.claims import Claim, main_claim
from core.review.judging import give_verdict
from core.workspace import Workspace, verdicts
from core.workspace.verdicts import WHOLE_CASE, Verdict
from pages.widgets import frame
from pages.widgets.view import link, quiet, show, table
from reports.drawing.markup import tag
from reports.prose import moment


def verdict_control(workspace: Workspace, case: Case, claim: Claim | None = None) -> None:
    claim_id = claim.id if claim else WHOLE_CASE
    history = [each for each in verdicts.history(workspace, case.id) if each.claim_id == claim_id]
    standing = history[0] if history and history[0].verdict else None
    with st.container(border=True):
        if standing:
            _show(standing)
        with st.expander("Change the verdict") if standing else st.container():
            _form(workspace, case, claim_id, standing, f"verdict_{case.id}_{claim_id}_{len(history)}")
        if len(history) > bool(standing):
            with st.expander("Earlier verdicts"):
                rows = [
                    (_signature(each), capital(each.verdict or "withdrawn"), each.note) for each in history
                ]
                show(table([], rows))


def _show(given: Verdict) -> None:
    show(
        tag("div", f"Verdict: {given.verdict}", class_="subheading"),
        tag("div", given.note, class_="prose", dir="auto"),
        [tag("div", link(each, each)) for each in given.sources],
        quiet(_signature(given)),
    )


def _signature(given: Verdict) -> str:
    return ", ".join(filter(None, [given.author, moment(given.time)]))


def _form(workspace: Workspace, case: Case, claim_id: str, standing: Verdict | None, key: str) -> None:
    with st.form(key, border=False):
        proposed = "" if claim_id else case.content.claim or (standing and standing.claim) or main_claim(case)
        wording = "" if claim_id else st.text_input("The claim that the whole case makes", proposed)
        label = "Your verdict on this claim" if claim_id else "Your verdict on the whole case"
        chosen = st.radio(
            label, VERDICTS, VERDICTS.index(standing.verdict) if standing else None, capital, horizontal=True
        )
        note = st.text_area(
            "Explanation", standing.note if standing else "", placeholder="Why? This goes in the report."
        )
        sources = st.text_area(
            "Sources, one a line", "\n".join(standing.sources if standing else ()), height=68
        )
        author = st.text_input("Your name", st.session_state.get("author", ""))
        with st.container(horizontal=True):
            recorded = st.form_submit_button("Record the verdict", type="primary")
            withdrawn = bool(standing) and st.form_submit_button("Withdraw")
    if recorded and not chosen:
        show(quiet("Choose one of the four verdicts first."))
    elif recorded or withdrawn:
        with frame.explained():
            st.session_state["author"] = author
            if recorded and wording.strip() != proposed:
                case = describe(workspace, case.id, claim=wording)
            details = (chosen, note) if recorded else (None, "")
            listed = sources.splitlines() if recorded else []
            give_verdict(workspace, case, *details, claim_id=claim_id, sources=listed, author=author)
            st.rerun()
