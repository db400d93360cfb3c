"""Searches for evidence: some that open in the browser, and two that Factloom makes when it is asked."""

import gzip
import json
import urllib.error
import urllib.request
import zlib
from typing import Any, NamedTuple
from urllib.parse import quote, urlencode

import lxml.html

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import shorten
from core.base.version import VERSION
from core.base.words import fold
from core.claims.amounts import amounts
from core.claims.dates import named_dates
from core.text.common_words import COMMON
from core.text.names import name_spans
from core.web import download, guard

WIKIPEDIA = "https://{language}.wikipedia.org"
_MOST_RESULTS, _MOST_BYTES = 8, 4 * 1024**2


class Result(NamedTuple):
    title: str
    url: str
    excerpt: str


def keywords(claim: str, language: str) -> str:
    """Its names, numbers and dates. Where those are few, its longest words too, in the claim's order."""
    telling = [claim[start:end] for start, end in name_spans(claim)]
    telling += [*(each.written for each in amounts(claim, language)), *named_dates(claim, language).values()]
    plain = [word.strip(".,;:!?¡¿\"'“”()*_") for word in claim.split()]
    others = sorted(
        (word for word in plain if word not in " ".join(telling) and fold(word) not in COMMON),
        key=len,
        reverse=True,
    )
    chosen = dict.fromkeys([*telling, *others[: max(7 - len(telling), 2)]])
    return " ".join(sorted(chosen, key=claim.find))


def suggestions(claim: str, language: str, seen_on: str) -> dict[Message, str]:
    """Addresses by what they look for. `seen_on` is the ISO date on which the claim is first known."""
    terms = keywords(claim, language)
    exact = shorten(claim.replace('"', ""), 120).rstrip("…")
    return {
        Message("The web: {terms}", terms=terms): "https://duckduckgo.com/?" + urlencode({"q": terms}),
        Message("Its exact words"): "https://duckduckgo.com/?" + urlencode({"q": f'"{exact}"'}),
        Message("The news"): "https://news.google.com/search?" + urlencode({"q": terms}),
        Message("Published before {seen_on}", seen_on=seen_on): "https://www.google.com/search?"
        + urlencode({"q": f"{terms} before:{seen_on}"}),
    }


def wayback_save_page(address: str) -> str:
    return f"https://web.archive.org/save/{address}"


def wikipedia(query: str, language: str, contact: str = "") -> list[Result]:
    """Wikipedia asks each program for a way to reach those who run it: the desk's own site."""
    site = WIKIPEDIA.format(language=language)
    address = f"{site}/w/rest.php/v1/search/page?" + urlencode({"q": query, "limit": _MOST_RESULTS})
    reply, body = download.read(address, _MOST_BYTES, _agent(contact))
    if reply.status != 200:
        raise reply.refusal()
    return [
        Result(
            str(each.get("title")),
            f"{site}/wiki/{quote(str(each.get('key')))}",
            lxml.html.fragment_fromstring(str(each.get("excerpt") or ""), "p").text_content(),
        )
        for each in _listed(body, "pages", reply.host)
    ]


def searxng(query: str, language: str, server: str) -> list[Result]:
    """The desk chose this server, so it may be on their own network. What it finds is guarded like any address."""
    host, asked = guard.host_of(server), urlencode({"q": query, "format": "json", "language": language})
    # Its limiter takes a request without these for a robot's.
    accepted = {
        "Accept": "application/json, text/html",
        "Accept-Encoding": "gzip",
        "Accept-Language": language,
    }
    address = f"{server.rstrip('/').removesuffix('/search')}/search?{asked}"
    request = urllib.request.Request(address, None, _agent("") | accepted)
    try:
        with urllib.request.build_opener(_NoRedirects).open(request, timeout=30) as reply:
            is_packed = "gzip" in reply.headers.get("Content-Encoding", "")
            body = (gzip.GzipFile(fileobj=reply) if is_packed else reply).read(_MOST_BYTES)
    except urllib.error.HTTPError as error:
        remedy = (
            Message("add json to search.formats in its settings.yml")
            if error.code == 403
            else Message("check it in Settings")
        )
        raise FactloomError(
            "SearXNG at {host} answered with the status {code}; {remedy}.",
            host=host,
            code=error.code,
            remedy=remedy,
        ) from None
    except (OSError, EOFError, zlib.error):
        raise FactloomError(
            "SearXNG at {host} could not be reached; check its address in Settings.", host=host
        ) from None
    results = _listed(body, "results", host)
    if not results and (failed := json.loads(body).get("unresponsive_engines")):
        raise FactloomError(
            "SearXNG's engines failed ({engines}), so nothing was searched; try again later.",
            engines=shorten(
                "; ".join(
                    ": ".join(map(str, each)) if isinstance(each, list) else str(each) for each in failed
                ),
                160,
            ),
        )
    return [
        Result(str(each.get("title") or each["url"]), str(each["url"]), str(each.get("content") or ""))
        for each in results
        if guard.is_address(str(each.get("url")))
    ][:_MOST_RESULTS]


def _agent(contact: str) -> dict[str, str]:
    reached_at = f"{quote(contact, ':/@?=&%')}; " if contact else ""
    return {"User-Agent": f"Factloom/{VERSION} ({reached_at}a fact-checking desk; one search for each click)"}


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    def redirect_request(self, *_: Any) -> None:
        return None


def _listed(body: bytes, name: str, host: str) -> list[dict[str, Any]]:
    try:
        return [each for each in json.loads(body)[name] if isinstance(each, dict)]
    except (ValueError, KeyError, TypeError):
        raise FactloomError(
            "{host} did not answer with search results; try again later.", host=host
        ) from None
