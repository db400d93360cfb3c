"""A verdict's evidence, its corrections and its approval, in the words that every export shares."""

import contextlib
from typing import NamedTuple

from core.base.ratings import VERDICTS
from core.base.translation import N_, _
from core.review.assess import Assessment
from core.sources.evidence import STANCE_TITLES, KeptSource, Quotation, cited_numbers
from core.web.guard import is_address
from core.workspace.verdicts import WITHDRAWN
from reports import prose, story
from reports.story import Ruling

DRAFT = N_("Draft: not yet approved for publication.")


class Quoted(NamedTuple):
    stance: str
    text: str
    number: int
    agreement: int


def quotations(assessment: Assessment, ruling: Ruling) -> list[Quoted]:
    """Those that bear the verdict out come first. The first verdict also takes those of no judged claim."""
    first, words = (
        story.rulings(assessment)[0],
        {each.id: each.text for each in assessment.claims if each.verdict},
    )

    def belongs(claim_id: str) -> bool:
        if claim_id in words:
            return words[claim_id] == ruling.of.text
        return ruling.of.id == first.of.id and (first.is_main or not claim_id)

    found = [(source, each) for source in assessment.editorial.sources for each in source.quotations]
    return [
        Quoted(_(STANCE_TITLES[each.stance]), each.text, source.number, _agreement(each, ruling))
        for source, each in sorted(found, key=lambda pair: -_agreement(pair[1], ruling))
        if belongs(each.claim_id)
    ]


def further_reading(assessment: Assessment, ruling: Ruling) -> str:
    """The published address, else a source that agrees with the verdict. Never the post, nor one that disagrees."""
    content, quoted = assessment.case.content, quotations(assessment, ruling)
    addresses = {each.number: each.url for each in assessment.editorial.sources}
    agreeing = [addresses[each.number] for each in quoted if each.agreement > 0]
    barred = {content.link, *(addresses[each.number] for each in quoted if each.agreement < 0)}
    unquoted = [each for each in ruling.given.sources if each not in (addresses[q.number] for q in quoted)]
    usable = (each for each in (*agreeing, *unquoted) if is_address(each) and each not in barred)
    return content.review_url or next((each for each in usable if each not in assessment.case.text), "")


def _agreement(quotation: Quotation, ruling: Ruling) -> int:
    """1 where it bears the verdict out, -1 where it speaks against it, and 0 for context."""
    if quotation.stance == "context":
        return 0
    return 1 if (quotation.stance == "for") == (ruling.given.verdict == "true") else -1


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
            before=_(each.corrects) if each.corrects in (*VERDICTS, WITHDRAWN) else each.corrects,
            after=each.name,
        )
        for each in assessment.editorial.corrections
        if claim_id in (None, each.claim_id)
    ]


def draft_mark(assessment: Assessment) -> str:
    return _(DRAFT) if assessment.editorial.is_draft else ""


def approved(assessment: Assessment) -> str:
    approval = assessment.editorial.approval
    return (
        _("Approved by {name} on {date}", name=approval.by, date=prose.day(approval.time)) if approval else ""
    )
