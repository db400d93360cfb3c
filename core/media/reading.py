"""Everything that is kept from a file, so that nothing later has to decode it again."""

from typing import Literal

from pydantic import BaseModel

from core.base.messages import Words
from core.base.source_text import Block
from core.base.timed_text import ScreenText, Turn, Word

READING_FILE = "reading.json"
HEARD_FILE = "heard.txt"
"""The transcript so far, while the file is being read."""
PREVIEW_FILE = "preview.mp4"
FACES_FILE = "faces.npy"
THUMBNAIL_FILE = "thumbnail.jpg"


def key_frame_file(index: int) -> str:
    return f"frame-{index + 1:02}.jpg"


class FileFacts(BaseModel):
    sha256: str = ""
    size_bytes: int = 0
    duration_s: float | None = None
    container: str | None = None
    video_codec: str | None = None
    audio_codec: str | None = None
    width: int | None = None
    height: int | None = None
    frame_rate: float | None = None
    recorded: str | None = None
    """The date that the file's own metadata claims."""
    modified: str | None = None
    undecodable: list[str] = []
    """Tracks whose codec is unknown: audio, video."""
    playable: bool = False
    """Whether browsers play the file as it is."""


class Speech(BaseModel):
    words: list[Word] = []
    language: str | None = None
    """Of most of the words."""
    is_language_chosen: bool = False
    """By the analyst."""
    model: str | None = None
    """None for a transcript that the analyst supplied."""
    is_draft: bool = False
    """A quick model's words, in a language that it is weak in."""
    unheard: list[tuple[float, float]] = []
    """From when to when somebody speaks, and no words were found even on a second listening."""
    turns: list[Turn] = []
    """As subtitles give them."""


class Voice(BaseModel):
    step_s: float
    pitch_hz: list[float]
    """0 where there is no pitch."""
    loudness_db: list[float]


class Face(BaseModel):
    """The largest face in a sampled frame. Its centre and width are shares of the frame's width."""

    time_s: float
    x: float
    y: float
    width: float
    facing: bool
    smiling: bool


class Picture(BaseModel):
    cuts_s: list[float]
    key_frames_s: list[float]
    screen_texts: list[ScreenText]
    unread_text_s: list[float] = []
    """When text was on screen that could not be read, as in a script that the model lacks."""
    face_samples: int
    """How many frames were searched for a face."""
    faces: list[Face]
    crops_s: list[float]
    """The time of each face crop in FACES_FILE."""
    expressions: list[dict[str, float]] | None = None
    """For each crop, once DeepFace's weights are there."""


class Origin(BaseModel):
    """What the file says of itself."""

    signature: Literal["none", "intact", "broken"] = "none"
    signer: str | None = None
    signed: str | None = None
    trusted: bool = False
    expired: bool = False
    edits: list[str] = []
    unread: str | None = None
    """Why credentials that the file has, or points to, were not checked."""
    declared_by: str | None = None
    """Where the file says that a generator made it."""
    tool: str | None = None
    created: str | None = None
    device: str | None = None
    place: str | None = None


class Document(BaseModel):
    """What a PDF says of itself."""

    title: str = ""
    author: str = ""
    made: str = ""
    blocks: list[Block] = []
    """All its text, for a source. A case keeps none of it."""


class Reading(BaseModel):
    format: int = 1
    facts: FileFacts
    speech: Speech = Speech()
    voice: Voice | None = None
    picture: Picture | None = None
    is_still: bool = False
    document: Document | None = None
    unread: list[Words] = []
    """Parts of the file that were not read, each as an English sentence."""
    origin: Origin | None = None
    """None for a text, and until a case from the first release has been looked at again."""
