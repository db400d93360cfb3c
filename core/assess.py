"""Scores stored cases. Everything here is fast: nothing is decoded."""

import json
from dataclasses import dataclass, replace

import numpy as np

from core.case import Case
from core.glmp.evaluation import evaluate
from core.glmp.explanation import Explanation, Measurement, NodeResult, bands, explain
from core.measures import delivery, rhetoric
from core.measures.catalogue import MEASURES
from core.measures.common import Measurements
from core.measures.rhetoric import MarkedText
from core.models import ModelVersion
from core.outside import UNCONNECTED, Outside, outside, outside_of
from core.text.cue_book import CueBook, digest
from core.workspace import Workspace, cases, verdicts
from core.workspace.cases import CaseRow
from core.workspace.memo import until_changed
from core.workspace.verdicts import Verdict

_UNKNOWN_MEASURE = Measurement(missing="Factloom takes no measure of this name.")
_TELLING_CONTRIBUTION = 0.015


@dataclass(frozen=True)
class Assessment:
    case: Case
    version: ModelVersion
    text: MarkedText
    explanation: Explanation
    verdict: Verdict | None
    outside: Outside

    def reasons(self, most: int = 5) -> list[NodeResult]:
        """The measures that raise the score most."""
        taken = [result for result in self.explanation.nodes.values() if result.node.kind == "measure"]
        telling = [r for r in taken if r.contribution >= _TELLING_CONTRIBUTION and (r.level or 0) > 0.25]
        strongest = sorted(telling, key=lambda result: -result.contribution)[:most]
        return sorted(strongest, key=lambda result: result.node.reverse)  # what is there before what is not

    def reassurances(self) -> list[NodeResult]:
        """What was found, and speaks in its favour."""
        return [
            result
            for result in self.explanation.nodes.values()
            if result.level is not None
            and result.level < 0.35
            and result.evidence
            and result.node.measure
            in ("named_sources", "hedging", "same_video", "same_claim", "crowd_signal")
        ]

    def gaps(self) -> list[NodeResult]:
        """What was not measured: a whole branch as one, where one reason covers it."""
        model, results = self.explanation.model, self.explanation.nodes

        def stands_for_branch(node_id: str) -> bool:
            below = {results[node.id].missing for node, _ in model.outline(node_id)}
            return len(below) == 1 and None not in below

        return [
            results[node.id]
            for node, _ in model.outline()
            if stands_for_branch(node.id) and not any(map(stands_for_branch, model.parents(node.id)))
        ]


@dataclass(frozen=True)
class Ranked:
    row: CaseRow
    score: float | None
    band: str
    coverage: float


def assess(workspace: Workspace, case: Case, version: ModelVersion) -> Assessment:
    text, taken = own_measurements(case, version.cues)
    around = outside_of(workspace, case.id)
    taken = (
        around.measurements | taken | {n: m for n, m in around.measurements.items() if m.value is not None}
    )
    with_units = {name: replace(found, unit=MEASURES[name].unit) for name, found in taken.items()}
    measurements = dict.fromkeys(version.model.measures, _UNKNOWN_MEASURE) | with_units
    found = explain(version.model, measurements)
    return Assessment(case, version, text, found, verdicts.of_case(workspace, case.id), around)


def own_measurements(case: Case, book: CueBook) -> tuple[MarkedText, Measurements]:
    """The measures that depend on nothing but the case and the cue book."""
    text = rhetoric.mark(case.content.passages, case.vectors, book)
    return text, {
        **rhetoric.rhetoric(text, case.reading),
        **rhetoric.screen_text(text, case.reading),
        **delivery.voice(case.reading, case.content.words),
        **delivery.cuts(case.reading),
        **delivery.face(case.reading),
        **case.content.carried,
    }


def measure_table(workspace: Workspace, book: CueBook) -> tuple[list[CaseRow], dict[str, np.ndarray]]:
    """Every stored case, and a column of values for each measure."""
    rows, own = _own_table(workspace, json.dumps(book))
    around = outside(workspace)
    found = [around.get(row.id, UNCONNECTED).measurements for row in rows]
    fresh = {name: np.array([each[name].value for each in found], float) for name in UNCONNECTED.measurements}
    return rows, own | {name: np.where(np.isnan(column), own[name], column) for name, column in fresh.items()}


@until_changed("cases")
def _own_table(workspace: Workspace, book_json: str) -> tuple[list[CaseRow], dict[str, np.ndarray]]:
    book = json.loads(book_json)
    rows, key = cases.listed(workspace), digest(book)
    values = cases.cached_values(workspace, key)
    fresh = {
        row.id: _values(own_measurements(cases.load(workspace, row.id), book)[1])
        for row in rows
        if row.id not in values
    }
    if fresh:
        cases.cache_values(workspace, key, fresh)
    values |= fresh
    return rows, {name: np.array([values[row.id].get(name, np.nan) for row in rows]) for name in MEASURES}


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


def _values(measurements: Measurements) -> dict[str, float]:
    return {name: found.value for name, found in measurements.items() if found.value is not None}
