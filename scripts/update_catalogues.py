"""Brings the gettext catalogues in line with the code and the shipped models.

Run it after changing a message, then fill in the empty entries: python -m scripts.update_catalogues
"""

from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po, write_po

from core import models
from core.base.translation import CATALOGUES
from core.measures.catalogue import MEASURES
from core.models.choosing import SHIPPED
from core.models.wording import shipped_words
from scripts.english_sentences import counted_nouns, marked, sentences

ROOT = Path(__file__).resolve().parents[1]
_NOTHING_UNMARKED = (
    "app.py",
    "pages/",
    "core/factchecks/publishers.py",
    "core/jobs/sample/",
    "core/sources/wacz.py",
    "core/whatsapp/headers.py",
    "core/measures/catalogue.py",
    "core/models/wording.py",
    "core/text/greetings.py",
    "core/text/common_words.py",
    "core/whatsapp/wording.py",
    "core/workspace/backup.py",
    "reports/narrative/placeholders.py",
)
"""These mark what they show. Their other English is data, or is for an LLM or the command line."""
_WRITTEN_IN_PIECES = (
    "core/base/phrasing.py",
    "core/circulation/community.py",
    "core/glmp/advice.py",
    "core/glmp/comparison.py",
    "core/glmp/curves.py",
    "core/glmp/faults.py",
    "core/glmp/fis.py",
    "core/glmp/node_parsing.py",
    "core/glmp/parsing.py",
    "core/glmp/rules.py",
    "core/glmp/yaml_format.py",
    "core/intake/corrections.py",
    "core/intake/drafts.py",
    "core/intake/library.py",
    "core/pretrained/catalogue.py",
    "core/tuning/learning.py",
    "core/tuning/regressions.py",
    "core/sources/searching.py",
    "core/text/cue_book.py",
    "reports/narrative/client.py",
    "reports/narrative/endpoint.py",
    "reports/narrative/claim_rewording.py",
)
"""These join phrases into sentences, so each phrase is a message too."""


def messages() -> Catalog:
    found = Catalog(project="Factloom")
    places = ("core/**/*.py", "reports/**/*.py", "pages/**/*.py", "app.py")
    for path in sorted(path for place in places for path in ROOT.glob(place)):
        name = path.relative_to(ROOT).as_posix()
        own = [*marked(path), *counted_nouns(path)]
        unmarked = () if name.startswith(_NOTHING_UNMARKED) else sentences(path, name in _WRITTEN_IN_PIECES)
        for message in [*own, *unmarked]:
            found.add(message, locations=[(name, 0)])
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
