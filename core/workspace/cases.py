"""Stored cases."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from core.base.errors import FactloomError
from core.base.vectors import pack, unpack
from core.base.words import fold
from core.case import Case, Content, Translation
from core.text.objections import Objection
from core.workspace import files, videos
from core.workspace.database import Workspace
from core.workspace.searching import patterns


@dataclass(frozen=True)
class CaseRow:
    """What a list needs of a case."""

    id: str
    file: str
    created: str
    duration_s: float | None
    language: str | None
    kind: str
    title: str


def exists(workspace: Workspace, case_id: str) -> bool:
    return bool(workspace.value("SELECT 1 FROM cases WHERE id = ?", case_id))


def add(workspace: Workspace, case: Case, folder: Path) -> None:
    """Takes over the folder. If another process stored the same case meanwhile, that one stays."""
    with workspace.transaction():
        if not exists(workspace, case.id):
            workspace.write(
                "INSERT INTO cases (id, file, created, duration_s, kind, search_text) VALUES (?, ?, ?, ?, ?, '')",
                *(case.id, case.file, case.created, case.content.reading.facts.duration_s, case.kind),
            )
            update(workspace, case)
            files.move_in(folder, files.case_folder(workspace, case.id))


def update(workspace: Workspace, case: Case) -> None:
    searchable = fold(" ".join([case.file, case.title, *(passage.text for passage in case.content.passages)]))
    with workspace.transaction():
        changed = workspace.write(
            "UPDATE cases SET title = ?, language = ?, search_text = ?, published = ?, main_claim = ?, lead_claim = ?, "
            "revision = hex(randomblob(8)) WHERE id = ?",
            *(
                case.title,
                case.language,
                searchable,
                case.content.source and case.content.source.published,
                case.content.main_claim,
                case.content.main_claim
                or (case.first_claim.id if case.first_claim and case.is_short else ""),
                case.id,
            ),
        )
        if not changed.rowcount:
            raise _unknown(case.id)
        workspace.write(
            "INSERT OR REPLACE INTO case_contents VALUES (?, ?, ?, ?)",
            *(case.id, case.content.model_dump_json(), pack(case.vectors), case.encoder),
        )
        for derived in ("case_values", "case_checks"):
            workspace.write(f"DELETE FROM {derived} WHERE case_id = ?", case.id)


def keep_translation(workspace: Workspace, case_id: str, translation: Translation | None) -> None:
    """Nothing is derived from it, so the case is not measured or compared again."""
    sql = "UPDATE case_contents SET content = json_set(content, '$.translation', json(?)) WHERE case_id = ?"
    if not workspace.write(sql, translation.model_dump_json() if translation else "null", case_id).rowcount:
        raise _unknown(case_id)


def drop_carried(workspace: Workspace, case_id: str, measures: Collection[str]) -> None:
    """For a decision of this desk's, which outweighs what a bundle says that another desk measured."""
    with workspace.transaction():
        case = load(workspace, case_id)
        kept = {name: each for name, each in case.content.imported.items() if name not in measures}
        if kept != case.content.imported:
            update(workspace, replace(case, content=case.content.model_copy(update={"imported": kept})))


def load(workspace: Workspace, case_id: str) -> Case:
    rows = workspace.rows("SELECT * FROM cases JOIN case_contents ON case_id = id WHERE id = ?", case_id)
    if not rows:
        raise _unknown(case_id)
    row = rows[0]
    content = Content.model_validate_json(row["content"])
    folder = files.case_folder(workspace, case_id)
    return Case(
        case_id,
        row["file"],
        row["created"],
        content,
        unpack(row["vectors"]),
        folder,
        row["kind"],
        row["revision"],
        row["encoder"],
    )


def keep_earlier_text(workspace: Workspace, earlier: Case, corrected: Case) -> None:
    workspace.write(
        "INSERT OR REPLACE INTO earlier_texts VALUES (?, ?, ?, ?)",
        *(earlier.id, earlier.transcript, earlier.content.caption, corrected.text_digest),
    )


def earlier_text(workspace: Workspace, case: Case) -> tuple[str, str] | None:
    """The transcript and the caption before the correction that made the present ones."""
    sql = "SELECT transcript, caption FROM earlier_texts WHERE case_id = ? AND replaced_by = ?"
    return next(((row[0], row[1]) for row in workspace.rows(sql, case.id, case.text_digest)), None)


def vectors_of(workspace: Workspace, case_id: str) -> np.ndarray:
    """Without the cost of reading the rest."""
    return unpack(workspace.value("SELECT vectors FROM case_contents WHERE case_id = ?", case_id) or b"")


def find(workspace: Workspace, reference: str) -> Case:
    """By id, by the start of an id, by file name or by title."""
    found = workspace.rows(
        "SELECT id FROM cases WHERE (length(?1) > 3 AND instr(id, lower(?1)) = 1) OR file = ?2 OR title = ?1",
        *(reference, Path(reference).name),
    )
    if len(found) > 1:
        raise FactloomError(
            "“{reference}” fits {n} cases; use an id from 'factloom cases'.",
            reference=reference,
            n=len(found),
        )
    return load(workspace, found[0][0] if found else reference)


def listed(workspace: Workspace) -> list[CaseRow]:
    rows = workspace.rows(
        "SELECT id, file, created, duration_s, language, kind, title FROM cases ORDER BY rowid DESC"
    )
    return [CaseRow(*row) for row in rows]


def search(workspace: Workspace, query: str) -> set[str]:
    """The ids of the cases that hold every word: in their name, words, status or assignee, or a note or verdict."""
    found = {row[0] for row in workspace.rows("SELECT id FROM cases")}
    for word, pattern in zip(query.split(), patterns(query), strict=False):
        rows = workspace.rows(
            "SELECT id FROM cases WHERE instr(search_text, ?1) OR status || ' ' || assignee GLOB ?2 "
            "UNION SELECT case_id FROM case_events WHERE kind = 'note' AND text || ' ' || author GLOB ?2 "
            "UNION SELECT case_id FROM verdicts WHERE rating || ' ' || claim || ' ' || note || ' ' || author GLOB ?2",
            *(fold(word), pattern),
        )
        found &= {row[0] for row in rows}
    return found


def delete(workspace: Workspace, case_id: str) -> None:
    with workspace.transaction():
        workspace.write("DELETE FROM cases WHERE id = ?", case_id)
        videos.drop_stray_marks(workspace)
    files.sweep(workspace)
    workspace.scrub()


def main_claim(workspace: Workspace, case_id: str) -> str:
    return workspace.value("SELECT main_claim FROM cases WHERE id = ?", case_id) or ""


def lead_claims(workspace: Workspace, only: str | None = None) -> dict[str, str]:
    """By case: its main claim, or until it has one, the first claim of a short post."""
    return dict(map(tuple, workspace.rows("SELECT id, lead_claim FROM cases WHERE id GLOB ?", only or "*")))


def signed(workspace: Workspace) -> list[str]:
    sql = "SELECT case_id FROM case_contents WHERE json_extract(content, '$.reading.origin.signature') != 'none'"
    return [row[0] for row in workspace.rows(sql)]


def objections(workspace: Workspace) -> list[Objection]:
    """Of all cases, the newest case first."""
    rows = workspace.rows(
        "SELECT value FROM case_contents, json_each(content, '$.objections') "
        "WHERE instr(content, '\"objections\":[{') ORDER BY case_contents.rowid DESC"
    )
    return [Objection.model_validate_json(row[0]) for row in rows]


def revision(workspace: Workspace, case_id: str) -> str | None:
    return workspace.value("SELECT revision FROM cases WHERE id = ?", case_id)


def revisions(workspace: Workspace) -> dict[str, str]:
    """By case. A revision differs after each change."""
    return {row[0]: row[1] for row in workspace.rows("SELECT id, revision FROM cases")}


def _unknown(reference: str) -> FactloomError:
    return FactloomError(
        "There is no case “{reference}” in this workspace; list them with 'factloom cases'.",
        reference=reference,
    )
