"""Has someone checked this claim? Its matches, and ways to find others."""

import os

import streamlit as st

from core.base.phrasing import capital, count, figure, shorten
from core.base.translation import N_, _
from core.factchecks import google
from core.factchecks.factcheck import FactCheck
from core.factchecks.matching import SAME, ClaimMatch
from core.intake import library
from core.review import claims
from core.review.claims import Claim
from core.text.markup import bare_words
from core.workspace import Workspace, claim_matches, factchecks
from pages.widgets import frame
from pages.widgets.case.verdict import start_from
from pages.widgets.library.entries import factcheck_card, factcheck_row
from pages.widgets.view import notice, quiet, rating_chip, show
from reports.drawing.markup import tag

_DECISIONS = {"confirmed": N_("Same claim"), "debunks": N_("This debunks it"), "rejected": N_("Not related")}


def match_cards(workspace: Workspace, case_id: str, claim: Claim, form_id: str) -> None:
    """`form_id` is the verdict form that a confirmed match can fill."""
    others = [match for match in claim.matches if not match.counts]
    for match in claim.counted:
        with st.container(border=True):
            _card(workspace, case_id, claim, match, form_id)
    if others:
        with st.expander(
            _("{fact_checks} that may be related", fact_checks=count(len(others), "fact-check"))
        ):
            for match in others:
                with st.container(border=True):
                    _card(workspace, case_id, claim, match, form_id)
    if not factchecks.embedded_up_to(workspace):
        notice(_("The library is empty, so this was compared with nothing. Fill it under Library."))
    elif not claim.matches:
        notice(_("No fact-check in the library is like it. That does not make it true."))


def find_more(workspace: Workspace, case_id: str, claim: Claim) -> None:
    key = f"found_{case_id}_{claim.id}"
    with frame.explained():
        query = st.text_input(_("Search for"), claim.text, key=f"query_{key}").strip()
        if st.button(_("Search the library"), disabled=not query):
            st.session_state[key] = [entry for entry, _similarity in library.search(workspace, [query], 8)[0]]
        google_key = os.environ.get(google.KEY_VARIABLE) or st.session_state.get("google_key")
        if not google_key:
            show(quiet(_("To ask Google's Fact Check Tools too, give your key under Settings.")))
        elif query:
            show(quiet(str(google.what_is_sent(query))))
            if st.button(_("Ask Google")):
                with st.spinner(_("Asking Google")):
                    st.session_state[key] = google.look_up(query, google_key)
        if key in st.session_state:
            _offer(workspace, case_id, claim, st.session_state[key])


def _offer(workspace: Workspace, case_id: str, claim: Claim, found: list[FactCheck]) -> None:
    if not found:
        notice(_("Nothing was found. Try fewer words, or another language."))
    attached = {match.factcheck.identity for match in claim.matches if match.decision == "confirmed"}
    for place, entry in enumerate(found):
        with st.container(horizontal=True, vertical_alignment="center"):
            show(factcheck_row(entry))
            if st.button(_("Attach"), key=f"attach_{place}", disabled=entry.identity in attached):
                claims.attach(workspace, case_id, claim, entry)
                st.rerun()


def _card(workspace: Workspace, case_id: str, claim: Claim, match: ClaimMatch, form_id: str) -> None:
    found = match.excerpt
    if match.decision:
        state = _("You decided this. Press the button again to undo.")
    elif found.refuted:
        state = _("It seems to be quoted in order to refute it, so it does not count until you decide.")
    elif found.strength == SAME:
        state = _("It counts in the score as a guess, and fully once you confirm it.")
    elif found.is_held_back:
        state = _("The two are much alike, but for that reason it does not count unless you confirm it.")
    else:
        state = _("It does not count unless you confirm it.")
    guess = _("Possibly checked") if found.strength == SAME else _("Perhaps related")
    chance = (
        ""
        if found.chance is None or match.decision or found.is_held_back
        else _("Chance that it is the same claim: {chance}. ", chance=figure(min(found.chance, 0.99), ".0%"))
    )
    show(
        tag("b", _(_DECISIONS.get(match.decision or "", guess)), " "),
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
        quiet(chance, state),
    )
    with st.container(horizontal=True):
        for decision, title in _DECISIONS.items():
            is_current = match.decision == decision
            if st.button(
                _(title), key=f"{decision}_{match.key}", type="primary" if is_current else "secondary"
            ):
                claim_matches.decide(workspace, case_id, match, None if is_current else decision)
                st.rerun()
        if match.is_confirmed and not claim.verdict:
            st.button(
                _("Start our verdict from it"),
                key=f"start_{match.key}",
                on_click=start_from,
                args=(workspace, case_id, form_id, match.factcheck),
            )
