"""Measures of the words: cues over all text, and the look of the on-screen text."""

import numpy as np

from core.base.strength import CLEAR
from core.glmp.explanation import Evidence, Measurement
from core.measures.common import measured, why_no_picture, why_no_speech
from core.measures.declaration import Subject, Taken
from core.text.cues import REASSURING, Findings

_MIN_SPOKEN_WORDS = 3
_MIN_SCREEN_WORDS = 8
_FAINT_SHOWN = 3


def cues(subject: Subject) -> Taken:
    case, text = subject.case, subject.text
    counted = np.array([not passage.subtitle for passage in text.passages], bool)
    on_screen = np.array([passage.source == "screen" for passage in text.passages], bool)
    lengths = text.findings.lengths
    # A stray word or a channel's logo is no basis for a score.
    needed = 1 if case.kind == "text" else _MIN_SPOKEN_WORDS
    if lengths[~on_screen].sum() < needed and lengths[on_screen].sum() < _MIN_SCREEN_WORDS:
        return Measurement(missing=f"{why_no_speech(case)[:-1]}, and there is too little other text.")
    return {
        cue: measured(rate, [text.evidence(row, cue) for row in _telling_rows(text.findings, cue, counted)])
        for cue, rate in text.findings.rates(counted).items()
    }


def screen_text(subject: Subject) -> Taken:
    case, text = subject.case, subject.text
    rows = [row for row, passage in enumerate(text.passages) if passage.source == "screen"]
    if not rows:
        reason = "No text was found on screen." if case.reading.picture else why_no_picture(case)
        return Measurement(missing=reason)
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
        return result | {
            "capitals": Measurement(missing="The on-screen text has too few letters with a case.")
        }
    shouted = [Evidence(p.start_s, p.end_s, p.text, "on screen") for p in shown if p.text.isupper()]
    return result | {"capitals": measured(100 * sum(map(str.isupper, letters)) / len(letters), shouted)}


def _telling_rows(findings: Findings, cue: str, counted: np.ndarray) -> list[int]:
    """The strongest first: every clear cue, and the few faint ones that add most."""
    strengths = findings.strengths[:, findings.cues.index(cue)] * counted
    shown = min(max((strengths >= CLEAR).sum(), _FAINT_SHOWN), (strengths > 0).sum())
    return np.argsort(-strengths, kind="stable")[:shown].tolist()
