"""Commands on stored cases."""

from datetime import datetime
from pathlib import Path
from typing import Annotated

import typer

from factloom.console import CaseArgument, Json, ModelOption, caught_up, emit, say, warn

app = typer.Typer()
_MOST_STORIES = 20


@app.command("cases")
def list_cases(
    model: ModelOption = None,
    json: Json = False,
    csv: Annotated[Path | None, typer.Option(help="Write the list here instead.")] = None,
    status: Annotated[str, typer.Option(help="Only new, in progress, in review or done.")] = "",
    assignee: Annotated[str | None, typer.Option(help="Only this person's.")] = None,
    search: Annotated[str, typer.Option(help="Only those that hold these words.")] = "",
) -> None:
    """List the cases, the most suspicious first."""
    from core import models
    from core.desk import casework
    from core.scoring.ranking import ranking
    from core.workspace import Workspace, tracking

    workspace = caught_up(Workspace())
    wanted, tracked = casework.matching(workspace, search, status, assignee), tracking.by_case(workspace)
    if csv:
        from core.files.writing import write_whole
        from reports.export import case_list_csv

        write_whole(csv, case_list_csv(workspace, models.resolve(workspace, model), wanted))
        return
    for entry in ranking(workspace, models.resolve(workspace, model)):
        if entry.row.id not in wanted:
            continue
        if json:
            scored = {"score": entry.score, "label": entry.band, "coverage": entry.coverage}
            emit(vars(entry.row) | scored | tracked[entry.row.id]._asdict())
        else:
            figure = "   –" if entry.score is None else f"{entry.score:.2f}"
            names = " · ".join(dict.fromkeys([entry.row.title, entry.row.file]))
            say(f"{entry.row.id}  {figure}  {entry.band:<20} {names}")


@app.command()
def today(
    until: Annotated[
        datetime | None, typer.Option(help="The period ends where this day begins [now].")
    ] = None,
    hours: Annotated[float, typer.Option(min=0.1, max=24 * 366, help="The period's length.")] = 24,
    json: Json = False,
) -> None:
    """List the stories that are rising in the imported chats, the most pressing first."""
    from core.base.phrasing import calendar_day, count, shorten
    from core.chats.message import EPOCH
    from core.today.rising_stories import period_end, stories
    from core.workspace import Workspace, chats
    from reports.case_json import match_json

    workspace = caught_up(Workspace())
    end, is_old = (int((until - EPOCH).total_seconds()), False) if until else period_end(workspace, hours)
    found = stories(workspace, end, hours, _MOST_STORIES)
    if not (groups := chats.groups(workspace)):
        warn("No chats have been imported, so nothing is rising.")
    elif not found:
        first, last = (
            calendar_day(min(each.first for each in groups)),
            calendar_day(max(each.last for each in groups)),
        )
        warn(
            f"No story was sent more than once in that period. The imported chats run from {first} to {last}."
        )
    elif is_old:
        warn(f"The imported chats end on {calendar_day(end - 1, True)}, so the period ends there.")
    if found and len(found[0].trend) == 1:
        warn(
            "The chats do not reach back into an earlier period, so growth only reflects the number of shares."
        )
    for story in found:
        if json:
            plain = {
                name: value for name, value in vars(story).items() if name not in ("attachment", "verdict")
            }
            emit(plain | {"matches": list(map(match_json, story.matches))})
        else:
            spread = f"{count(story.shares, 'share')} in {count(story.groups, 'group')}"
            say(f"{story.growth:5.1f}×  {spread}  {shorten(story.text, 100)}")


@app.command()
def delete(
    case: CaseArgument, yes: Annotated[bool, typer.Option("--yes", help="Do not ask.")] = False
) -> None:
    """Delete a case with its files and text."""
    from core.workspace import Workspace, cases
    from core.workspace.database import ERASURE_PENDING

    workspace = Workspace()
    found = cases.find(workspace, case)
    if yes or typer.confirm(f"Delete case {found.id}?", abort=True, err=True):
        cases.delete(workspace, found.id)
        say(f"Deleted {found.title}.")
        if workspace.erasure_is_pending:
            warn(ERASURE_PENDING)


@app.command()
def track(
    case: CaseArgument,
    status: Annotated[str, typer.Option(help="new, in progress, in review or done.")] = "",
    assign: Annotated[str | None, typer.Option(help="Who works on it; empty for nobody.")] = None,
    note: Annotated[str | None, typer.Option(help="A note for colleagues.")] = None,
    title: Annotated[str | None, typer.Option(help="The case's title; empty for its file's name.")] = None,
    by: Annotated[str, typer.Option(help="Who makes the change.")] = "",
    json: Json = False,
) -> None:
    """Set a case's title, status or assignee, or add a note. Prints its history."""
    from core.desk import casework
    from core.intake.corrections import rename
    from core.review.editorial import settle, standing_approval
    from core.workspace import Workspace, cases, tracking

    workspace = Workspace()
    found, author = cases.find(workspace, case), casework.person(workspace, by)
    with workspace.transaction():
        settle(workspace)
        if status:
            casework.set_status(workspace, found.id, status, author)
        if assign is not None:
            casework.assign(workspace, found.id, assign, author)
        if title is not None:
            found = rename(workspace, found.id, title, author)
        if note is not None:
            casework.add_note(workspace, found.id, note, author)
    settle(workspace)
    standing, history = tracking.of_case(workspace, found.id), casework.history(workspace, found)
    approved_by = approval.by if (approval := standing_approval(workspace, found)) else None
    if json:
        about = {"id": found.id, "title": found.title, **standing._asdict(), "approved_by": approved_by}
        emit(about | {"history": list(map(vars, history))})
        return
    say(
        f"{found.title}: {standing.status}, assigned to {standing.assignee or 'nobody'}."
        + (f" Approved by {approved_by}." if approved_by else "")
    )
    for event in history:
        say(
            "  ".join(
                filter(None, [event.time[:16].replace("T", " "), event.author, casework.in_words(event)])
            )
        )
