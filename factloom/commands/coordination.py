"""The command that finds who acts together."""

from pathlib import Path
from typing import Annotated

import typer

from factloom.console import Json, caught_up, emit, say, warn

app = typer.Typer()


@app.command()
def coordination(
    shares: Annotated[Path | None, typer.Argument(help="A table of item, user and time [the chats].")] = None,
    within: Annotated[float, typer.Option(min=0, max=86_400, help="The window, in seconds.")] = 60,
    items: Annotated[int, typer.Option(min=1, help="The fewest items that a pair sent together.")] = 3,
    json: Json = False,
) -> None:
    """List the pairs who send the same things within seconds, and the rings that chance does not explain."""
    from core.crowd.coordination import coordination as find

    if shares:
        from core.crowd.tables import read_timed_shares

        table, names, notes = read_timed_shares(shares)
        for note in notes:
            warn(note)
        found = find(table, within, items)
    else:
        from core.circulation import community
        from core.today.rings import in_the_chats
        from core.workspace import Workspace

        workspace = caught_up(Workspace())
        found, names = in_the_chats(workspace, within, items), community.unlabelled(workspace).users
    for first, second, count in found.pairs.to_numpy().tolist() if json else ():
        emit({"kind": "pair", "users": sorted([names[first], names[second]]), "items": count})
    if not json:
        say(f"Pairs with {items} items within {within:g} s: {len(found.pairs):,}. Rings: {len(found.rings)}.")
    for ring in found.rings:
        users = sorted(names[each] for each in ring.users)
        if json:
            emit(
                {
                    "kind": "ring",
                    "users": users,
                    "items": len(ring.items),
                    "expected": ring.expected,
                    "chance": ring.chance,
                }
            )
        else:
            say(
                f"{', '.join(users)}: {ring.shared:.1f} items a pair, where chance gives {ring.expected:.2g}."
            )
    if found.rings and not json:
        say("Acting together is no proof of intent.")
