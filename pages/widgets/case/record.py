"""Have we seen this before? A case's copies, and the fact-checks that it may repeat."""

import streamlit as st

from core.base.phrasing import shorten
from core.factchecks.matching import ClaimMatch
from core.review.assess import Assessment
from core.workspace import Workspace, claim_matches
from pages.widgets import frame
from pages.widgets.library.entries import factcheck_card
from pages.widgets.view import notice, quiet, rating_chip, show, table, timed_row
from reports.drawing.markup import tag

_DECISIONS = {"confirmed": "Same claim", "debunks": "This debunks it", "rejected": "Not related"}


def seen_before(workspace: Workspace, assessment: Assessment) -> None:
    around = assessment.connections
    if around.videos:
        rows = [
            (each.file, f"{each.similarity:.0%}", rating_chip(each.verdict, "no verdict"))
            for each in around.videos[:20]
        ]
        picks = [each.case_id for each in around.videos]
        if other := show(
            table(["A copy of this video", "Moments alike", "Verdict"], rows, picks), key="copies"
        ):
            frame.go("Case", id=other)
    for match in around.claims[:20]:
        with st.container(border=True):
            _claim(workspace, assessment.case.id, match)
    if not around.videos and not around.claims:
        notice("No copy and no earlier fact-check was found. That is no sign that it is true.")
    learned = around.measurements["learned_text"]
    if learned.evidence:
        show(quiet(f"The desk's text model puts it at {learned.value:.2f}. {learned.evidence[0].text}."))


def _claim(workspace: Workspace, case_id: str, match: ClaimMatch) -> None:
    excerpt = match.excerpt
    here = tag("div", quiet("In this case"), timed_row(excerpt.start_s, f"“{shorten(excerpt.passage, 500)}”"))
    checked = tag(
        "div", quiet("Checked before ", rating_chip(match.factcheck.rating)), factcheck_card(match.factcheck)
    )
    show(tag("div", here, checked, class_="pair"))
    with st.container(horizontal=True, vertical_alignment="center"):
        for decision, title in _DECISIONS.items():
            is_current = match.decision == decision
            if st.button(title, key=f"{decision}_{match.key}", type="primary" if is_current else "secondary"):
                claim_matches.decide(workspace, case_id, match.key, None if is_current else decision)
                st.rerun()
        if match.decision:
            state = "Press it again to undo."
        elif excerpt.refuted:
            state = "It seems to be quoted in order to refute it, so it does not count until you decide."
        else:
            state = "A match means the same subject. It weighs less until you confirm it."
        show(quiet(f"Similarity {excerpt.similarity:.2f}. {state}"))
