"""A verdict as schema.org ClaimReview."""

from typing import Any

from core.assess import Assessment
from core.desk import Desk
from core.errors import FactloomError
from core.phrasing import capital

_RATING_VALUES = {"fake": 1, "misleading": 2, "true": 5}
_TYPES = {True: "VideoObject", False: "CreativeWork"}


def claim_review(assessment: Assessment, desk: Desk) -> dict[str, Any]:
    case, verdict = assessment.case, assessment.verdict
    if verdict is None or verdict.verdict is None:
        raise FactloomError(
            f"{case.file} has no verdict, which a ClaimReview needs; record one with 'factloom verdict'."
        )
    value = _RATING_VALUES.get(verdict.verdict)  # "unproven" is no place on a scale of truth
    scale = {"ratingValue": value, "bestRating": 5, "worstRating": 1} if value else {}
    appearance = {"@type": _TYPES[bool(case.reading.picture)], "name": case.file, "url": case.content.link}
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
