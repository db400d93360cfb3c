"""A link ends in a case of the post, whatever else its page holds."""

import functools
from http.server import SimpleHTTPRequestHandler

import pytest

from core.base.errors import FactloomError
from core.intake.from_link import analyse_link
from core.media.reader import Reader
from core.sources.page import Page
from reports.case_json import case_json
from tests.loopback_server import LoopbackServer
from tests.support import ROOT
from tests.transcript_cases import again

SITE = ROOT / "tests/samples/misread/site"
HTML = {"Content-Type": "text/html"}


class Files(SimpleHTTPRequestHandler):
    def do_GET(self):
        if self.path != "/video_beside_advert/":
            return super().do_GET()
        page = (SITE / "video_beside_advert/index.html").read_bytes()
        self.send_response(200)
        self.end_headers()
        self.wfile.write(page.replace(b"8765", b"%d" % self.server.server_port))

    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def reader():
    with Reader() as shared_reader:
        yield shared_reader


@pytest.fixture
def cases_at(workspace, reader, monkeypatch):
    monkeypatch.setenv("FACTLOOM_ALLOW_PRIVATE_LINKS", "1")

    def analysed(address, folder=SITE):
        with LoopbackServer(functools.partial(Files, directory=folder)) as server:
            return analyse_link(workspace, f"http://127.0.0.1:{server.server_port}/{address}", reader.read)

    return analysed


@pytest.mark.parametrize(
    ("address", "kind", "words"),
    [
        ("video_beside_advert/", "video", "Dam opens tonight"),
        ("picture_beside_advert/", "image", "The Marlow dam has cracked"),
        ("article_with_logo/", "text", "Three hundred fishermen will lose their jobs in June."),
        ("angle_in_description/", "image", "Fares > 5 pounds are gone from Monday"),
        ("card_tags_only/", "image", "The Marlow judge was arrested"),
        ("moved", "image", "The Marlow well is dry"),
        ("login_box/", "image", "The Marlow fair is banned"),
        ("unquoted/", "image", "The Marlow inn is shut"),
        ("refresh/", "image", "The Marlow gym is sold"),
        ("one_clip_twice/", "video", "Pier sold today"),
        ("video_as_html.html", "video", "Road shut for good"),
    ],
)
def test_the_post_is_what_becomes_the_case(cases_at, address, kind, words):
    (case,) = cases_at(address)
    assert case.kind == kind and words in [each.text for each in case.content.passages]


def test_sound_that_is_served_apart_is_joined(cases_at, shared):
    (case,) = cases_at("sound_apart/", shared / "data/misread/site")
    assert "raposa velha" in case.transcript and case.kind == "video"


def test_the_date_and_the_author_are_the_pages(cases_at):
    source = cases_at("dated_video/")[0].content.source
    assert (source.published[:10], source.uploader) == ("2021-03-04", "Ida Venn")
    assert cases_at("one_clip_twice/")[0].content.source.published is None


def test_a_poster_is_not_its_video(cases_at):
    with pytest.raises(FactloomError, match="was not fetched"):
        cases_at("poster_only/")


def test_each_picture_of_a_post_is_a_case_that_knows_the_other(cases_at):
    first, second = cases_at("two_pictures/")
    assert (first.content.same_post, second.content.same_post) == ([second.id], [first.id])


def test_a_file_is_named_by_its_content_or_by_its_server(cases_at, site, workspace, reader):
    assert cases_at("download")[0].file == "download.mp4"
    named = {"Content-Disposition": 'attachment; filename="../the dam.png"'}
    site.pages["/get"] = (200, named, (SITE / "moved/p.png").read_bytes())
    assert analyse_link(workspace, f"{site.url}/get", reader.read)[0].file == "the dam.png"


def test_posts_that_share_a_preview_are_neither_one_case_nor_copies(site, workspace, reader):
    site.pages["/p.png"] = (SITE / "moved/p.png").read_bytes()
    for name, words in (
        ("hoax", "The vaccine has killed 40 children"),
        ("hours", "The library opens at nine on Monday"),
    ):
        tags = (
            f'<meta property="og:image" content="/p.png"><meta property="og:description" content="{words}">'
        )
        site.pages[f"/{name}"] = (200, HTML, tags.encode())
    hoax, hours = (
        analyse_link(workspace, f"{site.url}/{name}", reader.read)[0] for name in ("hoax", "hours")
    )
    found = case_json(workspace, again(workspace, hours))
    assert hoax.id != hours.id and "vaccine" not in found["caption"] and found["matches"] == []
    assert "preview picture" in found["unread"][0]


def test_an_item_that_fails_is_told_on_the_others(site, workspace, reader):
    site.pages |= {
        "/p.png": (SITE / "moved/p.png").read_bytes(),
        "/": (200, HTML, b'<img src="p.png"><img src="q.png">'),
    }
    (case,) = analyse_link(workspace, site.url, reader.read)
    assert str(case.content.unread[0]).startswith("Item 2 of the post was not read: 127.0.0.1 has nothing")


def test_a_long_article_loses_its_menus_and_keeps_its_author_and_date():
    story = "".join(
        f"<p>Paragraph {number} says that the harbour of Marlow was sold for a song.</p>"
        for number in range(20)
    )
    data = '{"@graph": [{"@type": "NewsArticle", "author": {"name": "Ida Venn"}, "datePublished": "2020-05-06"}]}'
    html = f"""<meta charset=windows-1252><script type="application/ld+json">{data}</script>
        <nav>Home Sport</nav><article><h1>Café sold</h1>{story}</article>
        <div class="sidebar"><img src=a.png>Buy now</div>"""
    page = Page.parse(html.encode("cp1252"), "https://news.example.org/a")
    assert (page.title, page.author, page.published, page.shown_pictures) == (
        "Café sold",
        "Ida Venn",
        "2020-05-06",
        [],
    )
    assert page.text.count("Paragraph") == 20 and "Sport" not in page.text and "Buy now" not in page.text
