"""A verdict as schema.org ClaimReview."""

from typing import Any

from core.base.errors import FactloomError
from core.base.phrasing import capital
from core.desk.newsroom import Desk
from core.intake.kinds import KINDS
from core.review.assess import Assessment

_RATING_VALUES = {"fake": 1, "misleading": 2, "true": 5}


def claim_review(assessment: Assessment, desk: Desk) -> dict[str, Any]:
    case, verdict = assessment.case, assessment.verdict
    if verdict is None or verdict.verdict is None:
        raise FactloomError(
            f"{case.file} has no verdict, which a ClaimReview needs; record one with 'factloom verdict'."
        )
    value = _RATING_VALUES.get(verdict.verdict)  # "unproven" is no place on a scale of truth
    scale = {"ratingValue": value, "bestRating": 5, "worstRating": 1} if value else {}
    appearance = {"@type": KINDS[case.kind].schema_type, "name": case.file, "url": case.content.link}
    return _filled(
        {
            "@context": "https://schema.org",
            "@type": "ClaimReview",
            "url": case.content.review_url,
            "datePublished": verdict.time[:10],
            "author": _filled({"@type": "Organization", "name": desk.title, "url": desk.url}),
            "claimReviewed": case.claim,
            "reviewBody": verdict.note,
            "reviewRating": {"@type": "Rating", **scale, "alternateName": capital(verdict.verdict)},
            "itemReviewed": {"@type": "Claim", "appearance": _filled(appearance)},
        }
    )


def _filled(fields: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if value}
