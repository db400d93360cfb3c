"""The desk's test set: labelled texts, their sentences' vectors, and their measures under each cue book."""

import json
from collections.abc import Mapping, Sequence

import numpy as np

from core.base.vectors import pack, unpack
from core.pretrained.catalogue import ENCODER
from core.workspace import settings
from core.workspace.database import Workspace

_NAME = "test_set"
_BOOKS_KEPT = 12


def replace(workspace: Workspace, name: str, texts: Sequence[str], labels: Sequence[float]) -> None:
    with workspace.transaction():
        workspace.write("DELETE FROM test_rows")
        workspace.write("DELETE FROM test_values")
        workspace.write_many(
            "INSERT INTO test_rows (label, text) VALUES (?, ?)", zip(labels, texts, strict=True)
        )
        settings.put(workspace, _NAME, name)


def name(workspace: Workspace) -> str:
    """Empty where there is none."""
    return settings.get(workspace, _NAME, "")


def texts(workspace: Workspace) -> list[str]:
    return [row[0] for row in workspace.rows("SELECT text FROM test_rows ORDER BY id")]


def labels(workspace: Workspace) -> np.ndarray:
    return np.array([row[0] for row in workspace.rows("SELECT label FROM test_rows ORDER BY id")])


def rows(workspace: Workspace, first: int, most: int) -> list[tuple[int, str, np.ndarray | None]]:
    found = workspace.rows(
        "SELECT id, text, vectors FROM test_rows WHERE id > ? ORDER BY id LIMIT ?", first, most
    )
    return [(row[0], row[1], None if row[2] is None else unpack(row[2])) for row in found]


def store_vectors(workspace: Workspace, found: Sequence[tuple[int, str, np.ndarray]]) -> None:
    """Only beside the text that they are of: the set may have been replaced meanwhile."""
    workspace.write_many(
        "UPDATE test_rows SET vectors = ?, encoder = ? WHERE id = ? AND text = ?",
        [(pack(own), ENCODER, key, text) for key, text, own in found],
    )


def values(workspace: Workspace, key: str) -> dict[str, np.ndarray] | None:
    stored = workspace.value("SELECT measures FROM test_values WHERE cues = ?", key)
    return stored and {measure: np.array(column) for measure, column in json.loads(stored).items()}


def store_values(workspace: Workspace, key: str, table: Mapping[str, np.ndarray]) -> None:
    with workspace.transaction():
        stored = json.dumps({measure: column.tolist() for measure, column in table.items()})
        workspace.write("INSERT OR REPLACE INTO test_values VALUES (?, ?)", key, stored)
        workspace.write(
            "DELETE FROM test_values WHERE rowid IN "
            "(SELECT rowid FROM test_values ORDER BY rowid DESC LIMIT -1 OFFSET ?)",
            _BOOKS_KEPT,
        )


def unanswered(workspace: Workspace, question: str, llm: str) -> list[tuple[int, str]]:
    """Each row's id and text. Without an LLM's name, any answer counts."""
    answered = "SELECT row FROM test_answers WHERE question = ?1 AND ?2 IN ('', llm)"
    sql = f"SELECT id, text FROM test_rows WHERE id NOT IN ({answered}) ORDER BY id"
    return [(row[0], row[1]) for row in workspace.rows(sql, question, llm)]


def store_answer(
    workspace: Workspace, row: tuple[int, str], question: str, llm: str, value: float | None
) -> None:
    sql = "INSERT OR REPLACE INTO test_answers SELECT id, ?, ?, ? FROM test_rows WHERE id = ? AND text = ?"
    workspace.write(sql, question, llm, value, *row)


def answers(workspace: Workspace) -> dict[str, np.ndarray]:
    """A column for each question, with each row's latest answer."""
    found = workspace.rows("SELECT row, question, value FROM test_answers ORDER BY rowid")
    places = {row[0]: at for at, row in enumerate(workspace.rows("SELECT id FROM test_rows ORDER BY id"))}
    columns = {question: np.full(len(places), np.nan) for question in {row[1] for row in found}}
    for row, question, value in found:
        columns[question][places[row]] = np.nan if value is None else value
    return columns
