"""The bytes of a page, or of one that a browser saved whole, become a tree."""

import contextlib
import email
import re

import lxml.html
from lxml.etree import ParserError

from core.base.errors import FactloomError
from core.files.encoding import decode, is_utf8

_SAVED_WHOLE = re.compile(rb"(?im)^Content-Type:\s*multipart/related")
_FORMATTING = re.compile(r"</?(?:font|span|b|i|u|em|strong|small|big|a)(?:\s[^<>]*)?>", re.IGNORECASE)
_DIVISIONS = re.compile(r"</?(?:div|center|blockquote|section|ul|ol|dl)(?:\s[^<>]*)?>", re.IGNORECASE)


def is_saved_whole(head: bytes) -> bool:
    """MHTML, which is written as an e-mail is."""
    return bool(re.match(rb"[\w-]+:", head) and _SAVED_WHOLE.search(head[:2000]))


def tree_of(data: bytes, charset: str | None) -> tuple[lxml.html.HtmlElement, bool]:
    """Also whether it is whole. The parser stops at a depth that tags which are never closed can reach."""
    if is_saved_whole(data):
        parts = (
            each for each in email.message_from_bytes(data).walk() if each.get_content_type() == "text/html"
        )
        if part := next(parts, None):
            data, charset = bytes(part.get_payload(decode=True)), part.get_content_charset()
    text = _decoded(data, charset)
    for dropped, stand_in in ((None, ""), (_FORMATTING, ""), (_DIVISIONS, "<br>")):
        text = dropped.sub(stand_in, text) if dropped else text
        parser = lxml.html.HTMLParser(encoding="utf-8", huge_tree=True)
        try:
            tree = lxml.html.document_fromstring(text.encode("utf-8", "replace"), parser)
        except ParserError:
            return lxml.html.document_fromstring("<html></html>"), True
        if not any("depth" in each.message for each in parser.error_log.filter_from_fatals()):
            return tree, True
    return tree, False


def _decoded(data: bytes, charset: str | None) -> str:
    """Bytes that are UTF-8, or nearly all of them, are that whatever the server says."""
    if not data.startswith((b"\xff\xfe", b"\xfe\xff")):
        if is_utf8(data):
            return data.decode("utf-8-sig", "replace")
        declared = re.search(rb"""<meta[^>]+charset\s*=\s*["']?([\w-]+)""", data[:4096], re.IGNORECASE)
        for encoding in filter(None, (charset, declared and declared[1].decode())):
            with contextlib.suppress(UnicodeError, LookupError):
                return data.decode("cp1252" if encoding.lower() in ("iso-8859-1", "latin1") else encoding)
    with contextlib.suppress(FactloomError):
        return decode(data, "")
    return data.decode("cp1252", "replace")
