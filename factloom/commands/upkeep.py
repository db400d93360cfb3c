"""Commands that look after the installation and the workspace."""

from typing import Annotated

import typer

from core.pretrained.catalogue import DEFAULT_WHISPER
from factloom.console import progress_bar, say

app = typer.Typer()


@app.command()
def fetch(
    whisper: Annotated[list[str] | None, typer.Option(help="Another speech model to fetch.")] = None,
    expression: Annotated[bool, typer.Option("--expression", help="Also fetch DeepFace's weights.")] = False,
    everything: Annotated[bool, typer.Option("--all", help="Also fetch Whisper small and DeepFace.")] = False,
) -> None:
    """Download the models now, for a machine that will go offline."""
    from core.corrections import add_expressions
    from core.folders import cache_folder
    from core.pretrained.catalogue import embedder_folder, whisper_folder
    from core.workspace import Workspace

    with progress_bar() as progress:
        embedder_folder(progress)
        for name in [DEFAULT_WHISPER, *(whisper or []), *["small"] * everything]:
            whisper_folder(name, progress)
        if expression or everything:
            add_expressions(Workspace(), progress)
    say(f"The models are in {cache_folder()}.")
