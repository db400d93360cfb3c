"""Finds fact-checks in JSON: schema.org ClaimReview wherever it is nested, and Google Fact Check API replies."""

import json
import re
from collections.abc import Iterator
from typing import Any

from core.base.errors import FactloomError
from core.factchecks.factcheck import FactCheck, tidy
from core.factchecks.rating_words import mapped_rating

MAX_DEPTH = 64
_SPACE = re.compile(r"\s*")
_SCRIPT = re.compile(r"<script[^<>]*ld\+json[^<>]*>([^<]*(?:<(?!/script)[^<]*)*)", re.IGNORECASE)


def parse_reviews(text: str, name: str) -> list[FactCheck]:
    """Reads one JSON value, one a line, or those in a saved web page. A review may have an empty claim."""
    if text.lstrip().startswith("<"):
        text = "\n".join(_SCRIPT.findall(text))
    return [review for value in _values(text, name) for review in _reviews(value, name, 1)]


def _values(text: str, name: str) -> Iterator[Any]:
    decoder = json.JSONDecoder(strict=False, parse_int=str, parse_float=str)  # raw line ends are common
    position = 0
    while (space := _SPACE.match(text, position)) and space.end() < len(text):
        try:
            value, position = decoder.raw_decode(text, space.end())
        except RecursionError:
            raise _too_deep(name) from None
        except json.JSONDecodeError as error:
            raise FactloomError(
                f"{name} is not valid JSON at line {error.lineno}; correct it or download it again."
            ) from error
        yield value


def _reviews(value: Any, name: str, depth: int) -> Iterator[FactCheck]:
    if not isinstance(value, list | dict):
        return
    if depth > MAX_DEPTH:
        raise _too_deep(name)
    if isinstance(value, dict):
        if "claimReviewed" in value or _is_a(value, "ClaimReview"):
            yield _from_schema(value)
        elif "claimReview" in value:
            yield from (_from_google(value, review) for review in _objects(value["claimReview"]))
    for child in value.values() if isinstance(value, dict) else value:
        yield from _reviews(child, name, depth + 1)


def _from_schema(review: dict[str, Any]) -> FactCheck:
    rating = _field(review.get("reviewRating"), "alternateName", "alternativeName", "name")
    rating = rating or _figure(review.get("reviewRating"))
    url = _text(review.get("url")) or _field(review.get("mainEntityOfPage"), "@id")
    # The author is often the journalist, where the publisher is the outlet.
    is_byline = "/author" in _field(_objects(review.get("author")), "url")
    publisher = _field(review.get("publisher"), "name") or (
        "" if is_byline else _field(review.get("author"), "name")
    )
    return FactCheck(
        id=_text(review.get("identifier")) or _text(review.get("id")),
        claim=_text(review.get("claimReviewed")) or _field(review.get("itemReviewed"), "text"),
        title=_field(review, "headline", "name"),
        publisher=publisher or _site(url),
        url=url,
        date=_day(review.get("datePublished")),
        publisher_rating=rating,
        rating=mapped_rating(rating),
    )


def _from_google(claim: dict[str, Any], review: dict[str, Any]) -> FactCheck:
    rating, url = _text(review.get("textualRating")), _text(review.get("url"))
    return FactCheck(
        id="",
        claim=_text(claim.get("text")),
        title=_text(review.get("title")),
        publisher=_field(review.get("publisher"), "name", "site") or _site(url),
        url=url,
        date=_day(review.get("reviewDate")),
        publisher_rating=rating,
        rating=mapped_rating(rating),
    )


def _is_a(value: dict[str, Any], kind: str) -> bool:
    types = value.get("@type")
    return any(
        isinstance(t, str) and t.endswith(kind) for t in (types if isinstance(types, list) else [types])
    )


def _objects(value: Any) -> list[dict[str, Any]]:
    return [each for each in (value if isinstance(value, list) else [value]) if isinstance(each, dict)]


def _field(value: Any, *names: str) -> str:
    """JSON-LD allows an object, a list of them or a bare string in the same place."""
    found = (_text(each.get(name)) for each in _objects(value) for name in names)
    return next(filter(None, found), "") or _text(value)


def _text(value: Any) -> str:
    options = value if isinstance(value, list) else [value]
    texts = (each.get("@value") if isinstance(each, dict) else each for each in options)
    return next(filter(None, (tidy(text) for text in texts if isinstance(text, str))), "")


def _day(value: Any) -> str:
    written = _text(value)
    return written[:10] if re.match(r"\d{4}-\d\d-\d\d", written) else written


def _figure(rating: Any) -> str:
    """For the analyst to map, where there are no words."""
    return (
        " of ".join(filter(None, (_field(_objects(rating), name) for name in ("ratingValue", "bestRating"))))
        if _field(_objects(rating), "ratingValue")
        else ""
    )


def _site(url: str) -> str:
    return re.sub(r"^(https?://)?(www\.)?", "", url).split("/")[0]


def _too_deep(name: str) -> FactloomError:
    return FactloomError(
        f"{name} is nested deeper than the limit of {MAX_DEPTH}; use the publisher's own file."
    )
