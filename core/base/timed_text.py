"""Words with their place in a recording."""

from pydantic import BaseModel


class Word(BaseModel):
    text: str
    """With the space or line break before it, so that words join into the transcript."""
    start_s: float | None = None
    end_s: float | None = None
    confidence: float | None = None


class ScreenText(BaseModel):
    start_s: float
    end_s: float
    text: str
