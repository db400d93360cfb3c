"""Commands on crowds from any platform."""

from pathlib import Path
from typing import Annotated

import typer

from factloom.console import Json, emit, progress_bar, say, warn

app = typer.Typer(help="Judge items by who shares or likes them.", no_args_is_help=True)


@app.command()
def evaluate(items: Path, shares: Path, seed: int = 0, json: Json = False) -> None:
    """Compare the methods by 10-fold cross-validation."""
    from core import models
    from core.circulation.crowd_sets import read_crowd
    from core.crowd.evaluation import evaluate_methods

    with progress_bar() as progress:
        crowd, labels, notes = read_crowd(items, shares, models.resolve(None), progress)
    for note in notes:
        warn(note)
    for line in evaluate_methods(crowd, labels, seed):
        emit(line) if json else say(
            f"{line['method']:<6} accuracy {line['accuracy']:.3f} (baseline {line['baseline']:.3f}), "
            f"F1 {line['f1']:.3f}, {line['undecided']:.1%} undecided"
        )


@app.command()
def entropy(
    follows: Path,
    likes: Path,
    labels: Annotated[Path | None, typer.Option(help="Items with labels, to judge the answers by.")] = None,
    gaussian: Annotated[bool, typer.Option(help="Use the paper's Gaussian step.")] = False,
    window: Annotated[
        int | None, typer.Option(min=1, max=50, help="Also slide a window of this many 50ths.")
    ] = None,
    json: Json = False,
) -> None:
    """Tell authentic items from fake ones without labels."""
    from core.crowd.entropy_report import entropy_report
    from core.crowd.tables import read_items, read_network

    network, items, _, notes = read_network(
        follows, likes, read_items(labels) if labels else None, window is not None
    )
    for note in notes:
        warn(note)
    for line in entropy_report(network, items.ids, items.labels, gaussian, window):
        judged = (
            ""
            if line["f1"] is None
            else f"; F1 {line['f1']:.2f}, against {line['baseline_f1']:.2f} for calling all authentic"
        )
        emit(line) if json else say(
            f"η {line['eta']:.2f}: {len(line['authentic'])} authentic, {len(line['fake'])} fake{judged}"
        )
