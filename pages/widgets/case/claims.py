"""What the case claims: the leading claims, all of them, and their wording."""

from functools import partial

import streamlit as st
from markupsafe import Markup

from core.base.messages import Message
from core.base.phrasing import count, shorten
from core.base.translation import _
from core.base.words import words
from core.case import Case
from core.claims.ranking import STANDS_ALONE
from core.claims.statements import follows
from core.factchecks.matching import RELATED_CHANCE
from core.intake.kinds import KINDS
from core.measures.common import why_no_speech
from core.review import claims
from core.review.assess import Assessment
from core.review.claims import Claim
from core.text.markup import bare_words
from core.workspace import Workspace
from pages.widgets.controls import one_page_of
from pages.widgets.forms import Ask, Form, Work
from pages.widgets.settings.endpoint import current_endpoint
from pages.widgets.view import notice, pickable, quiet, rating_chip, show, timed_row, verdict_chip
from reports.drawing.markup import tag
from reports.narrative import claim_rewording


def leading(assessment: Assessment) -> None:
    """A click plays the moment, and opens the claim beside it."""
    case, listed = assessment.case, assessment.claims
    content: list[Markup] = [tag("div", _("What it claims"), class_="subheading")]
    if not listed:
        reason = "" if case.content.passages else f" {why_no_speech(case)}"
        content.append(
            tag(
                "p",
                _(
                    "No checkable claim was found in this {noun}.{reason}",
                    noun=KINDS[case.kind].noun,
                    reason=reason,
                ),
            )
        )
    first = [claim for claim in listed if claim.is_leading]
    current = chosen(assessment) if len(listed) > 1 else None
    content += (_row(each, each is current) for each in first)
    if len(listed) > len(first):
        content.append(
            quiet(
                _(
                    "{more_claims} under Claims, below.",
                    more_claims=count(len(listed) - len(first), "more claim"),
                )
            )
        )
    show(content, key="leading_claims", on_pick=_open)


def chosen(assessment: Assessment) -> Claim | None:
    """The claim that is being worked on. The choice is part of the page's address."""
    wanted = st.session_state.get("claim") or st.query_params.get("claim")
    listed = assessment.claims
    found = next((each for each in listed if each.id == wanted), next(iter(listed), None))
    if found and len(listed) > 1:
        st.session_state["claim"] = st.query_params["claim"] = found.id
    return found


def claims_section(workspace: Workspace, assessment: Assessment) -> None:
    current = chosen(assessment)
    rows = [_row(each, each is current) for each in one_page_of(assessment.claims, 10, "claim_page")]
    show(rows, key="all_claims", on_pick=_open)
    _add(workspace, assessment)


def _open(claim_id: str) -> None:
    st.session_state["claim"] = claim_id


def _row(claim: Claim, is_chosen: bool = False) -> Markup:
    near = [
        each for each in claim.matches if not each.decision and (each.excerpt.chance or 0) >= RELATED_CHANCE
    ]
    if claim.verdict:
        standing: object = [
            _("Main claim: ") if claim.is_main else _("The desk's verdict: "),
            verdict_chip(claim.verdict),
        ]
    elif claim.confirmed:
        found = claim.confirmed.factcheck
        standing = [
            _("Checked by {publisher}: ", publisher=found.credit),
            rating_chip(found.rating),
        ]
    elif claim.counted:
        found = claim.counted[0].factcheck
        guess = (
            _("Seems to debunk a claim checked")
            if claim.counted[0].excerpt.refuted
            else _("Possibly checked")
        )
        how = _("Debunks a claim checked") if claim.counted[0].decision else guess
        standing = _("{how} by {who}: “{claim}”", how=how, who=found.credit, claim=shorten(found.claim, 160))
    else:
        standing = near and _("{fact_checks} may be related", fact_checks=count(len(near), "fact-check"))
    content = [shorten(claim.text, 240), quiet(standing) if standing else None]
    return timed_row(
        claim.statement.start_s,
        content,
        class_="row claim" + (" chosen" if is_chosen else ""),
        **pickable(claim.id),
    )


def context(case: Case, claim: Claim) -> str:
    """The sentence before a claim that leans on it."""
    said, passages = claim.statement, case.content.passages
    if not said.row or said.wholeness >= STANDS_ALONE or not follows(passages, said.row):
        return ""
    before = bare_words(passages[said.row - 1].text)
    return "" if before in claim.text else _("Just before it: “{words}”", words=shorten(before, 240))


def drift(claim: Claim) -> str:
    """Where the transcript was corrected after the claim was judged."""
    said = claim.statement
    if claim.verdict and said.kept and said.row is not None and words(said.kept.said) != words(said.said):
        return _("The transcript now reads “{said}”, and the verdict is on the words above.", said=said.said)
    return ""


def wording(workspace: Workspace, assessment: Assessment, claim: Claim) -> None:
    if claim.verdict:
        notice(_("This claim has a verdict on these words; withdraw that before you reword it."))
        return
    case, said = assessment.case, claim.statement
    suggestion, endpoint = Work(workspace, f"wording {case.id} {claim.id}"), current_endpoint(workspace)

    def use_suggestion() -> None:
        claims.reword(workspace, case.id, said, suggestion.result)
        suggestion.forget()

    with Form(workspace, f"wording {claim.id}", case.id) as form:
        written = form.area(f"wording {claim.id}", _("The claim"), claim.text, height="content")
        if said.row is None:
            show(quiet(_("These words are not in the transcript.")))
        elif bare_words(said.said) not in claim.text:
            show(quiet(_("In the case's own words: “{said}”", said=said.said)))
        with st.container(horizontal=True):
            form.button(_("Save the wording"), lambda: claims.reword(workspace, case.id, said, written.value))
            question = _("It will no longer count as a claim, and your decisions on its matches will go.")
            dismiss = Ask(question, _("Dismiss it"), lambda: claims.dismiss(workspace, case.id, claim))
            form.button(_("Dismiss it"), lambda: dismiss)
            if endpoint:
                ask = partial(
                    suggestion.start,
                    Message("Asking the LLM"),
                    lambda task: claim_rewording.suggest(workspace, assessment, said, endpoint),
                )
                form.button(_("Suggest a wording that stands alone"), ask, clears=False)
        if endpoint:
            show(quiet(endpoint.destination))
        suggestion.show()
        if suggestion.result:
            notice(_("The LLM suggests: {suggestion}", suggestion=suggestion.result))
            form.button(_("Use this wording"), use_suggestion)


def _add(workspace: Workspace, assessment: Assessment) -> None:
    case, listed = assessment.case, {claim.id for claim in assessment.claims}
    others = {each.id: each for each in case.statements if each.id not in listed}

    def title(claim_id: str) -> str:
        text = shorten(others[claim_id].text, 140)
        return _("(Dismissed) ") + text if others[claim_id].is_dismissed else text

    def add() -> None:
        if picked.value and written.value.strip():
            claims.reword(workspace, case.id, others[picked.value], written.value)
        elif picked.value:
            claims.keep(workspace, case.id, others[picked.value], dismissed=False)
        _open(picked.value or claims.add_written(workspace, case.id, written.value))

    with st.expander(_("Add a claim")), Form(workspace, "new claim", case.id) as form:
        hint = _("Type to search its sentences")
        picked = form.select(
            "picked claim", _("From the transcript"), others, format_func=title, placeholder=hint
        )
        written = form.text("written claim", _("Or in your own words"))
        form.button(_("Add the claim"), add)
