import json
import re
import shutil
import subprocess
import sys

import pytest

from core.base.word_lists import FOLDER, any_of, files
from core.text.cue_book import LANGUAGES
from tests.support import ROOT

ROMANIAN = """
negations: [nu, niciodată]
before_dates: [după]
greetings: ["Hristos a înviat, Paște fericit tuturor!"]
chat_deleted: [acest mesaj a fost șters]
ratings:
  fake: [neadevărat]
cues:
  share_calls: [dă mai departe]
"""
# In a process of its own, because modules compile their lists on import.
PROBE = """
import json, pathlib, sys
from core.base import word_lists
word_lists.FOLDER = pathlib.Path(sys.argv[1])

from core.base.words import words
from core.claims.dates import named_dates
from core.claims.differences import are_opposed
from core.factchecks.rating_words import mapped_rating
from core.text.cue_book import cue_book
from core.text.cue_phrases import PhraseBook
from core.text.embeddings import embed
from core.text.greetings import greetings_among
from core.whatsapp.content import classify

greeting = ["Hristos a înviat!"]
print(json.dumps({
    "negation": are_opposed("Vaccinul niciodată provoacă autism la copii.", "Vaccinul provoacă autism la copii."),
    "month": named_dates("Legea se aplică după Martie", "ro") == {3: "Martie"},
    "greeting": bool(greetings_among(greeting, embed(greeting))[0]),
    "marker": classify("Acest mesaj a fost șters.")[0] == "deleted",
    "rating": mapped_rating("Neadevărat") == "fake",
    "cue": "share_calls" in PhraseBook(cue_book()).find(words("Dă mai departe!"), "ro").phrases,
}))
"""


def lists_in(language):
    """By their full names."""
    found = {}
    for name, value in language.items():
        found |= (
            {f"{name}.{part}": each for part, each in value.items()}
            if isinstance(value, dict)
            else {name: value}
        )
    return found


def recognised(folder):
    done = subprocess.run([sys.executable, "-c", PROBE, folder], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def test_one_file_adds_a_language(tmp_path):
    folder = shutil.copytree(FOLDER, tmp_path / "languages", ignore=shutil.ignore_patterns("ro.yaml"))
    before = recognised(folder)
    assert before == dict.fromkeys(before, False)
    (folder / "ro.yaml").write_text(ROMANIAN, "utf-8")
    assert recognised(folder) == dict.fromkeys(before, True)


@pytest.mark.parametrize("code", files())
def test_a_language_has_only_lists_that_english_has(code):
    own = lists_in(files()[code])
    assert own.keys() - lists_in(files()["en"]).keys() == set()
    for name, entries in own.items():
        assert isinstance(entries, list) and all(isinstance(each, str) and each for each in entries), name


def test_english_explains_every_list():
    explained = re.findall(r"^#.*\n(\w+):", (FOLDER / "en.yaml").read_text("utf-8"), re.MULTILINE)
    assert explained == list(files()["en"])


def test_no_pattern_shifts_the_groups_of_the_expression_around_it():
    assert [name for name in lists_in(files()["en"]) if re.compile(any_of(name)).groups] == []


def test_a_list_that_no_language_has_matches_nothing():
    assert not re.search(any_of("unknown"), "any text")


def test_the_cue_book_keeps_its_order():
    assert LANGUAGES[:3] == ("en", "pt", "es")
