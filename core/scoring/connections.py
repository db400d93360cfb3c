"""What the rest of the workspace says of each case: its Record and its Circulation. This only reads."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.base.ratings import AS_LABEL
from core.factchecks.matching import ClaimMatch
from core.glmp.explanation import Measurement
from core.intake.copy_search import MUSIC
from core.measures import catalogue, record
from core.measures.declaration import Measurements
from core.measures.record import Known, VideoMatch
from core.scoring.spread import Spread, spreads_by_case
from core.workspace import Workspace, cases, claim_matches, comparisons, verdicts, videos
from core.workspace.memo import until_changed


@dataclass(frozen=True)
class Connections:
    claims: list[ClaimMatch]
    videos: list[VideoMatch]
    spread: Spread
    learned: Measurement = Known.learned
    lead_claim: str = ""

    @property
    def counted_claims(self) -> list[ClaimMatch]:
        """Each fact-check once: a decided match, else the closest."""
        first: dict[int, ClaimMatch] = {}
        for match in sorted(self.claims, key=lambda match: match.decision is None):
            if match.counts:
                first.setdefault(match.key, match)
        return list(first.values())

    @cached_property
    def measurements(self) -> Measurements:
        known = Known(self.videos, self.claims, self.learned, self.lead_claim)
        return catalogue.take(known) | catalogue.take(self.spread.sharing)


def unconnected() -> Connections:
    return Connections([], [], Spread())


@until_changed()
def connections_by_case(workspace: Workspace) -> dict[str, Connections]:
    return _gathered(workspace, None)


def connections_of(workspace: Workspace, case_id: str) -> Connections:
    """Costs the same however many cases there are."""
    return _gathered(workspace, case_id).get(case_id) or unconnected()


def _gathered(workspace: Workspace, only: str | None) -> dict[str, Connections]:
    judged = {case_id: each.verdict for case_id, each in verdicts.current(workspace).items()}
    claims, copies = claim_matches.weighed_by_case(workspace, only), videos.copies_by_case(workspace, only)
    spreads, nowhere = spreads_by_case(workspace), Spread()
    leads = cases.lead_claims(workspace, only)
    case_ids, vectors = comparisons.vectors(workspace, only)
    learned = record.learned_text(
        vectors, np.array([AS_LABEL.get(judged.get(each) or "", np.nan) for each in case_ids])
    )
    return {
        case_id: Connections(
            claims.get(case_id, []),
            [
                VideoMatch(**vars(copy), verdict=judged.get(copy.case_id))
                for copy in copies.get(case_id, [])
                if copy.overlap.how != MUSIC
            ],
            spreads.get(case_id, nowhere),
            from_text,
            leads.get(case_id, ""),
        )
        for case_id, from_text in zip(case_ids, learned, strict=True)
        if only in (None, case_id)
    }
