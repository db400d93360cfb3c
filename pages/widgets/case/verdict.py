"""Giving a verdict on a claim, and its history."""

from functools import partial
from typing import Any

import streamlit as st

from core.base.errors import FactloomError
from core.base.translation import _
from core.desk.ratings import Rating
from core.factchecks.factcheck import FactCheck
from core.review import claims, editorial, judging
from core.review.assess import Assessment
from core.review.claims import Claim
from core.sources.evidence import cited_numbers
from core.workspace import Workspace, approvals, evidence, verdicts
from core.workspace.verdicts import Verdict
from pages.widgets.forms import Ask, Field, Form, button
from pages.widgets.view import link, plain, quiet, show, table, verdict_chip, worded
from pages.widgets.visit import person, tell
from reports.drawing.markup import tag
from reports.markdown.tree import parse
from reports.markdown.writing import as_html
from reports.prose import moment


def verdict_control(workspace: Workspace, assessment: Assessment, claim: Claim | None) -> None:
    """Without a claim, the form asks for one."""
    case_id, claim_id, standing = assessment.case.id, claim.id if claim else "", claim and claim.verdict
    history = [each for each in assessment.editorial.history if each.claim_id == claim_id]
    is_edited = (
        explanation(workspace, case_id, claim_id).entered or _choice(workspace, case_id, claim_id).entered
    )
    with st.container(border=True):
        with st.container():
            if claim and standing:
                _show(standing, claim.is_main)
            if claim and standing and not claim.is_main:
                promote = partial(judging.make_main, workspace, case_id, claim, person())
                button(_("Make it the main claim"), promote, (case_id, claim_id), help=_main_meaning())
        with st.expander(_("Change the verdict"), bool(is_edited)) if standing else st.container():
            _form(workspace, assessment, claim, history)
        if len(history) > bool(standing):
            with st.expander(_("Earlier verdicts")):
                rows = [
                    (_signature(each), each.word, [each.note, quiet(" ".join(each.sources))])
                    for each in history
                ]
                show(table([], rows))


def explanation(workspace: Workspace, case_id: str, claim_id: str) -> Field[str]:
    standing = verdicts.standing(workspace, case_id).get(claim_id)
    return Field(workspace, case_id, f"explanation {claim_id}", standing.note if standing else "")


def start_from(workspace: Workspace, case_id: str, claim_id: str, found: FactCheck) -> None:
    """Fills the form from a confirmed fact-check. Nothing is recorded yet."""
    alike = [_key(each) for each in judging.scale_for(workspace, None) if each.means == found.rating]
    same = [each for each in alike if each.casefold() == found.publisher_rating.casefold()]
    _choice(workspace, case_id, claim_id).fill(next(iter(same + alike), None))
    Field(workspace, case_id, f"sources {claim_id}", "").add_line(found.url or found.publisher)


def _choice(workspace: Workspace, case_id: str, claim_id: str) -> Field[str | None]:
    return Field(workspace, case_id, f"verdict {claim_id}", None, "chosen")


def _key(rating: Rating) -> str:
    return rating.name or rating.means


def _main_meaning() -> str:
    return _("The main claim's verdict is the case's: it counts for copies, reputations and containment.")


def _show(given: Verdict, is_main: bool) -> None:
    title = _("Verdict on the main claim, and so on the case") if is_main else _("Verdict on this claim")
    show(
        tag("div", title, " ", verdict_chip(given), class_="subheading"),
        tag("div", as_html(parse(given.note)), class_="formatted"),
        [tag("div", link(each, each)) for each in given.sources],
        quiet(_signature(given)),
    )


def _signature(given: Verdict) -> str:
    return ", ".join(filter(None, [given.author, moment(given.time)]))


def _form(workspace: Workspace, assessment: Assessment, claim: Claim | None, history: list[Verdict]) -> None:
    case, claim_id, seen = assessment.case, claim.id if claim else "", claim.verdict if claim else None
    scale = {_key(each): each for each in judging.scale_for(workspace, seen)}

    sources_kept = evidence.listed(workspace, case.id)

    def record() -> None:
        if chosen.value not in scale:
            raise FactloomError("Choose a verdict first.")
        if is_main.value is None:
            raise FactloomError("Say whether the whole case stands or falls with this claim.")
        editorial.demand_name(workspace, person())
        with workspace.transaction():
            judged = claim_id or claims.add_written(workspace, case.id, wording.value)
            others = [
                e for e in verdicts.history(workspace, case.id) if e.claim_id == judged and e not in history
            ]
            judging.give_verdict(
                workspace,
                case,
                chosen.value,
                note.value,
                claim_id=judged,
                is_main=is_main.value,
                sources=sources.value.splitlines(),
                author=person(),
                may_finish=not approvals.are_required(workspace),
            )
        strays = [
            each.number
            for each in sources_kept
            if each.number in cited_numbers(note.value) and each.claim_id not in ("", judged)
        ]
        if (
            strays
            and (own := [each.number for each in sources_kept if each.claim_id == judged])
            and own[0] not in cited_numbers(note.value)
        ):
            tell(
                _(
                    "The explanation cites [{other}], which was kept for another claim. This claim's is [{own}].",
                    other=strays[0],
                    own=own[0],
                ),
                "warning",
            )
        if others:
            overruled = _(
                "{author} recorded “{verdict}” while you were writing. Yours now stands, and theirs is "
                "kept under Earlier verdicts.",
                author=others[0].author or _("Somebody"),
                verdict=others[0].name,
            )
            tell(overruled, "warning")

    withdrawal = Ask(
        _("The verdict will no longer stand. It stays under Earlier verdicts."),
        _("Withdraw"),
        lambda: judging.give_verdict(workspace, case, None, claim_id=claim_id, author=person()),
    )
    with Form(workspace, f"verdict {claim_id}", case.id) as form:
        if not claim:
            proposed = claims.main_or_likeliest(workspace, case).text if case.text else ""
            wording = form.text("whole claim", _("The claim that it makes"), proposed)
        chosen = form.radio(
            f"verdict {claim_id}",
            _("Your verdict on this claim"),
            scale,
            seen and (seen.rating or seen.verdict),
            format_func=lambda key: plain(scale[key].name) or worded(key),
            horizontal=True,
            help="\n\n".join(plain(f"{r.name}: {r.definition}") for r in scale.values() if r.definition)
            or None,
        )
        number = next((each.number for each in sources_kept if each.claim_id == claim_id), 1)
        hint = _(
            "Why? The first paragraph opens the article. Cite a kept source by its number: [{number}].",
            number=number,
        )
        note = form.area(
            f"explanation {claim_id}", _("Explanation"), seen.note if seen else "", placeholder=hint
        )
        cited = "\n".join(seen.sources if seen else ())
        sources = form.area(f"sources {claim_id}", _("Other sources, one a line"), cited, height="content")
        is_main = _main_question(form, assessment, claim)
        form.signature()
        with st.container(horizontal=True):
            form.button(_("Record the verdict"), record, type="primary")
            if seen:
                form.button(_("Withdraw"), lambda: withdrawal)


def _main_question(form: Form, assessment: Assessment, claim: Claim | None) -> Field[Any]:
    name = f"main {claim.id if claim else ''}"
    usual = judging.is_main_by_default(assessment.case, claim, assessment.verdicts)
    if usual is not None:
        return form.checkbox(name, _("This is the main claim"), usual, help=_main_meaning())
    answers = {True: _("Yes, it is the main claim"), False: _("No, it is one claim among others")}
    question = _("Does the whole case stand or fall with this claim?")
    return form.radio(
        f"{name}?", question, answers, format_func=answers.get, horizontal=True, help=_main_meaning()
    )
