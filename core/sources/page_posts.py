"""Posts of words or pictures on Telegram and Facebook, where yt-dlp looks only for a video."""

import re
from urllib.parse import urljoin, urlsplit

from lxml.html import HtmlElement

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.source_text import main_text
from core.sources.page import Page
from core.sources.page_data import first_of
from core.sources.page_styles import addresses_in_styles
from core.sources.page_text import shown_blocks
from core.sources.post import MAX_ITEMS, Post, Source, words_item
from core.sources.session import Session
from core.web import causes, guard

LARGE_VIDEO = Message("Telegram shows this post's video only in its app; save it there, and add the file.")
ONLY_PREVIEW = Message(
    "Facebook gave only its preview of the post, which may cut the words short and holds one picture at most."
)


def telegram_post(session: Session, address: str) -> Post:
    """From the frame that Telegram gives other sites to embed."""
    page = _page(session, urlsplit(address)._replace(query="embed=1", fragment="").geturl())

    def parts(name: str) -> list[HtmlElement]:
        found = page.tree.find_class(f"tgme_widget_message_{name}")
        return [each for each in found if not each.xpath("ancestor::*[contains(@class, 'message_reply')]")]

    def text(name: str) -> str:
        found = parts(name)[:1]
        return "".join(
            main_text(b._replace(is_main=True) for b in shown_blocks(each, each, set())) for each in found
        )

    if parts("error") or not page.tree.find_class("tgme_widget_message"):
        raise FactloomError(
            "Telegram does not show {address} on the web, as it is deleted or private; save it from the app.",
            address=address,
        )
    date = next((time for each in parts("date") for time in each.xpath(".//time/@datetime")), None)
    source = Source(url=address, uploader=text("owner_name") or text("author") or None, published=date)
    pictures = [url for each in parts("photo_wrap") for url in addresses_in_styles(each.get("style", ""))]
    unread = [LARGE_VIDEO] * bool(parts("video_player"))
    return _with_items(Post(source=source, words=text("text"), unread=list(unread)), pictures, session)


def facebook_post(session: Session, address: str) -> Post | None:
    """From the tags that it gives for previews. None where they are a video's, or those of the login page."""
    page = _page(session, address)
    if page.is_video or not page.tag("og:url") or causes.leads_to_login(page.tag("og:url")[0]):
        return None
    if not urlsplit(page.tag("og:url")[0]).path.strip("/"):
        return None
    words = first_of(page.tag("og:description"))
    # A post of words alone is previewed with its author's portrait, whose kind is in the address.
    pictures = [
        each for each in page.previews[:1] if not re.search(r"/t\d+\.\d+-1/|/rsrc\.php|/images/fb_", each)
    ]
    if not words and not pictures:
        return None
    post = Post(source=Source(url=address, uploader=page.title or None), words=words, unread=[ONLY_PREVIEW])
    return _with_items(post, pictures, session)


def _page(session: Session, address: str) -> Page:
    fetched = session.get(address)
    return Page.parse(fetched.path.read_bytes(), fetched.reply.address)


def _with_items(post: Post, pictures: list[str], session: Session) -> Post:
    post.items = [session.get(urljoin(post.source.url, each)).as_item() for each in pictures[:MAX_ITEMS]]
    if not post.items and post.words:
        post.items = [words_item(post.words, session.folder)]
    if not post.items:
        raise FactloomError(
            next(iter(post.unread), None)
            or Message(
                "The post holds no words or picture that {host} shows on the web; save it yourself.",
                host=guard.host_of(post.source.url),
            )
        )
    return post
