"""The fact-check as one web page that needs no other file, with its ClaimReview inside."""

import base64
from pathlib import Path

from markupsafe import Markup

from core.base.phrasing import clock, shorten
from core.base.translation import _, language, ngettext
from core.base.version import VERSION
from core.desk.newsroom import Desk
from core.review.assess import Assessment
from core.sources.evidence import around_citations
from core.web.guard import is_address
from reports import citing, story
from reports.claimreview import claim_reviews_json
from reports.drawing.colours import VERDICT_COLOURS
from reports.drawing.markup import tag
from reports.drawing.pictures import data_address, smaller_jpeg

_STYLE = Markup(Path(__file__).with_name("article.css").read_text("utf-8"))
_HEAD = Markup('<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">')


def article_html(assessment: Assessment, desk: Desk) -> bytes:
    """It holds no score, and names no sharer."""
    reviews = Markup(claim_reviews_json(assessment, desk))  # it has no angle bracket that opens a tag
    rulings, case = story.rulings(assessment), assessment.case
    first = rulings[0]
    title = f"{first.word}: {story.in_quotes(first.claim, 140) if first.claim else case.title}"
    logo = desk.logo and _picture(f"data:image/png;base64,{base64.b64encode(desk.logo).decode()}", "")
    home = desk.url and [_link(desk.url, desk.name or desk.url), " · "]
    body = [
        [tag("p", mark, class_="draft") for mark in [citing.draft_mark(assessment)] if mark],
        tag("header", logo, tag("span", " · ".join(filter(None, [desk.name, _("Fact-check")])))),
        tag("h1", title, dir="auto"),
        tag("p", " · ".join(filter(None, [first.signature, citing.approved(assessment)])), class_="small"),
        [tag("p", each, class_="correction") for each in citing.corrections(assessment)],
        _post(assessment, first),
        [_ruling(assessment, each, is_alone=len(rulings) == 1) for each in rulings],
        _earlier(assessment),
        _sources(assessment),
        tag("footer", home, f"Factloom {VERSION}", class_="small"),
    ]
    head = [
        _HEAD,
        tag("title", title),
        tag("style", _STYLE),
        tag("script", reviews, type="application/ld+json"),
    ]
    page = tag("html", tag("head", head), tag("body", tag("article", body)), lang=language())
    return f"<!doctype html>\n{page}\n".encode()


def _post(assessment: Assessment, first: story.Ruling) -> Markup:
    """Under the verdict's stamp, so that a screenshot of it does not spread the post by itself."""
    case = assessment.case
    frame = story.telling_frame(case, first)
    shown = (
        _picture(data_address(smaller_jpeg(frame, 900)), case.title)
        if frame
        else tag("blockquote", shorten(case.text, 600), dir="auto")
    )
    stamp = tag(
        "b", first.word, class_="stamp", style=f"background:{VERDICT_COLOURS[first.given.verdict or '']}"
    )
    caption = [_("What was shared."), " ", case.content.link and _link(case.content.link, case.content.link)]
    return tag("figure", stamp, shown, tag("figcaption", caption, class_="small"))


def _ruling(assessment: Assessment, ruling: story.Ruling, is_alone: bool) -> Markup:
    known, given = {each.number for each in assessment.editorial.sources}, ruling.given

    def cited(number: int) -> Markup | str:
        return tag("a", f"[{number}]", href=f"#source-{number}") if number in known else f"[{number}]"

    paragraphs = [
        tag(
            "p",
            [cited(int(part)) if at % 2 else part for at, part in enumerate(around_citations(line))],
            dir="auto",
        )
        for line in given.note.splitlines()
        if line.strip()
    ]
    quoted = [
        tag(
            "blockquote",
            tag("div", each.stance, class_="small"),
            f"“{each.text}” ",
            cited(each.number),
            dir="auto",
        )
        for each in citing.quotations(assessment, ruling)
    ]
    moment = "" if ruling.start_s is None else f" ({clock(ruling.start_s)})"
    return tag(
        "section",
        tag("h2", (story.in_quotes(ruling.claim, 1000) if ruling.claim else assessment.case.title) + moment, dir="auto")
        if not is_alone or len(ruling.claim) > 140 or moment
        else None,
        tag("p", tag("b", _("Verdict: {verdict}", verdict=ruling.word)), class_="verdict",
            style=f"color:{VERDICT_COLOURS[given.verdict or '']}"),
        paragraphs,
        quoted,
        tag("ul", [tag("li", _link(each, each)) for each in given.sources]) if given.sources else None,
        None if is_alone else tag("p", ruling.signature, class_="small"),
    )  # fmt: skip


def _earlier(assessment: Assessment) -> Markup | None:
    """Only the matches that a person confirmed."""
    confirmed = {each.key: each for claim in assessment.claims for each in claim.matches if each.is_confirmed}
    rows = [
        tag("li", story.claim_match(each), " ", _link(each.factcheck.url, each.factcheck.url))
        for each in confirmed.values()
    ]
    return tag("section", tag("h2", _("Earlier fact-checks")), tag("ul", rows)) if rows else None


def _sources(assessment: Assessment) -> Markup | None:
    rows = [
        tag(
            "li",
            citing.reference(each),
            " ",
            _link(each.url, each.url),
            value=each.number,
            id=f"source-{each.number}",
        )
        for each in assessment.editorial.sources
    ]
    return (
        tag("section", tag("h2", ngettext("Source", "Sources", len(rows))), tag("ol", rows)) if rows else None
    )


def _link(address: str, words: str) -> Markup | str:
    return tag("a", words, href=address.strip(), rel="nofollow noopener") if is_address(address) else words


def _picture(address: str, description: str) -> Markup:
    return Markup('<img src="{}" alt="{}">').format(address, description)
