"""Finds the post behind a link: a file itself, a platform's post, or what a page declares itself to be."""

from collections.abc import Callable, Sequence
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import TYPE_CHECKING, Self
from urllib.parse import urlsplit

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.words import word_count
from core.sources.formats import PDF, PICTURES, RECORDINGS, STREAM
from core.sources.page import Page
from core.sources.platform_causes import REINSTALL
from core.sources.post import MAX_ITEMS, Item, Post, Source, item_failed, too_many_items, words_item
from core.sources.session import Fetched, Session
from core.web import causes, guard
from core.web.proxy import GuardedProxy

if TYPE_CHECKING:
    from core.sources.platforms import Platforms

_ARTICLE_WORDS = 60
"""From this length a page's words are the post, and no longer a caption."""
_FEWEST_WORDS = 6

NO_VIDEO = Message("The page's video was not fetched, so only its words were read.")
NO_PICTURES = Message("The article's pictures were not read; add any that matters as a case of its own.")
ONLY_PREVIEW = Message(
    "The page shows no picture of its own, so its preview picture was read, which other pages may share."
)
ONLY_SUMMARY = Message("Only the page's title and summary could be read.")


class Fetcher:
    def __init__(self, folder: Path, cookies: str = "", guard_process: bool = False) -> None:
        """`guard_process` binds every later connection of this process, so it is for a child."""
        self.session, self._guard_process = Session(folder, cookies), guard_process
        self._proxy = GuardedProxy(self.session.count)

    def __enter__(self) -> Self:
        self._proxy.__enter__()
        return self

    def __exit__(self, *_: object) -> None:
        self._proxy.__exit__()

    def post(self, address: str) -> Post:
        guard.resolve(guard.host_of(address))
        found = self._follow(address)
        return found.model_copy(update={"source": found.source.model_copy(update={"url": address})})

    @cached_property
    def _platforms(self) -> "Platforms":
        from core.sources.platforms import Platforms  # yt-dlp asks the system about itself as it loads

        if self._guard_process:
            guard.guard_this_process(self._proxy.port, allowed_programs=("deno",))
        return Platforms(self.session, self._proxy)

    def _follow(self, address: str) -> Post:
        for _ in range(guard.MAX_REDIRECTS + 1):
            if post := self._on_platform(address):
                return post
            fetched = self.session.get(address)
            if not fetched.is_page:
                return self._file(fetched)
            if fetched.reply.address != address and (post := self._on_platform(fetched.reply.address)):
                return post
            page = Page.parse(
                fetched.path.read_bytes(), fetched.reply.address, fetched.reply.headers.get_content_charset()
            )
            if not (address := page.moved_to):
                return self._page(page)
            if causes.leads_to_login(address):
                raise causes.login(fetched.reply.host)
        raise causes.endless_redirects(fetched.reply.host)

    def _on_platform(self, address: str) -> Post | None:
        is_file = PurePosixPath(urlsplit(address).path).suffix.lower() in (
            *PICTURES,
            *RECORDINGS,
            PDF,
            ".jpeg",
        )
        return None if is_file else self._platforms.post(address)

    def _file(self, fetched: Fetched) -> Post:
        item = (
            self._platforms.stream(fetched.reply.address) if fetched.suffix == STREAM else fetched.as_item()
        )
        source = Source(url=fetched.reply.address, title=fetched.own_name)
        return Post(source=source, items=[item.model_copy(update={"name": fetched.own_name + item.suffix})])

    def _page(self, page: Page) -> Post:
        host, length = guard.host_of(page.address), word_count(page.text)
        source = Source(
            url=page.address,
            title=page.title or None,
            uploader=page.author or None,
            published=page.published or None,
        )
        is_article = length >= _ARTICLE_WORDS
        summary = _together(page.title, page.description)
        post = Post(source=source, words=summary if is_article else _together(summary, page.text))
        post.unread += page.unread

        def as_text(*unread: Message) -> Post:
            words = _together(page.title, page.text) if is_article else post.words
            return post.model_copy(
                update={
                    "items": [*post.items, words_item(words, self.session.folder)],
                    "unread": [*post.unread, *unread],
                }
            )

        if page.is_video:
            return post.model_copy(update={"items": [self._declared_video(page)]})
        if page.shown_recordings:
            self._add_all(post, page.shown_recordings, lambda each: self._recording(each, page))
            return as_text() if is_article else post
        if page.asks_for_login and not is_article and not set(page.previews) & set(page.shown_pictures):
            raise causes.login(host)
        post.page_text = page.text
        has_own_words = word_count(page.text.replace(page.title, "")) >= _FEWEST_WORDS
        if is_article or (has_own_words and not page.shown_pictures):
            return as_text(
                *([NO_VIDEO] if page.has_player else []), *([NO_PICTURES] if page.shown_pictures else [])
            )
        if pictures := page.shown_pictures or page.previews:
            self._add_all(post, pictures, lambda each: self._picture(each, page))
            post.unread += ([] if page.shown_pictures else [ONLY_PREVIEW]) + (
                [NO_VIDEO] if page.has_player else []
            )
            return post
        if word_count(post.words) >= _FEWEST_WORDS:
            return as_text(ONLY_SUMMARY, *([NO_VIDEO] if page.has_player else []))
        if page.asks_for_a_browser:
            raise FactloomError(
                "{host} shows this post only to a browser; save it yourself, and add the file.", host=host
            )
        raise FactloomError(
            "No video, picture or text was found at {address}; "
            "if it shows one, save it yourself, or update yt-dlp with: {reinstall}",
            reinstall=REINSTALL,
            address=page.address,
        )

    def _declared_video(self, page: Page) -> Item:
        """Never its poster, which is not the video."""
        failures = []
        for address in [*page.declared_videos, *page.shown_recordings, *page.embedded_players][:6]:
            try:
                return self._recording(address, page)
            except _NotMediaError:
                continue
            except FactloomError as error:
                failures.append(error)
        raise next(iter(failures), None) or FactloomError(
            "{address} is a video whose player needs a script, so it was not fetched; "
            "save it yourself, and add the file.",
            address=page.address,
        )

    def _recording(self, address: str, page: Page) -> Item:
        if (post := self._on_platform(address)) and post.items:
            return post.items[0]
        fetched = self.session.get(address, page.address)
        if fetched.suffix == STREAM:
            return self._platforms.stream(fetched.reply.address)
        if fetched.is_page and fetched.reply.address != page.address:  # a player's own page
            player = Page.parse(fetched.path.read_bytes(), fetched.reply.address)
            if inner := next(iter(player.shown_recordings), None):
                fetched = self.session.get(inner, player.address)
        if fetched.suffix == STREAM:
            return self._platforms.stream(fetched.reply.address)
        if fetched.suffix not in (*RECORDINGS, ""):
            raise _NotMediaError(fetched.reply.host)
        return fetched.as_item()

    def _picture(self, address: str, page: Page) -> Item:
        fetched = self.session.get(address, page.address)
        if fetched.suffix not in PICTURES:
            raise _NotMediaError(fetched.reply.host)
        return fetched.as_item().model_copy(update={"is_preview": not page.shown_pictures})

    @staticmethod
    def _add_all(post: Post, addresses: Sequence[str], get: Callable[[str], Item]) -> None:
        """One that fails is noted, unless all fail."""
        if len(addresses) > MAX_ITEMS:
            raise too_many_items(post.source.url)
        failures = []
        for number, address in enumerate(addresses, 1):
            try:
                post.items.append(get(address))
            except FactloomError as error:
                failures.append(error)
                post.unread.append(item_failed(number, error))
        if not post.items:
            raise failures[0]


class _NotMediaError(FactloomError):
    def __init__(self, host: str) -> None:
        super().__init__(
            "{host} sent something else in place of the post's video or picture; save it yourself.", host=host
        )


def _together(first: str, second: str) -> str:
    """Many sites make the title from the post's first words, and the summary too."""
    lines = [line for line in first.splitlines() if line.rstrip(". …")[-20:] not in second]
    return "\n".join([*lines, second]).strip()
