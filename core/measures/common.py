"""What the measuring modules share."""

from collections.abc import Iterable

from core.base.messages import Message
from core.case import Case
from core.glmp.explanation import Evidence, Measurement

_ONLY_TEXT = Message("Only a transcript was supplied.")


def measured(value: float, evidence: Iterable[Evidence] = ()) -> Measurement:
    return Measurement(float(value), evidence=tuple(evidence))


def why_no_picture(case: Case) -> Message:
    if case.reading.is_still:
        return Message("A picture does not move.")
    if "video" in case.reading.facts.undecodable:
        return Message("The picture could not be read, as its codec cannot be decoded.")
    return _ONLY_TEXT if case.kind == "text" else Message("The file has no picture.")


def why_no_speech(case: Case) -> Message:
    reading = case.reading
    if case.kind == "text":
        return _ONLY_TEXT
    if reading.is_still:
        return Message("A picture has no speech.")
    if "audio" in reading.facts.undecodable or (reading.voice and not reading.voice.loudness_db):
        return Message("The sound could not be read, as its codec cannot be decoded.")
    if reading.voice is None:
        return Message("The file has no sound track.")
    if max(reading.voice.loudness_db, default=-90) < -70:
        return Message("The sound track is silent.")
    return (
        Message("Too little speech was heard.") if reading.speech.words else Message("No speech was heard.")
    )


UNREAD_TEXT = Message(
    "The text on screen was not read, as it is unclear or in a script that the reader lacks."
)
