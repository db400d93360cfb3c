"""What a web page declares itself to be, and what it shows."""

import contextlib
import html
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from urllib.parse import urljoin

import lxml.html

from core.base.messages import Message
from core.base.source_text import Block, main_text
from core.base.words import word_count
from core.sources.page_body import narrowed, own_and_around, without_surroundings
from core.sources.page_credit import author_of, published_on
from core.sources.page_data import PageData, first_of
from core.sources.page_markup import tree_of
from core.sources.page_styles import addresses_in_styles
from core.sources.page_text import shown_blocks

PAYWALL = Message("The page says that it is for subscribers, so only a part of it may have been read.")
CUT_SHORT = Message(
    "The page's markup is damaged, so its end could not be read; print it to a PDF and add that."
)
_ORNAMENT = re.compile(r"(?<![a-z])(?:site|main|fav)?(?:logo|avatar|icon)[^/]*$|\.svg\b", re.IGNORECASE)
_ASKS_FOR_A_BROWSER = re.compile(
    r"(?:enable|turn on|requires?|ativ\w+|activ\w+|habilit\w+) (?:o |el )?javascript"
    r"|you are (?:a )?human|checking your browser",
    re.IGNORECASE,
)
_SMALLEST_PICTURE = 150
_NOTICE_WORDS, _LONG_PAGE_WORDS = 30, 120


@dataclass(frozen=True, eq=False)
class Page:
    address: str
    tree: lxml.html.HtmlElement
    is_whole: bool = True

    @classmethod
    def parse(cls, data: bytes, address: str, charset: str | None = None) -> "Page":
        tree, is_whole = tree_of(data, charset)
        with contextlib.suppress(ValueError):
            address = urljoin(address, next(iter(tree.xpath("//base/@href")), ""))
        return cls(address, tree, is_whole)

    @cached_property
    def title(self) -> str:
        # Some sites escape their tags twice.
        tagged = map(html.unescape, self.tag("citation_title", "og:title", "twitter:title"))
        shown = (each.text_content() for each in self.tree.xpath("//title | //h1"))
        return first_of(tagged, self._data.stated("headline"), shown)

    @property
    def description(self) -> str:
        return first_of(self.tag("og:description", "twitter:description", "description"))

    @property
    def author(self) -> str:
        return author_of(self._data, self._content)

    @property
    def publisher(self) -> str:
        return first_of(self.tag("og:site_name", "citation_journal_title"), self._data.stated("publisher"))

    @property
    def published(self) -> str:
        return published_on(self._data, self._content)

    @property
    def unread(self) -> list[Message]:
        return [PAYWALL] * self.is_for_subscribers + [CUT_SHORT] * (not self.is_whole)

    @property
    def is_video(self) -> bool:
        kind, card = first_of(self.tag("og:type")).lower(), first_of(self.tag("twitter:card"))
        if kind.startswith("video") or card == "player":
            return True
        # A long article may list a clip beside it.
        is_article = kind == "article" or any(
            "Article" in str(each.get("@type")) for each in self._data.records
        )
        return bool(self.declared_videos) and not (is_article and word_count(self.text) >= _LONG_PAGE_WORDS)

    @property
    def is_for_subscribers(self) -> bool:
        return any(str(each.get("isAccessibleForFree")).lower() == "false" for each in self._data.records)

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
        stated = [each for each in self._data.records if "VideoObject" in str(each.get("@type"))][:1]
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
    def blocks(self) -> list[Block]:
        """All that a reader sees."""
        own, around = own_and_around(self.tree)
        found = shown_blocks(self.tree, own, around)
        is_marked = own.tag in ("article", "main")
        return (
            found
            if is_marked or word_count(main_text(found[:1000])) < _LONG_PAGE_WORDS
            else narrowed(found, self.tree)
        )

    @cached_property
    def text(self) -> str:
        """The main text, a paragraph a line."""
        return "" if self.asks_for_a_browser else main_text(self.blocks)

    @cached_property
    def asks_for_a_browser(self) -> bool:
        """It shows only a request for JavaScript, or a check for robots."""
        shown = main_text(self.blocks)
        return word_count(shown[:5000]) < _NOTICE_WORDS and bool(_ASKS_FOR_A_BROWSER.search(shown))

    @property
    def parts(self) -> list[str]:
        """The addresses of its style sheets and pictures, the post's own pictures before the others."""
        sheets = self.tree.xpath("//link[contains(@rel, 'stylesheet')]/@href")
        pictures = [
            address
            for each in (*self._content.iter("img", "source", "video"), *self.tree.iter("img"))
            for address in (
                *([each.get("src"), _picture_address(each)] if each.tag == "img" else [each.get("poster")]),
                *re.findall(r"(?:^|,)\s*([^\s,]\S*[^\s,])", each.get("srcset", "")),
            )
        ]
        styled = addresses_in_styles(" ".join(self.tree.xpath("//style/text() | //@style")))
        return self._absolute([*sheets, *pictures, *styled])

    def tag(self, *names: str) -> list[str]:
        return self._data.tag(*names)

    @cached_property
    def _data(self) -> PageData:
        return PageData(self.tree)

    @cached_property
    def _content(self) -> lxml.html.HtmlElement:
        return without_surroundings(self.tree)

    def _absolute(self, addresses: Iterable[object]) -> list[str]:
        found = []
        for each in addresses:
            with contextlib.suppress(ValueError):
                found.append(
                    urljoin(self.address, each.strip()) if isinstance(each, str) and each.strip() else ""
                )
        return list(dict.fromkeys(each for each in found if each.startswith(("http://", "https://"))))


def _picture_address(picture: lxml.html.HtmlElement) -> str:
    """Where pictures load lazily, `src` is only a placeholder."""
    largest = picture.get("srcset", "").strip().rpartition(", ")[2].partition(" ")[0]
    given = [
        *(picture.get(name, "") for name in ("data-src", "data-lazy-src", "data-original", "src")),
        largest,
    ]
    return next((each for each in given if each and not each.startswith("data:")), "")
