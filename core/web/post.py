"""Fetches the video or picture behind a link, in a child process."""

import contextlib
import json
import queue
import subprocess
import threading
from pathlib import Path

from pydantic import BaseModel

from core.base.children import start_module
from core.base.errors import FactloomError
from core.base.progress import Progress
from core.web import guard

_STALL_S = 180


class Source(BaseModel):
    """The post as it was found. It may be gone tomorrow."""

    url: str
    title: str | None = None
    uploader: str | None = None
    published: str | None = None
    fetched: str = ""


class Post(BaseModel):
    source: Source
    words: str
    files: list[Path]
    """Two where the site serves picture and sound apart."""
    suffix: str


def fetch(address: str, folder: Path, progress: Progress) -> Post:
    host = guard.host_of(address)
    guard.resolve(host)
    progress(f"Asking {host}", 0)
    # Users' own plugins would run outside our settings.
    child = start_module(
        "core.web.post_worker", {"YTDLP_NO_PLUGINS": "1"}, stdin=subprocess.PIPE, stdout=subprocess.PIPE
    )
    replies = queue.Queue[str]()

    def forward() -> None:
        with contextlib.suppress(ValueError):  # closed under us
            for line in child.stdout or ():
                replies.put(line)
        replies.put("")

    with child:
        try:
            print(json.dumps([address, str(folder)]), file=child.stdin, flush=True)
            threading.Thread(target=forward, daemon=True).start()
            while "done" in (reply := json.loads(replies.get(timeout=_STALL_S))):
                progress(f"Downloading from {host}", reply["done"])
        except (queue.Empty, ValueError):
            raise FactloomError(
                f"The download from {host} stopped; try again, or save the file yourself."
            ) from None
        finally:
            child.kill()
    if "error" in reply:
        raise FactloomError(reply["error"])
    return Post.model_validate(reply)
