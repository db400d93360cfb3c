"""Commands on the library of fact-checks."""

from pathlib import Path
from typing import Annotated

import typer

from core.base.errors import FactloomError
from core.base.phrasing import listing, shorten
from core.base.ratings import VERDICTS
from factloom.console import Json, caught_up, each_file, emit, progress_bar, say, warn

app = typer.Typer(help="Keep and search earlier fact-checks.", no_args_is_help=True)

_SUFFIXES = (".json", ".jsonl", ".jsonld", ".csv", ".tsv", ".xlsx")


@app.command("import")
def import_files(files: list[Path], json: Json = False) -> None:
    """Store ClaimReview JSON, Google Fact Check replies, tables, or folders of them. Only what is new is added."""
    from core.intake import library
    from core.review import catch_up
    from core.workspace import Workspace, urgency

    workspace = Workspace()

    def store(path: Path) -> None:
        with progress_bar(path.name) as progress:
            imported = library.import_factchecks(workspace, path, progress)
        emit(vars(imported)) if json else say(str(imported))

    inside = (
        [p for p in sorted(path.glob("*")) if p.suffix.lower() in _SUFFIXES] or [path] for path in files
    )
    try:
        each_file([path for paths in inside for path in paths], store)
    finally:
        with progress_bar() as progress:
            yielding = urgency.giving_way(workspace, progress)
            library.embed_waiting(workspace, yielding)
            catch_up.on_cases(workspace, yielding)


@app.command("list")
def list_library(json: Json = False) -> None:
    """List the library, with the desk's own verdicts."""
    from core.workspace import Workspace, factchecks

    workspace = Workspace()
    caught_up(workspace)
    for each in reversed(factchecks.listed(workspace).values()):
        emit(vars(each)) if json else say(
            f"{each.id}  {each.rating or 'unrated':<10}  {shorten(each.claim, 100)}"
        )


@app.command()
def match(table: Path, json: Json = False) -> None:
    """Find the five nearest fact-checks for each row of a table's text column."""
    from core.files.tables import TEXT_COLUMN, read_table
    from core.intake import library
    from core.workspace import Workspace, factchecks

    texts, workspace = list(read_table(table, TEXT_COLUMN)["text"]), Workspace()
    caught_up(workspace)
    if not factchecks.by_rating(workspace):
        raise FactloomError(
            f"The library is empty, so {table.name} can match nothing; use 'factloom factchecks import'."
        )
    with progress_bar() as progress:
        results = library.search(workspace, texts, progress=progress)
    if waiting := factchecks.count_unembedded(workspace):
        warn(
            f"{waiting:,} fact-checks were searched by their words alone; let their import end, or repeat it."
        )
    for text, found in zip(texts, results, strict=True):
        if json:
            emit({"text": text, "matches": [{**vars(each), "similarity": score} for each, score in found]})
        else:
            say(
                "\n".join(
                    [shorten(text, 100), *(f"  {s:.2f}  {e.id}  {shorten(e.claim, 90)}" for e, s in found)]
                )
            )


@app.command()
def rate(
    words: Annotated[str, typer.Argument(help="A rating as a publisher writes it.")],
    verdict: Annotated[str, typer.Argument(help="fake, misleading, true or unproven; none undoes it.")],
) -> None:
    """Map a publisher's rating to a verdict, now and in later imports."""
    from core.intake import library
    from core.workspace import Workspace

    verdict = verdict.lower()
    if verdict not in (*VERDICTS, "none"):
        raise FactloomError(f"“{verdict}” is not a verdict; use {listing(VERDICTS, 'or')}.")
    library.map_rating(Workspace(), words, None if verdict == "none" else verdict)
    say(f"“{words}” now means {'what Factloom makes of it' if verdict == 'none' else verdict}.")
