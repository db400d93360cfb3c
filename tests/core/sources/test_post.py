"""Links, on a loopback site."""

import io
import time

import pytest
from PIL import Image

from core.base.errors import FactloomError
from core.base.progress import silent
from core.intake.from_link import analyse_link
from core.sources.post import fetch
from core.web import cookies, deadlines
from core.web.download import download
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
        "/a.png": (200, {"Content-Type": "image/png"}, picture.getvalue()),
        "/og": page(f'<meta property="og:video" content="{site.url}/a.mp4">'),
        "/tag": page('<video src="/a.mp4"></video>'),
        "/picture": page('<meta property="og:image" content="/a.png">'),
        "/many": page("".join(f'<img src="/a.png?{number}">' for number in range(21))),
        "/members": (302, {"Location": "/accounts/login/?next=/members"}, b""),
        "/busy": (429, HTML, b"Slow down"),
        "/abroad": (451, HTML, b""),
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
    assert (post.items[0].files[0].read_bytes(), post.words) == (posts.pages[served][2], words)


@pytest.mark.parametrize(
    ("address", "cause"),
    [
        ("/gone", "nothing at that address"),
        ("/down", "try again"),
        ("/login", "login"),
        ("/wall", "login"),
        ("/members", "asks for a login"),
        ("/busy", "rate limit"),
        ("/abroad", "your country"),
        ("/many", "limit of 20 items"),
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


def drip(asked):
    """Twenty bytes a second."""
    asked.send_response(200)
    asked.send_header("Content-Length", "1000000")
    asked.end_headers()
    for _ in range(100):
        asked.wfile.write(b"xx")
        time.sleep(0.1)


@pytest.mark.parametrize("through_child", [True, False])
def test_a_slow_server_is_given_up(site, tmp_path, monkeypatch, through_child):
    monkeypatch.setattr(deadlines, "WINDOW_S", 1.5)
    site.pages["/slow.mp4"], address = drip, f"{site.url}/slow.mp4"
    with pytest.raises(FactloomError, match="1 KB a second"):
        fetch(address, tmp_path, silent) if through_child else download(address, io.BytesIO(), 10**7)


@pytest.mark.parametrize("through_child", [True, False])
def test_a_stalled_download_can_be_cancelled(site, tmp_path, through_child):
    def cancel_once_asked(*_):
        if site.requests:
            raise KeyboardInterrupt

    site.pages["/slow.mp4"], address = drip, f"{site.url}/slow.mp4"
    with pytest.raises(KeyboardInterrupt):
        if through_child:
            fetch(address, tmp_path, cancel_once_asked)
        else:
            download(address, io.BytesIO(), 10**7, cancel_once_asked)


def test_cookies_open_a_post_and_are_stored_nowhere(posts, workspace, tmp_path, monkeypatch):
    story = b"<article><p>The council sold the Marlow harbour for 40 million pounds.</p></article>"
    posts.pages["/private"] = lambda asked: (
        story if "s3cr3t" in asked.headers.get("Cookie", "") else (401, HTML, b"")
    )
    (tmp_path / "cookies.txt").write_text("127.0.0.1\tFALSE\t/\tFALSE\t0\tsession\ts3cr3t\n")
    monkeypatch.setenv(cookies.VARIABLE, str(tmp_path / "cookies.txt"))
    (case,) = analyse_link(workspace, f"{posts.url}/private", read=None)
    assert "40 million" in case.transcript
    assert not any(b"s3cr3t" in path.read_bytes() for path in workspace.folder.rglob("*") if path.is_file())
