"""Words with their place in a recording."""

from typing import NamedTuple

from pydantic import BaseModel


class Word(BaseModel):
    text: str
    """With the space or line break before it, so that words join into the transcript."""
    start_s: float | None = None
    end_s: float | None = None
    confidence: float | None = None
    language: str | None = None

    @property
    def is_doubtful(self) -> bool:
        return self.confidence is not None and self.confidence < 0.5


class Turn(BaseModel):
    """A speaker's. It lasts until the next one. Nobody is named in a turn with an empty speaker."""

    start_s: float
    """In a text without times, the number of the word in the text as it first came."""
    speaker: str


class Cue(NamedTuple):
    """What a subtitle shows at once."""

    start_s: float
    end_s: float
    lines: list[str]


class ScreenText(BaseModel):
    start_s: float
    end_s: float
    text: str
