"""The command line. Each command imports what it needs when it runs, so that --help answers at once."""

import gc
import io
import os
import sys
from typing import Annotated

import typer

from core.base.errors import plain_message
from core.base.version import VERSION
from factloom.commands import (
    analyse,
    cases,
    chat,
    contain,
    coordination,
    crowd,
    factchecks,
    judging,
    model,
    ratings,
    reports,
    sources,
    spreaders,
    upkeep,
)
from factloom.console import warn

app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
for group in (analyse, cases, judging, reports, contain, coordination, upkeep):
    app.add_typer(group.app)
for group in (model, chat, spreaders, crowd, factchecks, sources, ratings):
    app.add_typer(group.app, name=group.__name__.rpartition(".")[2])


@app.callback(invoke_without_command=True)
def dashboard(
    context: typer.Context,
    port: Annotated[int | None, typer.Option(min=1, max=65535, help="The dashboard's port [8501].")] = None,
    address: Annotated[
        str, typer.Option(help="Where to listen. Beyond loopback needs sign-in.")
    ] = "127.0.0.1",
    version: Annotated[bool, typer.Option("--version", help="Print Factloom's version.")] = False,
) -> None:
    """How suspicious is this video, and exactly why? With no command, opens the dashboard."""
    if version:
        print(f"Factloom {VERSION}")
        raise typer.Exit
    if context.invoked_subcommand is None:
        from factloom.launcher import launch

        launch(address, port)


def main() -> None:
    if sys.getfilesystemencoding() == "ascii":  # a bare C locale would garble every accent in the arguments
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app(prog_name="factloom")
    except Exception as error:
        message = plain_message(error)
        if message is None:
            raise
        warn(message)
        sys.exit(2)
    finally:
        gc.freeze()  # spares the interpreter a last sweep through every library's objects
