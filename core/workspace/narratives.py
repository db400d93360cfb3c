"""Every narrative written for a case, and which of them is in use."""

from dataclasses import astuple, dataclass, field

from core.workspace.database import Workspace, now

_COLUMNS = "text, source, llm, prompt, model, model_digest, text_digest, score, created"


@dataclass(frozen=True)
class Narrative:
    text: str
    source: str
    """llm, built-in or edited."""
    llm: str
    """The LLM that wrote it or its first draft; empty if none did."""
    prompt: str
    model: str
    model_digest: str
    text_digest: str
    score: float | None
    created: str = field(default_factory=now)


def add(workspace: Workspace, case_id: str, narrative: Narrative) -> int:
    """The new one is the one in use."""
    with workspace.transaction():
        added = workspace.write(
            f"INSERT INTO narratives (case_id, {_COLUMNS}) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            *(case_id, *astuple(narrative)),
        ).lastrowid
        choose(workspace, case_id, added)
    return added or 0


def choose(workspace: Workspace, case_id: str, narrative_id: int | None) -> None:
    """None goes back to the built-in narrative."""
    workspace.write("UPDATE narratives SET chosen = (id IS ?) WHERE case_id = ?", narrative_id, case_id)


def chosen(workspace: Workspace, case_id: str) -> Narrative | None:
    rows = workspace.rows(f"SELECT {_COLUMNS} FROM narratives WHERE case_id = ? AND chosen", case_id)
    return Narrative(*rows[0]) if rows else None


def listed(workspace: Workspace, case_id: str) -> dict[int, Narrative]:
    """The newest first."""
    rows = workspace.rows(
        f"SELECT id, {_COLUMNS} FROM narratives WHERE case_id = ? ORDER BY id DESC", case_id
    )
    return {row[0]: Narrative(*row[1:]) for row in rows}
