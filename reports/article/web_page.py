"""The article as one web page that needs no other file, and as the text to paste into another program."""

import base64
from pathlib import Path

from markupsafe import Markup

from core.base.translation import _, language
from core.base.version import VERSION
from core.desk.newsroom import Desk
from core.review.assess import Assessment
from reports.article.publication import Publication, publication
from reports.claimreview import claim_reviews_json
from reports.drawing.colours import rating_colours
from reports.drawing.markup import tag
from reports.drawing.pictures import data_address, smaller_jpeg
from reports.markdown.writing import as_html

_STYLE = Markup(Path(__file__).with_name("page.css").read_text("utf-8"))
_HEAD = Markup('<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">')


def article_html(assessment: Assessment, desk: Desk) -> bytes:
    """With its ClaimReview inside. It holds no score, and names no sharer."""
    reviews = Markup(claim_reviews_json(assessment, desk))  # it has no angle bracket that opens a tag
    article = publication(assessment)
    logo = desk.logo and _picture(f"data:image/png;base64,{base64.b64encode(desk.logo).decode()}", "")
    home = desk.website and [_link(desk.website, desk.name), " · "]
    body = [
        tag("header", logo, tag("span", " · ".join(filter(None, [desk.name, _("Fact-check")])))),
        article_text(article, with_picture=True),
        tag("footer", home, f"Factloom {VERSION}", class_="small"),
    ]
    head = [
        _HEAD,
        tag("title", article.headline),
        tag("style", _STYLE),
        tag("script", reviews, type="application/ld+json"),
    ]
    page = tag("html", tag("head", head), tag("body", tag("article", body)), lang=language())
    return f"<!doctype html>\n{page}\n".encode()


def article_text(article: Publication, with_picture: bool = False) -> list[object]:
    """It keeps its formatting without a style sheet."""
    listed = [
        tag(
            "li",
            " ".join(filter(None, [each.label, each.words])),
            each.address and [" ", _link(each.address)],
            id=each.number and f"source-{each.number}",
        )
        for each in article.references
    ]
    return [
        [tag("p", tag("strong", each), class_="notice") for each in article.notices],
        tag("h1", article.headline, dir="auto"),
        tag("div", as_html(article.lead), class_="lead"),
        tag("p", article.byline, class_="small"),
        _rating(article, with_picture),
        as_html(article.body),
        listed and [tag("h2", article.references_title), tag("ul", listed, class_="sources")],
    ]


def _rating(article: Publication, with_picture: bool) -> Markup | None:
    """The picture stands under the stamp, so that a screenshot of it does not spread the post by itself."""
    if not (given := article.rating):
        return None
    fill, ink = rating_colours(given)
    stamp = tag("strong", _("Verdict: {verdict}", verdict=given.word))
    shown = article.picture if with_picture else None
    return tag(
        "div",
        tag("p", stamp, class_="stamp", style=f"background:{fill};color:{ink}"),
        shown and _picture(data_address(smaller_jpeg(shown, 900)), _("What was shared")),
        given.definition and tag("p", given.definition, class_="small"),
        class_="rating",
    )


def _link(address: str, words: str = "") -> Markup:
    return tag("a", words or address, href=address.strip(), rel="nofollow noopener")


def _picture(address: str, description: str) -> Markup:
    return Markup('<img src="{}" alt="{}">').format(address, description)
