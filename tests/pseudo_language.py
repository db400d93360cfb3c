"""A generated language in which every message of ours is Cyrillic, so that any Latin word left in it is a leak."""

import re
import string

from babel.messages.pofile import write_po

from core.base.translation import PLACEHOLDER
from scripts.update_catalogues import messages

CODE = "ru"
"""A real code, whose dates and names of languages are Cyrillic too."""
_LETTERS = "абцдефгхийклмнопщрстувшжыз"
_CYRILLIC = str.maketrans(string.ascii_letters, _LETTERS + _LETTERS.upper())
LATIN = re.compile(r"[A-Za-z]{2,}(?:[ ,.'’\-]+[A-Za-z]+)*")


def pseudo(text):
    return re.sub(
        f"{PLACEHOLDER.pattern}|.", lambda part: part[0] if part[1] else part[0].translate(_CYRILLIC), text
    )


def write_catalogue(folder):
    catalogue = messages()
    catalogue.fuzzy = False
    for each in filter(lambda each: each.id, catalogue):
        each.string = tuple(map(pseudo, each.id)) if each.pluralizable else pseudo(each.id)
    with (folder / f"{CODE}.po").open("wb") as file:
        write_po(file, catalogue)
    return folder / f"{CODE}.po"
