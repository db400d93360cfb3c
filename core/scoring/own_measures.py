"""The measures that depend on nothing but a case and a cue book, and the values that are kept of them."""

import functools
import hashlib
import json
from collections.abc import Sequence

import numpy as np

from core.base.messages import Message
from core.base.progress import Progress
from core.case import Case
from core.measures import catalogue
from core.measures.declaration import Measurements, Subject
from core.measures.marked_text import MarkedText, mark
from core.measures.questions import answers_as_measures
from core.text.cue_book import CueBook, cue_book
from core.text.cues import finder_for
from core.text.findings import Finding
from core.workspace import Workspace, case_values, cases
from core.workspace.batches import Cases, in_batches

Values = dict[str, float]


def own_measurements(case: Case, book: CueBook) -> tuple[MarkedText, Measurements]:
    text = mark(case.content.passages, case.vectors, book, case.content.objections)
    return text, catalogue.take(Subject(case, text)) | answers_as_measures(case) | case.content.imported


def values_key(book: CueBook) -> str:
    """Differs whenever a case's values could: with other cues, or another version of a measure."""
    return hashlib.sha256(json.dumps([book, catalogue.own_versions()], sort_keys=True).encode()).hexdigest()[
        :16
    ]


def values_by_case(workspace: Workspace, book: CueBook) -> dict[str, Values]:
    """The stored values. What catching up has not stored is measured, and kept in memory only."""
    key = values_key(book)
    values, kept = case_values.stored(workspace, key), _kept(str(workspace.folder), key)
    for case_id, revision in cases.revisions(workspace).items():
        if case_id not in values:
            if (case_id, revision) not in kept:
                kept[case_id, revision] = _values(cases.load(workspace, case_id), book)
            values[case_id] = kept[case_id, revision]
    return values


def store_values(workspace: Workspace, book: CueBook, only: Cases, progress: Progress) -> None:
    key = values_key(book)

    def store(case_id: str) -> None:
        if cases.exists(workspace, case_id):
            case_values.store(workspace, key, case_id, _values(cases.load(workspace, case_id), book))

    if waiting := case_values.lacking(workspace, key, only):
        finder_for(book)  # may load the sentence model, which must not hold up other writers
        in_batches(workspace, waiting, only, store, Message("Measuring the cases"), progress)


@functools.lru_cache(maxsize=4)
def _kept(folder: str, key: str) -> dict[tuple[str, str], Values]:
    return {}


def _values(case: Case, book: CueBook) -> Values:
    return {
        name: found.value
        for name, found in own_measurements(case, book)[1].items()
        if found.value is not None
    }


def plain_findings(case: Case) -> Sequence[Finding]:
    """By the built-in cues, so that a case's claims are the same under every model."""
    return mark(case.content.passages, case.vectors, cue_book()).findings


def refuted_passages(case: Case) -> np.ndarray:
    return np.array([each.is_refuted for each in plain_findings(case)], bool)
