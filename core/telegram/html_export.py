"""Telegram Desktop's HTML pages of one chat. They give names, but no ids."""

import functools
import re
from collections.abc import Iterable
from pathlib import PurePosixPath
from urllib.parse import unquote

import lxml.html
from babel import localedata
from babel.dates import get_month_names
from lxml.html import HtmlElement

from core.base import word_lists
from core.base.errors import FactloomError
from core.base.words import fold
from core.chats.message import Chat, Message, clean_name
from core.telegram.common import UNNAMED, seconds_of

_DATE = re.compile(r"(\d\d)\.(\d\d)\.(\d{4}) (\d\d:\d\d:\d\d)")
_SPELLED_DATE = re.compile(r"(\d\d?)\.? (?:de )?([^\W\d]+)\.? (?:de )?(\d{4})\D{1,8}(\d\d?:\d\d:\d\d)")
_DAY_HEADING = re.compile(r"message-\d{1,6}")


def read_html(pages: Iterable[str], file_name: str) -> Chat:
    """A notice has no time of its own there, so it takes that of the message before it, or else the one after."""
    chat, author, origin, waiting = Chat("", [], source="telegram"), UNNAMED, "", 0
    for page in pages:
        tree = lxml.html.document_fromstring(page.encode() or b"<p>", lxml.html.HTMLParser(encoding="utf-8"))
        if not tree.find_class("history"):
            raise FactloomError(
                "{file_name} holds no Telegram chat; use the messages.html of the export.",
                file_name=file_name,
            )
        chat.name = chat.name or clean_name(
            _words(tree.xpath("//*[@class='page_header']//*[@class='text bold']"))
        )
        for entry in tree.find_class("message"):
            if "service" in entry.classes:
                waiting += not _DAY_HEADING.fullmatch(entry.get("id", ""))
            elif message := _message(entry, author, origin):
                notice_s = chat.messages[-1].seconds if chat.messages else message.seconds
                chat.messages += [*[Message(notice_s, None, "system", "")] * waiting, message]
                author, origin, waiting = message.author or UNNAMED, message.origin, 0
            else:
                chat.skipped += 1
    chat.messages += [Message(each.seconds, None, "system", "") for each in chat.messages[-1:]] * waiting
    return chat


def open_chats(listing: str) -> set[str]:
    """The folders of the groups and channels that an account's list of chats names."""
    tree = lxml.html.document_fromstring(listing.encode() or b"<p>", lxml.html.HTMLParser(encoding="utf-8"))
    return {
        PurePosixPath(entry.get("href", "")).parent.name
        for entry in tree.find_class("entry")
        if _words(entry.find_class("info")) in ("group", "channel")
    }


def _message(entry: HtmlElement, last_author: str, last_origin: str) -> Message | None:
    """A message that is joined to the one before names no sender, and no origin if that is the same too."""
    if (
        seconds := _time("".join(entry.xpath("*[@class='body']/*[contains(@class, 'date')]/@title")))
    ) is None:
        return None
    forwarded = [each for each in entry.find_class("forwarded") if "body" in each.classes]
    (body,) = forwarded[:1] or entry.xpath("*[@class='body']")[:1]
    author = _name(entry.xpath("*[@class='body']/*[@class='from_name']")) or last_author
    origin = (_name(body.xpath("*[@class='from_name']")) or last_origin) if forwarded else ""
    origin = origin or re.sub(r"^Forwarded from\s+", "", _words(entry.find_class("forwarded_from")))
    if poll := body.find_class("media_poll"):
        for votes in poll[0].xpath(".//*[@class='answer']//*[contains(@class, 'details')]"):
            votes.drop_tree()
        answers = [re.sub(r"^\s*-\s*", "", _words([each])) for each in poll[0].find_class("answer")]
        text = "\n".join([_words(poll[0].find_class("question")), *answers])
        return Message(seconds, author, "poll", text, None, "", origin)
    media = body.find_class("media_wrap")
    files = [unquote(each) for wrap in media for each in wrap.xpath(".//a/@href") if "://" not in each]
    text = _words(body.xpath("*[@class='text']"))
    return Message(seconds, author, "media" if media else "text", text, next(iter(files), None), "", origin)


def _time(written: str) -> int | None:
    """Telegram for macOS writes the month as a word."""
    if date := _DATE.match(written):
        return seconds_of(f"{date[3]}-{date[2]}-{date[1]}T{date[4]}")
    if not (date := _SPELLED_DATE.match(written)) or not (month := _months().get(fold(date[2]))):
        return None
    return seconds_of(f"{date[3]}-{month:02}-{int(date[1]):02}T{date[4]:0>8}")


@functools.cache
def _months() -> dict[str, int]:
    return {
        fold(name).rstrip("."): month
        for code in reversed(word_lists.files())
        if localedata.exists(code)
        for width in ("abbreviated", "wide")
        for month, name in get_month_names(width, locale=code).items()
    }


def _name(found: list[HtmlElement]) -> str:
    """Without the date of a forward, or the bot that it was sent through."""
    return clean_name(re.sub(r"\svia @\w+\s*$", "", found[0].text or "")) if found else ""


def _words(found: list[HtmlElement]) -> str:
    for each in found[:1]:
        for line_break in each.iter("br"):
            line_break.tail = "\n" + (line_break.tail or "")
        for link in each.iter("a"):
            address, words = link.get("href", ""), link.text_content().strip()
            is_spelled_out = _bare(words) == _bare(address) or words.startswith("@")
            is_hidden = address.startswith("http") and not is_spelled_out
            link.tail = (f" ({address})" if is_hidden else "") + (link.tail or "")
        return str(each.text_content()).strip()
    return ""


def _bare(address: str) -> str:
    return unquote(address).lower().split("://")[-1].rstrip("/")
