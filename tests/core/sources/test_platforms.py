"""yt-dlp's real extractors, against canned replies on loopback. No real platform is reached."""

import datetime
import json
import socket
import ssl

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from yt_dlp.utils import DownloadError

from core.base.errors import FactloomError
from core.sources import platforms
from core.sources.fetcher import Fetcher
from core.sources.platform_causes import explained, lacks
from core.web import guard
from tests.site_server import Site

MP4, PNG = b"\0\0\0\x18ftypisom" + bytes(40), b"\x89PNG\r\n\x1a\n" + bytes(40)
JSON, HTML = {"Content-Type": "application/json"}, {"Content-Type": "text/html"}
COVER = (200, HTML, b'<meta property="og:image" content="https://cdn.test/cover.png"><title>Watch</title>')
TWEET = "https://x.com/marlow/status/1234567890"


@pytest.fixture
def web(tmp_path, monkeypatch):
    """Every name leads to one TLS server on loopback, but for inside.test, which stands for a private address."""
    key, name = ec.generate_private_key(ec.SECP256R1()), x509.Name.from_rfc4514_string("CN=test")
    now = datetime.datetime.now(datetime.UTC)
    certificate = x509.CertificateBuilder(name, name, key.public_key(), 1, now, now + datetime.timedelta(1))
    pem = serialization.Encoding.PEM
    (tmp_path / "tls.pem").write_bytes(
        certificate.sign(key, hashes.SHA256()).public_bytes(pem)
        + key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    )
    (context := ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)).load_cert_chain(tmp_path / "tls.pem")
    site, real = Site(), socket.getaddrinfo
    site.socket = context.wrap_socket(site.socket, server_side=True)

    def look_up(host, port, *given, **options):
        place = "127.0.0.2" if host == "inside.test" else "127.0.0.1"
        return real(place, site.server_port if port == 443 else port, *given, **options)

    monkeypatch.setattr(socket, "getaddrinfo", look_up)
    monkeypatch.setattr(guard, "is_private", lambda ip: ip != "127.0.0.1")
    monkeypatch.setattr(ssl, "_create_default_https_context", ssl._create_unverified_context)
    monkeypatch.setitem(platforms.OPTIONS, "nocheckcertificate", True)
    for variable in ("no_proxy", "NO_PROXY"):
        monkeypatch.setenv(variable, "")
    site.pages |= {"/cover.png": PNG, "/photo.png": PNG + b"photo"} | {
        f"/{size}.mp4": MP4 + b"%d" % size for size in (360, 1080, 2160)
    }
    with site:
        yield site


@pytest.fixture
def post_at(web, tmp_path):
    def fetch(address):
        with Fetcher(tmp_path) as fetcher:
            return fetcher.post(address)

    return fetch


def reply(data):
    return 200, JSON, json.dumps(data).encode()


def endings(post):
    return [b"".join(path.read_bytes().rpartition(b"\0")[2] for path in item.files) for item in post.items]


def tweet(web, **fields):
    user = {"user_results": {"result": {"legacy": {"name": "Marlow News", "screen_name": "marlow"}}}}
    legacy = {
        "full_text": "The dam has cracked https://t.co/a",
        "created_at": "Thu Mar 04 10:00:00 +0000 2021",
    }
    result = {"__typename": "Tweet", "core": user, "legacy": legacy | fields}
    web.pages["/1.1/guest/activate.json"] = reply({"guest_token": "1"})
    web.others = reply({"data": {"tweetResult": {"result": result}}})


def test_a_post_on_x_that_holds_a_link_is_its_own_words(web, post_at):
    tweet(web, entities={"urls": [{"expanded_url": "https://news.test/360.mp4"}]})
    post = post_at(TWEET)
    assert endings(post) == [b"The dam has cracked https://t.co/a"] and post.unread == [platforms.LINKED_PAGE]
    assert (post.source.uploader, post.source.published[:10]) == ("Marlow News", "2021-03-04")


def test_a_post_on_x_gives_its_best_video_up_to_1080p_and_its_photo(web, post_at):
    variants = [
        {"url": f"https://cdn.test/vid/{size * 16 // 9}x{size}/{size}.mp4", "bitrate": size}
        for size in (360, 1080, 2160)
    ]
    web.pages |= {
        f"/vid/{size * 16 // 9}x{size}/{size}.mp4": web.pages[f"/{size}.mp4"] for size in (360, 1080, 2160)
    }
    media = [
        {"type": "video", "id_str": "1", "video_info": {"variants": variants}},
        {"type": "photo", "media_url_https": "https://cdn.test/photo.png"},
    ]
    tweet(web, extended_entities={"media": media})
    assert endings(post_at(TWEET)) == [b"1080", b"photo"]


def test_instagram_gives_each_item_of_a_post(web, post_at):
    photo = {
        "pk": "2",
        "image_versions2": {"candidates": [{"url": "https://cdn.test/photo.png", "width": 900}]},
    }
    clip = {
        "pk": "3",
        "video_duration": 2,
        "video_versions": [{"url": "https://cdn.test/1080.mp4", "height": 1080}],
    }
    product = {"pk": "1", "caption": {"text": "Swipe to see the dam"}, "carousel_media": [photo, clip]}
    web.pages["/"] = (200, HTML, b'["LSD",[],{"token":"a"}]')
    web.pages["/api/graphql"] = reply({"data": {"xig_polaris_media": {"if_not_gated_logged_out": product}}})
    post = post_at("https://www.instagram.com/p/AbCdEfGhIjK/")
    assert (endings(post), post.words) == ([b"photo", b"1080"], "Swipe to see the dam")


def test_tiktok_gives_its_video(web, post_at):
    video = {"playAddr": "https://cdn.test/1080.mp4", "width": 1080, "height": 1920, "duration": 2}
    item = {"id": "7000000000000000000", "desc": "The dam has cracked", "video": video}
    data = json.dumps({"__DEFAULT_SCOPE__": {"webapp.video-detail": {"itemInfo": {"itemStruct": item}}}})
    web.others = (200, HTML, f'<script id="__UNIVERSAL_DATA_FOR_REHYDRATION__">{data}</script>'.encode())
    assert endings(post_at("https://www.tiktok.com/@marlow/video/7000000000000000000")) == [b"1080"]


def test_the_guard_covers_curl_too(web, post_at):
    web.others = (302, {"Location": "https://inside.test/secret"}, b"")
    with pytest.raises(FactloomError, match=r"inside\.test is a private"):
        post_at("https://www.tiktok.com/@marlow/video/7000000000000000000")
    assert "/secret" not in [each.path for each in web.requests]


def youtube(web, playability, formats=()):
    player = {
        "playabilityStatus": playability,
        "videoDetails": {"videoId": "abcdefghijk", "title": "The dam", "lengthSeconds": "2"},
        "streamingData": {"formats": formats[:1], "adaptiveFormats": formats[1:]},
    }
    web.pages["/youtubei/v1/player"], web.pages["/youtubei/v1/next"], web.others = (
        reply(player),
        reply({}),
        COVER,
    )
    return "https://www.youtube.com/watch?v=abcdefghijk"


def test_youtube_gives_1080p_with_its_sound_and_not_the_combined_360p(web, post_at):
    web.pages["/sound.mp4"] = MP4 + b"sound"
    formats = [
        {"itag": 18, "url": "https://cdn.test/360.mp4", "height": 360, "width": 640,
         "mimeType": 'video/mp4; codecs="avc1.42001E, mp4a.40.2"'},
        {"itag": 137, "url": "https://cdn.test/1080.mp4", "height": 1080, "width": 1920,
         "mimeType": 'video/mp4; codecs="avc1.640028"'},
        {"itag": 140, "url": "https://cdn.test/sound.mp4", "audioQuality": "AUDIO_QUALITY_MEDIUM",
         "mimeType": 'audio/mp4; codecs="mp4a.40.2"'},
    ]  # fmt: skip
    assert endings(post_at(youtube(web, {"status": "OK"}, formats))) == [b"1080sound"]


@pytest.mark.parametrize(
    ("reason", "cause"),
    [
        ("Sign in to confirm you’re not a bot", "asks for a login"),
        ("The uploader has not made this video available in your country", "your country"),
        ("This video has been removed by the uploader", "nothing at that address"),
    ],
)
def test_a_youtube_video_that_fails_says_why_and_is_not_its_cover(web, post_at, reason, cause):
    with pytest.raises(FactloomError, match=cause):
        post_at(youtube(web, {"status": "ERROR", "reason": reason}))


def test_a_facebook_reel_that_fails_is_not_its_cover(web, post_at):
    web.others = COVER
    with pytest.raises(FactloomError, match=r"facebook\.com"):
        post_at("https://www.facebook.com/reel/1195289147628387")
    assert "/cover.png" not in [each.path for each in web.requests]


def test_a_full_disk_is_not_blamed_on_yt_dlp():
    assert "disk is full" in str(
        explained(DownloadError("unable to write data: [Errno 28] No space left on device"), TWEET)
    )


def test_a_fresh_install_lacks_nothing():
    assert set(lacks().values()) == {""}


@pytest.mark.parametrize(
    ("note", "words", "unread"),
    [
        (
            {"note_tweet_results": {"result": {"text": "Salt & water, to the end"}}},
            "Salt & water, to the end",
            [],
        ),
        ({"id": "1"}, "Salt & water", [platforms.LONG_POST]),
    ],
)
def test_a_long_post_on_x_is_whole_or_said_to_be_cut(web, post_at, note, words, unread):
    tweet(web, full_text="Salt &amp; water")
    data = json.loads(web.others[2])
    data["data"]["tweetResult"]["result"]["note_tweet"] = note
    web.others = reply(data)
    post = post_at(TWEET)
    assert (post.words, post.unread) == (words, unread)


def test_the_address_of_a_photo_on_x_gives_the_photo(web, post_at):
    tweet(
        web, extended_entities={"media": [{"type": "photo", "media_url_https": "https://cdn.test/photo.png"}]}
    )
    assert endings(post_at(f"{TWEET}/photo/1")) == [b"photo"]


def test_a_telegram_post_without_a_video_gives_its_words_and_picture(web, post_at):
    frame = """<div class="tgme_widget_message"><a class="tgme_widget_message_owner_name">Marlow News</a>
    <a class="tgme_widget_message_reply"><div class="tgme_widget_message_text">An earlier post</div></a>
    <a class="tgme_widget_message_photo_wrap" style="background-image:url('https://cdn.test/photo.png')"></a>
    <div class="tgme_widget_message_text">The dam<br>has cracked</div>
    <a class="tgme_widget_message_date"><time datetime="2021-03-04T10:00:00+00:00"></time></a></div>"""
    web.pages["/marlow/7"] = (200, HTML, frame.encode())
    post = post_at("https://t.me/marlow/7")
    assert (endings(post), post.words, post.source.uploader) == (
        [b"photo"],
        "The dam\nhas cracked",
        "Marlow News",
    )
    web.pages["/marlow/7"] = (200, HTML, b'<div class="tgme_widget_message_error">Post not found</div>')
    with pytest.raises(FactloomError, match="deleted or private"):
        post_at("https://t.me/marlow/7")


@pytest.mark.parametrize("path", ["marlow/posts/1234567890", "photo/?fbid=1234567890"])
def test_a_facebook_post_of_a_photo_gives_its_preview(web, post_at, path):
    tags = {
        "url": f"https://www.facebook.com/{path}",
        "description": "Cracked",
        "image": "https://cdn.test/photo.png",
    }
    page = "".join(f'<meta property="og:{name}" content="{value}">' for name, value in tags.items())
    web.others = (200, HTML, f'{page}<form id="login_form"></form>'.encode())
    post = post_at(f"https://www.facebook.com/{path}")
    assert (endings(post), post.words, len(post.unread)) == ([b"photo"], "Cracked", 1)


def test_a_facebook_post_that_shows_nothing_is_not_blamed_on_a_login(web, post_at):
    web.others = (200, HTML, b"<title>Facebook</title>")
    with pytest.raises(FactloomError, match="has no video"):
        post_at("https://www.facebook.com/marlow/posts/1234567890")


def test_scripts_that_do_not_fit_yt_dlp_are_named(monkeypatch):
    monkeypatch.setattr("importlib.metadata.version", lambda name: "0.0.1")
    assert lacks()["YouTube"].startswith("yt-dlp-ejs==")
