"""What the measuring modules share."""

from collections.abc import Iterable

from core.base.translation import N_
from core.case import Case
from core.glmp.explanation import Evidence, Measurement

_ONLY_TEXT = N_("Only a transcript was supplied.")


def measured(value: float, evidence: Iterable[Evidence] = ()) -> Measurement:
    return Measurement(float(value), evidence=tuple(evidence))


def why_no_picture(case: Case) -> str:
    if case.reading.is_still:
        return N_("A picture does not move.")
    if "video" in case.reading.facts.undecodable:
        return N_("The picture could not be read, as its codec cannot be decoded.")
    return _ONLY_TEXT if case.kind == "text" else N_("The file has no picture.")


def why_no_speech(case: Case) -> str:
    reading = case.reading
    if case.kind == "text":
        return _ONLY_TEXT
    if reading.is_still:
        return N_("A picture has no speech.")
    if "audio" in reading.facts.undecodable or (reading.voice and not reading.voice.loudness_db):
        return N_("The sound could not be read, as its codec cannot be decoded.")
    if reading.voice is None:
        return N_("The file has no sound track.")
    if max(reading.voice.loudness_db, default=-90) < -70:
        return N_("The sound track is silent.")
    return N_("Too little speech was heard.") if reading.speech.words else N_("No speech was heard.")


UNREAD_TEXT = N_("The text on screen was not read, as it is unclear or in a script that the reader lacks.")
