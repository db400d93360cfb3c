"""What the commands share: results on standard output, progress and problems on standard error."""

import contextlib
import json
import re
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, TypeVar

import typer

from core.base.errors import FactloomError
from core.base.messages import Message, Words, in_english
from core.base.progress import Progress

if TYPE_CHECKING:
    from core.workspace import Workspace

Source = TypeVar("Source", Path, str)
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object a line.")]
ModelOption = Annotated[
    str | None, typer.Option("--model", help="A model file, a saved model's name, or name@version.")
]
CaseArgument = Annotated[str, typer.Argument(metavar="CASE", help="A case's id or file name.")]

_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")

Reference = Annotated[
    str, typer.Argument(metavar="MODEL", help="A YAML or .fis file, a saved model's name, or name@version.")
]


def say(text: Words) -> None:
    """Text from a video or a chat must not steer the terminal."""
    print(_CONTROLS.sub(" ", str(text)), flush=True)


def warn(text: Words) -> None:
    print(_CONTROLS.sub(" ", str(text)), file=sys.stderr, flush=True)


def emit(result: dict[str, Any]) -> None:
    # ASCII, so that no line separator inside a text can split the line.
    print(json.dumps(result, allow_nan=False, default=in_english), flush=True)


@contextlib.contextmanager
def progress_bar(title: str = "", quiet_s: float = 0) -> Iterator[Progress]:
    """A bar on a terminal; elsewhere a line for each stage and each quarter of it, once `quiet_s` have passed."""
    prefix = _CONTROLS.sub(" ", f"{title}: ") if title else ""
    if not sys.stderr.isatty():
        shown: set[tuple[Message, int]] = set()
        start = time.monotonic() + quiet_s

        def log(stage: Message, done: float) -> None:
            if time.monotonic() >= start and (step := (stage, int(done * 4))) not in shown:
                shown.add(step)
                warn(f"{prefix}{stage} ({done:.0%})")

        yield log
        return
    from rich import console, progress

    columns = (
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.TaskProgressColumn(),
    )
    with progress.Progress(
        *columns, console=console.Console(stderr=True), transient=True, redirect_stdout=False
    ) as bar:
        task = bar.add_task(title, total=1)
        yield lambda stage, done: bar.update(task, description=f"{prefix}{stage}", completed=done)


def caught_up(workspace: "Workspace", only: Sequence[str] | None = None) -> "Workspace":
    """For a command that reads scores, links or the library: no dashboard does this for it."""
    from core.upkeep import catch_up

    started = time.monotonic()
    with progress_bar() as progress:
        catch_up.for_scores(
            workspace, lambda *step: progress(*step) if time.monotonic() - started > 2 else None, only
        )
    return workspace


def each_file(paths: Sequence[Source], use: Callable[[Source], None]) -> None:
    """Carries on past a bad file, and refuses at the end with every failure."""
    failures = []
    for path in paths:
        try:
            use(path)
        except FactloomError as error:
            failures.append(str(error))
    if failures:
        raise FactloomError("\n".join(failures))
