"""Commands on the desk's own scale of ratings."""

from typing import Annotated

import typer

from factloom.console import Json, emit, say

app = typer.Typer(help="Define the desk's own ratings.")
Name = Annotated[str, typer.Argument(help="The desk's word, such as Exaggerated.")]


@app.command("set")
def set_rating(
    name: Name,
    means: Annotated[str, typer.Argument(help="What it counts as: fake, misleading, true or unproven.")],
    colour: Annotated[str | None, typer.Option(help="Such as #a85a00.")] = None,
    definition: Annotated[str | None, typer.Option(help="One line for readers.")] = None,
    place: Annotated[int | None, typer.Option(min=1, help="Its place in the order, from 1 [last].")] = None,
) -> None:
    """Add a rating, or change the one of that name. Past verdicts stay as they are."""
    from core.desk import ratings
    from core.workspace import Workspace

    details = {
        key: text for key, text in (("colour", colour), ("definition", definition)) if text is not None
    }
    ratings.put(Workspace(), name, means, place, **details)
    say(f"“{name}” counts as {means.lower()}.")


@app.command("list")
def list_ratings(json: Json = False) -> None:
    """List the desk's own ratings, in its order."""
    from core.desk import ratings
    from core.workspace import Workspace

    for each in ratings.own(Workspace()):
        if json:
            emit({name: value for name, value in vars(each).items() if value})
        else:
            say(f"{each.name} ({each.means}) {each.definition}".strip())


@app.command()
def remove(name: Name) -> None:
    """Take a rating off the scale. Past verdicts keep it."""
    from core.desk import ratings
    from core.workspace import Workspace

    ratings.remove(Workspace(), name)
    say(f"Removed “{name}”.")
