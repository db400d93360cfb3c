"""Keeps the index of video fingerprints, and finds the copies as each video joins it."""

import contextlib
from collections.abc import Collection

import numpy as np

from core.base.errors import FactloomError
from core.base.progress import Progress, silent
from core.intake.kinds import ReadMedia
from core.media.request import AUDIO_SUFFIXES, Request
from core.workspace import Workspace, attachments, videos
from core.workspace.videos import Video

_Signatures = dict[int, tuple[Video, np.ndarray]]


def index_cases(
    workspace: Workspace, only: Collection[str] | None = None, progress: Progress = silent
) -> None:
    waiting = [video for video in videos.unindexed_cases(workspace) if only is None or video.case_id in only]
    known = _Signatures()
    for done, video in enumerate(waiting):
        progress("Looking for copies", done / len(waiting))
        _index(workspace, video, known)


def index_attachments(workspace: Workspace, read: ReadMedia, progress: Progress = silent) -> None:
    """An attachment that cannot be decoded is still recognised by its bytes."""
    waiting, known = videos.unindexed_attachments(workspace), _Signatures()
    stored = attachments.listed(workspace) if waiting else {}
    for done, video in enumerate(waiting):
        progress("Fingerprinting the chats' videos", done / len(waiting))
        found = stored.get(video.attachment_id or 0)
        if found and not found.name.lower().endswith(AUDIO_SUFFIXES):
            with contextlib.suppress(FactloomError):
                read(Request(str(found.path), found.name, str(found.folder), part="fingerprint"), silent)
        _index(workspace, video, known)


def _index(workspace: Workspace, video: Video, known: _Signatures) -> None:
    own = _miniatures(workspace, video)
    if own is None:
        videos.add(workspace, video, np.zeros(0, "<u8"), {})
        return
    from core.media import copies

    signature = copies.signature(own)
    with workspace.transaction():  # so that two copies added at once still meet
        known |= videos.signatures(workspace, max(known, default=0))
        # Two attachments are only ever connected through a case.
        ids = [each for each, (other, _) in known.items() if video.case_id or other.case_id]
        near = [ids[position] for position in copies.candidates(signature, [known[each][1] for each in ids])]
        scores = {
            each: copies.similarity(own, other)
            for each in near
            if (other := _miniatures(workspace, known[each][0])) is not None
        }
        videos.add(workspace, video, signature, {each: s for each, s in scores.items() if s >= copies.MATCH})


def _miniatures(workspace: Workspace, video: Video) -> np.ndarray | None:
    """None for sound alone, and for a file from a bundle that is no fingerprint."""
    try:
        found = np.load(video.fingerprint(workspace), mmap_mode="r")
    except (FileNotFoundError, ValueError, EOFError):
        return None
    is_usable = isinstance(found, np.ndarray) and found.dtype == np.uint8 and found.shape[1:] == (16, 16)
    return np.array(found) if is_usable and len(found) else None
