"""The part of a web page that is the post itself, without its menus, sidebars and adverts."""

import copy
import re

from lxml.html import HtmlElement

_AROUND_THE_POST = (
    "//aside | //nav | //footer | //script | //style | //template | //header[not(ancestor::article or ancestor::main)]"
    " | //a[contains(@rel, 'sponsored')]"
    " | //*[@role='complementary' or @role='banner' or @role='navigation' or @role='contentinfo']"
)
_SIDE_NAMES = re.compile(
    r"ads?|advert\w*|adsbygoogle|ads?[-_]\S+|(?!has|with|no)\S+[-_]ad(?:[-_]\S+)?|banner|sponsor\w*|promo(?!ted)\w*"
    r"|sidebar|related\S*|recommend\w*|comments?|more[-_](?:posts|stories|news|articles)|teasers?"
    r"|(?:cookies?|consent|onetrust)[-_]?(?:banner|notice|bar|consent|dialog|popup)\S*"
    r"|\S*logo|avatar|icon|emoji|publicidade?|anuncio",
    re.IGNORECASE,
)
_BLOCKS = (
    "p", "h1", "h2", "h3", "h4", "li", "blockquote", "tr", "div", "br", "figcaption", "dd", "pre",
    "h5", "h6", "section", "article", "header", "dt", "caption", "address", "summary",
)  # fmt: skip


def own_part(page: HtmlElement) -> HtmlElement:
    tree = copy.deepcopy(page)
    named = tree.xpath("//body//*[@class or @id][not(self::main or self::article or .//main or .//h1)]")
    side = [
        each
        for each in named
        if any(map(_SIDE_NAMES.fullmatch, f"{each.get('class', '')} {each.get('id', '')}".split()))
    ]
    for each in (*tree.xpath(_AROUND_THE_POST), *side):
        if each.getparent() is not None:
            each.drop_tree()
    # Where several articles are listed, the page's own has its heading.
    places = ("//article[.//h1]", "//main", "//body[count(.//article) = 1]//article", "//body", "/html")
    return next(found[0] for place in places if (found := tree.xpath(place)))


def shown_text(part: HtmlElement) -> str:
    """A paragraph a line."""
    content = copy.deepcopy(part)
    for each in content.xpath(
        ".//form[.//input[not(@type='hidden')]][not(.//p)] | .//button | .//noscript | .//video | .//title"
    ):
        each.drop_tree()
    for each in content.iter():  # a line break in the source is none on the page
        each.text, each.tail = (part and re.sub(r"\s+", " ", part) for part in (each.text, each.tail))
    for block in content.iter(*_BLOCKS):
        block.text, block.tail = f"\n{block.text or ''}", f"\n{block.tail or ''}"
    for cell in content.iter("td", "th"):
        cell.tail = " "
    return "\n".join(filter(None, map(str.strip, content.text_content().split("\n"))))
