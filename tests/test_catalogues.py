import pytest
from babel.messages.pofile import read_po

from core.base.translation import CATALOGUES, LANGUAGES, PLACEHOLDER
from scripts.update_catalogues import messages


def fields(text):
    return set(PLACEHOLDER.findall(text))


@pytest.mark.parametrize("language", LANGUAGES[1:])
def test_every_message_is_translated_with_its_placeholders(language):
    with (CATALOGUES / f"{language}.po").open("rb") as file:
        catalogue = read_po(file)
    for message in filter(lambda each: each.id, messages()):
        found = catalogue.get(message.id, message.context)
        assert found and not found.fuzzy, (
            f"{message.id!r} is missing: run python -m scripts.update_catalogues"
        )
        source, forms = (
            (message.id[1], found.string) if message.pluralizable else (message.id, [found.string])
        )
        assert all(form and fields(form) == fields(source) for form in forms), message.id
