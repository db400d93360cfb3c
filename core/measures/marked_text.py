"""A case's passages with the cues found in each."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from core.base.strength import CLEAR
from core.glmp.explanation import Evidence
from core.text.cue_book import CueBook
from core.text.cues import finder_for
from core.text.findings import Findings
from core.text.passages import Passage

_SOURCES = {"speech": "", "screen": "on screen, ", "caption": "in the caption, "}


@dataclass(frozen=True)
class MarkedText:
    passages: Sequence[Passage]
    findings: Findings

    def clear_cues(self, row: int) -> list[str]:
        return [
            cue
            for cue, strength in zip(self.findings.cues, self.findings.strengths[row], strict=True)
            if strength >= CLEAR
        ]

    def evidence(self, row: int, cue: str) -> Evidence:
        passage, strength = (
            self.passages[row],
            max(float(self.findings.plainness[row, self.findings.cues.index(cue)]), CLEAR),
        )
        phrase = self.findings.phrases.get((row, cue))
        how = f"matches “{phrase}”" if phrase else "by its meaning"
        note = _SOURCES[passage.source] + how
        return Evidence(
            passage.start_s, passage.end_s, passage.text, note, strength, passage.is_doubtful(phrase or "")
        )


def mark(passages: Sequence[Passage], vectors: np.ndarray, book: CueBook) -> MarkedText:
    texts, languages = [p.text for p in passages], [p.language for p in passages]
    return MarkedText(passages, finder_for(book).find(texts, vectors, languages))
