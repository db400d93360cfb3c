"""A file becomes a case."""

import contextlib
import hashlib
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np

from core.base.errors import FactloomError
from core.base.phrasing import file_name
from core.base.progress import Progress, silent
from core.base.translation import LANGUAGES
from core.base.vectors import pack, unpack
from core.case import ID_LENGTH, Case, Content, OtherPost
from core.copies.prints import PICTURE_FILE
from core.desk.trust import trust_list
from core.files.encoding import checked_size
from core.intake.kinds import KINDS, ReadMedia, expected_kind, settled_kind
from core.media.request import Request
from core.pretrained.catalogue import DEFAULT_WHISPER, ENCODER
from core.sources.post import Source
from core.text import transcripts
from core.text.embeddings import embed
from core.text.language import language_of
from core.text.passages import screen_passages, spoken_passages, still_passages, text_passages
from core.text.sentences import sentences
from core.workspace import Workspace, cases, files
from core.workspace.database import now

_SHORT_BYTES = 4000

_TELLING_WORDS = 12


def analyse_file(
    workspace: Workspace,
    path: Path,
    read: ReadMedia,
    *,
    name: str = "",
    title: str = "",
    caption: str = "",
    source: Source | None = None,
    previews: str = "",
    whisper: str = DEFAULT_WHISPER,
    language: str | None = None,
    progress: Progress = silent,
) -> Case:
    """A file that was seen before is not read again. Nothing is stored unless all of it succeeds.

    `previews` is for a picture that only previews a page: that page's words, which tell it from other pages.
    """
    name = file_name(name or path.name)
    kind = expected_kind(name)
    size = checked_size(path, kind.max_bytes, name)
    sha256 = files.sha256_of(path)
    identity = previews and hashlib.sha256(f"{sha256} {previews}".encode(errors="replace")).hexdigest()
    case_id = (identity or sha256)[:ID_LENGTH]
    described: dict[str, Any] = {"caption": caption} if caption else {}
    described |= {"source": source, "link": source.url} if source else {}
    if cases.exists(workspace, case_id):
        known = cases.load(workspace, case_id)
        heard = known.reading.speech
        if language and not (heard.is_language_chosen and heard.language == language):
            known = read_speech_again(workspace, known, path, read, whisper, language, progress)
        content = _met_again(known.content, OtherPost(words=caption, source=source), described)
        return known if content == known.content else revise(workspace, known, content)
    with files.scratch(workspace) as folder:
        request = Request(
            str(path.resolve()), name, str(folder), whisper, trust=trust_list(workspace), language=language
        )
        reading = kind.read(request, read, progress)
        if previews:  # it is nobody's footage, so it is no copy of anything
            (folder / PICTURE_FILE).unlink(missing_ok=True)
        reading.facts.sha256, reading.facts.size_bytes = sha256, size
        reading.facts.modified = (
            None if source else datetime.fromtimestamp(path.stat().st_mtime).isoformat(timespec="seconds")
        )
        content, vectors = with_passages(
            Content(reading=reading, title=title, identity=identity, turns=reading.speech.turns, **described),
            progress,
        )
        case = Case(case_id, name, now(), content, vectors, folder, settled_kind(kind, reading).name)
        cases.add(workspace, case, folder)
    return cases.load(workspace, case_id)


def embed_ahead(path: Path, read: ReadMedia, caption: str = "", language: str | None = None) -> None:
    """For a short transcript that is next in line. Whatever is wrong with it is said when its turn comes."""
    with contextlib.suppress(FactloomError, OSError):
        if (kind := expected_kind(path.name)) is KINDS["text"] and path.stat().st_size <= _SHORT_BYTES:
            reading = kind.read(Request(str(path), path.name, "", language=language), read, silent)
            with_passages(Content(reading=reading, caption=caption, turns=reading.speech.turns))


def _met_again(content: Content, post: OtherPost, described: dict[str, Any]) -> Content:
    """The first link stays the case's source, and a caption gives way to a new one. Neither post is lost."""
    if post.source and content.source:
        urls = [
            each.url for each in (content.source, *(other.source for other in content.other_posts)) if each
        ]
        return content.model_copy(
            update={"other_posts": content.other_posts + ([post] if post.source.url not in urls else [])}
        )
    others = [each for each in content.other_posts if each.source or each.words != post.words]
    if content.caption and post.words and content.caption not in post.words:
        others.append(OtherPost(words=content.caption))
    return content.model_copy(update=described | {"other_posts": others})


def read_speech_again(
    workspace: Workspace,
    case: Case,
    path: Path,
    read: ReadMedia,
    whisper: str,
    language: str | None,
    progress: Progress = silent,
) -> Case:
    """Replaces a recording's transcript, and any correction of it. A text only takes the language."""
    speech = case.reading.speech.model_copy(
        update={"language": language, "is_language_chosen": bool(language)}
    )
    if case.reading.facts.audio_codec:
        with files.scratch(workspace) as folder:
            request = Request(
                str(path.resolve()), case.file, str(folder), whisper, "speech", language=language
            )
            speech = read(request, progress).speech
        case = cases.load(workspace, case.id)  # its caption may have been edited meanwhile
        case.content.corrected = None
    case.reading.speech = speech
    return revise(workspace, case, case.content, progress)


def revise(workspace: Workspace, case: Case, content: Content, progress: Progress = silent) -> Case:
    """Stores changed content, without decoding the file again."""
    content, vectors = with_passages(content, progress)
    revised = replace(case, content=content, vectors=vectors)
    cases.update(workspace, revised)
    return revised


def _written_language(text: str) -> str | None:
    """A few words in another script can leave the whole in doubt. Then its longest sentence decides, if it is most."""
    if (language := language_of(text)) or len(text) > _SHORT_BYTES:
        return language
    longest = max(sentences(text), key=len, default="")
    return language_of(longest) if len(longest) > len(text) / 2 else None


def with_passages(
    content: Content, progress: Progress = silent, known: Case | None = None
) -> tuple[Content, np.ndarray]:
    """The sentences that `known` has too are not embedded again."""
    reading = content.reading
    language, words = reading.speech.language, content.words
    is_mixed = len({word.language for word in words} - {None}) > 1
    if (
        not is_mixed
        and not reading.speech.is_language_chosen
        and (written := _written_language(transcripts.joined(words)))
    ):
        # Whisper goes by the first seconds, and then writes on in whichever language it hears.
        is_plain = written in LANGUAGES and len(words) >= _TELLING_WORDS
        if written != language and (content.corrected is not None or is_plain):
            language, words = written, [word.model_copy(update={"language": None}) for word in words]
    spoken = spoken_passages(words, language, content.turns, content.places if content.turns else ())
    texts = reading.picture.screen_texts if reading.picture else []
    shown = still_passages(texts) if reading.is_still else screen_passages(texts, spoken)
    passages = [*text_passages(content.caption, "caption"), *spoken, *shown]
    by_text: dict[str, np.ndarray] = {}
    if known and known.encoder == ENCODER:
        by_text = {
            each.text: vector for each, vector in zip(known.content.passages, known.vectors, strict=True)
        }
    new = [passage.text for passage in passages if passage.text not in by_text]
    by_text |= zip(new, embed(new, progress), strict=True)
    # Rounded as they will be stored, so that a case scores the same before and after.
    vectors = unpack(pack(np.array([by_text[passage.text] for passage in passages], np.float32)))
    return content.model_copy(update={"passages": passages}), vectors
