"""Giving a verdict on a claim or on the whole case, and its history."""

import streamlit as st

from core.base.errors import FactloomError
from core.base.ratings import VERDICTS
from core.base.translation import _
from core.case import Case
from core.factchecks.factcheck import FactCheck
from core.intake.corrections import describe
from core.review.claims import claims_of, main_claim, whole_claim
from core.review.judging import give_verdict
from core.workspace import Workspace, cases, verdicts
from core.workspace.verdicts import Verdict
from pages.widgets import frame
from pages.widgets.person import name_field, signer
from pages.widgets.typed import Typed
from pages.widgets.view import link, quiet, show, table, worded
from reports.drawing.markup import tag
from reports.prose import moment


def verdict_control(workspace: Workspace, case: Case, claim_id: str, asks_for_claim: bool) -> None:
    history = [each for each in verdicts.history(workspace, case.id) if each.claim_id == claim_id]
    standing = history[0] if history and history[0].verdict else None
    key = _key(case.id, claim_id)
    if f"{key}_verdict" not in st.session_state or f"{key}_seen" not in st.session_state:
        st.session_state[f"{key}_seen"] = history[:1]
    # The form stays as it was first drawn, or a colleague's verdict would wipe what is being typed.
    seen = next((each for each in st.session_state[f"{key}_seen"] if each.verdict), None)
    is_edited = explanation(workspace, case.id, claim_id).unsaved not in (None, seen and seen.note)
    with st.container(border=True):
        with st.container():
            if standing:
                _show(standing)
        with st.expander(_("Change the verdict"), is_edited) if seen else st.container():
            _form(workspace, case, claim_id, seen, key, asks_for_claim)
        if len(history) > bool(standing):
            with st.expander(_("Earlier verdicts")):
                rows = [
                    (
                        _signature(each),
                        worded(each.verdict or "withdrawn"),
                        [each.note, quiet(" ".join(each.sources))],
                    )
                    for each in history
                ]
                show(table([], rows))


def explanation(workspace: Workspace, case_id: str, claim_id: str) -> Typed:
    return Typed(workspace, case_id, f"explanation {claim_id}")


def start_from(workspace: Workspace, case_id: str, claim_id: str, found: FactCheck) -> None:
    """Fills the form from a confirmed fact-check. Nothing is recorded yet."""
    st.session_state[f"{_key(case_id, claim_id)}_verdict"] = found.rating
    _sources(workspace, case_id, claim_id).append(found.url or found.publisher)


def _sources(workspace: Workspace, case_id: str, claim_id: str) -> Typed:
    return Typed(workspace, case_id, f"sources {claim_id}")


def _key(case_id: str, claim_id: str) -> str:
    return f"verdict_{case_id}_{claim_id}_{st.session_state.get('verdicts_given', 0)}"


def _show(given: Verdict) -> None:
    show(
        tag("div", _("Verdict: {verdict}", verdict=_(str(given.verdict))), class_="subheading"),
        tag("div", given.note, class_="prose", dir="auto"),
        [tag("div", link(each, each)) for each in given.sources],
        quiet(_signature(given)),
    )


def _signature(given: Verdict) -> str:
    return ", ".join(filter(None, [given.author, moment(given.time)]))


def _form(
    workspace: Workspace, case: Case, claim_id: str, seen: Verdict | None, key: str, asks_for_claim: bool
) -> None:
    with st.form(key, border=False):
        if asks_for_claim:
            listed = claims_of(workspace, case)
            proposed = whole_claim(case, listed, seen) if seen else main_claim(case, listed)
            st.text_input(_("The claim that the whole case makes"), proposed, key=f"{key}_claim")
        label = _("Your verdict on this claim") if claim_id else _("Your verdict on the whole case")
        st.radio(
            label,
            VERDICTS,
            VERDICTS.index(seen.verdict) if seen else None,
            worded,
            f"{key}_verdict",
            horizontal=True,
        )
        explanation(workspace, case.id, claim_id).area(
            _("Explanation"),
            seen.note if seen else "",
            placeholder=_("Why? Cite a kept source by its number: [1]."),
        )
        _sources(workspace, case.id, claim_id).area(
            _("Other sources, one a line"), "\n".join(seen.sources if seen else ()), height="content"
        )
        name_field(key)
        with st.container(horizontal=True):
            asked = (workspace, case, claim_id, key)
            st.form_submit_button(
                _("Record the verdict"), type="primary", on_click=_record, args=(*asked, False)
            )
            if seen:
                st.form_submit_button(_("Withdraw"), on_click=_record, args=(*asked, True))


def _record(workspace: Workspace, case: Case, claim_id: str, key: str, is_withdrawn: bool) -> None:
    wording, chosen = (st.session_state.get(f"{key}_{name}") for name in ("claim", "verdict"))
    note, sources = explanation(workspace, case.id, claim_id), _sources(workspace, case.id, claim_id)
    if not (chosen or is_withdrawn):
        frame.tell(_("Choose one of the four verdicts first."), "warning")
        return
    latest = [each for each in verdicts.history(workspace, case.id) if each.claim_id == claim_id][:1]
    try:
        author = signer(workspace, key)
        if is_withdrawn:
            give_verdict(workspace, case, None, claim_id=claim_id, author=author)
        else:
            case = cases.load(workspace, case.id)
            if wording is not None and wording.strip() != main_claim(
                case, claims_of(workspace, case), chosen
            ):
                case = describe(workspace, case.id, claim=wording)
            give_verdict(
                workspace,
                case,
                chosen,
                note.text,
                claim_id=claim_id,
                sources=sources.text.splitlines(),
                author=author,
            )
    except FactloomError as error:
        frame.tell(str(error), "error")
        return
    note.replace(None)
    sources.replace(None)
    if latest != st.session_state[f"{key}_seen"]:
        other = latest[0]
        frame.tell(
            _(
                "{author} recorded “{verdict}” while you were writing. Yours now stands, and theirs is "
                "kept under Earlier verdicts.",
                author=other.author or _("Somebody"),
                verdict=_(other.verdict or "withdrawn"),
            ),
            "warning",
        )
    st.session_state["verdicts_given"] = st.session_state.get("verdicts_given", 0) + 1
