"""What a web page declares itself to be, and what it shows."""

import contextlib
import copy
import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any
from urllib.parse import urljoin

import lxml.html
from lxml.etree import ParserError

from core.base.messages import Message
from core.base.words import word_count
from core.sources.page_body import own_part, shown_text

PAYWALL = Message("The page says that it is for subscribers, so only a part of it may have been read.")
_ORNAMENT = re.compile(r"(?<![a-z])(?:site|main|fav)?(?:logo|avatar|icon)[^/]*$|\.svg\b", re.IGNORECASE)
_ASKS_FOR_A_BROWSER = re.compile(
    r"(?:enable|turn on|requires?|ativ\w+|activ\w+|habilit\w+) (?:o |el )?javascript"
    r"|you are (?:a )?human|checking your browser",
    re.IGNORECASE,
)
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_NO_UPDATE = "time[not(@itemprop='dateModified' or @class='updated')]"
_POST_TYPES = re.compile(r"Article|Posting|VideoObject|ImageObject|Report|ClaimReview")
_SMALLEST_PICTURE = 150
_NOTICE_WORDS, _LONG_PAGE_WORDS = 30, 120


@dataclass(frozen=True, eq=False)
class Page:
    address: str
    tree: lxml.html.HtmlElement

    @classmethod
    def parse(cls, data: bytes, address: str, charset: str | None = None) -> "Page":
        text = _decoded(data, charset).encode("utf-8", "replace")
        try:
            tree = lxml.html.document_fromstring(text, lxml.html.HTMLParser(encoding="utf-8"))
        except ParserError:
            tree = lxml.html.document_fromstring("<html></html>")
        for power in tree.iter("sup"):  # or 10³ would read as 103
            before = power.getparent().text if power.getprevious() is None else power.getprevious().tail
            if (before or "")[-1:].isdigit():
                power.text = (power.text or "").translate(_RAISED)
        with contextlib.suppress(ValueError):
            address = urljoin(address, next(iter(tree.xpath("//base/@href")), ""))
        return cls(address, tree)

    @cached_property
    def title(self) -> str:
        return self._first(
            self.tag("og:title", "twitter:title"), self._data("headline"), self._text_at("//title | //h1")
        )

    @property
    def description(self) -> str:
        return self._first(self.tag("og:description", "twitter:description", "description"))

    @property
    def author(self) -> str:
        named = [each for each in self.tag("author", "article:author", "dc.creator") if "://" not in each]
        byline = "//*[@rel='author' or @itemprop='author'][not(ancestor::*[contains(concat(@id, @class), 'comment')])]"
        return self._first(named, self._data("author"), self._text_at(byline))

    @property
    def publisher(self) -> str:
        return self._first(self.tag("og:site_name"), self._data("publisher"))

    @property
    def published(self) -> str:
        """Only a date that the page states, in ISO form."""
        tagged = self.tag("article:published_time", "video:release_date", "datepublished", "date", "dc.date")
        for written in (
            *tagged,
            *self._data("datePublished", "uploadDate"),
            *self._content.xpath(".//time[@itemprop='datePublished']/@datetime"),
            *self._content.xpath(f".//{_NO_UPDATE}/@datetime"),
            *self.tree.xpath(f"//article[.//h1]/footer//{_NO_UPDATE}/@datetime"),
        ):
            with contextlib.suppress(ValueError):
                moment = datetime.fromisoformat(written.strip())
                return moment.date().isoformat() if len(written.strip()) <= 10 else moment.isoformat()
        return ""

    @property
    def is_video(self) -> bool:
        kind, card = self._first(self.tag("og:type")).lower(), self._first(self.tag("twitter:card"))
        if kind.startswith("video") or card == "player":
            return True
        # A long article may list a clip beside it.
        is_article = kind == "article" or any("Article" in str(each.get("@type")) for each in self._records)
        return bool(self.declared_videos) and not (is_article and word_count(self.text) >= _LONG_PAGE_WORDS)

    @property
    def is_for_subscribers(self) -> bool:
        return any(str(each.get("isAccessibleForFree")).lower() == "false" for each in self._records)

    @property
    def moved_to(self) -> str:
        """Where a `refresh` tag sends its reader at once."""
        for content in self.tree.xpath(
            "//meta[translate(@http-equiv, 'REFSH', 'refsh')='refresh'][not(ancestor::noscript)]/@content"
        ):
            if (
                found := re.fullmatch(
                    r"""\s*([\d.]+)\s*[;,]\s*(?:url\s*=)?\s*['"]?(.+?)['"]?\s*""", content, re.I
                )
            ) and float(found[1].partition(".")[0] or 0) <= 10:
                return next(iter(self._absolute([found[2]])), "")
        return ""

    @property
    def asks_for_login(self) -> bool:
        """A sign-in form in the header of a public post is no such thing."""
        return bool(self._content.xpath(".//input[translate(@type, 'PASWORD', 'pasword')='password']"))

    @cached_property
    def declared_videos(self) -> list[str]:
        """Addresses of the one video that the page says it is, files before players."""
        stated = [each for each in self._records if "VideoObject" in str(each.get("@type"))][:1]
        files = [*(each.get("contentUrl") for each in stated), *self.tag("twitter:player:stream")]
        players = [*(each.get("embedUrl") for each in stated), *self.tag("twitter:player")]
        return self._absolute(
            [*self.tag("og:video:secure_url", "og:video:url", "og:video"), *files, *players]
        )

    @cached_property
    def shown_recordings(self) -> list[str]:
        """A muted loop without controls is an ornament or an advert, unless the page has nothing else to show."""
        players = self._content.xpath(".//video | .//audio")
        if self.shown_pictures or word_count(self.text) > 12:
            players = [each for each in players if "controls" in each.attrib or "loop" not in each.attrib]
        return self._absolute(
            next(iter(each.xpath("@src | source/@src | @data-src")), None) for each in players
        )

    @property
    def embedded_players(self) -> list[str]:
        return self._absolute(self._content.xpath(".//iframe/@src"))

    @property
    def has_player(self) -> bool:
        return bool(self._content.xpath(".//video | .//iframe") or self.declared_videos)

    @cached_property
    def shown_pictures(self) -> list[str]:
        def is_large(picture: lxml.html.HtmlElement) -> bool:
            sides = [picture.get(side, "") for side in ("width", "height")]
            return not any(side.isdecimal() and int(side) < _SMALLEST_PICTURE for side in sides)

        pictures = filter(is_large, self._content.iter("img"))
        return [
            each for each in self._absolute(map(_picture_address, pictures)) if not _ORNAMENT.search(each)
        ]

    @property
    def previews(self) -> list[str]:
        return self._absolute(self.tag("og:image") or self.tag("twitter:image", "twitter:image:src"))

    @cached_property
    def text(self) -> str:
        """The main text, a paragraph a line. trafilatura finds it in a long page; a short one is all text."""
        whole = self._shown_text
        if word_count(whole) < _LONG_PAGE_WORDS:
            return "" if self.asks_for_a_browser else whole
        import trafilatura

        main = trafilatura.extract(copy.deepcopy(self.tree), include_comments=False) or whole
        main = re.sub(r"(?m)^- |^\|[-|]+\n|^\| | \| ?$", "", main)  # its marks for lists and tables
        captions = (" ".join(each.text_content().split()) for each in self._content.iter("figcaption"))
        return "\n".join([main, *(each for each in captions if each not in main)])

    @property
    def asks_for_a_browser(self) -> bool:
        """It shows only a request for JavaScript, or a check for robots."""
        return word_count(self._shown_text) < _NOTICE_WORDS and bool(
            _ASKS_FOR_A_BROWSER.search(self._shown_text)
        )

    @cached_property
    def _shown_text(self) -> str:
        return shown_text(self._content)

    def tag(self, *names: str) -> list[str]:
        """The contents of the meta tags with these names, in the order of the names."""
        return [content for wanted in names for name, content in self._tags if name == wanted]

    @cached_property
    def _tags(self) -> list[tuple[str, str]]:
        return [
            ((each.get("property") or each.get("name") or each.get("itemprop") or "").lower(), content)
            for each in self.tree.iter("meta")
            if (content := each.get("content", "").strip())
        ]

    @cached_property
    def _content(self) -> lxml.html.HtmlElement:
        return own_part(self.tree)

    @cached_property
    def _records(self) -> list[dict[str, Any]]:
        """The JSON-LD objects that describe the page itself."""
        return [each for each in self._objects if _POST_TYPES.search(str(each.get("@type")))]

    @cached_property
    def _objects(self) -> list[dict[str, Any]]:
        found: list[Any] = []
        for block in self.tree.xpath("//script[@type='application/ld+json']/text()"):
            with contextlib.suppress(ValueError, RecursionError):
                found += _listed(json.loads(block, strict=False))
        objects = [each for each in found if isinstance(each, dict)]
        inner = [
            part for each in objects for name in ("@graph", "mainEntity") for part in _listed(each.get(name))
        ]
        return [each for each in (*objects, *inner) if isinstance(each, dict)]

    def _data(self, *fields: str) -> Iterator[str]:
        for value in (
            value for record in self._records for field in fields for value in _listed(record.get(field))
        ):
            if isinstance(value, dict) and "@id" in value and "name" not in value:
                value = next((each for each in self._objects if each.get("@id") == value["@id"]), value)
            if isinstance(text := value.get("name") if isinstance(value, dict) else value, str):
                yield text

    def _text_at(self, place: str) -> Iterator[str]:
        return (each.text_content() for each in self.tree.xpath(place))

    def _absolute(self, addresses: Iterable[object]) -> list[str]:
        found = []
        for each in addresses:
            with contextlib.suppress(ValueError):
                found.append(
                    urljoin(self.address, each.strip()) if isinstance(each, str) and each.strip() else ""
                )
        return list(dict.fromkeys(each for each in found if each.startswith(("http://", "https://"))))

    @staticmethod
    def _first(*choices: Iterable[str]) -> str:
        found = next((text.strip() for each in choices for text in each if text.strip()), "")
        return found.encode(errors="ignore").decode()  # JSON can hold half of an emoji


def _picture_address(picture: lxml.html.HtmlElement) -> str:
    """Where pictures load lazily, `src` is only a placeholder."""
    largest = picture.get("srcset", "").strip().rpartition(", ")[2].partition(" ")[0]
    given = [
        *(picture.get(name, "") for name in ("data-src", "data-lazy-src", "data-original", "src")),
        largest,
    ]
    return next((each for each in given if each and not each.startswith("data:")), "")


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _decoded(data: bytes, charset: str | None) -> str:
    """Bytes that are valid UTF-8 are nearly always that, whatever the server says."""
    declared = re.search(rb"""<meta[^>]+charset\s*=\s*["']?([\w-]+)""", data[:4096], re.IGNORECASE)
    for encoding in ("utf-8-sig", charset, declared and declared[1].decode()):
        with contextlib.suppress(UnicodeError, LookupError):
            if encoding:
                return data.decode("cp1252" if encoding.lower() in ("iso-8859-1", "latin1") else encoding)
    import chardet

    return data.decode(chardet.detect(data)["encoding"] or "utf-8", errors="replace")
