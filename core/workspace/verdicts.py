"""Verdicts on claims. A new one never erases an earlier one. The main claim's verdict is the case's."""

import json
import sqlite3
from dataclasses import dataclass, field, fields

from core.base.messages import Message, Words
from core.base.phrasing import capital
from core.base.translation import N_
from core.workspace import cases
from core.workspace.database import Workspace, now

WITHDRAWN = N_("withdrawn")


@dataclass(frozen=True)
class Verdict:
    verdict: str | None
    """One of our four, or None where the verdict was withdrawn."""
    note: str
    """The explanation, in Markdown."""
    time: str = field(default_factory=now)
    claim_id: str = ""
    claim: str = ""
    """As it was worded then."""
    sources: tuple[str, ...] = ()
    author: str = ""
    corrects: str = ""
    """The rating that readers were given before, where this one changed it after publication."""
    rating: str = ""
    """The desk's own word, if it used one. With its colour and definition, as they were then."""
    colour: str = ""
    definition: str = ""

    @property
    def name(self) -> Words:
        """For the middle of a sentence."""
        return self.rating or Message(self.verdict or WITHDRAWN)

    @property
    def word(self) -> str:
        """To stand alone, in the language being written."""
        return self.rating or capital(str(self.name))


_NAMES = [each.name for each in fields(Verdict)]
_COLUMNS = ", ".join(_NAMES)
_LATEST = "id IN (SELECT max(id) FROM verdicts GROUP BY case_id, claim_id) AND verdict IS NOT NULL"


def add(workspace: Workspace, case_id: str, given: Verdict) -> None:
    values = vars(given) | {"sources": json.dumps(given.sources)}
    with workspace.transaction():
        workspace.write(
            f"INSERT INTO verdicts (case_id, {_COLUMNS}) VALUES (?{', ?' * len(_NAMES)})",
            *(case_id, *values.values()),
        )
        workspace.write("UPDATE case_checks SET filed = 0 WHERE case_id = ?", case_id)


def history(workspace: Workspace, case_id: str) -> list[Verdict]:
    """On all its claims, the newest first."""
    rows = workspace.rows(f"SELECT {_COLUMNS} FROM verdicts WHERE case_id = ? ORDER BY id DESC", case_id)
    return list(map(_verdict, rows))


def standing(workspace: Workspace, case_id: str) -> dict[str, Verdict]:
    """By claim."""
    latest = {each.claim_id: each for each in reversed(history(workspace, case_id))}
    return {claim_id: each for claim_id, each in latest.items() if each.verdict}


def of_case(workspace: Workspace, case_id: str) -> Verdict | None:
    return standing(workspace, case_id).get(cases.main_claim(workspace, case_id))


def current(workspace: Workspace) -> dict[str, Verdict]:
    """By case, for the cases whose main claim was judged."""
    return dict(_with_cases(workspace, "(case_id, claim_id) IN (SELECT id, main_claim FROM cases)"))


def all_standing(workspace: Workspace) -> list[tuple[str, Verdict]]:
    return _with_cases(workspace, "TRUE")


def _with_cases(workspace: Workspace, condition: str) -> list[tuple[str, Verdict]]:
    rows = workspace.rows(f"SELECT {_COLUMNS}, case_id FROM verdicts WHERE {_LATEST} AND {condition}")
    return [(row["case_id"], _verdict(row)) for row in rows]


def _verdict(row: sqlite3.Row) -> Verdict:
    stored = {name: row[name] for name in _NAMES}
    stored["sources"] = tuple(json.loads(row["sources"]))
    return Verdict(**stored)
