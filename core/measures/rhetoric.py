"""Measures of the words: cues over all text, and the look of the on-screen text."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from core.glmp.explanation import Evidence
from core.measures.catalogue import CUES, MEASURES
from core.measures.common import Measurements, all_missing, measured, why_no_picture, why_no_speech
from core.media.reading import Reading
from core.text.cue_book import CueBook
from core.text.cues import CLEAR, REASSURING, Findings, finder_for
from core.text.passages import Passage

_MIN_SPOKEN_WORDS = 3
_MIN_SCREEN_WORDS = 8
_FAINT_SHOWN = 3
_SOURCES = {"speech": "", "screen": "on screen, ", "caption": "in the caption, "}


@dataclass(frozen=True)
class MarkedText:
    """Passages with the cues found in each."""

    passages: Sequence[Passage]
    findings: Findings

    def clear_cues(self, row: int) -> list[str]:
        return [
            cue
            for cue, strength in zip(self.findings.cues, self.findings.strengths[row], strict=True)
            if strength >= CLEAR
        ]

    def evidence(self, row: int, cue: str) -> Evidence:
        passage, column = self.passages[row], self.findings.cues.index(cue)
        if phrase := self.findings.phrases.get((row, cue)):
            how = f"matches “{phrase}”"
        else:
            how = f"{'close to' if self.findings.strengths[row, column] >= CLEAR else 'faintly like'} the examples"
        return Evidence(passage.start_s, passage.end_s, passage.text, _SOURCES[passage.source] + how)


def mark(passages: Sequence[Passage], vectors: np.ndarray, book: CueBook) -> MarkedText:
    texts, languages = [p.text for p in passages], [p.language for p in passages]
    return MarkedText(passages, finder_for(book).find(texts, vectors, languages))


def rhetoric(text: MarkedText, reading: Reading) -> Measurements:
    counted = np.array([not passage.subtitle for passage in text.passages], bool)
    on_screen = np.array([passage.source == "screen" for passage in text.passages], bool)
    lengths = text.findings.lengths
    # A stray word or a channel's logo is no basis for a score.
    needed = _MIN_SPOKEN_WORDS if reading.facts.container else 1
    if lengths[~on_screen].sum() < needed and lengths[on_screen].sum() < _MIN_SCREEN_WORDS:
        return all_missing(CUES, f"{why_no_speech(reading)[:-1]}, and there is too little other text.")
    return {
        cue: measured(rate, [text.evidence(row, cue) for row in _telling_rows(text.findings, cue, counted)])
        for cue, rate in text.findings.rates(counted).items()
    }


def screen_text(text: MarkedText, reading: Reading) -> Measurements:
    rows = [row for row, passage in enumerate(text.passages) if passage.source == "screen"]
    if not rows:
        reason = "No text was found on screen." if reading.picture else why_no_picture(reading)
        return all_missing([MEASURES["sensational_text"], MEASURES["capitals"]], reason)
    rates = text.findings.rates(np.array(rows))
    alarming = [(row, cue) for row in rows for cue in text.clear_cues(row) if cue not in REASSURING]
    result = {
        "sensational_text": measured(
            sum(rate for cue, rate in rates.items() if cue not in REASSURING),
            {row: text.evidence(row, cue) for row, cue in alarming}.values(),
        )
    }
    shown = [text.passages[row] for row in rows]
    letters = [letter for passage in shown for letter in passage.text if letter.isupper() or letter.islower()]
    if len(letters) < 8:
        return result | all_missing(
            [MEASURES["capitals"]], "The on-screen text has too few letters with a case."
        )
    shouted = [Evidence(p.start_s, p.end_s, p.text, "on screen") for p in shown if p.text.isupper()]
    return result | {"capitals": measured(100 * sum(map(str.isupper, letters)) / len(letters), shouted)}


def _telling_rows(findings: Findings, cue: str, counted: np.ndarray) -> list[int]:
    """The strongest first: every clear cue, and the few faint ones that add most."""
    strengths = findings.strengths[:, findings.cues.index(cue)] * counted
    shown = min(max((strengths >= CLEAR).sum(), _FAINT_SHOWN), (strengths > 0).sum())
    return np.argsort(-strengths, kind="stable")[:shown].tolist()
