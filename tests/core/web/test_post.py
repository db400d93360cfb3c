"""Links, on a loopback site."""

import io

import pytest
from PIL import Image

from core.base.errors import FactloomError
from core.base.progress import silent
from core.intake.from_link import analyse_link
from core.web.post import fetch
from core.workspace import cases
from tests.core.media.clips import scene, write_clip

HTML = {"Content-Type": "text/html; charset=utf-8"}
HEAD = '<meta property="og:title" content="Bridge closed"><meta property="og:description" content="Tell everyone.">'
LIVE = b"#EXTM3U\n#EXT-X-TARGETDURATION:2\n#EXT-X-MEDIA-SEQUENCE:7\n#EXTINF:2,\na.ts\n"


def page(body):
    return 200, HTML, f"<html><head>{HEAD}</head><body>{body}</body></html>".encode()


@pytest.fixture
def posts(site, tmp_path):
    video = write_clip(tmp_path / "a.mp4", [scene(1)] * 10).read_bytes()
    Image.fromarray(scene(2)).save(picture := io.BytesIO(), "PNG")
    site.pages |= {
        "/a.mp4": (200, {"Content-Type": "video/mp4"}, video),
        "/b.mp4": (200, {"Content-Type": "video/mp4"}, video),
        "/a.png": (200, {"Content-Type": "image/png"}, picture.getvalue()),
        "/og": page(f'<meta property="og:video" content="{site.url}/a.mp4">'),
        "/tag": page('<video src="/a.mp4"></video>'),
        "/picture": page('<meta property="og:image" content="/a.png">'),
        "/two": page('<video src="/a.mp4"></video><video src="/b.mp4"></video>'),
        "/down": (503, HTML, b"Later"),
        "/login": (401, HTML, b"Sign in"),
        "/wall": page('<meta property="og:image" content="/a.png"><input type="password">'),
        "/live.m3u8": (200, {"Content-Type": "application/vnd.apple.mpegurl"}, LIVE),
        "/empty": page("Nothing"),
        "/loop": lambda asked: (302, {"Location": f"/loop?{len(site.requests)}"}, b""),
        "/huge.mp4": (200, {"Content-Type": "video/mp4", "Content-Length": 2 << 30}, video),
    }
    return site


@pytest.mark.parametrize(
    ("address", "served", "words"),
    [
        ("/og", "/a.mp4", "Bridge closed\nTell everyone."),
        ("/tag", "/a.mp4", "Bridge closed\nTell everyone."),
        ("/picture", "/a.png", "Bridge closed\nTell everyone."),
        ("/a.mp4", "/a.mp4", ""),
    ],
)
def test_a_post_gives_its_file_and_its_words(posts, tmp_path, address, served, words):
    post = fetch(posts.url + address, tmp_path, silent)
    assert (post.files[0].read_bytes(), post.words) == (posts.pages[served][2], words)


@pytest.mark.parametrize(
    ("address", "cause"),
    [
        ("/gone", "nothing at that address"),
        ("/down", "try again"),
        ("/login", "login"),
        ("/wall", "login"),
        ("/two", "playlist"),
        ("/live.m3u8", "live stream"),
        ("/empty", "update yt-dlp"),
        ("/loop", "limit of 10"),
        ("/huge.mp4", "limit of 1 GB"),
    ],
)
def test_a_link_that_fails_says_why_and_leaves_no_case(workspace, posts, address, cause):
    with pytest.raises(FactloomError, match=cause):
        analyse_link(workspace, posts.url + address, read=None)
    assert cases.listed(workspace) == []


def test_a_private_address_is_refused_before_any_request(posts, tmp_path, monkeypatch):
    monkeypatch.delenv("FACTLOOM_ALLOW_PRIVATE_LINKS")
    with pytest.raises(FactloomError, match="private"):
        fetch(f"{posts.url}/og", tmp_path, silent)
    assert posts.requests == []


def test_the_child_guards_its_own_connections(posts, tmp_path, monkeypatch):
    monkeypatch.delenv("FACTLOOM_ALLOW_PRIVATE_LINKS")
    monkeypatch.setattr("core.web.guard.resolve", lambda *_: [])
    with pytest.raises(FactloomError, match="private"):
        fetch(f"{posts.url}/og", tmp_path, silent)
    assert posts.requests == []
