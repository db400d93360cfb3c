"""Brings the gettext catalogues in line with the code and the shipped models.

Run it after changing a message, then fill in the empty entries: python -m scripts.update_catalogues
"""

from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import DEFAULT_KEYWORDS, extract_from_file
from babel.messages.pofile import read_po, write_po

from core import models
from core.base.translation import CATALOGUES
from core.measures.catalogue import MEASURES
from core.models.choosing import SHIPPED
from core.models.wording import shipped_words

ROOT = Path(__file__).resolve().parents[1]


def messages() -> Catalog:
    found = Catalog(project="Factloom")
    keywords = {name: DEFAULT_KEYWORDS[name] for name in ("_", "N_", "ngettext")}
    for path in sorted([*ROOT.glob("core/**/*.py"), *ROOT.glob("reports/**/*.py")]):
        for _, message, _, _ in extract_from_file("python", path, keywords):
            found.add(message, locations=[(path.relative_to(ROOT).as_posix(), 0)])
    nodes = [node for name in SHIPPED for node in models.resolve(None, name).model.nodes.values()]
    by_context = {
        "model": [word for words in shipped_words().values() for word in sorted(words)],
        "label": [term for node in nodes for term in node.terms],
        "unit": [measure.unit for measure in MEASURES.values() if measure.unit not in ("", "%", "dB")],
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
