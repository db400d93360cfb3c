"""Measures of the words: cues over all text, and the look of the on-screen text."""

from collections.abc import Sequence

import numpy as np

from core.base.messages import Message
from core.base.translation import _
from core.claims.worth import CHECKWORTHY, worth
from core.glmp.explanation import Evidence, Measurement
from core.measures.common import UNREAD_TEXT, measured, why_no_picture, why_no_speech
from core.measures.declaration import Measurements, Subject, Taken
from core.measures.marked_text import MarkedText
from core.text.findings import REASSURING, cue_total, resemblance
from core.text.objections import RESEMBLANCE

_MIN_SPOKEN_WORDS = 3
_MIN_SCREEN_WORDS = 8
_SCREEN_SCALE = 5
"""Saved models expect sensational text to run from 0 to 5."""
NO_CLAIM_TO_SOURCE = Message("It makes no checkable claim, so it needs no source.")


def wording(subject: Subject) -> Taken:
    case, text = subject.case, subject.text
    on_screen = sum(each.words for row, each in text.counted.items() if text.passages[row].source == "screen")
    said = sum(each.words for each in text.counted.values()) - on_screen
    # A stray word or a channel's logo is no basis for a score.
    if said < (1 if case.kind == "text" else _MIN_SPOKEN_WORDS) and on_screen < _MIN_SCREEN_WORDS:
        return Measurement(
            missing=Message(
                "{reason:clause}, and there is too little other text.", reason=why_no_speech(case)
            )
        )
    return _of_text(text, case.vectors)


def _of_text(text: MarkedText, vectors: np.ndarray) -> Measurements:
    """Each cue, and the resemblance to hoaxes."""
    found = {}
    for cue in text.cues:
        total = cue_total(text.counted, [cue])
        found[cue] = measured(total.value, text.evidence(total, [cue]))
    if not found["named_sources"].evidence and not has_claim([each.text for each in text.passages], vectors):
        found["named_sources"] = Measurement(missing=NO_CLAIM_TO_SOURCE)
    total = resemblance(text.counted)
    return found | {RESEMBLANCE: measured(total.value, text.evidence(total))}


def has_claim(sentences: Sequence[str], vectors: np.ndarray) -> bool:
    return bool((worth(sentences, vectors) >= CHECKWORTHY).any())


def screen_text(subject: Subject) -> Taken:
    case, text = subject.case, subject.text
    rows = [
        row
        for row, passage in enumerate(text.passages)
        if passage.source == "screen" and not passage.furniture
    ]
    if not rows:
        if (picture := case.reading.picture) is None:
            return Measurement(missing=why_no_picture(case))
        return Measurement(
            missing=UNREAD_TEXT if picture.unread_text_s else Message("No text was found on screen.")
        )
    alarming = [cue for cue in text.cues if cue not in REASSURING]
    total = cue_total({row: text.findings[row] for row in rows}, alarming)
    result = {"sensational_text": measured(_SCREEN_SCALE * total.value, text.evidence(total, alarming))}
    shown = [text.passages[row] for row in rows]
    letters = [letter for passage in shown for letter in passage.text if letter.isupper() or letter.islower()]
    if len(letters) < 8:
        return result | {
            "capitals": Measurement(missing=Message("The on-screen text has too few letters with a case."))
        }
    shouted = [Evidence(p.start_s, p.end_s, p.text, _("on screen")) for p in shown if p.text.isupper()]
    return result | {"capitals": measured(100 * sum(map(str.isupper, letters)) / len(letters), shouted)}
