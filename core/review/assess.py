"""Scores a stored case. This only reads, and decodes nothing."""

from dataclasses import dataclass, field, replace

from core.base.messages import Message
from core.base.translation import pgettext
from core.case import Case
from core.factchecks.matching import ClaimMatch, on_top
from core.glmp.explanation import Explanation, Measurement, NodeResult, explain
from core.intake.kinds import KINDS
from core.measures.catalogue import MEASURES
from core.measures.declaration import Measurements
from core.measures.marked_text import MarkedText
from core.measures.questions import NOT_ASKED
from core.models import ModelVersion
from core.models.wording import in_language
from core.review.claims import Claim, claims_of
from core.review.editorial import Editorial, editorial_of
from core.scoring.connections import Connections, connections_of
from core.scoring.own_measures import own_measurements
from core.scoring.reasons import Reason, reasons_for
from core.text.cue_book import CueBook
from core.text.findings import worst_stretch
from core.text.passages import Passage
from core.workspace import Workspace, verdicts
from core.workspace.verdicts import Verdict

_UNKNOWN_MEASURE = Measurement(missing=Message("Factloom takes no measure of this name."))
_REASSURING = ("same_video", "same_claim", "crowd_signal")
"""Anyone can name a source or hedge, so neither speaks for a case."""


@dataclass(frozen=True)
class Assessment:
    case: Case
    version: ModelVersion
    text: MarkedText
    explanation: Explanation
    verdict: Verdict | None
    """That of the main claim."""
    connections: Connections
    claims: list[Claim]
    """The most check-worthy first."""
    last_judged: str | None = None
    """When a verdict was last given or withdrawn."""
    editorial: Editorial = field(default_factory=Editorial)

    @property
    def verdicts(self) -> dict[str, Verdict]:
        """Those that stand, by claim."""
        return {claim.id: claim.verdict for claim in self.claims if claim.verdict}

    @property
    def factchecks(self) -> list[ClaimMatch]:
        """Those that stand on top of its page."""
        return on_top(match for claim in self.claims for match in claim.matches)

    def reasons(self) -> list[Reason]:
        return reasons_for(self.explanation)

    def reassurances(self) -> list[NodeResult]:
        """What was found, and speaks in its favour."""
        return [
            result
            for result in self.explanation.nodes.values()
            if result.level is not None
            and result.level < 0.35
            and result.evidence
            and not result.evidence[0].is_guess
            and result.node.measure in _REASSURING
        ]

    def worst_stretch(self) -> list[Passage]:
        """Of a long text, the part with the most cues."""
        return [self.text.passages[row] for row in worst_stretch(self.text.counted)]

    def applies(self, node_id: str) -> bool:
        """False for what this kind of input cannot have, such as a picture's voice."""
        below = [
            node.measure for node, _ in self.explanation.model.outline(node_id) if node.kind == "measure"
        ]
        return any(
            name not in MEASURES or MEASURES[name].needs in ("", *KINDS[self.case.kind].has) for name in below
        )

    def gaps(self) -> list[NodeResult]:
        """What was not measured: a whole branch as one, where one reason covers it."""
        model, results = self.explanation.model, self.explanation.nodes

        def stands_for_branch(node_id: str) -> bool:
            below = {
                results[node.id].missing
                for node, _ in model.outline(node_id)
                if self.applies(node.id) and not node.inputs
            }
            below |= {None} if results[node_id].missing is None else set()
            return len(below) == 1 and None not in below

        def with_reason(node_id: str) -> NodeResult:
            """Inputs that do not apply have other reasons, which would blur this one."""
            leaves = (
                node.id for node, _ in model.outline(node_id) if not node.inputs and self.applies(node.id)
            )
            return replace(results[node_id], missing=results[next(leaves)].missing)

        return [
            with_reason(node.id)
            for node, _ in model.outline()
            if self.applies(node.id)
            and stands_for_branch(node.id)
            and not any(map(stands_for_branch, model.parents(node.id)))
        ]


def assess(workspace: Workspace, case: Case, version: ModelVersion) -> Assessment:
    """Its sentences are in the language being written."""
    text, around, taken = measured(workspace, case, version.cues)
    main, listed = verdicts.of_case(workspace, case.id), claims_of(workspace, case)
    last_judged = next((each.time for each in verdicts.history(workspace, case.id)), None)
    return Assessment(
        case,
        version,
        text,
        explained(version, taken),
        main,
        around,
        listed,
        last_judged,
        editorial_of(workspace, case),
    )


def measured(workspace: Workspace, case: Case, book: CueBook) -> tuple[MarkedText, Connections, Measurements]:
    text, taken = own_measurements(case, book)
    around = connections_of(workspace, case.id)
    taken = (
        around.measurements | taken | {n: m for n, m in around.measurements.items() if m.value is not None}
    )
    return (
        text,
        around,
        {
            name: replace(found, unit=pgettext("unit", MEASURES[name].unit)) if name in MEASURES else found
            for name, found in taken.items()
        },
    )


def explained(version: ModelVersion, taken: Measurements) -> Explanation:
    leaves = (node for node in version.model.nodes.values() if node.measure)
    absent = {node.measure: NOT_ASKED if node.question else _UNKNOWN_MEASURE for node in leaves}
    return explain(in_language(version.model), absent | taken)
