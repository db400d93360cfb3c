"""Scores a stored case. This only reads, and decodes nothing."""

from dataclasses import dataclass, replace

from core.case import Case
from core.glmp.explanation import Explanation, Measurement, NodeResult, explain
from core.measures.catalogue import MEASURES
from core.measures.marked_text import MarkedText
from core.models import ModelVersion
from core.review.claims import Claim, claims_of
from core.review.connections import Connections, connections_of
from core.review.own_measures import own_measurements
from core.workspace import Workspace, verdicts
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
    connections: Connections
    claims: list[Claim]
    """The most check-worthy first."""

    @property
    def verdicts(self) -> dict[str, Verdict]:
        """Those that stand, by claim, with the whole case's under WHOLE_CASE."""
        given = [self.verdict, *(claim.verdict for claim in self.claims)]
        return {each.claim_id: each for each in given if each}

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


def assess(workspace: Workspace, case: Case, version: ModelVersion) -> Assessment:
    text, taken = own_measurements(case, version.cues)
    around = connections_of(workspace, case.id)
    taken = (
        around.measurements | taken | {n: m for n, m in around.measurements.items() if m.value is not None}
    )
    with_units = {name: replace(found, unit=MEASURES[name].unit) for name, found in taken.items()}
    measurements = dict.fromkeys(version.model.measures, _UNKNOWN_MEASURE) | with_units
    found = explain(version.model, measurements)
    return Assessment(
        case, version, text, found, verdicts.of_case(workspace, case.id), around, claims_of(workspace, case)
    )
