"""Saying who made a claim, where and when, or who speaks in a stretch."""

from dataclasses import replace
from datetime import date

from babel.dates import parse_date

from core.base.errors import FactloomError
from core.base.translation import language
from core.claims.speakers import with_turn
from core.review import claims
from core.workspace import Workspace, cases

_MAX_LENGTH = 200


def attribute(workspace: Workspace, case_id: str, claim_id: str, **parts: str) -> None:
    """Sets any of `speaker`, `where` and `when`. An empty one is taken away."""
    checked = {name: (_day if name == "when" else _short)(text) for name, text in parts.items()}
    with workspace.transaction():
        claim = claims.find(workspace, cases.load(workspace, case_id), claim_id)
        claims.keep(workspace, case_id, claim.statement, **checked)


def mark_speaker(
    workspace: Workspace, case_id: str, name: str, start_s: float | None = None, end_s: float | None = None
) -> None:
    """Without a start or an end, they are the only speaker."""
    with workspace.transaction():
        case = cases.load(workspace, case_id)
        turns = [] if start_s is None and end_s is None else case.content.turns
        ends = [each.end_s for each in case.content.passages if each.end_s is not None]
        if (start_s or end_s) and not ends:
            raise FactloomError("This case's words have no times; name the speaker of a claim, or of it all.")
        length = max([case.reading.facts.duration_s or 0, *ends])
        if not 0 <= (start_s or 0) <= length or not (end_s is None or end_s > (start_s or 0)):
            raise FactloomError(
                "That stretch is not in the recording; give a start from 0 to {length:.0f} seconds, and a later end.",
                length=length,
            )
        content = case.content.model_copy(
            update={"turns": with_turn(turns, _short(name), start_s or 0, end_s)}
        )
        cases.update(workspace, replace(case, content=content))


def _short(written: str) -> str:
    if len(text := " ".join(written.split())) > _MAX_LENGTH:
        raise FactloomError(
            "A name or a place has at most {limit} characters; shorten it.", limit=_MAX_LENGTH
        )
    return text


def _day(written: str) -> str:
    """Day and month may come in the order of the reader's language."""
    if not written.strip():
        return ""
    try:
        return parse_date(written.strip(), language(), "short").isoformat()
    except (ValueError, IndexError, OverflowError):
        raise FactloomError(
            "“{written}” is not a date; write it like {example}.",
            written=written,
            example=date.today().isoformat(),
        ) from None
