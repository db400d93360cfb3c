"""Commands on a case's evidence."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from core.base.errors import FactloomError
from factloom.console import CaseArgument, Json, caught_up, emit, progress_bar, say, warn

if TYPE_CHECKING:
    from core.case import Case
    from core.sources.evidence import KeptSource
    from core.workspace import Workspace

app = typer.Typer(help="Keep a case's sources, and quote them.")
ClaimOption = Annotated[str, typer.Option(help="A claim's id. Without it, the case's main claim is meant.")]
By = Annotated[str, typer.Option(help="Who does this.")]
_MOST_PASSAGES = 10


@app.command()
def add(
    case: CaseArgument,
    source: Annotated[str, typer.Argument(help="An address, or a PDF, picture, table or text.")],
    claim: ClaimOption = "",
    by: By = "",
    json: Json = False,
) -> None:
    """Keep a source as it is now, and print the passages that bear on the claim."""
    from core.media.reader import Reader
    from core.review import research

    workspace, found, claim_id = _open(case, claim)
    given = source if "://" in source else Path(source)
    if isinstance(given, Path) and not given.is_file():
        raise FactloomError(
            "“{source}” is not a file; check the path, or begin an address with https://.", source=source
        )
    with Reader() as reader, progress_bar(quiet_s=10) as progress:
        kept = research.add_source(workspace, found.id, given, reader.read, claim_id, by, progress)
    for sentence in kept.unread:
        warn(sentence)
    described = _described(workspace, found, kept, claim_id)
    if json:
        emit(described)
        return
    say(f"[{kept.number}] {kept.credit}")
    for each in described["passages"][:3]:
        say(f"  {each['similarity']:.2f}  {each['text']}")


@app.command("list")
def list_sources(case: CaseArgument, json: Json = False) -> None:
    """List a case's sources with their quotations."""
    from core.workspace import evidence

    workspace, found, _ = _open(case, "")
    for each in evidence.listed(workspace, found.id):
        if json:
            emit(_described(workspace, found, each, each.claim_id))
            continue
        say(f"[{each.number}] {each.credit} {each.url}".strip())
        for quotation in each.quotations:
            say(f"  {quotation.stance}: “{quotation.text}”")


@app.command()
def quote(
    case: CaseArgument,
    source: Annotated[str, typer.Argument(help="The source's number.")],
    text: Annotated[str, typer.Argument(help="Words that stand in the stored copy.")],
    stance: Annotated[str, typer.Option(help="for, against or context.")],
    claim: ClaimOption = "",
    by: By = "",
    json: Json = False,
) -> None:
    """Quote a source for a claim, against it, or as context."""
    from core.review import claims, research

    workspace, found, claim_id = _open(case, claim)
    if not claim_id and not research.find(workspace, found.id, source).claim_id:
        main = claims.main_or_likeliest(workspace, found)
        claim_id = main.id if main.id in (each.id for each in claims.claims_of(workspace, found)) else ""
    quotation = research.quote(workspace, found.id, source, text, stance, claim_id, by)
    if json:
        emit(quotation.model_dump())
    else:
        say(f"Quoted ({quotation.stance}): “{quotation.text}”")


@app.command()
def credit(
    case: CaseArgument,
    source: Annotated[str, typer.Argument(help="The source's number.")],
    title: Annotated[str | None, typer.Option(help="Its title.")] = None,
    author: Annotated[str | None, typer.Option(help="Who wrote it.")] = None,
    publisher: Annotated[str | None, typer.Option(help="Who published it.")] = None,
    published: Annotated[str | None, typer.Option(help="When, such as 2024-03-31.")] = None,
    by: By = "",
    json: Json = False,
) -> None:
    """Correct a source's title, author, publisher or date. An empty value clears one."""
    from core.review import research

    workspace, found, _ = _open(case, "")
    given = {"title": title, "author": author, "publisher": publisher, "published": published}
    changes = {name: value for name, value in given.items() if value is not None}
    kept = research.correct_credit(workspace, found.id, source, by, **changes)
    if json:
        emit(_described(workspace, found, kept, kept.claim_id))
    else:
        say(f"[{kept.number}] {kept.credit} {kept.published}".strip())


def _open(case: str, claim: str) -> tuple["Workspace", "Case", str]:
    from core.review import claims
    from core.workspace import Workspace, cases

    workspace = caught_up(Workspace()) if claim else Workspace()
    found = cases.find(workspace, case)
    return workspace, found, claim and claims.find(workspace, found, claim).id


def _described(workspace: "Workspace", case: "Case", source: "KeptSource", claim_id: str) -> dict[str, Any]:
    from core.review import claims, research

    listed = claims.claims_of(workspace, case)
    claim = (
        next((each.text for each in listed if each.id == claim_id), None)
        or claims.main_or_likeliest(workspace, case).text
    )
    return {
        "id": source.number,
        **{
            name: getattr(source, name) or None
            for name in ("url", "title", "publisher", "author", "published")
        },
        **source.model_dump(include={"fetched", "sha256", "quotations"}),
        "unread": source.unread,
        "passages": [
            each._asdict() for each in research.passages(workspace, case.id, source, claim, _MOST_PASSAGES)
        ],
    }
