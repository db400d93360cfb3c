"""Commands on models."""

from pathlib import Path
from typing import Annotated

import typer

from core.errors import FactloomError
from core.phrasing import count, shorten
from factloom.console import say, warn

app = typer.Typer(help="Check, evaluate, fit and keep models.", no_args_is_help=True)

Reference = Annotated[
    str, typer.Argument(metavar="MODEL", help="A file, a saved model's name, or name@version.")
]


@app.command()
def check(model: Reference) -> None:
    """Validate a model, and list all its faults."""
    from core import models
    from core.glmp.advice import model_warnings
    from core.workspace import Workspace

    found = models.resolve(Workspace.existing(), model).model
    for warning in model_warnings(found):
        warn(f"Warning: {warning}")
    say(f"{found.name} is valid: {count(len(found.nodes), 'node')}, {count(len(found.measures), 'measure')}.")


@app.command("eval")
def evaluate_table(model: Reference, table: Path) -> None:
    """Evaluate one case a row (a column a measure, empty for not measured) and print each node's value."""
    import pandas as pd

    from core import models
    from core.files.tables import numbers, read_table
    from core.files.writing import safe_csv
    from core.glmp.evaluation import evaluate
    from core.workspace import Workspace

    found = models.resolve(Workspace.existing(), model).model
    rows = read_table(table, {}, dict.fromkeys(found.measures, ()), keep_empty_rows=True)
    absent = [name for name in found.measures if name not in rows]
    names = shorten(", ".join(absent), 150)
    if len(absent) == len(found.measures):
        raise FactloomError(f"{table.name} has no column for any measure; name its columns {names}.")
    if absent:
        warn(f"{table.name} has no column for {names}, so these count as not measured.")
    values = evaluate(
        found, {name: numbers(rows[name], table.name) for name in found.measures if name in rows}
    ).values()
    others = rows.drop(columns=[name for name in rows if name in values or name in found.measures])
    print(safe_csv(pd.concat([others, pd.DataFrame(values)], axis=1)), end="")
