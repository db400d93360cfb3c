"""Keeps people's names and numbers out of what leaves the machine."""

import re
from collections.abc import Callable

from core.base.translation import _
from core.base.words import fold
from core.workspace import Workspace

_PHONE = re.compile(
    r"(?<![A-Za-z\d])(?<!\d[.,:])(?!\d{4}-\d\d-\d\d)(?:\+|\()?\d(?:[ \u00a0\u2011()\-.]{0,2}\d){7,14}(?![A-Za-z\d]|:\d)"
)


def pseudonym(person_id: int) -> str:
    """The same in every export, so that the analyst can look it up."""
    return _("Person {number}", number=person_id)


def anonymiser(workspace: Workspace) -> Callable[[str], str]:
    """Replaces any phone number, and the name of anyone in the imported chats."""
    people = workspace.rows("SELECT name, coalesce(merged_into, id) FROM people ORDER BY length(name) DESC")
    names = [(name, fold(name), person) for name, person in people if sum(map(str.isalpha, name)) > 1]

    def anonymise(text: str) -> str:
        folded = fold(text)
        for name, plain, person in names:
            if plain in folded:
                # A one-word name may be an ordinary word too, so its capital has to match.
                spellings = "|".join(map(re.escape, {name, plain} if " " in name else {name}))
                flags = re.IGNORECASE if " " in name else 0
                text = re.sub(
                    rf"(?<![A-Za-zÀ-ÿ])(?:{spellings})(?![A-Za-zÀ-ÿ])", pseudonym(person), text, flags=flags
                )
        return _PHONE.sub(_("[phone number]"), text)

    return anonymise
