"""Commands on models."""

from pathlib import Path
from typing import Annotated

import typer

from core.base.errors import FactloomError
from core.base.phrasing import count, shorten, suggestion
from factloom.commands.learning import fit, rules
from factloom.commands.questions import announce_questions, ask
from factloom.console import Json, Reference, caught_up, emit, progress_bar, say, warn

app = typer.Typer(help="Check, evaluate, fit and keep models.", no_args_is_help=True)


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
    rows = read_table(table, {}, found.columns)
    absent = [name for name in found.measures if name not in rows]
    names = shorten(", ".join(absent), 150)
    if len(absent) == len(found.measures):
        raise FactloomError(
            "{name} has no column for any measure; name its columns {names}.", name=table.name, names=names
        )
    if absent:
        warn(f"{table.name} has no column for {names}, so these count as not measured.")
    values = evaluate(
        found, {name: numbers(rows[name], table.name) for name in found.measures if name in rows}
    ).values()
    others = rows.drop(columns=[name for name in rows if name in values or name in found.measures])
    print(safe_csv(pd.concat([others, pd.DataFrame(values)], axis=1)), end="")


app.command()(fit)
app.command()(rules)
app.command()(ask)


@app.command("list")
def list_versions(json: Json = False) -> None:
    """List the saved versions, the newest first."""
    from core import models
    from core.workspace import Workspace, versions

    workspace = Workspace()
    default = models.resolve(workspace).reference
    for row in versions.listed(workspace):
        if json:
            emit({**vars(row), "default": row.reference == default})
        else:
            say(
                f"{row.reference}{' (default)' if row.reference == default else ''}  {row.created[:10]}  {row.note}"
            )


@app.command("import")
def import_model(
    file: Path,
    note: Annotated[str, typer.Option(help="Why this version exists.")] = "",
    default: Annotated[bool, typer.Option("--default", help="Make it the default model.")] = False,
    by: Annotated[str, typer.Option(help="Whose version it is.")] = "",
    under: Annotated[str, typer.Option(help="Put a .fis system under this node of the default model.")] = "",
    bind: Annotated[
        list[str] | None, typer.Option(metavar="INPUT=MEASURE", help="With --under: what an input reads.")
    ] = None,
) -> None:
    """Save a model file or a MATLAB system as a new version."""
    from core import models
    from core.models import studio
    from core.tuning.regressions import regressions
    from core.workspace import Workspace

    workspace, model = Workspace(), models.read_model(file)
    if under or bind:
        if file.suffix.lower() != ".fis" or not under:
            raise FactloomError("--under and --bind go together, and take a .fis file; give all three.")
        measures = dict(each.partition("=")[::2] for each in bind or [])
        model = models.build(studio.with_subtree(models.resolve(workspace).model, model, under, measures))
    saved = models.save(workspace, model, note or f"Imported from {file.name}", by.strip())
    if default:
        for each in regressions(caught_up(workspace), saved):
            warn(f"Warning: {each.words}")
        models.set_default(workspace, saved.reference)
        announce_questions(workspace, saved.model)
    say(f"Saved as {saved.reference}.")


@app.command()
def export(
    model: Reference,
    fis: Annotated[
        str, typer.Option(metavar="NODE", help="Print this rules node as a .fis file instead.")
    ] = "",
) -> None:
    """Print a model as YAML."""
    from core import models
    from core.glmp.fis import write_fis
    from core.glmp.yaml_format import dump_document
    from core.workspace import Workspace

    found = models.resolve(Workspace.existing(), model).model
    if fis and fis not in found.nodes:
        raise FactloomError(
            "{name} has no node “{fis}”; {remedy}",
            name=found.name,
            fis=fis,
            remedy=suggestion(fis, found.nodes),
        )
    print(write_fis(found, found.nodes[fis]) if fis else dump_document(found.document), end="")


@app.command("test")
def try_on_test_set(
    model: Reference,
    keep: Annotated[Path | None, typer.Option(help="First keep this labelled table as the test set.")] = None,
    json: Json = False,
) -> None:
    """Score the desk's test set, and say how well fake is told from true."""
    from core import models
    from core.glmp.model import QUESTION_PREFIX
    from core.tuning import learning, test_set
    from core.workspace import Workspace

    workspace = Workspace()
    version = models.resolve(workspace, model)
    if keep and (left_out := test_set.keep(workspace, keep)):
        warn(left_out)
    with progress_bar() as progress:
        test_set.measure(workspace, version.cues, progress)
    if not (labelled := test_set.measured(workspace, version.cues)):
        raise FactloomError("The desk has no test set; give a table with text and label columns as --keep.")
    if any(QUESTION_PREFIX + each not in labelled.table for each in version.model.questions):
        warn(
            "Its questions were not put to the test set, so they count as not measured; see model ask --test-set."
        )
    if not (found := learning.quality(version, labelled)):
        raise FactloomError(
            "{title} gives too few of these texts a score; weigh the words more.", title=version.title
        )
    figures = {"auc": found.auc, "hits": found.hits, "false_alarms": found.false_alarms}
    if json:
        emit({"texts": len(found.actual), "unscored": found.left_out, **figures})
    else:
        say(
            f"AUC {found.auc:.3f}. {found.hits:.1%} of the fakes score high, "
            f"and {found.false_alarms:.1%} of the true texts."
        )


@app.command()
def measures() -> None:
    """List the measures that a model can read."""
    from core.measures.catalogue import MEASURES

    for measure in MEASURES.values():
        unit = f" Unit: {measure.unit}." if measure.unit else ""
        say(f"{measure.id:<20} {measure.description}{unit} Usual range: {list(measure.range)}.")
