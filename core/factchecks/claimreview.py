"""Finds fact-checks in JSON: schema.org ClaimReview wherever it is nested, and Google Fact Check API replies."""

import html
import json
import re
from collections.abc import Iterator
from typing import Any

from core.base.errors import FactloomError
from core.factchecks.factcheck import FactCheck, tidy
from core.factchecks.publishers import publisher_name
from core.factchecks.rating_words import mapped_rating

MAX_DEPTH = 64
_LINKED = ("author", "publisher", "reviewRating", "itemReviewed", "claimReviewed")
_SPACE, _BETWEEN = re.compile(r"\s*"), re.compile(r"[\s,;]*")
_SCRIPT = re.compile(r"<script[^<>]*ld\+json[^<>]*>([^<]*(?:<(?!/script)[^<]*)*)", re.IGNORECASE)


def parse_reviews(text: str, name: str) -> list[FactCheck]:
    """Reads one JSON value, one a line, or those in a saved web page. A review may have an empty claim."""
    values = _page_values(text, name) if text.lstrip().startswith("<") else list(_values(text, name))
    objects = [each for value in values for each in _nested(value, name, 1)]
    named: dict[str, dict[str, Any]] = {}
    for each in objects:
        if isinstance(each.get("@id"), str):
            named[each["@id"]] = each | named.get(each["@id"], {})
    found = []
    for each in objects:
        if each.keys() <= {"@id", "@type"}:
            continue  # only a reference
        if "claimReviewed" in each or _is_a(each, "ClaimReview"):
            found.append(_from_schema(each | {field: _resolved(each.get(field), named) for field in _LINKED}))
        elif "claimReview" in each:
            found += [_from_google(each, review) for review in _objects(each["claimReview"])]
    return found


def _page_values(page: str, name: str) -> list[Any]:
    """A broken block spoils only itself, unless the page's only fact-check is in it."""
    values, faults = [], []
    for block in _SCRIPT.findall(page):
        # Comments and CDATA marks around the data mean nothing to a browser.
        bare = block[max(block.find("{"), 0) : block.rfind("}") + 1]
        try:
            values += list(_values(bare if '"' in bare else html.unescape(bare), name, _BETWEEN))
        except FactloomError as error:
            if "claimReviewed" in block:
                faults.append(error)
    if faults and "claimReviewed" not in str(values):
        raise faults[0]
    return values + [{"claimReviewed": ""}] * len(faults)  # so that they are counted as left out


def _resolved(value: Any, named: dict[str, dict[str, Any]]) -> Any:
    """JSON-LD may give a node's @id in the node's place."""
    if isinstance(value, list):
        return [_resolved(each, named) for each in value]
    if isinstance(value, dict) and isinstance(value.get("@id"), str):
        return named[value["@id"]] | value
    return named.get(value, value) if isinstance(value, str) else value


def _values(text: str, name: str, between: re.Pattern[str] = _SPACE) -> Iterator[Any]:
    decoder = json.JSONDecoder(strict=False, parse_int=str, parse_float=str)  # raw line ends are common
    position = 0
    while (space := between.match(text, position)) and space.end() < len(text):
        try:
            value, position = decoder.raw_decode(text, space.end())
        except RecursionError:
            raise _too_deep(name) from None
        except json.JSONDecodeError as error:
            raise FactloomError(
                "{name} is not valid JSON at line {lineno}; correct it or download it again.",
                name=name,
                lineno=error.lineno,
            ) from error
        yield value


def _nested(value: Any, name: str, depth: int) -> Iterator[dict[str, Any]]:
    if not isinstance(value, list | dict):
        return
    if depth > MAX_DEPTH:
        raise _too_deep(name)
    if isinstance(value, dict):
        yield value
    for child in value.values() if isinstance(value, dict) else value:
        yield from _nested(child, name, depth + 1)


def _from_schema(review: dict[str, Any]) -> FactCheck:
    rating = _field(review.get("reviewRating"), "alternateName", "alternativeName", "name")
    rating = rating or _figure(review.get("reviewRating"))
    url = _text(review.get("url")) or _field(review.get("mainEntityOfPage"), "@id")
    items = _objects(review.get("itemReviewed"))
    # The author is often the journalist, where the publisher is the outlet.
    is_byline = "/author" in _field(_objects(review.get("author")), "url")
    publisher = _field(review.get("publisher"), "name") or (
        "" if is_byline else _field(review.get("author"), "name")
    )
    return FactCheck(
        id=_text(review.get("identifier")) or _text(review.get("id")),
        claim=_field(review.get("claimReviewed"), "text", "name", "description", "headline")
        or _field(items, "text")
        or _field([each for each in items if _is_a(each, "Claim")], "name"),
        title=_field(review, "headline", "name"),
        publisher=publisher_name(publisher, url),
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
        publisher=publisher_name(_field(review.get("publisher"), "name", "site"), url),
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


def _too_deep(name: str) -> FactloomError:
    return FactloomError(
        "{name} is nested deeper than the limit of {limit}; use the publisher's own file.",
        name=name,
        limit=MAX_DEPTH,
    )
