"""A case: one video, recording, picture or transcript, with all that was read from it."""

import hashlib
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
from pydantic import BaseModel, ConfigDict, Field

from core.base.errors import FactloomError
from core.base.messages import Words
from core.base.phrasing import shorten
from core.base.timed_text import Turn, Word
from core.claims import ranking
from core.claims.statements import KeptClaim, Statement, statements
from core.glmp.explanation import Measurement
from core.media.reading import PREVIEW_FILE, THUMBNAIL_FILE, Reading, key_frame_file
from core.pretrained.catalogue import ENCODER
from core.sources.post import Source
from core.text.markup import bare_words, without_shout
from core.text.objections import Objection
from core.text.passages import Passage
from core.text.passing_on import passes_on
from core.text.speakers import speaker_at
from core.text.transcripts import joined, places

SOURCE_FILE = "source"
PASTED_FILE = "Pasted text.txt"
SERVES_RECORDINGS = "FACTLOOM_SERVES_RECORDINGS"
"""The variable by which the launcher tells the pages that /recordings/ID answers."""
ID_LENGTH = 12
_TITLE_LENGTH = 90
_SHORT_S, _SHORT_WORDS = 180, 1000


class OtherPost(BaseModel):
    """The very same file, met at another address or under other words."""

    words: str
    source: Source | None = None


class Translation(BaseModel):
    """A machine's. It is shown beside the transcript, and never measured or quoted."""

    language: str
    engine: str
    lines: dict[str, str]
    """By the key of the last line that each part covers."""


class Answer(BaseModel):
    """An LLM's reading of the case, for an expert's question."""

    question: str
    llm: str
    digest: str = ""
    """Of the sentences that it read."""
    sentences: list[int] = []
    """Those that it chose, numbered from 1."""
    failure: Words = ""
    may_ask_again: bool = False
    """The server failed, and not the LLM."""


class Content(BaseModel):
    model_config = ConfigDict(serialize_by_alias=True)

    reading: Reading
    title: str = ""
    """One that a person gave, or that stands in where there is no file name."""
    caption: str = ""
    corrected: list[Word] | None = None
    """The analyst's version of the transcript. Whisper's own stays in the reading."""
    passages: list[Passage] = []
    claim: str = ""
    """Only in older formats: the wording of a verdict on the whole case."""
    kept_claims: list[KeptClaim] = []
    main_claim: str = ""
    """The id of the kept claim whose verdict is the case's."""
    turns: list[Turn] = []
    translation: Translation | None = None
    answers: list[Answer] = []
    objections: list[Objection] = []
    """Sentences that the analyst has taken out of a measure."""
    link: str = ""
    """Where the video was posted."""
    source: Source | None = None
    """For a case that was fetched from a link."""
    other_posts: list[OtherPost] = []
    same_post: list[str] = []
    """The ids of the cases made from the post's other items."""
    unread: list[Words] = []
    """What the post holds that was not fetched."""
    identity: str = ""
    """For a page's preview picture: a hash of the picture and the page's words. The id is made from it."""
    review_url: str = ""
    imported: dict[str, Measurement] = Field(default={}, alias="carried")
    """Record and Circulation as another desk measured them, for a case from a bundle. Our own replace them."""

    @property
    def case_id(self) -> str:
        return (self.identity or self.reading.facts.sha256)[:ID_LENGTH]

    @property
    def words(self) -> list[Word]:
        return self.reading.speech.words if self.corrected is None else self.corrected

    @property
    def places(self) -> list[float]:
        """Of the words, among the turns."""
        return places(self.words, self.reading.speech.words)


@dataclass(frozen=True, eq=False)
class Case:
    id: str
    file: str
    created: str
    content: Content
    vectors: np.ndarray
    """One for each passage."""
    folder: Path
    kind: str
    """The name of its kind of input, such as video or text."""
    revision: str = ""
    """Differs after each change to the stored case."""
    encoder: str = ENCODER
    """The sentence model that made its vectors."""

    @property
    def reading(self) -> Reading:
        return self.content.reading

    @property
    def title(self) -> str:
        """A person's or a page's, else the main claim. A long recording is not named after one of its claims."""
        claim = self.first_claim if self.is_short or self.content.main_claim else None
        opening = bare_words(self.text[:500]) if self.file == PASTED_FILE else ""
        words = without_shout(claim.text) if claim else opening
        return self.content.title or shorten(words, _TITLE_LENGTH).rstrip(".") or self.file

    @cached_property
    def first_claim(self) -> Statement | None:
        """The main one, or else the likeliest to be checked."""
        main = [each for each in self.statements if each.id == self.content.main_claim]
        rank = ranking.of_a_post if self.is_post else ranking.of_a_speech
        return next(iter(main or rank(self.statements, self.vectors)), None)

    @property
    def transcript(self) -> str:
        return joined(self.content.words)

    @property
    def unheard(self) -> list[tuple[float, float]]:
        """Speech that was not understood, and that the analyst has not written down either."""
        return [
            (start, end)
            for start, end in self.reading.speech.unheard
            if not any(
                word.confidence is None and start - 1 <= (word.start_s or 0) <= end + 1
                for word in self.content.words
            )
        ]

    @property
    def on_screen_text(self) -> str:
        return "\n".join(passage.text for passage in self.content.passages if passage.source == "screen")

    @property
    def language(self) -> str | None:
        """That of most of its speech, or else of its other words."""
        known = [each for each in self.content.passages if each.language]
        letters = Counter[str | None]()
        for each in [each for each in known if each.source == "speech"] or known[:1]:
            letters[each.language] += len(each.text)
        return max(letters, key=letters.__getitem__, default=None)

    @property
    def languages(self) -> list[str]:
        """Those that are spoken, the main one first."""
        spoken = [each.language for each in self.content.passages if each.source == "speech"]
        return list(dict.fromkeys(filter(None, [self.language, *spoken])))

    @property
    def text(self) -> str:
        return self.transcript or self.content.caption or self.on_screen_text

    @cached_property
    def statements(self) -> list[Statement]:
        return statements(self.content.passages, self.vectors, self.content.kept_claims)

    @property
    def is_short(self) -> bool:
        """A post, which stands or falls with one claim, as an interview or a speech does not."""
        ends = [each.end_s or 0 for each in self.content.passages]
        length_s = self.reading.facts.duration_s or max(ends, default=0)
        return length_s <= _SHORT_S if length_s else len(self.text.split()) <= _SHORT_WORDS

    @property
    def is_post(self) -> bool:
        """Written, so that its order tells what matters, as a speech's does not."""
        return self.is_short and all(
            each.start_s is None for each in self.content.passages if each.source == "speech"
        )

    def row_of(self, key: str) -> int:
        """Of the line with that key. Lines without a time may repeat, so a key may end in "-2" for the second."""
        if key not in self.line_keys:
            raise FactloomError(
                "Somebody changed that line meanwhile, so nothing was saved; choose it again."
            )
        return self.line_keys.index(key)

    @cached_property
    def line_keys(self) -> list[str]:
        seen: Counter[str] = Counter()
        keys = []
        for passage in self.content.passages:
            seen[key := passage.key] += 1
            keys.append(key if seen[key] == 1 else f"{key}-{seen[key]}")
        return keys

    def is_passed_on_by(self, message: str) -> bool:
        """Whether the message adds nothing to the case's own words, or to those that it was posted with."""
        title = self.content.source.title if self.content.source else ""
        own = (f"{self.content.caption}\n{self.transcript}\n{self.on_screen_text}", self.text, title or "")
        return any(passes_on(message, each) for each in own)

    def speaker_of(self, said: Statement | Passage) -> str:
        """Empty where nobody is named. What is on screen or in the caption is not spoken."""
        if isinstance(said, Passage):
            return said.speaker
        if said.kept and said.kept.speaker:
            return said.kept.speaker
        if said.row is not None:
            return self.speaker_of(self.content.passages[said.row])
        is_placed = said.start_s is not None or len(self.content.turns) == 1
        return speaker_at(self.content.turns, said.start_s, said.end_s) if is_placed else ""

    @property
    def text_digest(self) -> str:
        return hashlib.sha256(f"{self.transcript}\0{self.content.caption}".encode()).hexdigest()[:16]

    @property
    def sentences(self) -> list[Passage]:
        """What is said, shown or posted with it, each once."""
        return [each for each in self.content.passages if each.counts]

    @property
    def sentences_digest(self) -> str:
        whole = "\n".join(each.text for each in self.sentences)
        return hashlib.sha256(whole.encode(errors="replace")).hexdigest()[:16]

    @property
    def playable(self) -> Path | None:
        if self.reading.is_still:
            return None
        path = self.folder / (SOURCE_FILE if self.reading.facts.playable else PREVIEW_FILE)
        return path if path.is_file() else None

    @property
    def playable_type(self) -> str:
        is_mp3 = self.reading.facts.playable and self.reading.facts.container == "mp3"
        return "video/mp4" if self.kind == "video" else "audio/mpeg" if is_mp3 else "audio/mp4"

    @property
    def thumbnail(self) -> Path:
        return self.folder / THUMBNAIL_FILE

    @property
    def key_frames(self) -> list[tuple[float, Path]]:
        times = self.reading.picture.key_frames_s if self.reading.picture else []
        frames = [(time_s, self.folder / key_frame_file(index)) for index, time_s in enumerate(times)]
        return [(time_s, path) for time_s, path in frames if path.is_file()]
