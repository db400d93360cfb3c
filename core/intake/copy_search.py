"""Keeps the index of fingerprints, and finds the copies as each file joins it."""

import contextlib
import functools
from collections.abc import Collection
from dataclasses import replace

from rapidfuzz import fuzz

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.progress import Progress, silent
from core.base.words import word_count, words
from core.case import Case
from core.claims.differences import differences
from core.copies import prints
from core.copies.prints import Overlap, Prints
from core.intake.kinds import ReadMedia
from core.media.request import Request
from core.text.names import name_spans
from core.text.passages import Passage
from core.workspace import Workspace, attachments, cases, videos
from core.workspace.videos import Video

MUSIC = "music"
_SPOKEN_WORDS = 6
_WORDS_A_SECOND = 0.9
_TELLING_WORDS = 4


def index_cases(
    workspace: Workspace, only: Collection[str] | None = None, progress: Progress = silent
) -> None:
    waiting = videos.unindexed_cases(workspace, only)
    for done, video in enumerate(waiting):
        progress(Message("Looking for copies"), done / len(waiting))
        _index(workspace, video)
        compare_words(workspace, video.case_id or "")


def index_attachments(workspace: Workspace, read: ReadMedia, progress: Progress = silent) -> None:
    """An attachment that cannot be decoded is still recognised by its bytes."""
    waiting = videos.unindexed_attachments(workspace)
    stored = attachments.listed(workspace) if waiting else {}
    for done, video in enumerate(waiting):
        progress(Message("Fingerprinting the chats' media"), done / len(waiting))
        if found := stored.get(video.attachment_id or 0):
            with contextlib.suppress(FactloomError):
                read(Request(str(found.path), found.name, str(found.folder), part="fingerprint"), silent)
        _index(workspace, video)


def compare_words(workspace: Workspace, case_id: str) -> None:
    """Notes what the case and each of its copies say that the other does not."""
    with workspace.transaction():
        for copy in videos.copies_by_case(workspace, case_id).get(case_id, []):
            pair = cases.load(workspace, case_id), cases.load(workspace, copy.case_id)
            for case, other in (pair, pair[::-1]):
                videos.set_new_words(workspace, case.id, other.id, new_words(case, other))


def new_words(case: Case, other: Case) -> str:
    """The first passage that tells something else. Whisper never hears a copy quite alike, so speech must differ
    widely.
    """
    known = " ".join(words(" ".join(passage.text for passage in other.content.passages)))
    telling = [
        each
        for each in case.content.passages
        if each.counts
        and word_count(each.text)
        >= _TELLING_WORDS - (each.source == "caption" and bool(name_spans(each.text)))
    ]

    def is_new(passage: Passage) -> bool:
        plain = " ".join(words(passage.text))
        if fuzz.partial_ratio(plain, known) < 70 or len(known) < len(passage.text) / 2:
            return True
        if passage.source == "speech" or plain in known:
            return False
        # The old caption with another place or year is the commonest new story.
        closest = max(other.content.passages, key=lambda each: fuzz.ratio(plain, " ".join(words(each.text))))
        return bool(differences(passage.text, closest.text))

    new = list(filter(is_new, telling))
    spoken, newly_spoken = (sum(each.source == "speech" for each in listed) for listed in (telling, new))
    return next((each.text for each in new if each.source != "speech" or newly_spoken > spoken / 3), "")


def _index(workspace: Workspace, video: Video) -> None:
    folder = video.folder(workspace)
    own = prints.load(folder)
    if not len(own.layers) and not len(own.sound):
        marks, search = set[tuple[int, int]](), None
    else:
        from core.copies import index

        marks, search = index.marks(own), index.copies
    # Filed first, so that of two copies added at once the later meets the earlier.
    own_id = videos.add(workspace, video, marks, renew=(folder / prints.COARSE_FILE).is_file())

    def load(other_id: int) -> Prints | None:
        """Two attachments are only ever connected through a case."""
        other = videos.by_id(workspace, other_id)
        return (
            prints.load(other.folder(workspace))
            if other and other != video and (video.case_id or other.case_id)
            else None
        )

    if own_id:
        found = search(own, functools.partial(videos.look_up, workspace), load) if search else {}
        with workspace.transaction():
            told = {
                each: _told_apart(workspace, video, videos.by_id(workspace, each), found[each])
                for each in found
            }
            videos.add_copies(workspace, own_id, told)


def _told_apart(workspace: Workspace, video: Video, other: Video | None, found: Overlap) -> Overlap:
    """Common sound is only music unless the same words are spoken in it."""
    if found.how != "sound" or other is None:
        return found
    spoken = [
        " ".join(
            words(
                "".join(
                    w.text
                    for w in cases.load(workspace, case_id).content.words
                    if a - 0.5 <= (w.start_s or 0) <= b
                )
            )
        )
        for case_id, a, b in (
            (video.case_id, found.start_s, found.end_s),
            (other.case_id, found.other_start_s, found.other_end_s),
        )
        if case_id and cases.exists(workspace, case_id)
    ]
    needed = max(_SPOKEN_WORDS, _WORDS_A_SECOND * (found.end_s - found.start_s))
    is_speech = spoken and min(map(word_count, spoken)) >= needed and fuzz.ratio(spoken[0], spoken[-1]) > 65
    return found if is_speech else replace(found, how=MUSIC)
