"""One published fact-check."""

import hashlib
import html
import re
import unicodedata
from dataclasses import dataclass, replace

from core.base.phrasing import capital
from core.base.translation import N_, _

UNNAMED_DESK = N_("Unnamed desk")

_TAG = re.compile(r"</?(?:p|br|b|i|em|strong|span|div|a)(?:\s[^<>]{0,500})?/?>", re.IGNORECASE)
_CONTROLS = re.compile("[\x00-\x1f]")


@dataclass(frozen=True)
class FactCheck:
    id: str
    claim: str
    title: str = ""
    publisher: str = ""
    url: str = ""
    date: str = ""
    publisher_rating: str = ""
    rating: str | None = None
    """One of our four verdicts, or None where the publisher's words could not be mapped."""

    @property
    def shown_publisher(self) -> str:
        """In the language being written, where the name is our own placeholder."""
        return _(UNNAMED_DESK) if self.publisher == UNNAMED_DESK else self.publisher

    @property
    def shown_rating(self) -> str:
        """In the publisher's own word. One of our four is in the language being written."""
        is_ours = self.rating and self.publisher_rating.lower() in ("", self.rating)
        return capital(_(self.rating or "")) if is_ours else self.publisher_rating

    @property
    def credit(self) -> str:
        """Whom a sentence names as having checked it."""
        return self.shown_publisher or _("a fact-checker")

    @property
    def identity(self) -> str:
        """Equal for the same review, in whichever shape it arrived. One article may check several claims."""
        address = re.sub(r"^(https?://)?(www\.)?", "", self.url.casefold()).rstrip("/")
        source = address or f"{self.publisher.casefold()}\0{self.id}"
        return hashlib.sha256(f"{source}\0{self.claim.casefold()}".encode()).hexdigest()[:24]

    def with_id(self) -> "FactCheck":
        return self if self.id else replace(self, id=self.identity[:12])


def tidy(text: str) -> str:
    """Publishers' systems leave entities and tags in what should be plain text."""
    whole = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    unescaped = re.sub(r"&#?\w{1,10};", lambda entity: html.unescape(entity[0]), whole.replace("&amp;", "&"))
    return unicodedata.normalize("NFC", " ".join(_CONTROLS.sub(" ", _TAG.sub(" ", unescaped)).split()))
