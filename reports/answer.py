"""What goes back into the group: a square card, and a short reply to paste."""

import re

from core.base.errors import FactloomError
from core.base.phrasing import capital, shorten
from core.base.translation import _
from core.desk.newsroom import Desk
from core.factchecks.matching import ClaimMatch
from core.review.assess import Assessment
from reports import citing, prose, story
from reports.drawing.colours import rating_colours
from reports.drawing.pictures import smaller_jpeg
from reports.markdown.tree import parse, plain
from reports.print.fonts import system_fonts
from reports.print.typeset import typeset

_NOTE_LENGTH = 320


def card_png(assessment: Assessment, desk: Desk, claim_id: str = "") -> bytes:
    ruling = _chosen(assessment, claim_id)
    if ruling is None:
        raise FactloomError(
            "{title} has no verdict, which a card needs; record one first.", title=assessment.case.title
        )
    frame = story.telling_frame(assessment.case, ruling)
    data = {
        "kicker": citing.draft_mark(assessment) or _("Fact-check"),
        "correction": "".join(citing.corrections(assessment, ruling.given.claim_id)[-1:]),
        "verdict": ruling.given.word,
        **dict(zip(("fill", "ink"), rating_colours(ruling.given), strict=True)),
        "claim_title": ruling.claim
        and (
            _("The claim, by {speaker}:", speaker=shorten(ruling.speaker, 60))
            if ruling.speaker
            else _("The claim:")
        ),
        "claim": ruling.claim and ruling.shown(200),
        "note_title": _("What we found:"),
        "note": _finding(assessment, ruling),
        "signature": " · ".join(filter(None, [shorten(desk.name, 60), prose.day(ruling.given.time)])),
        "address": shorten(assessment.case.content.review_url or desk.website, 140),
    }
    images = {
        "logo.png": desk.logo,
        "frame.jpg": smaller_jpeg(frame, 1080) if frame else None,
    }
    return typeset("card.typ", data, images, system_fonts(), format="png", ppi=144)


def reply(assessment: Assessment, desk: Desk, claim_id: str = "") -> str:
    """Asterisks make bold in WhatsApp. It names nobody, and gives no score."""
    ruling = _chosen(assessment, claim_id)
    if ruling is None and (match := _confirmed(assessment, claim_id)):
        is_draft = match.key in assessment.editorial.draft_matches
        lines = [_(citing.DRAFT) if is_draft else "", *_by_another_newsroom(match)]
    elif ruling is None:
        lines = [
            _(
                "We have not checked {this} yet. Please wait before passing it on.",
                this=prose.this(assessment.case),
            ),
            *citing.corrections(assessment)[-1:],
        ]
    else:
        address = citing.further_reading(assessment, ruling)
        lines = [
            citing.draft_mark(assessment),
            _("We checked this claim: {claim}.", claim=ruling.shown(200))
            if ruling.claim
            else _("We checked {this}.", this=prose.this(assessment.case)),
            ruling.attribution,
            "*" + _("Verdict: {verdict}", verdict=ruling.given.word) + "*",
            _finding(assessment, ruling),
            *citing.corrections(assessment, ruling.given.claim_id)[-1:],
            address and _("Read more: {address}", address=address),
        ]
    return "\n".join(filter(None, [*lines, desk.name and f"— {desk.name}"]))


def _finding(assessment: Assessment, ruling: story.Ruling) -> str:
    """Without its citations, since no list of sources stands beside it."""
    note = parse(ruling.given.note, {each.number for each in assessment.editorial.sources})
    sentences = plain([each for each in note if each.kind[0] != "h"] or note, with_citations=False)
    return shorten(re.sub(r" +(?=[.,;:!?](\s|$))", "", sentences), _NOTE_LENGTH)


def _confirmed(assessment: Assessment, claim_id: str) -> ClaimMatch | None:
    fitting = (claim.confirmed for claim in assessment.claims if claim_id.lower() in ("", claim.id))
    return next(filter(None, fitting), None)


def _by_another_newsroom(match: ClaimMatch) -> list[str]:
    """In that publisher's own word for it."""
    found = match.factcheck
    rating = found.shown_rating
    return [
        _(
            "{publisher} checked the claim {claim}.",
            publisher=found.shown_publisher or capital(_("a fact-checker")),
            claim=story.in_quotes(found.claim, 200),
        ),
        "*" + _("Their rating: {rating}", rating=shorten(rating, 80)) + "*" if rating else "",
        found.url and _("Read more: {address}", address=found.url),
    ]


def _chosen(assessment: Assessment, claim_id: str) -> story.Ruling | None:
    """Without an id: the main claim's verdict, else the first one."""
    fitting = [each for each in story.rulings(assessment) if claim_id.lower() in ("", each.given.claim_id)]
    if claim_id and not fitting and not _confirmed(assessment, claim_id):
        raise FactloomError("The claim “{claim_id}” has no verdict; record one first.", claim_id=claim_id)
    return next(iter(fitting), None)
