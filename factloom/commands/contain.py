"""The containment command."""

from dataclasses import asdict, replace
from pathlib import Path
from typing import Annotated

import typer

from core.base.errors import FactloomError
from core.base.phrasing import count, shorten, suggestion
from factloom.commands.chat import DateOrder
from factloom.console import Json, caught_up, emit, say, warn

app = typer.Typer()


@app.command()
def contain(
    table: Annotated[
        Path | None, typer.Argument(help="A forum's posts, instead of the stored chats.")
    ] = None,
    preset: Annotated[
        str | None, typer.Option(help="small for groups of about twenty, large, or paper.")
    ] = None,
    changes: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=NUMBER", help="Change a threshold for this run."),
    ] = None,
    date_order: DateOrder = None,
    csv: Annotated[Path | None, typer.Option(help="Also write the recommendations here.")] = None,
    json: Json = False,
) -> None:
    """Find hot topics and recommend actions for a moderator. Factloom acts on nobody."""
    from core.circulation import moderation
    from core.containment.activity import read_forum
    from core.containment.plan import discuss
    from core.containment.thresholds import PRESETS
    from core.files.writing import write_whole
    from core.workspace import Workspace
    from reports.containment_export import actions_csv, plan_lines

    workspace = Workspace()
    if preset and preset not in PRESETS:
        raise FactloomError(
            "“{preset}” is not a preset; {remedy}", preset=preset, remedy=suggestion(preset, PRESETS)
        )
    discussion = (
        discuss(read_forum(table, date_order)) if table else moderation.chat_discussion(caught_up(workspace))
    )
    limits = PRESETS[preset] if preset else moderation.thresholds(workspace, discussion.activity)
    limits = replace(limits, **dict(_change(each, list(asdict(limits))) for each in changes or []))
    if discussion.activity.posts.empty:
        warn("There are no chats with text yet; add some with 'factloom chat import'.")
        return
    plan = moderation.plan(workspace, discussion, limits)
    if csv:
        write_whole(csv, actions_csv(plan, limits))
    warn(
        f"{count(len(plan.topics), 'hot topic')} "
        f"(from {limits.hot_growth:g} new people in {limits.interval_hours:g} h), "
        f"{plan.topics['contained'].sum():,} to contain, {count(len(plan.users), 'recommendation')}."
    )
    for line in plan_lines(plan, limits):
        if json:
            emit(line)
        elif line["kind"] == "topic":
            state = "contain" if line["contained"] else "watch"
            say(f"{state:<10}  fake degree {line['fake_degree']:.2f}  {shorten(line['text'], 80)}")
        else:
            say(
                f"{line['action']:<10}  {line['name']}: {line['conduct']} {'; '.join(line['arithmetic'][1:])}"
            )


def _change(written: str, names: list[str]) -> tuple[str, float]:
    name, _, value = written.partition("=")
    if name not in names:
        raise FactloomError(
            "“{name}” is not a threshold; use one of {names}.", name=name, names=", ".join(names)
        )
    try:
        return name, float(value)
    except ValueError:
        raise FactloomError(
            "“{written}” gives no number; write it like {name}=1000 or {name}=0.5.",
            written=written,
            name=name,
        ) from None
