"""One parsed text, from which no export can make markup of a person's words."""

import lxml.html
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from reports.drawing.markup import tag
from reports.markdown.tree import escaped, marked, parse, plain, without_links
from reports.markdown.writing import as_html, as_markdown

PIECES = [
    *(
        "<script>",
        "<img src=x>",
        "</p>",
        "&lt;b&gt;",
        "&amp;lt;",
        "[a](javascript:x)",
        "<javascript:x>",
        "!",
        "\\",
    ),
    *(
        "[1]",
        "(javascript:x)",
        ": javascript:x",
        "![a](https://example.org/a.png)",
        "[b](https://example.org/(b))",
    ),
    *("https://example.org/a_b", "**", "*", "_", "`", "```", "~~", "|", "\n|a|b|\n|-|-|\n", "[", "]", "#"),
    *("\n", "\n\n", "\n> ", "\n- ", "\n2. ", "\n# ", "\n    ", " ", "word", "é", "\n---\n"),
]
texts = st.lists(st.sampled_from(PIECES), max_size=14).map("".join)
SAFE = {"div", "p", "a", "strong", "em", "s", "code", "pre", "br", "hr", "blockquote", "ul", "ol", "li"}
SAFE |= {"h1", "h2", "h3", "h4", "table", "thead", "tbody", "tr", "th", "td"}


def assert_harmless(html):
    page = lxml.html.fromstring(f"<div>{html}</div>")
    assert {each.tag for each in page.iter()} <= SAFE
    assert all(address.startswith(("https://", "#source-")) for address in page.xpath("//@href"))


@given(texts)
def test_no_text_becomes_markup_in_the_page_or_in_a_trusting_reader_of_the_markdown(text):
    nodes, trusting = parse(text, {1}), MarkdownIt("commonmark", {"html": True}).enable("table")
    trusting.validateLink = lambda address: True
    assert_harmless(tag("div", as_html(nodes)))
    assert_harmless(trusting.render(as_markdown(nodes)))


@given(texts)
def test_escaped_words_read_as_they_were(text):
    assert plain(parse(escaped(text))) == " ".join(text.split())


def test_formatting_survives_the_round_trip():
    text = (
        "## Title\n\nA **bold** and *slanted* [link](https://example.org) [1].\n\n> Quoted\n\n"
        "- one\n- two\n\n3. three\n4. four\n\n| a | b |\n| --- | --- |\n| 1 | 2 |"
    )
    assert as_markdown(parse(text, {1})) == text
    html = tag("div", as_html(parse(text, {1})))
    assert all(
        each in html for each in ("<strong>bold</strong>", 'href="#source-1"', 'start="3"', "<td>2</td>")
    )


def test_a_mark_follows_the_words_through_their_formatting():
    nodes = marked(
        parse("# The **score is** 0.9"), lambda text: [(text.index("is"), text.index("9") + 1, "x")]
    )
    html = tag("div", as_html(nodes, lambda words, value: tag("mark", words)))
    assert "<strong>score <mark>is</mark></strong><mark> 0.9</mark>" in html


def test_an_llms_link_is_spelled_out():
    assert as_html(without_links(parse("[here](https://example.org)"))) == [
        '<p dir="auto">here (https://example.org)</p>'
    ]
