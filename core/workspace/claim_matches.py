"""Which fact-checks each case seems to repeat, and what the analyst made of each match."""

from collections import defaultdict
from collections.abc import Mapping

from core.factchecks.factcheck import FactCheck
from core.factchecks.matching import ClaimMatch, Excerpt
from core.workspace import settings
from core.workspace.database import Workspace
from core.workspace.factchecks import COLUMNS


def forget(workspace: Workspace, case_id: str) -> None:
    """For a case whose text changed. The analyst's decisions stay."""
    workspace.write("DELETE FROM claim_matches WHERE case_id = ? AND decision IS NULL", case_id)


def add(workspace: Workspace, case_id: str, excerpts: Mapping[int, Excerpt]) -> None:
    """A case never matches its own verdict."""
    workspace.write_many(
        "INSERT INTO claim_matches SELECT ?1, key, ?3, ?4, ?5, ?6, ?7, NULL FROM factchecks "
        "WHERE key = ?2 AND case_id IS NOT ?1 ON CONFLICT DO UPDATE "
        "SET similarity = ?3, passage = ?4, start_s = ?5, end_s = ?6, refuted = ?7",
        [(case_id, key, *vars(excerpt).values()) for key, excerpt in excerpts.items()],
    )
    settings.touch(workspace, "cases")


def decide(workspace: Workspace, case_id: str, key: int, decision: str | None) -> None:
    with workspace.transaction():
        workspace.write(
            "UPDATE claim_matches SET decision = ? WHERE case_id = ? AND factcheck = ?",
            decision,
            case_id,
            key,
        )
        settings.touch(workspace, "cases")


def by_case(workspace: Workspace, only: str | None = None) -> dict[str, list[ClaimMatch]]:
    """The closest first."""
    found = defaultdict(list)
    for row in workspace.rows(
        f"SELECT m.case_id, key, decision, similarity, passage, start_s, end_s, refuted, {COLUMNS} "
        "FROM claim_matches m JOIN factchecks ON key = factcheck WHERE m.case_id GLOB ? ORDER BY similarity DESC, key",
        only or "*",
    ):
        found[row[0]].append(
            ClaimMatch(
                row[1], FactCheck(*row[8:]), Excerpt(row[3], row[4], row[5], row[6], bool(row[7])), row[2]
            )
        )
    return dict(found)
