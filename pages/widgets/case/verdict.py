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
from pages.widgets.forms import Ask, Field, Form
from pages.widgets.view import link, quiet, show, table, worded
from pages.widgets.visit import person, tell
from reports.drawing.markup import tag
from reports.prose import moment


def verdict_control(workspace: Workspace, case: Case, claim_id: str, asks_for_claim: bool) -> None:
    history = [each for each in verdicts.history(workspace, case.id) if each.claim_id == claim_id]
    standing = history[0] if history and history[0].verdict else None
    is_edited = (
        explanation(workspace, case.id, claim_id).entered or _choice(workspace, case.id, claim_id).entered
    )
    with st.container(border=True):
        with st.container():
            if standing:
                _show(standing)
        with st.expander(_("Change the verdict"), bool(is_edited)) if standing else st.container():
            _form(workspace, case, claim_id, history, asks_for_claim)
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


def explanation(workspace: Workspace, case_id: str, claim_id: str) -> Field[str]:
    standing = verdicts.standing(workspace, case_id).get(claim_id)
    return Field(workspace, case_id, f"explanation {claim_id}", standing.note if standing else "")


def start_from(workspace: Workspace, case_id: str, claim_id: str, found: FactCheck) -> None:
    """Fills the form from a confirmed fact-check. Nothing is recorded yet."""
    _choice(workspace, case_id, claim_id).fill(found.rating)
    Field(workspace, case_id, f"sources {claim_id}", "").add_line(found.url or found.publisher)


def _choice(workspace: Workspace, case_id: str, claim_id: str) -> Field[str | None]:
    return Field(workspace, case_id, f"verdict {claim_id}", None, "chosen")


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
    workspace: Workspace, case: Case, claim_id: str, history: list[Verdict], asks_for_claim: bool
) -> None:
    seen = history[0] if history and history[0].verdict else None

    def record() -> None:
        if not chosen.value:
            raise FactloomError("Choose one of the four verdicts first.")
        other = [
            each
            for each in verdicts.history(workspace, case.id)
            if each.claim_id == claim_id and each not in history
        ]
        with workspace.transaction():
            latest = cases.load(workspace, case.id)
            if asks_for_claim and wording.value.strip() != main_claim(
                latest, claims_of(workspace, latest), chosen.value
            ):
                latest = describe(workspace, case.id, claim=wording.value)
            others = sources.value.splitlines()
            give_verdict(
                workspace,
                latest,
                chosen.value,
                note.value,
                claim_id=claim_id,
                sources=others,
                author=person(),
            )
        if other:
            overruled = _(
                "{author} recorded “{verdict}” while you were writing. Yours now stands, and theirs is "
                "kept under Earlier verdicts.",
                author=other[0].author or _("Somebody"),
                verdict=_(other[0].verdict or "withdrawn"),
            )
            tell(overruled, "warning")

    withdrawal = Ask(
        _("The verdict will no longer stand. It stays under Earlier verdicts."),
        _("Withdraw"),
        lambda: give_verdict(workspace, case, None, claim_id=claim_id, author=person()),
    )
    with Form(workspace, f"verdict {claim_id}", case.id) as form:
        if asks_for_claim:
            listed = claims_of(workspace, case)
            proposed = whole_claim(case, listed, seen) if seen else main_claim(case, listed)
            wording = form.text("whole claim", _("The claim that the whole case makes"), proposed)
        label = _("Your verdict on this claim") if claim_id else _("Your verdict on the whole case")
        chosen = form.radio(
            f"verdict {claim_id}", label, VERDICTS, seen and seen.verdict, format_func=worded, horizontal=True
        )
        hint = _("Why? Cite a kept source by its number: [1].")
        note = form.area(
            f"explanation {claim_id}", _("Explanation"), seen.note if seen else "", placeholder=hint
        )
        cited = "\n".join(seen.sources if seen else ())
        sources = form.area(f"sources {claim_id}", _("Other sources, one a line"), cited, height="content")
        form.signature()
        with st.container(horizontal=True):
            form.button(_("Record the verdict"), record, type="primary")
            if seen:
                form.button(_("Withdraw"), lambda: withdrawal)
