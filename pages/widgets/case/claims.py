"""The chosen claim, its wording, and adding another."""

from functools import partial

import streamlit as st

from core.base.messages import Message
from core.base.phrasing import shorten
from core.base.translation import _
from core.base.words import words
from core.case import Case
from core.claims.ranking import STANDS_ALONE
from core.claims.statements import follows
from core.review import claims
from core.review.assess import Assessment
from core.review.claims import Claim
from core.text.markup import bare_words
from core.workspace import Workspace
from pages.widgets.forms import Ask, Form, Work
from pages.widgets.settings.endpoint import current_endpoint
from pages.widgets.view import notice, quiet, show
from reports.narrative import claim_rewording


def chosen(assessment: Assessment) -> Claim | None:
    """The claim that is being worked on. The choice is part of the page's address."""
    wanted = st.session_state.get("claim") or st.query_params.get("claim")
    listed = assessment.claims
    found = next((each for each in listed if each.id == wanted), next(iter(listed), None))
    if found and len(listed) > 1:
        st.session_state["claim"] = st.query_params["claim"] = found.id
    return found


def choose(claim_id: str) -> None:
    st.session_state["claim"] = claim_id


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


def add_claim(workspace: Workspace, case: Case) -> None:
    with st.popover(_("Add a claim")), Form(workspace, "new claim", case.id) as form:
        show(
            quiet(
                _("For what it shows or implies. To check what it says, select the words in the transcript.")
            )
        )
        written = form.text("written claim", _("In your own words"))
        form.button(_("Add the claim"), lambda: choose(claims.add_written(workspace, case.id, written.value)))
