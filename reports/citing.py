"""A verdict's evidence, its corrections and its approval, in the words that every export shares."""

import contextlib
from typing import NamedTuple

from core.base.translation import _
from core.review.assess import Assessment
from core.sources.evidence import STANCE_TITLES, KeptSource, cited_numbers
from reports import prose, story
from reports.story import Ruling


class Quoted(NamedTuple):
    stance: str
    text: str
    number: int


def quotations(assessment: Assessment, ruling: Ruling) -> list[Quoted]:
    """A verdict on the whole case takes those that belong to no judged claim, and else the first verdict does."""
    rulings = story.rulings(assessment)
    judged = {each.given.claim_id for each in rulings} - {""}

    def belongs(claim_id: str) -> bool:
        if claim_id in judged:
            return claim_id == ruling.given.claim_id
        return not ruling.given.claim_id or (not claim_id and ruling == rulings[0])

    return [
        Quoted(_(STANCE_TITLES[each.stance]), each.text, source.number)
        for source in assessment.editorial.sources
        for each in source.quotations
        if belongs(each.claim_id)
    ]


def sources_of(assessment: Assessment, ruling: Ruling) -> list[KeptSource]:
    """Those that it quotes or cites."""
    used = {*cited_numbers(ruling.given.note), *(each.number for each in quotations(assessment, ruling))}
    return [each for each in assessment.editorial.sources if each.number in used]


def reference(source: KeptSource) -> str:
    published = source.published
    with contextlib.suppress(ValueError):  # a publisher's date may be anything
        published = prose.day(published)
    kept = _("Copy kept on {date}.", date=prose.day(source.fetched))
    return f"{', '.join(filter(None, [source.credit, published]))}. {kept}"


def corrections(assessment: Assessment, claim_id: str | None = None) -> list[str]:
    return [
        _(
            "Correction, {date}: the verdict on {claim} was changed from “{before}” to “{after}”.",
            date=prose.day(each.time),
            claim=story.in_quotes(each.claim, 120),
            before=_(each.corrects),
            after=_(each.verdict) if each.verdict else _("withdrawn"),
        )
        for each in assessment.editorial.corrections
        if claim_id in (None, each.claim_id)
    ]


def draft_mark(assessment: Assessment) -> str:
    return _("Draft: not yet approved for publication.") if assessment.editorial.is_draft else ""


def approved(assessment: Assessment) -> str:
    approval = assessment.editorial.approval
    return (
        _("Approved by {name} on {date}", name=approval.by, date=prose.day(approval.time)) if approval else ""
    )
