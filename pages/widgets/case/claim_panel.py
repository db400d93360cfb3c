"""One place for a claim: its words, earlier checks, evidence, explanation and verdict."""

import streamlit as st

from core.base.phrasing import shorten
from core.base.translation import N_, _
from core.desk.newsroom import load_desk
from core.review.assess import Assessment
from core.review.claims import main_or_likeliest
from core.workspace import Workspace, evidence
from pages.widgets.case import claims, verdict
from pages.widgets.case.attribution import attribution_form
from pages.widgets.case.evidence import evidence_panel, other_sources
from pages.widgets.case.evidence_search import search_panel
from pages.widgets.case.matches import best_factchecks, find_more, match_cards
from pages.widgets.llm_draft import DraftOffer, draft_offer
from pages.widgets.view import quiet, show, timed_row
from reports import story
from reports.drawing.markup import tag
from reports.narrative import explanation


def claim_panel(workspace: Workspace, assessment: Assessment) -> None:
    case, claim = assessment.case, claims.chosen(assessment)
    claim_id, words = (claim.id, claim.text) if claim else ("", main_or_likeliest(workspace, case).text)
    tools = {N_("Find evidence"): lambda: search_panel(workspace, assessment, claim_id, words)}
    tools[N_("Add a file or a note")] = lambda: other_sources(workspace, case, claim_id)
    if claim:
        with st.container():
            best_factchecks(workspace, assessment)
        show(
            quiet(claims.context(case, claim)),
            timed_row(claim.statement.start_s, tag("span", f"“{shorten(words, 400)}”", class_="subheading")),
            quiet(story.attribution(claim), " ", claims.drift(claim)),
        )
        match_cards(workspace, assessment, claim)
        tools[N_("Find a fact-check")] = lambda: find_more(workspace, case.id, claim)
        tools[N_("Who said it")] = lambda: attribution_form(workspace, case.id, claim)
        tools[N_("Reword")] = lambda: claims.wording(workspace, assessment, claim)
    evidence_panel(workspace, case, claim_id, words)
    tool = st.pills(_("Tools"), tools, format_func=_, key=f"tool_{case.id}", label_visibility="collapsed")
    with st.container(border=bool(tool)):
        if tool in tools:
            tools[tool]()
        _offer_explanation(workspace, assessment, claim_id, words)
    verdict.verdict_control(workspace, assessment, claim)


def _offer_explanation(workspace: Workspace, assessment: Assessment, claim_id: str, words: str) -> None:
    case, standing = assessment.case, assessment.verdicts.get(claim_id)
    if not (quoted := explanation.evidence_for(evidence.listed(workspace, case.id), claim_id)):
        return
    language = load_desk(workspace).language_for(case)
    offer = DraftOffer(
        _("Draft the explanation from the quotations"),
        explanation.EXPLANATION,
        lambda task: explanation.prompt_for(workspace, task, words, quoted, language),
        lambda text: explanation.ungrounded(text, words, quoted, standing.verdict if standing else None),
        _("Add it to the explanation"),
        lambda text, _llm: verdict.explanation(workspace, case.id, claim_id).add_line(text),
    )
    draft_offer(workspace, f"{case.id} {claim_id}", offer)
