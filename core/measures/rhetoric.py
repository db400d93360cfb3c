"""Measures of the words: cues over all text, and the look of the on-screen text."""

from collections.abc import Sequence

import numpy as np

from core.base.strength import CLEAR
from core.base.translation import N_, _
from core.claims.worth import CHECKWORTHY, worth
from core.glmp.explanation import Evidence, Measurement
from core.measures.common import UNREAD_TEXT, measured, why_no_picture, why_no_speech
from core.measures.declaration import Subject, Taken
from core.text.findings import REASSURING, Findings

_MIN_SPOKEN_WORDS = 3
_MIN_SCREEN_WORDS = 8
NO_CLAIM_TO_SOURCE = N_("It makes no checkable claim, so it needs no source.")


def cues(subject: Subject) -> Taken:
    case, text = subject.case, subject.text
    counted = np.array([not passage.subtitle for passage in text.passages], bool)
    on_screen = np.array([passage.source == "screen" for passage in text.passages], bool)
    lengths = text.findings.lengths
    # A stray word or a channel's logo is no basis for a score.
    needed = 1 if case.kind == "text" else _MIN_SPOKEN_WORDS
    if lengths[~on_screen].sum() < needed and lengths[on_screen].sum() < _MIN_SCREEN_WORDS:
        return Measurement(
            missing=_("{reason}, and there is too little other text.", reason=_(why_no_speech(case))[:-1])
        )
    found = {
        cue: measured(rate, [text.evidence(row, cue) for row in _telling_rows(text.findings, cue, counted)])
        for cue, rate in text.findings.rates(counted).items()
    }
    if not found["named_sources"].evidence and not has_claim(
        [each.text for each in text.passages], case.vectors
    ):
        found["named_sources"] = Measurement(missing=NO_CLAIM_TO_SOURCE)
    return found


def has_claim(sentences: Sequence[str], vectors: np.ndarray) -> bool:
    return bool((worth(sentences, vectors) >= CHECKWORTHY).any())


def screen_text(subject: Subject) -> Taken:
    case, text = subject.case, subject.text
    rows = [row for row, passage in enumerate(text.passages) if passage.source == "screen"]
    if not rows:
        if (picture := case.reading.picture) is None:
            return Measurement(missing=why_no_picture(case))
        return Measurement(
            missing=UNREAD_TEXT if picture.unread_text_s else N_("No text was found on screen.")
        )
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
            "capitals": Measurement(missing=N_("The on-screen text has too few letters with a case."))
        }
    shouted = [Evidence(p.start_s, p.end_s, p.text, "on screen") for p in shown if p.text.isupper()]
    return result | {"capitals": measured(100 * sum(map(str.isupper, letters)) / len(letters), shouted)}


def _telling_rows(findings: Findings, cue: str, counted: np.ndarray) -> list[int]:
    """The clear cues, the plainest first. A faint sign is never quoted."""
    column = findings.cues.index(cue)
    clear = np.flatnonzero(counted & (findings.strengths[:, column] >= CLEAR))
    return clear[np.argsort(-findings.plainness[clear, column], kind="stable")].tolist()
