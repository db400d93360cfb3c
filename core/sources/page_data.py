"""What a page says of itself to programs: its meta tags and its JSON-LD."""

import contextlib
import html
import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from lxml.html import HtmlElement

_POST_TYPES = (re.compile(r"Article|Posting|Report|ClaimReview"), re.compile(r"VideoObject|WebPage"))
_PICTURE_TYPE = re.compile(r"ImageObject")


class PageData:
    def __init__(self, tree: HtmlElement) -> None:
        self._tags = [
            ((each.get("property") or each.get("name") or each.get("itemprop") or "").lower(), content)
            for each in tree.iter("meta")
            if (content := each.get("content", "").strip())
        ]
        self._objects = _objects_in(tree)
        by_kind = [
            [each for each in self._objects if kind.search(str(each.get("@type")))]
            for kind in (*_POST_TYPES, _PICTURE_TYPE)
        ]
        self.records: list[dict[str, Any]] = [each for found in by_kind for each in found]
        self._own = by_kind[0][:1] or by_kind[1][:2] or by_kind[2][:1]
        """A picture, a clip or a second article beside the article has its own author and date."""

    def tag(self, *names: str) -> list[str]:
        """The contents of the meta tags with these names, in the order of the names."""
        return [content for wanted in names for name, content in self._tags if name == wanted]

    def stated(self, *fields: str) -> Iterator[str]:
        """What the record of the page's own post gives for these fields, as text."""
        for value in (each for record in self._own for name in fields for each in _listed(record.get(name))):
            if isinstance(value, dict) and "@id" in value and "name" not in value:
                named = (each for each in self._objects if each.get("@id") == value["@id"] and "name" in each)
                value = next(named, value)
            if isinstance(text := value.get("name") if isinstance(value, dict) else value, str):
                yield html.unescape(text)


def first_of(*choices: Iterable[str]) -> str:
    found = next((text.strip() for each in choices for text in each if text.strip()), "")
    return found.encode(errors="ignore").decode()  # JSON can hold half of an emoji


def _objects_in(tree: HtmlElement) -> list[dict[str, Any]]:
    found: list[Any] = []
    for block in tree.xpath("//script[@type='application/ld+json']/text()"):
        with contextlib.suppress(ValueError, RecursionError):
            found += _listed(json.loads(block, strict=False))
    objects = [each for each in found if isinstance(each, dict)]
    inner = [
        part for each in objects for name in ("@graph", "mainEntity") for part in _listed(each.get(name))
    ]
    return [each for each in (*objects, *inner) if isinstance(each, dict)]


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]
