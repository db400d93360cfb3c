import ast

import pytest
from babel.messages.pofile import read_po

from core.base.translation import CATALOGUES, LANGUAGES, PLACEHOLDER
from scripts.update_catalogues import messages
from tests.support import ROOT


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


def test_no_function_that_translates_uses_the_underscore_for_something_else():
    def contexts(function):
        return {
            type(each.ctx) for each in ast.walk(function) if isinstance(each, ast.Name) and each.id == "_"
        }

    clashes = [
        f"{path}:{each.lineno}"
        for folder in ("core", "reports", "pages")
        for path in (ROOT / folder).rglob("*.py")
        for each in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(each, ast.FunctionDef) and contexts(each) == {ast.Load, ast.Store}
    ]
    assert clashes == []


def test_no_catalogue_holds_the_sentences_of_another():
    seen = {}
    for language in LANGUAGES[1:]:
        with (CATALOGUES / f"{language}.po").open("rb") as file:
            for each in read_po(file):
                if each.id and len(PLACEHOLDER.sub("", str(each.string)).split()) > 6:
                    assert seen.setdefault(each.string, language) == language, each.string
