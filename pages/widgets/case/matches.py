"""Has someone checked this claim? Its matches, and ways to find others."""

import os
from collections.abc import Callable
from functools import partial

import streamlit as st

from core.base.messages import Message
from core.base.phrasing import capital, count, figure, shorten
from core.base.translation import N_, _, ngettext
from core.factchecks import google
from core.factchecks.factcheck import FactCheck
from core.factchecks.matching import (
    ALONE,
    COUNTS_FROM,
    RELATED_CHANCE,
    SAME,
    SAME_CHANCE,
    UNREAD,
    WHOLE,
    ClaimMatch,
)
from core.intake import library
from core.review import claims
from core.review.assess import Assessment
from core.review.claims import Claim
from core.text import entailment
from core.text.markup import bare_words
from core.workspace import Workspace, factchecks
from pages.widgets.case.verdict import start_from
from pages.widgets.forms import Form, Work, button
from pages.widgets.library.entries import factcheck_card, factcheck_row
from pages.widgets.view import notice, quiet, rating_chip, show
from reports.drawing.markup import tag

_DECISIONS = {"confirmed": N_("Same claim"), "debunks": N_("This debunks it"), "rejected": N_("Not related")}
_BASES = {
    WHOLE: N_("The message was compared as a whole. "),
    ALONE: N_("One sentence is like it, but the message as a whole is not. "),
    UNREAD: N_("The entailment model has not read this pair. "),
}


def best_factchecks(workspace: Workspace, assessment: Assessment) -> None:
    """The case's, whichever claim is open."""
    by_id, best = {claim.id: claim for claim in assessment.claims}, assessment.factchecks
    for match in best[:1]:
        _card(workspace, assessment.case.id, by_id[match.claim_id], match)
    if best[1:]:
        with st.expander(
            ngettext("{n} more fact-check of this", "{n} more fact-checks of this", len(best) - 1)
        ):
            for match in best[1:]:
                _card(workspace, assessment.case.id, by_id[match.claim_id], match)
    if not factchecks.embedded_up_to(workspace):
        notice(_("The library is empty, so this was compared with nothing. Fill it under Library."))
    elif not best:
        notice(_("No fact-check in the library seems to be about this. That does not make it true."))
    elif not entailment.is_installed():
        notice(_("The entailment model is missing, so fewer matches count; run 'factloom fetch'."), "warning")


def match_cards(workspace: Workspace, assessment: Assessment, claim: Claim) -> None:
    """Those of the claim's that do not stand on top."""
    rest = [each for each in claim.matches if each not in assessment.factchecks and _is_related(each)]
    if rest:
        with st.expander(_("{fact_checks} that may be related", fact_checks=count(len(rest), "fact-check"))):
            for match in rest:
                _card(workspace, assessment.case.id, claim, match)


def _is_related(match: ClaimMatch) -> bool:
    return bool(match.decision) or (match.excerpt.chance or 1) >= RELATED_CHANCE


def find_more(workspace: Workspace, case_id: str, claim: Claim) -> None:
    search = Work(workspace, f"fact-checks {case_id} {claim.id}")
    google_key = os.environ.get(google.KEY_VARIABLE) or st.session_state.get("google_key")

    def start(find: Callable[[str], list[FactCheck]]) -> None:
        words = query.value.strip() or claim.text
        search.start(Message("Searching"), lambda _task: find(words))

    def in_library(words: str) -> list[FactCheck]:
        return [entry for entry, _similarity in library.search(workspace, [words], 8)[0]]

    with Form(workspace, f"fact-check search {claim.id}", case_id) as form:
        query = form.text(f"fact-check search {claim.id}", _("Search for"), claim.text, on_change="rerun")
        form.button(_("Search the library"), partial(start, in_library), clears=False)
        if google_key:
            show(quiet(google.what_is_sent(query.value.strip() or claim.text)))
            form.button(
                _("Ask Google"), partial(start, partial(google.look_up, key=google_key)), clears=False
            )
        else:
            show(quiet(_("To ask Google's Fact Check Tools too, give your key under Settings.")))
    search.show()
    if search.result is not None:
        _offer(workspace, case_id, claim, search.result)
    elif unlikely := [each.factcheck for each in claim.matches if not _is_related(each)]:
        show(quiet(_("Unlikely, but the nearest in the library:")))
        _offer(workspace, case_id, claim, unlikely)


def _offer(workspace: Workspace, case_id: str, claim: Claim, found: list[FactCheck]) -> None:
    if not found:
        notice(_("Nothing was found. Try fewer words, or another language."))
    attached = {match.factcheck.identity for match in claim.matches if match.decision == "confirmed"}
    for entry in found:
        with st.container(horizontal=True, vertical_alignment="center"):
            show(factcheck_row(entry))
            attach = partial(claims.attach, workspace, case_id, claim, entry)
            button(
                _("Attach"), attach, (claim.id, entry.identity, entry.id), disabled=entry.identity in attached
            )


def _card(workspace: Workspace, case_id: str, claim: Claim, match: ClaimMatch) -> None:
    with st.container(border=True):
        _comparison(match)
        _decisions(workspace, case_id, claim, match)


def _comparison(match: ClaimMatch) -> None:
    found = match.excerpt
    if match.decision:
        state = _("The desk decided this.")
    elif found.refuted:
        state = _("The case seems to deny it, so it does not count until you decide.")
    elif found.strength == SAME:
        state = _("It counts in the score as a guess, and fully once you confirm it.")
    elif found.is_held_back:
        state = _("The two are much alike, but for that reason it does not count unless you confirm it.")
    else:
        needed = COUNTS_FROM.get(found.basis, SAME_CHANCE)
        state = _("Below {needed:.0%}, it does not count unless you confirm it.", needed=needed)
    guess = _("Possibly checked") if found.strength == SAME else _("Perhaps related")
    guess = _("Seems to debunk it") if found.refuted else guess
    chance = (
        ""
        if found.chance is None or match.decision or found.is_held_back
        else _("Chance that it is the same claim: {chance}. ", chance=figure(min(found.chance, 0.99), ".0%"))
    )
    show(
        tag("b", _(_DECISIONS[match.decision]) if match.decision else guess, " "),
        rating_chip(match.factcheck.rating) if match.is_confirmed else None,
        tag(
            "div",
            tag(
                "div",
                quiet(_("In this case")),
                tag("div", shorten(bare_words(found.passage), 400), dir="auto"),
            ),
            tag("div", quiet(_("What they checked")), factcheck_card(match.factcheck)),
            class_="pair",
        ),
        [tag("div", f"{capital(str(each))}.", class_="difference") for each in found.differences],
        quiet(_(_BASES[found.basis]) if chance and found.basis in _BASES else "", chance, state),
    )


def _decisions(workspace: Workspace, case_id: str, claim: Claim, match: ClaimMatch) -> None:
    def decide(decision: str | None) -> None:
        claims.decide(workspace, case_id, match, decision)
        if decision == "confirmed":  # the verdict that follows is on that claim
            st.session_state["claim"] = claim.id

    with st.container(horizontal=True):
        about = (case_id, claim.id, match.key)
        for decision, title in _DECISIONS.items():
            kind = "primary" if match.decision == decision else "secondary"
            button(_(title), partial(decide, decision), about, type=kind)
        if match.decision:
            button(_("Undo"), partial(decide, None), about, type="tertiary")
        if match.is_confirmed and not claim.verdict:
            start = partial(start_from, workspace, case_id, claim.id, match.factcheck)
            button(_("Start our verdict from it"), start, about)
