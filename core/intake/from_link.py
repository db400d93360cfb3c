"""A link becomes a case."""

import re

from core.base.errors import FactloomError
from core.base.phrasing import shorten
from core.base.progress import Progress, silent
from core.case import Case
from core.intake.analyse import analyse_file
from core.intake.kinds import ReadMedia, expected_kind
from core.pretrained.catalogue import DEFAULT_WHISPER
from core.web.post import fetch
from core.workspace import Workspace, files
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
) -> Case:
    """The post's words become the caption, after any that the analyst gave."""
    with files.scratch(workspace) as folder:
        post = fetch(address.strip(), folder, progress)
        path, suffix = post.files[0], post.suffix
        if len(post.files) > 1:
            import av

            from core.media.remux import remux

            path, suffix = folder / "joined", ".mkv"
            try:
                remux(post.files, path, "matroska")
            except (av.FFmpegError, ValueError) as error:
                raise FactloomError(
                    f"The picture and sound of {address} could not be joined; save it yourself."
                ) from error
        stem = shorten(re.sub(r"[\\/\x00-\x1f]", " ", post.source.title or ""), 80) or "post"
        return analyse_file(
            workspace,
            path,
            read,
            name=stem + suffix * (expected_kind(suffix).name != "text" and "unknown" not in suffix),
            caption=f"{caption}\n{post.words[:_CAPTION_CHARACTERS]}".strip(),
            source=post.source.model_copy(update={"fetched": now()}),
            whisper=whisper,
            language=language,
            progress=progress,
        )
