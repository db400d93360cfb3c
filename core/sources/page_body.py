"""The part of a web page that is the post itself, without its menus, sidebars and adverts."""

import copy
import re

from lxml.html import HtmlElement

from core.base.source_text import Block, without_asides
from core.base.words import word_count, words

_AROUND_TAGS = ("aside", "nav", "script", "style", "template")
_AROUND_ROLES = ("complementary", "banner", "navigation", "contentinfo", "dialog", "alertdialog")
_SIDE_NAMES = re.compile(
    r"ads?|advert\w*|adsbygoogle|ads?[-_]\S+|(?!has|with|no)\S+[-_]ad(?:[-_]\S+)?|banner|sponsor\w*|promo(?!ted)\w*"
    r"|sidebar|related\S*|recommend\w*|comments?|more[-_](?:posts|stories|news|articles)|teasers?"
    r"|(?:cookies?|consent|onetrust)[-_]?(?:banner|notice|bar|consent|dialog|popup)\S*"
    r"|\S*logo|avatar|icon|emoji|publicidade?|anuncio",
    re.IGNORECASE,
)
_PROSE_WORDS = 6
_OWN_HEADING = ".//h1 | .//h2//a | .//h3//a | .//a[.//h2 or .//h3] | .//header | .//time | self::*[not(.//p)]"
_MOST_JUDGED_BLOCKS = 1500
"""trafilatura's time grows faster than a page does, and a longer page is nearly all text."""


def own_and_around(tree: HtmlElement) -> tuple[HtmlElement, set[HtmlElement]]:
    """The element that holds the post, and the elements anywhere that are no part of it."""
    headed = next((each for each in tree.iter("article") if each.find(".//h1") is not None), None)
    held = {part for each in (*tree.iter("main"), headed) if each is not None for part in _with_parents(each)}
    with_heading = {part for each in tree.iter("h1") for part in _with_parents(each)}
    around = {
        each
        for each in tree.iter()
        if isinstance(each.tag, str) and each not in held and _stands_around(each, each in with_heading)
    }

    def shown(tag: str) -> list[HtmlElement]:
        return [each for each in tree.iter(tag) if around.isdisjoint(_with_parents(each))]

    # Where several articles are listed, the page's own has its heading, or is the only one.
    articles, whole = (
        shown("article"),
        [*shown("main"), tree][0],
    )  # where <body> is left out, the parser may put text in <head>
    own = (
        headed if headed is not None else articles[0] if len(articles) == 1 and whole.tag != "main" else whole
    )
    if own is not whole and _prose(own, around) < _prose(whole, around) / 3 and not _prose(own, around) > 200:
        own = whole  # the article is only the headline's box, and the text follows it
    if (
        whole.tag == "main"
        and len(articles) > 1
        and all(each is own or not each.xpath(_OWN_HEADING) for each in articles)
    ):
        own = whole  # one article in several parts, where a list of others would have headings or links
    return own, around


def without_surroundings(tree: HtmlElement) -> HtmlElement:
    own, around = own_and_around(copy.deepcopy(tree))
    for each in around:
        if each.getparent() is not None and each is not own:
            each.drop_tree()
    return own


def narrowed(blocks: list[Block], tree: HtmlElement) -> list[Block]:
    """For a long page that does not mark its article: from the first paragraph that trafilatura keeps to the last."""
    if len(blocks) > _MOST_JUDGED_BLOCKS:
        return blocks
    import trafilatura

    kept = " ".join(words(trafilatura.extract(copy.deepcopy(tree), include_comments=False) or ""))
    heading = " ".join(words(next(iter(tree.xpath("//h1")), tree.makeelement("h1")).text_content()))
    spelt = [" ".join(words(without_asides(each.text))) for each in blocks]
    found = [
        at
        for at, (block, text) in enumerate(zip(blocks, spelt, strict=True))
        if block.is_main and text and (text == heading or (word_count(text) > 3 and text[:60] in kept))
    ]
    first, last = (found[0], found[-1]) if found else (0, len(blocks))
    while last + 1 < len(blocks) and word_count(spelt[last + 1]) >= _PROSE_WORDS:
        last += 1  # it stops early at an advert, and in deep markup
    return [each._replace(is_main=each.is_main and first <= at <= last) for at, each in enumerate(blocks)]


def _stands_around(element: HtmlElement, holds_heading: bool) -> bool:
    if element.tag in _AROUND_TAGS or element.get("role") in _AROUND_ROLES:
        return True
    if element.tag in ("header", "footer"):
        return next(element.iterancestors("article", *["main"] * (element.tag == "header")), None) is None
    if element.tag == "a" and "sponsored" in element.get("rel", ""):
        return True
    names = f"{element.get('class', '')} {element.get('id', '')}".split()
    is_spared = holds_heading or element.tag in ("article", "body", "html")
    return not is_spared and any(map(_SIDE_NAMES.fullmatch, names))


def _with_parents(element: HtmlElement) -> list[HtmlElement]:
    return [element, *element.iterancestors()]


def _prose(part: HtmlElement, around: set[HtmlElement]) -> int:
    """Its letters in paragraphs, but for those of other articles."""
    return sum(
        len(each.text_content())
        for each in part.iter("p")
        if around.isdisjoint(_with_parents(each)) and next(each.iterancestors("article"), part) is part
    )
