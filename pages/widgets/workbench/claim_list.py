"""The claims as markup. The browser sorts and filters them."""

from markupsafe import Markup

from core.base.phrasing import clock, count, shorten
from core.base.translation import _
from core.factchecks.matching import RELATED_CHANCE
from core.intake.kinds import KINDS
from core.measures.common import why_no_speech
from core.review.assess import Assessment
from core.review.claims import Claim
from pages.widgets.view import quiet, rating_chip, verdict_chip
from reports.drawing.markup import tag

_FEWEST_TO_FILTER = 4


def claim_list(assessment: Assessment) -> Markup:
    case, listed = assessment.case, assessment.claims
    title = tag("div", _("What it claims"), class_="subheading")
    if not listed:
        reason = "" if case.content.passages else f" {why_no_speech(case)}"
        noun = KINDS[case.kind].noun
        return title + tag(
            "p", _("No checkable claim was found in this {noun}.{reason}", noun=noun, reason=reason)
        )
    rows = [_row(each, rank, case.playable is not None) for rank, each in enumerate(listed)]
    nothing = tag("div", _("No claim fits that filter."), class_="quiet nothing", hidden="")
    filters = _filters(listed) if len(listed) >= _FEWEST_TO_FILTER else None
    return tag("div", title, filters, class_="bar") + tag("div", rows, class_="claim-rows") + nothing


def _filters(listed: list[Claim]) -> Markup:
    shown = {
        "": _("All {n:,}", n=len(listed)),
        "starred": _("Starred"),
        "checked": _("Possibly checked"),
        **{f"by {name}": name for name in sorted({each.speaker for each in listed} - {""})},
    }
    orders = {"rank": _("By rank"), "row": _("By time")}
    return Markup().join(
        tag(
            "select",
            [tag("option", words, value=key) for key, words in choices.items()],
            name=name,
            aria_label=label,
        )
        for name, label, choices in (("show", _("Which claims"), shown), ("order", _("Order"), orders))
    )


def _row(claim: Claim, rank: int, plays: bool) -> Markup:
    said = claim.statement
    time = said.start_s is not None and tag("span", "▶ " * plays + clock(said.start_s), class_="time")
    about = [tag("b", claim.speaker, " ") if claim.speaker else None, _standing(claim) or None]
    return tag(
        "div",
        time or None,
        tag(
            "span", shorten(claim.text, 240), quiet(about) if any(about) else None, class_="grow", dir="auto"
        ),
        tag("button", "☆", class_="star", aria_label=_("Star this claim"), aria_pressed="false"),
        class_="row claim" + " leading" * claim.is_leading,
        data_claim=claim.id,
        data_rank=rank,
        data_row=said.row,
        data_start=said.start_s,
        data_speaker=claim.speaker,
        data_checked="" if claim.counted else None,
        role="button",
        tabindex=0,
    )


def _standing(claim: Claim) -> object:
    if claim.verdict:
        return [
            _("Main claim: ") if claim.is_main else _("The desk's verdict: "),
            verdict_chip(claim.verdict),
        ]
    if claim.confirmed:
        found = claim.confirmed.factcheck
        return [_("Checked by {publisher}: ", publisher=found.credit), rating_chip(found.rating)]
    if claim.counted:
        match, found = claim.counted[0], claim.counted[0].factcheck
        guess = _("Seems to debunk a claim checked") if match.excerpt.refuted else _("Possibly checked")
        how = _("Debunks a claim checked") if match.decision else guess
        return _("{how} by {who}: “{claim}”", how=how, who=found.credit, claim=shorten(found.claim, 160))
    near = [
        each for each in claim.matches if not each.decision and (each.excerpt.chance or 0) >= RELATED_CHANCE
    ]
    return near and _("{fact_checks} may be related", fact_checks=count(len(near), "fact-check"))
