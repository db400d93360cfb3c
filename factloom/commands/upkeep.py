"""Commands that look after the installation and the workspace."""

from datetime import datetime
from pathlib import Path
from typing import Annotated

import typer

from core.base.errors import FactloomError
from core.base.folders import workspace_folder
from core.pretrained.catalogue import CAREFUL_WHISPER, QUICK_WHISPER
from factloom.console import Json, emit, progress_bar, say

app = typer.Typer()


@app.command()
def fetch(
    whisper: Annotated[list[str] | None, typer.Option(help="Another speech model to fetch.")] = None,
    expression: Annotated[bool, typer.Option("--expression", help="Also fetch DeepFace's weights.")] = False,
    everything: Annotated[bool, typer.Option("--all", help="The same as --expression.")] = False,
) -> None:
    """Download the models now, for a machine that will go offline."""
    from core.base.folders import cache_folder
    from core.intake.corrections import add_expressions
    from core.pretrained.catalogue import entailment_folder, whisper_folder
    from core.text.embeddings import load_embedder
    from core.text.language import load_identifier
    from core.workspace import Workspace

    with progress_bar() as progress:
        load_embedder(progress)
        load_identifier()
        for name in [QUICK_WHISPER, CAREFUL_WHISPER, *(whisper or [])]:
            whisper_folder(name, progress)
        entailment_folder(progress)
        if expression or everything:
            add_expressions(Workspace(), progress)
    say(f"The models are in {cache_folder()}.")


@app.command()
def backup(
    target: Annotated[Path | None, typer.Argument(help="A file, or a folder to put one in.")] = None,
) -> None:
    """Write the whole workspace to one zip file. The dashboard may keep running."""
    from core.workspace import Workspace
    from core.workspace.backup import back_up

    workspace = Workspace.existing()
    if workspace is None:
        raise FactloomError(
            "There is no workspace in {workspace_folder} to back up; check FACTLOOM_HOME.",
            workspace_folder=workspace_folder(),
        )
    target = target or Path()
    if target.is_dir():
        target /= f"factloom-backup-{datetime.now():%Y%m%d-%H%M%S}.zip"
    back_up(workspace, target)
    say(str(target))


@app.command()
def restore(
    source: Path,
    replace: Annotated[
        bool, typer.Option("--replace", help="Set aside the workspace that is there.")
    ] = False,
) -> None:
    """Bring back a backup. A workspace that it replaces is kept in a folder of its own."""
    from core.workspace import backup

    aside = backup.restore(source, workspace_folder(), replace)
    say(
        f"Restored {source.name} to {workspace_folder()}."
        + (f" What was there is in {aside}." if aside else "")
    )


@app.command()
def doctor(json: Json = False) -> None:
    """Check the models, fonts, database and LLM endpoint. Exits 1 if there is a problem."""
    from factloom.doctor import findings

    healthy = True
    for finding in findings():
        emit(finding._asdict()) if json else say(f"{finding.status:<8}{finding.check:<10}{finding.detail}")
        healthy &= finding.status != "problem"
    raise typer.Exit(0 if healthy else 1)


@app.command("catch-up")
def catch_up_now(
    trust: Annotated[
        Path | None, typer.Option(help="First replace the trust list for Content Credentials (PEM).")
    ] = None,
) -> None:
    """Do now what the dashboard does in the background, such as fingerprinting older cases."""
    from core.files.encoding import MEGABYTE, read_text
    from core.intake.renewal import change_trust
    from core.media.reader import Reader
    from core.upkeep import catch_up
    from core.workspace import Workspace

    workspace = Workspace()
    if trust:
        change_trust(workspace, read_text(trust, 5 * MEGABYTE), trust.name)
    with Reader() as reader, progress_bar() as progress:
        catch_up.on_everything(workspace, reader.read, progress)
    say("The workspace is up to date.")
