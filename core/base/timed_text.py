"""Words with their place in a recording."""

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


class ScreenText(BaseModel):
    start_s: float
    end_s: float
    text: str
