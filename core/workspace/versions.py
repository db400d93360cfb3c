"""Saved versions of models. None is ever changed or removed."""

import json
from dataclasses import dataclass

from core.base.messages import Message, Words, dumps, loads
from core.base.translation import _
from core.glmp.model import Document
from core.workspace.database import Workspace, now

SHIPPED_NOTE = Message("Shipped with Factloom")


@dataclass(frozen=True)
class VersionRow:
    name: str
    number: int
    created: str
    note: Words
    experimental: bool
    author: str

    @property
    def reference(self) -> str:
        return f"{self.name}@{self.number}"

    @property
    def title(self) -> str:
        return title(self.name, self.number, self.experimental)


def title(name: str, version: int | str, experimental: bool) -> str:
    plain = _("{name}, version {number}", name=name, number=version)
    return _("{model} (experimental and unvalidated)", model=plain) if experimental else plain


def add(workspace: Workspace, document: Document, note: Words, author: str = "") -> int:
    with workspace.transaction():
        number = latest(workspace, document["name"]) + 1
        workspace.write(
            "INSERT INTO model_versions VALUES (?, ?, ?, ?, ?, ?, ?)",
            *(
                document["name"],
                number,
                now(),
                dumps(note),
                json.dumps(document),
                author,
                note is SHIPPED_NOTE,
            ),
        )
    return number


def latest(workspace: Workspace, name: str) -> int:
    return workspace.value("SELECT max(number) FROM model_versions WHERE name = ?", name) or 0


def latest_own(workspace: Workspace, name: str) -> int:
    """0 if the desk saved none of this name."""
    sql = "SELECT max(number) FROM model_versions WHERE name = ? AND NOT shipped"
    return workspace.value(sql, name) or 0


def document_json(workspace: Workspace, name: str, number: int) -> str | None:
    return workspace.value("SELECT document FROM model_versions WHERE name = ? AND number = ?", name, number)


def listed(workspace: Workspace) -> list[VersionRow]:
    rows = workspace.rows(
        "SELECT name, number, created, note, json_extract(document, '$.experimental'), author "
        "FROM model_versions ORDER BY rowid DESC"
    )
    return [VersionRow(row[0], row[1], row[2], loads(row[3]), bool(row[4]), row[5]) for row in rows]
