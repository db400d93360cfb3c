"""What belongs to a page's post, and what only stands around it."""

import json

import pytest

from core.sources.evidence import as_it_stands
from core.sources.formats import PAGE, suffix_of
from core.sources.page import Page

LONG = "".join(
    f"<p>The ministry said on Monday that report {n} on the northern districts was wrong.</p>"
    for n in range(12)
)


def parsed(body, *records):
    head = f'<script type="application/ld+json">{json.dumps(records)}</script>'
    return Page.parse(
        f"<head>{head}</head><body><article><h1>Denial</h1>{body}</article>".encode(), "https://example.org/"
    )


@pytest.mark.parametrize(
    ("body", "pictures"),
    [
        ('<div id="div-gpt-ad-1"><img src="a.jpg"></div><a rel="sponsored"><img src="b.jpg"></a>', []),
        ('<section class="more-posts"><img src="a.jpg"></section><img src="site-logo.png">', []),
        ('<div class="post promoted has-ad"><img src="silicon.jpg"></div>', ["silicon.jpg"]),
        (
            '<img src="blank.gif" data-lazy-src="a.jpg"><img src="data:," srcset="s.jpg 1x, b.jpg 2x">',
            ["a.jpg", "b.jpg"],
        ),
    ],
)
def test_the_posts_own_pictures(body, pictures):
    assert parsed(body).shown_pictures == [f"https://example.org/{each}" for each in pictures]


def test_a_clip_beside_a_long_article_does_not_replace_it():
    records = {"@type": "NewsArticle"}, {"@type": "VideoObject", "contentUrl": "/clip.mp4"}
    assert (parsed(LONG, *records).is_video, parsed("<p>Watch.</p>", *records).is_video) == (False, True)


def test_author_date_and_paywall_are_the_posts():
    page = parsed(
        '<time itemprop="dateModified" datetime="2024-06-01"></time><footer><time datetime="2020-02-01"></footer>',
        {
            "@type": "Article",
            "author": {"@id": "#a"},
            "isAccessibleForFree": "False",
            "headline": "Cut \ud83d",
        },
        {"@type": "Person", "@id": "#a", "name": "Ana"},
    )
    assert (page.author, page.published, page.is_for_subscribers, page.title) == (
        "Ana",
        "2020-02-01",
        True,
        "Cut ",
    )
    assert parsed('<div id="comments"><b itemprop="author">Troll</b></div>').author == ""


def test_a_request_for_a_browser_is_no_post():
    page = parsed('<base href="http://[site]/"><p>Please enable JavaScript to view this page.</p>')
    assert (page.asks_for_a_browser, page.text) == (True, "")


@pytest.mark.parametrize("filling", ["", LONG])
def test_captions_tables_and_powers_can_be_quoted(filling):
    page = parsed(
        f"{filling}<figure><figcaption>Taken in 2015.</figcaption></figure><p>It held 10<sup>3</sup> units in all.</p>"
        "<table><tr><td>Deaths</td><td>zero</td></tr></table>"
    )
    assert all(as_it_stands(each, page.text) for each in ("Taken in 2015", "10³ units", "Deaths zero"))


@pytest.mark.parametrize(("head", "suffix"), [(b"BMJ study", ""), (b"<5% of them", ""), (b"<p>Text", PAGE)])
def test_text_is_not_taken_for_something_else(head, suffix):
    assert suffix_of(head) == suffix
