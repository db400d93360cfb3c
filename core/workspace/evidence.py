"""The sources that cases keep. Their bytes lie in the case's folder, and go with it."""

import json
import shutil
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from core.base.vectors import pack, unpack
from core.base.words import fold
from core.pretrained.catalogue import ENCODER
from core.sources.evidence import KeptSource
from core.sources.passage_search import Piece
from core.workspace import files
from core.workspace.database import Workspace


def add(
    workspace: Workspace,
    case_id: str,
    source: KeptSource,
    kept: Path,
    pieces: list[Piece],
    vectors: np.ndarray,
) -> KeptSource:
    """Takes over its files, which lie side by side. A source without a number gets the next."""
    with workspace.transaction():
        last = workspace.value("SELECT max(number) FROM evidence WHERE case_id = ?", case_id) or 0
        source = source.model_copy(update={"number": source.number or last + 1})
        searchable = fold(" ".join([source.credit, source.url, *(each.text for each in pieces)]))
        workspace.write(
            "INSERT INTO evidence VALUES (?, ?, ?, ?, ?, ?, ?)",
            *(
                case_id,
                source.number,
                source.model_dump_json(),
                pack(vectors),
                json.dumps(pieces),
                searchable,
                ENCODER,
            ),
        )
        folder = files.case_folder(workspace, case_id)
        folder.mkdir(parents=True, exist_ok=True)
        if kept != folder / source.file:
            shutil.move(kept, folder / source.file)
            for name in source.files[1:]:
                shutil.move(kept.with_name(name), folder / name)
    return source


def listed(workspace: Workspace, case_id: str) -> list[KeptSource]:
    sql = "SELECT record FROM evidence WHERE case_id = ? AND record IS NOT NULL ORDER BY number"
    return [KeptSource.model_validate_json(row[0]) for row in workspace.rows(sql, case_id)]


def passages(workspace: Workspace, case_id: str, number: int) -> tuple[list[Piece], np.ndarray]:
    rows = workspace.rows(
        "SELECT pieces, vectors FROM evidence WHERE case_id = ? AND number = ?", case_id, number
    )
    pieces, vectors = rows[0] if rows else ("[]", b"")
    return [Piece(*each) for each in json.loads(pieces)], unpack(vectors)


def store_vectors(workspace: Workspace, case_id: str, number: int, vectors: np.ndarray) -> None:
    sql = "UPDATE evidence SET vectors = ?, encoder = ? WHERE case_id = ? AND number = ?"
    workspace.write(sql, pack(vectors), ENCODER, case_id, number)


def update(workspace: Workspace, case_id: str, source: KeptSource) -> None:
    workspace.write(
        "UPDATE evidence SET record = ? WHERE case_id = ? AND number = ?",
        *(source.model_dump_json(), case_id, source.number),
    )


def remove(workspace: Workspace, case_id: str, source: KeptSource) -> None:
    """An empty row keeps its number from being given again."""
    workspace.write(
        "UPDATE evidence SET record = NULL, pieces = '[]', vectors = x'', search_text = '' "
        "WHERE case_id = ? AND number = ?",
        *(case_id, source.number),
    )
    for name in set(source.files) - {name for each in listed(workspace, case_id) for name in each.files}:
        (files.case_folder(workspace, case_id) / name).unlink(missing_ok=True)


def of_all_cases(workspace: Workspace, phrase: str) -> Iterator[tuple[str, KeptSource, np.ndarray, bool]]:
    """Each with its case, its vectors, and whether it holds the phrase."""
    sql = "SELECT case_id, record, vectors, instr(search_text, ?) FROM evidence WHERE record IS NOT NULL"
    for case_id, record, vectors, place in workspace.rows(sql, fold(phrase)):
        yield case_id, KeptSource.model_validate_json(record), unpack(vectors), bool(place)
