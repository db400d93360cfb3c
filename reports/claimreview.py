"""Verdicts as schema.org ClaimReview."""

import json
import math
from typing import Any

from core.base.errors import FactloomError
from core.base.translation import _
from core.case import Case
from core.desk.newsroom import Desk
from core.intake.kinds import KINDS
from core.review.assess import Assessment
from core.web.guard import is_address
from reports import citing, story
from reports.article.publication import written
from reports.markdown.tree import parse, plain

_RATING_VALUES = {"fake": 1, "misleading": 2, "true": 5}


def claim_reviews(assessment: Assessment, desk: Desk) -> list[dict[str, Any]]:
    """One for each verdict that stands."""
    demand_verdict(assessment)
    return [_review(assessment, each, desk) for each in story.rulings(assessment)]


def demand_verdict(assessment: Assessment) -> None:
    if not assessment.verdicts:
        raise FactloomError(
            "{title} has no verdict, which a ClaimReview or an article needs; record one first.",
            title=assessment.case.title,
        )


def claim_reviews_json(assessment: Assessment, desk: Desk) -> str:
    """One object, or a list for several verdicts. Safe to paste into a page's script tag."""
    reviews = claim_reviews(assessment, desk)
    text = json.dumps(reviews if len(reviews) > 1 else reviews[0], ensure_ascii=False, indent=2)
    return text.replace("<", "\\u003c")


def lacking(assessment: Assessment, desk: Desk) -> list[str]:
    """A sentence for each thing that would keep Google's Fact Check tools from using the export."""
    case = assessment.case
    faults = {
        _(
            "Google requires a ClaimReview's url, the address of your fact-check; give the published address."
        ): not case.content.review_url,
        _(
            "Google requires a ClaimReview's claimReviewed, and this case has no words; add a claim, and judge that."
        ): any(not each.claim for each in story.rulings(assessment)),
        _("Google recommends an author, and the desk has no name; name it in Settings."): not desk.name,
        _(
            "Google reads one ClaimReview a page, and this case has several; publish each on a page of its own."
        ): len(story.rulings(assessment)) > 1,
    }
    return [sentence for sentence, applies in faults.items() if applies]


def _review(assessment: Assessment, ruling: story.Ruling, desk: Desk) -> dict[str, Any]:
    case, verdict = assessment.case, ruling.given
    history = [each for each in assessment.editorial.history if each.claim_id == verdict.claim_id]
    corrected = [at for at, each in enumerate(history) if each.corrects]
    first = history[min(corrected[-1] + 1, len(history) - 1)] if corrected else verdict
    kept = [
        _filled({"@type": "CreativeWork", "position": each.number, "name": each.title, "url": each.url})
        for each in citing.sources_of(assessment, ruling)
    ]
    value = _RATING_VALUES.get(verdict.verdict or "")  # "unproven" is no place on a scale of truth
    scale = {"ratingValue": value, "bestRating": 5, "worstRating": 1} if value else {}
    return _filled(
        {
            "@context": "https://schema.org",
            "@type": "ClaimReview",
            "url": case.content.review_url,
            "datePublished": first.time[:10],
            "author": _filled({"@type": "Organization", "name": desk.title, "url": desk.website}),
            "headline": ruling.is_main and written(assessment)["headline"],
            "creator": verdict.author and {"@type": "Person", "name": verdict.author},
            "claimReviewed": ruling.of.text,
            "reviewBody": plain(parse(verdict.note)),
            "creativeWorkStatus": assessment.editorial.is_draft and "Draft",
            "dateModified": corrected and verdict.time[:10],
            "correction": citing.corrections(assessment, verdict.claim_id),
            "citation": kept
            + [
                {"@type": "CreativeWork", "url" if is_address(each) else "name": each}
                for each in verdict.sources
            ],
            "reviewRating": _filled(
                {
                    "@type": "Rating",
                    **scale,
                    "alternateName": verdict.word,
                    "ratingExplanation": verdict.definition,
                }
            ),
            "itemReviewed": _claim(case, ruling),
        }
    )


def _claim(case: Case, ruling: story.Ruling) -> dict[str, Any]:
    said, link = ruling.of.statement, case.content.link
    clip = None
    if said.start_s is not None and said.end_s is not None:
        clip = {"@type": "Clip", "startOffset": int(said.start_s), "endOffset": math.ceil(said.end_s)}
    appearance = {
        "@type": KINDS[case.kind].schema_type,
        "name": (said.kept and said.kept.where) or case.title,
        "url": is_address(link) and link,
        "hasPart": clip,
    }
    return _filled(
        {
            "@type": "Claim",
            "author": ruling.speaker and {"@type": "Person", "name": ruling.speaker},
            "datePublished": said.kept and said.kept.when,
            "appearance": _filled(appearance),
        }
    )


def _filled(fields: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if value}
