"""The desk's own scale of ratings. Each counts as one of our four verdicts."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace

from core.base.errors import FactloomError
from core.base.phrasing import listing
from core.base.ratings import COLOUR, VERDICTS
from core.workspace import Workspace, settings

NO_VERDICT = "none"
"""The command's word for withdrawing one."""
MAX_NAME, MAX_DEFINITION = 40, 300
_SETTING = "rating_scale"


@dataclass(frozen=True)
class Rating:
    name: str
    """Empty for one of our four, whose word is in the reader's language."""
    means: str
    colour: str = ""
    """Empty for that of the verdict that it counts as."""
    definition: str = ""


def own(workspace: Workspace) -> list[Rating]:
    """In the desk's order."""
    return [Rating(**each) for each in settings.get(workspace, _SETTING, [])]


def offered(workspace: Workspace) -> list[Rating]:
    """The desk's own, and ours where none of those counts as it."""
    scale = own(workspace)
    return scale + [Rating("", each) for each in VERDICTS if all(rating.means != each for rating in scale)]


def named(scale: Sequence[Rating], written: str) -> Rating:
    """One of the scale's or of our four, in any letter case."""
    known = {_key(each.name or each.means): each for each in [*(Rating("", v) for v in VERDICTS), *scale]}
    if _key(written) not in known:
        choices = listing((each.name or each.means for each in known.values()), "or")
        raise FactloomError("“{verdict}” is not a verdict; use {choices}.", verdict=written, choices=choices)
    return known[_key(written)]


def put(workspace: Workspace, name: str, means: str, place: int | None = None, **details: str) -> None:
    """Adds a rating, or changes the one of that name. Its `place` counts from 1."""
    with workspace.transaction():
        scale = own(workspace)
        at = next((at for at, each in enumerate(scale) if _key(each.name) == _key(name)), len(scale))
        rating = scale.pop(at) if at < len(scale) else Rating(name, means)
        scale.insert(place - 1 if place else at, replace(rating, name=name, means=means, **details))
        save(workspace, scale)


def remove(workspace: Workspace, name: str) -> None:
    with workspace.transaction():
        scale = own(workspace)
        kept = [each for each in scale if _key(each.name) != _key(name)]
        if kept == scale:
            raise FactloomError(
                "The desk has no rating “{name}”; list them with 'factloom ratings list'.", name=name
            )
        save(workspace, kept)


def save(workspace: Workspace, scale: Sequence[Rating]) -> None:
    """Past verdicts hold their own copy of a rating, and so do not change."""
    checked = list(map(_checked, scale))
    names = [_key(each.name) for each in checked]
    for rating in (each for each in checked if names.count(_key(each.name)) > 1):
        raise FactloomError("Two ratings are called “{name}”; rename one.", name=rating.name)
    settings.put(workspace, _SETTING, list(map(asdict, checked)))


def _checked(rating: Rating) -> Rating:
    name, definition = " ".join(rating.name.split()), " ".join(rating.definition.split())
    means, colour = _key(rating.means), rating.colour.strip().lower()
    if not name or len(name) > MAX_NAME or not name.isprintable():
        raise FactloomError("A rating needs a name of at most {limit} characters; give one.", limit=MAX_NAME)
    if means not in VERDICTS:
        choices = listing(VERDICTS, "or")
        raise FactloomError("“{name}” must count as {choices}; choose one.", name=name, choices=choices)
    if _key(name) in (NO_VERDICT, *VERDICTS) and _key(name) != means:
        raise FactloomError("“{name}” means something else in Factloom; give another name.", name=name)
    if colour and not re.fullmatch(COLOUR, colour):
        raise FactloomError("“{colour}” is not a colour; write it like #a85a00.", colour=colour)
    if len(definition) > MAX_DEFINITION:
        raise FactloomError("A definition has at most {limit} characters; shorten it.", limit=MAX_DEFINITION)
    return Rating(name, means, colour, definition)


def _key(written: str) -> str:
    return unicodedata.normalize("NFC", " ".join(written.split())).casefold()
