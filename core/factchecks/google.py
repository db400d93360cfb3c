"""Looks a claim up in Google's Fact Check Tools, with the user's own key."""

import json
import os
from urllib.parse import urlencode

from core.base.errors import FactloomError
from core.base.phrasing import shorten
from core.base.translation import _
from core.factchecks.claimreview import parse_reviews
from core.factchecks.factcheck import FactCheck
from core.files.encoding import MEGABYTE
from core.web import guard
from core.web.download import read

KEY_VARIABLE = "FACTLOOM_GOOGLE_KEY"
_ADDRESS = "https://factchecktools.googleapis.com/v1alpha1/claims:search"
_PAGE_SIZE, _MOST_PAGES = 20, 3


def what_is_sent(claim: str) -> str:
    return _(
        "Google ({host}) is sent your key and these words, and nothing else: “{query}”",
        host=guard.host_of(_address()),
        query=_query(claim),
    )


def look_up(claim: str, key: str) -> list[FactCheck]:
    """In Google's order, up to 60 claims."""
    if not key.strip():
        raise FactloomError(
            "Google's Fact Check Tools need your own key; "
            "create one in the Google Cloud console and set {key_variable}.",
            key_variable=KEY_VARIABLE,
        )
    found: list[FactCheck] = []
    asked = {"query": _query(claim), "pageSize": _PAGE_SIZE, "key": key.strip()}
    for _page in range(_MOST_PAGES):
        reply, data = read(f"{_address()}?{urlencode(asked)}", 10 * MEGABYTE)
        body = data.decode(errors="replace")
        if reply.status != 200:
            raise _refusal(reply.status, body)
        try:
            token = json.loads(body).get("nextPageToken")
        except (ValueError, AttributeError, RecursionError):
            raise FactloomError(
                "Google's reply could not be read; check the connection and try again."
            ) from None
        found += [each for each in parse_reviews(body, _("Google's reply")) if each.claim]
        if not token:
            break
        asked["pageToken"] = token
    return list({each.identity: each for each in found}.values())


def _address() -> str:
    return os.environ.get("FACTLOOM_GOOGLE_ADDRESS") or _ADDRESS


def _query(claim: str) -> str:
    return shorten(claim, 300)


def _refusal(status: int, body: str) -> FactloomError:
    if status == 429 or "RESOURCE_EXHAUSTED" in body or "LimitExceeded" in body:
        return FactloomError(
            "Your quota for Google's Fact Check Tools is used up; wait a while, or raise it."
        )
    if "SERVICE_DISABLED" in body:
        return FactloomError(
            "The Fact Check Tools API is off for your key; enable it in the Google Cloud console."
        )
    if status in (401, 403) or "API_KEY" in body or "API key" in body:
        return FactloomError("Google did not accept the key; copy it again from the Google Cloud console.")
    return FactloomError("Google answered with error {status}; try again later.", status=status)
