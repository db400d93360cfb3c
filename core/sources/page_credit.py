"""Who wrote a page's post, and when. Where the page leaves that in doubt, it stays empty."""

import contextlib
import re
from collections.abc import Iterator
from datetime import date, datetime

from lxml.html import HtmlElement

from core.base.word_lists import any_of
from core.base.words import fold, word_count
from core.sources.page_data import PageData, first_of

_DATE_TAGS = (
    "article:published_time", "video:release_date", "citation_publication_date", "citation_date",
    "datepublished", "dcterms.issued", "dc.date.issued", "date", "dc.date", "pubdate", "parsely-pub-date",
)  # fmt: skip
_UPDATE = re.compile(rf"modified|updat|\b{any_of('updated')}")
_BYLINE_WORDS = 8
"""A date with more words than this around it, for each date in the line, stands in a sentence, full stop or not."""
_MOST_AUTHORS = 8
_UNSET = (date.min, date(1970, 1, 1))
"""What programs write where they were given no date."""


def author_of(data: PageData, own: HtmlElement) -> str:
    bylines = own.xpath(
        ".//*[@rel='author' or @itemprop='author'][not(ancestor::figure or ancestor::blockquote)]"
    )
    for names in (
        data.tag("citation_author"),
        data.stated("author"),
        data.tag("author"),
        data.tag("article:author", "dc.creator"),
        (first_of(each.xpath(".//*[@itemprop='name']//text()"), [each.text_content()]) for each in bylines),
    ):
        found = list(
            dict.fromkeys(" ".join(each.split()) for each in names if each.strip() and "://" not in each)
        )
        if found:
            shown = found[:_MOST_AUTHORS] + ["…"] * (len(found) > _MOST_AUTHORS)
            return first_of([("; " if any("," in each for each in found) else ", ").join(shown)])
    return ""


def published_on(data: PageData, own: HtmlElement) -> str:
    """In ISO form."""
    stated = (
        *data.tag(*_DATE_TAGS[:4]),
        *data.stated("datePublished", "uploadDate"),
        *data.tag(*_DATE_TAGS[4:]),
    )
    return first_of(map(iso_date, stated), map(iso_date, _dates_shown(own)))


def iso_date(written: str) -> str:
    """Empty unless it can mean only one day: 03/04/2021 can mean two."""
    written = written.strip()
    with contextlib.suppress(ValueError):
        moment = datetime.fromisoformat(written)
        if moment.date() in _UNSET:
            return ""
        return moment.date().isoformat() if len(written) <= 10 else moment.isoformat()
    if len(written) > 60 or not re.search(r"(?<!\d)\d{4}(?!\d)", written):
        return ""
    import dateparser

    orders = ["YMD"] if re.match(r"\d{4}\D", written) else ["DMY", "MDY"]
    read = (
        dateparser.parse(
            written, languages=["en", "pt", "es"], settings={"DATE_ORDER": each, "STRICT_PARSING": True}
        )
        for each in orders
    )
    days = {each.date() for each in read if each}
    return days.pop().isoformat() if len(days) == 1 else ""


def _dates_shown(own: HtmlElement) -> Iterator[str]:
    """The post's own <time>: not an update's, a quoted post's, a picture's, or one that a sentence mentions."""
    times = own.xpath(".//time[not(ancestor::blockquote or ancestor::figure or ancestor::table)]")
    for each in times:
        if re.search("publi|pubdate", _names(each)):
            yield each.get("datetime") or each.text_content()
    for each in times[:5]:
        before = each.getparent().text if each.getprevious() is None else each.getprevious().tail
        if not _UPDATE.search(f"{_names(each)} {_names(each.getparent())} {fold((before or '')[-25:])}"):
            line = next(each.iterancestors("p", "li", "dd"), None)
            if line is None or not _is_a_sentence(line):
                yield each.get("datetime") or each.text_content()


def _is_a_sentence(line: HtmlElement) -> bool:
    around = word_count(" ".join(line.xpath(".//text()[not(ancestor::time or ancestor::a)]")))
    is_byline = re.search("byline|meta|date|author", _names(line)) or line.xpath("ancestor::header")
    is_closed = line.text_content().rstrip().endswith(".")
    return not is_byline and around > (1 if is_closed else _BYLINE_WORDS) * len(line.findall(".//time"))


def _names(element: HtmlElement) -> str:
    return " ".join([*element.attrib, element.get("class", ""), element.get("itemprop", "")]).lower()
