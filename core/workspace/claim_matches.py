"""Which fact-checks each claim seems to repeat, and what the analyst made of each match."""

import json
from collections import defaultdict
from collections.abc import Mapping

from core.base.messages import from_json, to_json
from core.factchecks.factcheck import FactCheck
from core.factchecks.matching import MOST_OF_A_STRENGTH, ClaimMatch, Excerpt
from core.workspace.database import Workspace
from core.workspace.factchecks import COLUMNS


def forget(workspace: Workspace, case_id: str) -> None:
    """For a case whose text changed. The analyst's decisions stay."""
    workspace.write("DELETE FROM matches WHERE case_id = ? AND decision IS NULL", case_id)


def drop(workspace: Workspace, case_id: str, claim_id: str) -> None:
    workspace.write("DELETE FROM matches WHERE case_id = ? AND claim_id = ?", case_id, claim_id)


def move(workspace: Workspace, case_id: str, old_claim: str, new_claim: str) -> None:
    sql = "UPDATE OR REPLACE matches SET claim_id = ? WHERE case_id = ? AND claim_id = ?"
    workspace.write(sql, new_claim, case_id, old_claim)


def add(workspace: Workspace, case_id: str, excerpts: Mapping[tuple[str, int], Excerpt]) -> None:
    """By claim and fact-check. Only a claim's likeliest stay undecided, and a case never matches its own verdicts."""
    with workspace.transaction():
        workspace.write_many(
            "INSERT INTO matches SELECT ?1, ?2, key, ?4, ?5, ?6, ?7, ?8, ?9, ?10, NULL, ?11, ?12 FROM factchecks "
            "WHERE key = ?3 AND case_id IS NOT ?1 ON CONFLICT DO UPDATE "
            "SET (similarity, passage, start_s, end_s, refuted, strength, differences, chance, basis) "
            "= (?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12)",
            [
                (
                    case_id,
                    *pair,
                    *(vars(each) | {"differences": json.dumps(each.differences, default=to_json)}).values(),
                )
                for pair, each in excerpts.items()
            ],
        )
        workspace.write(
            "DELETE FROM matches WHERE rowid IN (SELECT rowid FROM (SELECT rowid, row_number() OVER "
            "(PARTITION BY claim_id, strength ORDER BY chance DESC, factcheck) AS place "
            "FROM matches WHERE case_id = ? AND decision IS NULL) WHERE place > ?)",
            *(case_id, MOST_OF_A_STRENGTH),
        )


def decide(workspace: Workspace, case_id: str, match: ClaimMatch, decision: str | None) -> None:
    workspace.write(
        "UPDATE matches SET decision = ? WHERE case_id = ? AND claim_id = ? AND factcheck = ?",
        *(decision, case_id, match.claim_id, match.key),
    )


def attach(workspace: Workspace, case_id: str, match: ClaimMatch) -> None:
    """Stores a match that the analyst found, as confirmed."""
    with workspace.transaction():
        workspace.write(
            "INSERT OR IGNORE INTO matches SELECT ?1, ?2, key, 0, '', NULL, NULL, 0, '', '[]', 'confirmed', NULL, '' "
            "FROM factchecks WHERE key = ?3 AND case_id IS NOT ?1",
            *(case_id, match.claim_id, match.key),
        )
        decide(workspace, case_id, match, "confirmed")
        add(workspace, case_id, {(match.claim_id, match.key): match.excerpt})


def of_case(workspace: Workspace, case_id: str) -> list[ClaimMatch]:
    """The likeliest first."""
    return _read(workspace, "m.case_id = ?", case_id).get(case_id, [])


def weighed_by_case(workspace: Workspace, only: str | None = None) -> dict[str, list[ClaimMatch]]:
    """Those that may bear on a score: the same claims, and all that were decided."""
    return _read(workspace, "m.case_id GLOB ? AND (strength = 'same' OR decision IS NOT NULL)", only or "*")


def decided(workspace: Workspace) -> dict[str, list[ClaimMatch]]:
    return _read(workspace, "m.case_id GLOB ? AND decision IS NOT NULL", "*")


def _read(workspace: Workspace, condition: str, value: str) -> dict[str, list[ClaimMatch]]:
    found = defaultdict(list)
    for row in workspace.rows(
        "SELECT m.case_id, claim_id, key, decision, similarity, passage, start_s, end_s, refuted, "
        "strength, differences, chance, basis, "
        f"{COLUMNS} FROM matches m JOIN factchecks ON key = factcheck WHERE {condition} ORDER BY chance DESC, key",
        value,
    ):
        excerpt = Excerpt(
            row[4],
            row[5],
            row[6],
            row[7],
            bool(row[8]),
            row[9],
            tuple(map(from_json, json.loads(row[10]))),
            row[11],
            row[12],
        )
        found[row[0]].append(ClaimMatch(row[1], row[2], FactCheck(*row[13:]), excerpt, row[3]))
    return dict(found)
