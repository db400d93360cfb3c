"""Scores all stored cases at once. This only reads."""

import json
from dataclasses import dataclass

import numpy as np

from core.glmp.evaluation import evaluate
from core.glmp.explanation import bands
from core.measures.catalogue import MEASURES
from core.models import ModelVersion
from core.scoring.connections import connections_by_case, unconnected
from core.scoring.own_measures import values_by_case, values_key
from core.text.cue_book import CueBook
from core.workspace import Workspace, cases
from core.workspace.cases import CaseRow
from core.workspace.memo import until_changed


@dataclass(frozen=True)
class Ranked:
    row: CaseRow
    score: float | None
    band: str
    coverage: float


def ranking(workspace: Workspace, version: ModelVersion) -> list[Ranked]:
    """The most suspicious first, and those without a score last."""
    rows, table = measure_table(workspace, version.cues)
    if not rows:
        return []
    evaluation = evaluate(version.model, table)
    ranked = [
        Ranked(row, None if np.isnan(score) else float(score), str(band), float(coverage))
        for row, score, band, coverage in zip(
            rows, evaluation.score, bands(evaluation), evaluation.coverage, strict=True
        )
    ]
    return sorted(ranked, key=lambda entry: 1 if entry.score is None else -entry.score)


def measure_table(workspace: Workspace, book: CueBook) -> tuple[list[CaseRow], dict[str, np.ndarray]]:
    """Every stored case, and a column of values for each measure."""
    rows, own = _own_table(workspace, json.dumps(book), values_key(book))
    around, alone = connections_by_case(workspace), unconnected()
    found = [around.get(row.id, alone).measurements for row in rows]
    fresh = {name: np.array([each[name].value for each in found], float) for name in alone.measurements}
    return rows, own | {name: np.where(np.isnan(column), own[name], column) for name, column in fresh.items()}


@until_changed()
def _own_table(workspace: Workspace, book_json: str, key: str) -> tuple[list[CaseRow], dict[str, np.ndarray]]:
    with workspace.snapshot():
        rows, values = cases.listed(workspace), values_by_case(workspace, json.loads(book_json))
    names = {*MEASURES, *(name for each in values.values() for name in each)}  # with the questions
    return rows, {name: np.array([values[row.id].get(name, np.nan) for row in rows]) for name in names}
