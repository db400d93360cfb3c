"""What lies behind a link, fetched in a child process."""

import contextlib
import json
import queue
import subprocess
import threading
from pathlib import Path

from pydantic import BaseModel

from core.base.children import start_module
from core.base.errors import FactloomError
from core.base.messages import Message, Words, from_json
from core.base.progress import Progress
from core.web import cookies, guard
from core.web.deadlines import Pace

MAX_ITEMS = 20

_TICK_S = 0.2
# Users' own plugins would run outside our settings, and curl would skip our proxy for the hosts in no_proxy.
_VARIABLES = {"YTDLP_NO_PLUGINS": "1", "no_proxy": "", "NO_PROXY": ""}


class Source(BaseModel):
    """The post as it was found. It may be gone tomorrow."""

    url: str
    title: str | None = None
    uploader: str | None = None
    published: str | None = None
    fetched: str = ""


class Item(BaseModel):
    """One video, picture, recording, document or text of a post."""

    files: list[Path]
    """Two where the site serves picture and sound apart."""
    suffix: str
    name: str = ""
    """For a file that has a name of its own."""
    is_preview: bool = False
    """A picture that the page offers for previews and does not show. Unrelated pages share those."""
    is_the_words: bool = False


class Post(BaseModel):
    source: Source
    words: str = ""
    page_text: str = ""
    """Of a plain page that shows no recording. It may yet be a wall or an error."""
    items: list[Item] = []
    unread: list[Words] = []
    """What the post holds that was not fetched, each as a sentence."""


def item_failed(number: int, error: FactloomError) -> Message:
    return Message(
        "Item {number} of the post was not read: {cause:uncapital}", number=number, cause=error.message
    )


def too_many_items(address: str) -> FactloomError:
    return FactloomError(
        "{address} holds more than the limit of {limit} items; give the link of one.",
        address=address,
        limit=MAX_ITEMS,
    )


def words_item(text: str, folder: Path) -> Item:
    (folder / "words").write_text(text, "utf-8", errors="replace")
    return Item(files=[folder / "words"], suffix=".txt", is_the_words=True)


def fetch(address: str, folder: Path, progress: Progress) -> Post:
    host = guard.host_of(address)
    asked = json.dumps([address, str(folder), cookies.current()])
    progress(Message("Asking the site {host}", host=host), 0)
    child = start_module(
        "core.sources.post_worker", _VARIABLES, stdin=subprocess.PIPE, stdout=subprocess.PIPE
    )
    replies, pace = queue.Queue[str](), Pace(host)

    def forward() -> None:
        with contextlib.suppress(ValueError):  # closed under us
            for line in child.stdout or ():
                replies.put(line)
        replies.put("")

    with child:
        try:
            print(asked, file=child.stdin, flush=True)
            threading.Thread(target=forward, daemon=True).start()
            reply = {"received": 0, "done": 0}
            while "received" in reply:
                progress(
                    Message("Downloading from {host}", host=host)
                    if reply["received"]
                    else Message("Asking the site {host}", host=host),
                    reply["done"],
                )
                pace.check(reply["received"])
                with contextlib.suppress(queue.Empty):
                    reply = json.loads(replies.get(timeout=_TICK_S))
        except ValueError:
            raise FactloomError(
                "The download from {host} stopped; try again, or save the file yourself.", host=host
            ) from None
        finally:
            child.kill()
    if "error" in reply:
        raise FactloomError(from_json(reply["error"]))
    return Post.model_validate(reply)
