"""An analyst's word that a quotation does not show what it was quoted for."""

from pydantic import BaseModel

from core.base.words import words

RESEMBLANCE = "hoax_resemblance"
"""The one measure of sentences that is no cue."""


class Objection(BaseModel):
    measure: str
    text: str
    author: str = ""

    def is_about(self, sentence: str) -> bool:
        """It outlasts a correction of case or punctuation."""
        return words(sentence) == words(self.text)
