"""Commands on the library of fact-checks."""

import os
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
def import_files(
    sources: Annotated[list[str], typer.Argument(metavar="FILE|ADDRESS...")], json: Json = False
) -> None:
    """Store ClaimReview JSON, Google Fact Check replies or tables, from files, folders or addresses.

    Only what is new is added. A feed is remembered, for 'factloom factchecks update'.
    """
    from core.intake import library, subscriptions
    from core.upkeep import catch_up
    from core.web.guard import is_address
    from core.workspace import Workspace, urgency

    workspace = Workspace()

    def store(source: str) -> None:
        with progress_bar("" if is_address(source) else Path(source).name) as progress:
            if is_address(source):
                imported = subscriptions.import_address(workspace, source.strip(), progress)
            else:
                imported = library.import_factchecks(workspace, Path(source), progress)
        emit(vars(imported)) if json else say(str(imported))

    def inside(source: str) -> list[str]:
        found = [] if is_address(source) else sorted(Path(source).glob("*"))
        return [str(path) for path in found if path.suffix.lower() in _SUFFIXES] or [source]

    try:
        each_file([each for source in sources for each in inside(source)], store)
    finally:
        with progress_bar() as progress:
            yielding = urgency.giving_way(workspace, progress)
            library.embed_waiting(workspace, yielding)
            catch_up.on_cases(workspace, yielding)


@app.command()
def update(json: Json = False) -> None:
    """Fetch again each remembered feed that has changed."""
    from core.workspace import Workspace, feeds

    if not (known := feeds.listed(Workspace())):
        raise FactloomError("No feed is remembered; import one with 'factloom factchecks import ADDRESS'.")
    import_files(list(known), json)


@app.command()
def lookup(claim: str, json: Json = False) -> None:
    """Look a claim up in Google's Fact Check Tools, with the key in FACTLOOM_GOOGLE_KEY. Stores nothing."""
    from core.factchecks import google

    if key := os.environ.get(google.KEY_VARIABLE, ""):
        warn(google.what_is_sent(claim))
    found = google.look_up(claim, key)
    for each in found:
        line = f"{each.publisher}, “{each.publisher_rating}”: {shorten(each.claim, 100)}  {each.url}"
        emit(vars(each.with_id())) if json else say(line)
    if not found:
        warn("Google knows no fact-check of this; try fewer words.")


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
            "The library is empty, so {name} can match nothing; use 'factloom factchecks import'.",
            name=table.name,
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
        raise FactloomError(
            "“{verdict}” is not a verdict; use {choices}.", verdict=verdict, choices=listing(VERDICTS, "or")
        )
    library.map_rating(Workspace(), words, None if verdict == "none" else verdict)
    say(f"“{words}” now means {'what Factloom makes of it' if verdict == 'none' else verdict}.")


@app.command()
def pairs() -> None:
    """Print the desk's decisions on matches as CSV, as labelled pairs of claims."""
    from core.workspace import Workspace
    from reports.export import labelled_pairs_csv

    print(labelled_pairs_csv(Workspace()), end="")


@app.command()
def mute(
    publisher: str, undo: Annotated[bool, typer.Option("--undo", help="Let it back in.")] = False
) -> None:
    """Remove a publisher's fact-checks, and leave it out of later imports."""
    from core.intake import library
    from core.workspace import Workspace

    (library.unmute if undo else library.mute)(Workspace(), publisher)
    say(f"{publisher} comes back with the next import or update." if undo else f"{publisher} is muted.")
