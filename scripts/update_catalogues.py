"""Brings the gettext catalogues in line with the code and the shipped models.

Run it after changing a message, then fill in the empty entries: python -m scripts.update_catalogues
"""

import ast
from collections.abc import Iterator
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po, write_po

from core import models
from core.base.translation import CATALOGUES, PLACEHOLDER
from core.glmp.rules import KEYWORDS
from core.measures.catalogue import MEASURES
from core.models.choosing import SHIPPED
from core.models.wording import shipped_words

ROOT = Path(__file__).resolve().parents[1]
_PLACES = ("core/**/*.py", "reports/**/*.py", "pages/**/*.py", "app.py")
_ID_ARGUMENTS = {
    **dict.fromkeys(["_", "N_", "Message", "super().__init__"], slice(1)),
    **dict.fromkeys(["FactloomError", "LlmError", "RuleError", "_RefusedError"], slice(1)),
    "Fault": slice(1, 3),
    "self._fault": slice(2),
}
"""The calls that take the ids of messages, and where."""


def ids_in(path: Path) -> Iterator[str | tuple[str, str]]:
    """A pair is a singular and its plural. Babel's own extractor misses the calls inside an f-string."""
    for call in ast.walk(ast.parse(path.read_text("utf-8"))):
        if not isinstance(call, ast.Call):
            continue
        name = ast.unparse(call.func)
        texts = [each.value if isinstance(each, ast.Constant) else None for each in call.args]
        match name, texts:
            case "ngettext", [str(singular), str(plural), *_]:
                yield singular, plural
            case "count", [_, str(singular), str(plural)]:
                yield f"{{n}} {singular}", f"{{n}} {plural}"
            case "count", [_, str(singular)]:
                yield f"{{n}} {singular}", f"{{n}} {singular}s"
            case _:
                yield from (
                    each for each in texts[_ID_ARGUMENTS.get(name, slice(0))] if isinstance(each, str)
                )


def messages() -> Catalog:
    found = Catalog(project="Factloom")
    for path in sorted(path for place in _PLACES for path in ROOT.glob(place)):
        for message in ids_in(path):
            if any(map(str.isalpha, PLACEHOLDER.sub("", "".join(message)))):
                found.add(message, locations=[(path.relative_to(ROOT).as_posix(), 0)])
    nodes = [node for name in SHIPPED for node in models.resolve(None, name).model.nodes.values()]
    by_context = {
        "model": [word for words in shipped_words().values() for word in sorted(words)],
        "label": [term for node in nodes for term in node.terms],
        "unit": [measure.unit for measure in MEASURES.values() if measure.unit not in ("", "%", "dB")],
        "rule": sorted(KEYWORDS),
    }
    for context, words in by_context.items():
        for word in words:
            found.add(word, context=context)
    return found


def main() -> None:
    for path in CATALOGUES.glob("*.po"):
        with path.open("rb") as file:
            catalogue = read_po(file)
        catalogue.update(messages(), no_fuzzy_matching=True, update_creation_date=False)
        with path.open("wb") as file:
            write_po(file, catalogue, width=110, include_lineno=False, ignore_obsolete=True)
        print(f"{path.name}: {sum(not (each.string and each.string[0]) for each in catalogue)} to translate")


if __name__ == "__main__":
    main()
