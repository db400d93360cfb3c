"""What the measuring modules share."""

from collections.abc import Iterable

from core.glmp.explanation import Evidence, Measurement
from core.measures.catalogue import Measure
from core.media.reading import Reading

Measurements = dict[str, Measurement]


def all_missing(measures: Iterable[Measure], reason: str) -> Measurements:
    return {measure.id: Measurement(missing=reason) for measure in measures}


def measured(value: float, evidence: Iterable[Evidence] = ()) -> Measurement:
    return Measurement(float(value), evidence=tuple(evidence))


def why_no_picture(reading: Reading) -> str:
    return "The file has no picture." if reading.facts.container else "Only a transcript was supplied."


def why_no_speech(reading: Reading) -> str:
    if not reading.facts.container:
        return "Only a transcript was supplied."
    if reading.voice is None:
        return "The file has no sound track."
    if max(reading.voice.loudness_db, default=-90) < -70:
        return "The sound track is silent."
    return "Too little speech was heard." if reading.speech.words else "No speech was heard."
