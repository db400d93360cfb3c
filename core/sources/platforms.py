"""Posts on the sites that yt-dlp knows, and streams. All its connections go through the guarded proxy."""

import contextlib
import html
import io
import re
from collections.abc import Iterator
from datetime import UTC, datetime
from typing import Any

from yt_dlp import YoutubeDL
from yt_dlp.extractor import gen_extractor_classes
from yt_dlp.utils import UnsupportedError, YoutubeDLError, traverse_obj

from core.base.errors import FactloomError
from core.base.messages import Message, Words
from core.base.words import word_count
from core.sources.page_posts import facebook_post, telegram_post
from core.sources.platform_causes import UnreadError, explained
from core.sources.post import MAX_ITEMS, Item, Post, Source, too_many_items, words_item
from core.sources.session import MAX_RECORDING_BYTES, Session
from core.text.markup import without_links
from core.web import causes, guard
from core.web.proxy import GuardedProxy

Info = dict[str, Any]

_LONGEST_S = 3600
_SOCIAL = ("Youtube", "Facebook", "Instagram", "TikTok", "Twitter")
"""Their pages show a cover or a login in place of the post, so they are never read as plain pages."""
_WITH_PHOTOS = ("Instagram", "Twitter")
OPTIONS = {
    "format": "bv*/b/ba", "format_sort": ["res:1080", "vcodec:h264"], "noplaylist": True, "quiet": True,
    "noprogress": True, "cachedir": False, "socket_timeout": 30, "retries": 1, "extractor_retries": 0,
    "skip_unavailable_fragments": False, "hls_prefer_native": True,
}  # fmt: skip

LINKED_PAGE = Message("The post links to another page, which was not read.")
QUOTED_POST = Message("The post quotes another, which was not read.")
LONG_POST = Message("X gave only the start of this long post; paste all of it as a text.")
ONLY_SOUND = Message("The platform gave only the post's sound, and not its pictures.")


class Platforms:
    def __init__(self, session: Session, proxy: GuardedProxy) -> None:
        self._session, self._proxy = session, proxy

    def post(self, address: str, hops: int = 0) -> Post | None:
        """None where the address is to be read as a plain page."""
        known = next(each for each in gen_extractor_classes() if each.suitable(address))
        if known.ie_key() == "Generic" and guard.host_of(address).split(".")[-2:] == ["facebook", "com"]:
            return self._on_facebook(address)  # a photo's address, which yt-dlp does not know
        if (name := known.ie_key()) == "Generic" or name.endswith("Shortener"):
            return None
        is_social = name.startswith(_SOCIAL)
        if name == "Twitter":  # yt-dlp takes such an ending for a video's number
            address = re.sub(r"/photo/\d+", "", address)
        try:
            with self._loader(address, ignore_no_formats_error=name in _WITH_PHOTOS) as loader:
                tweet = _Tweet(loader, name)
                found = loader.extract_info(address, download=False, ie_key=name, process=False)
                if name == "TelegramEmbed" and not found:
                    return telegram_post(self._session, address)
                if found.get("_type") in ("url", "url_transparent") and hops < guard.MAX_REDIRECTS:
                    return self._passed_on(found, hops, is_social)
                post = self._downloaded(loader, found, address, name, tweet)
        except FactloomError as error:
            if name == "Facebook" and (words := self._on_facebook(address)):
                return words
            if is_social or not isinstance(error, UnreadError):
                raise
            return None  # a newspaper's extractor fails on each article that has no video
        return post

    def stream(self, address: str) -> Item:
        with self._loader(address) as loader:
            found = loader.extract_info(address, download=False, ie_key="Generic")
            _demand_recorded(found, address)
            if (
                "m3u8" in found.get("protocol", "")
                and b"#EXT-X-ENDLIST" not in self._session.get(found["url"]).path.read_bytes()
            ):
                raise _live(address)
            return self._recording(loader, found)

    def _on_facebook(self, address: str) -> Post | None:
        with contextlib.suppress(FactloomError):
            return (
                None
                if re.search(r"/(?:videos?|watch|reel)\b", address)
                else facebook_post(self._session, address)
            )
        return None

    def _passed_on(self, found: Info, hops: int, is_social: bool) -> Post | None:
        """As from a reel's address to its video's."""
        post = self.post(found["url"], hops + 1) if guard.is_address(found["url"]) else self._by_id(found)
        if post is None and is_social:
            raise FactloomError("The post only points to {url}; give that link instead.", url=found["url"])
        return post

    def _by_id(self, found: Info) -> Post:
        """Some extractors pass on a name such as facebook:123 instead of an address."""
        with self._loader("https://" + found.get("ie_key", "platform").lower()) as loader:
            whole = loader.process_ie_result(found, download=False)
            return self._downloaded(loader, whole, whole.get("webpage_url", ""), "", _Tweet(loader, ""))

    def _downloaded(self, loader: Any, found: Info, address: str, name: str, tweet: "_Tweet") -> Post:
        post = Post(source=_source(found, address), words=_words(found, name), unread=tweet.unread)
        for entry in _entries(found, address):
            if entry.get("formats") or entry.get("url"):
                whole = loader.process_ie_result(entry, download=False)
                _demand_recorded(whole, address)
                post.items.append(self._recording(loader, whole))
                is_sound = all(each.get("vcodec") == "none" for each in whole.get("formats") or [whole])
                if is_sound and name.startswith(_SOCIAL):
                    post.unread.append(ONLY_SOUND)
            elif name == "Instagram" and entry.get("thumbnails") and not entry.get("duration"):
                largest = max(entry["thumbnails"], key=lambda each: each.get("width") or 0)
                post.items.append(self._session.get(largest["url"]).as_item())
            elif name != "Twitter" or entry.get("duration"):
                raise UnreadError(explained(YoutubeDLError("No video formats"), address).message)
        post.items += [self._session.get(each).as_item() for each in tweet.photos]
        if not post.items and word_count(without_links(post.words)):
            post.items.append(words_item(post.words, self._session.folder))
        if not post.items:
            raise FactloomError(
                "The post at {address} holds only a link; give that link instead.", address=address
            )
        return post

    def _recording(self, loader: Any, found: Info) -> Item:
        """The best picture up to 1080p, and the best sound where that is served apart."""
        parts = [found]
        sounds = [
            each
            for each in found.get("formats", [])
            if each.get("vcodec") == "none" and each.get("acodec") != "none"
        ]
        if sounds and found.get("vcodec") != "none" and found.get("acodec") in (None, "none"):
            common = {
                name: found[name] for name in ("id", "title", "extractor", "webpage_url") if name in found
            }
            parts.append(common | sounds[-1])
        paths = [self._session.new_path() for _ in parts]
        for path, part in zip(paths, parts, strict=True):
            if not loader.dl(str(path), part)[0]:
                raise causes.broken(guard.host_of(part["url"]))
        return Item(files=paths, suffix=f".{found['ext']}" if re.fullmatch(r"\w{2,4}", found["ext"]) else "")

    @contextlib.contextmanager
    def _loader(self, address: str, **options: Any) -> Iterator[Any]:
        host, sizes = guard.host_of(address), dict[str, int]()

        def watch(state: Info) -> None:
            sizes[state["filename"]] = size = state.get("downloaded_bytes") or 0
            if max(sum(sizes.values()), state.get("total_bytes") or 0) > MAX_RECORDING_BYTES:
                raise causes.too_large(host, MAX_RECORDING_BYTES)
            self._session.done = min(
                size / (state.get("total_bytes") or state.get("total_bytes_estimate") or 1e12), 1
            )

        own = {"proxy": self._proxy.address, "progress_hooks": [watch], "logger": _Silent()}
        if self._session.cookies:
            own["cookiefile"] = io.StringIO(self._session.cookies)
        try:
            with YoutubeDL(OPTIONS | own | options) as loader:
                yield loader
        except YoutubeDLError as error:
            if refused := self._proxy.refusals:
                raise refused[0] from None
            cause = explained(error, address)
            raise (UnreadError(cause.message) if isinstance(error, UnsupportedError) else cause) from None


class _Tweet:
    """yt-dlp skips a post's photos, and gives a linked page or a quoted post in its place. So read it first."""

    def __init__(self, loader: Any, name: str) -> None:
        self.photos: list[str] = []
        self.unread: list[Words] = []
        if name == "Twitter":
            extractor = loader.get_info_extractor(name)
            original = extractor._extract_status
            extractor._extract_status = lambda *given: self._own_part(original(*given))
            to_legacy = extractor._graphql_to_legacy
            extractor._graphql_to_legacy = lambda data, twid: to_legacy(data, twid) | _long_text(data)

    def _own_part(self, status: Info) -> Info:
        media = (status.get("extended_entities") or {}).get("media") or []
        self.photos += [
            f"{each['media_url_https']}?name=orig" for each in media if each.get("type") == "photo"
        ]
        if (status.get("entities") or {}).get("urls"):
            self.unread.append(LINKED_PAGE)
        if status.get("quoted_status"):
            self.unread.append(QUOTED_POST)
        if not status.get("long_text") and (status.get("note_tweet") or status.get("truncated")):
            self.unread.append(LONG_POST)
        text = status.get("long_text") or html.unescape(status.get("full_text") or status.get("text") or "")
        is_own_video = (status.get("card") or {}).get("name", "").endswith(("amplify", "unified_card"))
        return status | {
            "full_text": text,
            "entities": {},
            "quoted_status": None,
            "card": status.get("card") if is_own_video else None,
        }


def _long_text(reply: Info) -> Info:
    """The part of X's reply that yt-dlp reads holds only the start of a long post."""
    note = traverse_obj(reply, ("tweetResult", "result", (None, "tweet"), "note_tweet", any))
    text = traverse_obj(note, ("note_tweet_results", "result", "text"))
    return {"note_tweet": note, "long_text": text and html.unescape(text)}


def _entries(found: Info, address: str) -> list[Info]:
    """A post's own items. A list of other addresses is a playlist or a channel."""
    if "entries" not in found:
        return [found]
    entries = []
    for entry in filter(None, found["entries"]):
        if entry.get("_type") in ("url", "playlist"):
            raise FactloomError(
                "{address} is a playlist or a channel; give the link of one post.", address=address
            )
        entries.append(
            {name: found[name] for name in ("extractor", "extractor_key", "webpage_url") if name in found}
            | entry
        )
        if len(entries) > MAX_ITEMS:
            raise too_many_items(address)
    return entries


def _demand_recorded(found: Info, address: str) -> None:
    if found.get("is_live") or found.get("live_status") in ("is_live", "is_upcoming"):
        raise _live(address)
    if (found.get("duration") or 0) > _LONGEST_S:
        raise FactloomError(
            "{address} is longer than the limit of 60 minutes; add an excerpt as a file.", address=address
        )


def _live(address: str) -> FactloomError:
    return FactloomError(
        "{address} is a live stream; wait until it has ended, or add a recording of it.", address=address
    )


def _source(found: Info, address: str) -> Source:
    day = found.get("upload_date") and datetime.strptime(found["upload_date"], "%Y%m%d").date().isoformat()
    moment = found.get("timestamp") and datetime.fromtimestamp(found["timestamp"], UTC).isoformat()
    uploader = found.get("uploader") or found.get("channel")
    return Source(url=address, title=found.get("title"), uploader=uploader, published=moment or day)


def _words(found: Info, name: str) -> str:
    """On these platforms the title is yt-dlp's own making."""
    title, description = found.get("title") or "", found.get("description") or ""
    is_made_up = name in _WITH_PHOTOS or title.rstrip(". …")[-20:] in description
    return description if is_made_up else f"{title}\n{description}".strip()


class _Silent:
    def debug(self, message: str, **_: object) -> None:
        """Its words are replaced by ours."""

    info = warning = error = debug
