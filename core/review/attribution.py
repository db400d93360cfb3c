"""Saying who made a claim, where and when, or who speaks in a stretch."""

from dataclasses import replace
from datetime import date

from babel.dates import parse_date

from core.base.errors import FactloomError
from core.base.timed_text import Turn
from core.base.translation import language
from core.case import Case
from core.intake.analyse import with_passages
from core.review import claims
from core.text.passages import line_spans
from core.text.speakers import with_turn
from core.text.transcripts import words_at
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
        first, last = _at_a_line(case, start_s or 0), end_s and _at_a_line(case, end_s)
        _store(workspace, case, with_turn(turns, _short(name), first, last if last != first else end_s))


def mark_speaker_from(workspace: Workspace, case_id: str, name: str, key: str) -> None:
    """From that line until the next turn. With no name, a turn that begins there is taken away."""
    with workspace.transaction():
        case = cases.load(workspace, case_id)
        content, name = case.content, _short(name)
        if not (span := line_spans(case.transcript, content.passages).get(case.row_of(key))):
            raise FactloomError("Only a line of speech has a speaker; choose one.")
        first, placed = words_at(content.words, span)[0], content.places
        before = placed[first - 1] if first else -1
        turns = [turn for turn in content.turns if not before < turn.start_s <= placed[first]]
        is_removal = not name and len(turns) < len(content.turns)
        _store(workspace, case, turns if is_removal else with_turn(turns, name, placed[first]))


def _at_a_line(case: Case, time_s: float) -> float:
    """A time that is read off a player is a second off, and would cut a word from its sentence."""
    starts = [each.start_s for each in case.content.passages if each.source == "speech"]
    near = [start for start in starts if start is not None and abs(start - time_s) <= 1]
    return min(near, key=lambda start: abs(start - time_s)) if near and time_s else time_s


def _store(workspace: Workspace, case: Case, turns: list[Turn]) -> None:
    content, vectors = with_passages(case.content.model_copy(update={"turns": turns}), known=case)
    cases.update(workspace, replace(case, content=content, vectors=vectors))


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
