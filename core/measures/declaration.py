"""What a measure is, and what its function is given."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from core.case import Case
from core.glmp.explanation import Measurement
from core.measures.marked_text import MarkedText

Measurements = dict[str, Measurement]
Taken = Measurement | Measurements
"""Measures that share a function get their own entry, or all get the one measurement."""


@dataclass(frozen=True)
class Subject:
    """A case by itself, with the cues found in its words."""

    case: Case
    text: MarkedText


@dataclass(frozen=True)
class Measure:
    id: str
    title: str
    unit: str
    description: str
    take: Callable[[Any], Taken]
    range: tuple[float, float] = (0, 1)
    """A sensible range for a new node."""
    version: int = 1
    """Raise it when `take` gives other values, so that stored ones are taken again."""
    reads: type = Subject
    """What `take` is given."""
    needs: str = ""
    """What a kind of input must have for this to apply: a file, a picture, motion or sound."""


def take_all(measures: Iterable[Measure], given: object) -> Measurements:
    """The measures that read this type. Each function runs once."""
    chosen = [measure for measure in measures if isinstance(given, measure.reads)]
    results = {take: take(given) for take in dict.fromkeys(measure.take for measure in chosen)}
    return {
        measure.id: result if isinstance(result, Measurement) else result[measure.id]
        for measure in chosen
        for result in [results[measure.take]]
    }
