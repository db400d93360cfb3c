"""A link becomes a case, or one for each item of its post."""

import re
from dataclasses import replace
from pathlib import Path

from core.base.errors import FactloomError
from core.base.messages import Words
from core.base.phrasing import shorten
from core.base.progress import Progress, silent
from core.case import Case
from core.intake.analyse import analyse_file
from core.intake.kinds import ReadMedia
from core.pretrained.catalogue import DEFAULT_WHISPER
from core.sources.post import Item, Post, fetch, item_failed
from core.text.notices import refuse_notice
from core.web.guard import host_of
from core.workspace import Workspace, cases, files
from core.workspace.database import now

_CAPTION_CHARACTERS = 10_000


def analyse_link(
    workspace: Workspace,
    address: str,
    read: ReadMedia,
    *,
    caption: str = "",
    whisper: str = DEFAULT_WHISPER,
    language: str | None = None,
    progress: Progress = silent,
) -> list[Case]:
    """The post's words become the caption, after any that the analyst gave. An item that fails is noted on the rest."""
    found, failures = {}, {}
    with files.scratch(workspace) as folder:
        post = fetch(address.strip(), folder, progress)
        refuse_notice(post.page_text, host_of(address.strip()))
        for number, item in enumerate(post.items, 1):
            words = "" if item.is_the_words else post.words[:_CAPTION_CHARACTERS]
            title = _title(post, number)
            try:
                case = analyse_file(
                    workspace,
                    _one_file(item, address),
                    read,
                    name=item.name or re.sub(r"[\\/\x00-\x1f]", " ", title) + item.suffix,
                    title="" if item.name else title,
                    caption=f"{caption}\n{words}".strip(),
                    source=post.source.model_copy(update={"fetched": now()}),
                    previews=(words or address) if item.is_preview else "",
                    whisper=whisper,
                    language=language,
                    progress=progress,
                )
                found[case.id] = case
            except FactloomError as error:
                failures[number] = error
    if not found:
        raise next(iter(failures.values()))
    unread = [
        *post.unread,
        *(item_failed(*each) for each in failures.items()),
    ]
    return [_with_its_post(workspace, case_id, list(found), unread) for case_id in found]


def _title(post: Post, number: int) -> str:
    title = shorten(post.source.title or post.words, 80) or "Post"
    return f"{title} ({number} of {len(post.items)})" if len(post.items) > 1 else title


def _one_file(item: Item, address: str) -> Path:
    if len(item.files) == 1:
        return item.files[0]
    import av

    from core.media.remux import remux

    joined = item.files[0].with_suffix(".joined")
    try:
        remux(item.files, joined, "matroska")
    except OSError:
        raise
    except (av.FFmpegError, ValueError) as error:
        raise FactloomError(
            "The picture and sound of {address} could not be joined; save it yourself.", address=address
        ) from error
    return joined


def _with_its_post(workspace: Workspace, case_id: str, items: list[str], unread: list[Words]) -> Case:
    with workspace.transaction():
        case = cases.load(workspace, case_id)
        others = list(dict.fromkeys(each for each in (*case.content.same_post, *items) if each != case_id))
        if (others, unread) != (case.content.same_post, case.content.unread):
            case = replace(
                case, content=case.content.model_copy(update={"same_post": others, "unread": unread})
            )
            cases.update(workspace, case)
    return cases.load(workspace, case_id)
