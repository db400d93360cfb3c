import io
import itertools
import re

import pytest

from core import models
from core.base.errors import FactloomError
from core.base.phrasing import calendar_day, number
from core.base.translation import LANGUAGES, ngettext, writing_in
from core.claims.differences import differences
from core.files.date_order import choose_order
from core.glmp import editing
from core.glmp.fis import read_fis
from core.jobs.demo import HOAX
from core.models.studio import compare
from core.review.assess import assess
from core.review.judging import give_verdict
from core.workspace import cases
from reports.export import case_pdf
from tests.support import pdf_text
from tests.transcript_cases import assessed

translated = pytest.mark.parametrize("language", LANGUAGES[1:])
ENGLISH = set(
    re.findall(
        r"\w+", "the and of is was not with its it this that by from in words low high fake video desk"
    )
)


def test_dates_numbers_and_plurals():
    with writing_in("pt"):
        times = [ngettext("{n} time", "{n} times", amount) for amount in (1, 1200)]
        assert (calendar_day(5_270_400), number(0.25), times) == (
            "3 de março de 1970",
            "0,25",
            ["1 vez", "1.200 vezes"],
        )
    assert number(0.25) == "0.25"


@translated
@pytest.mark.parametrize("name", ["standard", "behavioural"])
def test_no_english_is_left_but_the_cases_own(sample, language, name):
    case = cases.find(sample, HOAX.name)
    if name == "standard":
        give_verdict(sample, case, "fake")
    found = assess(sample, case, models.resolve(sample, name))
    text = pdf_text(io.BytesIO(case_pdf(sample, found, language=language)))
    theirs = [each.text for each in case.content.passages] + [
        share.group for share in found.connections.spread.shares
    ]
    theirs += [str(value) for match in found.connections.claims for value in vars(match.factcheck).values()]
    pairs = {pair for each in [case.file, *theirs] for pair in neighbours(each)}
    seen = neighbours(text)
    left = [
        (a, b, c)
        for (a, b), (_, c) in itertools.pairwise(seen)
        if b in ENGLISH and not {(a, b), (b, c)} & pairs
    ]
    assert left == [] and len(seen) > 500


def neighbours(text):
    words = re.findall(r"[^\W\d]+", text.lower())
    return list(itertools.pairwise(words))


def test_an_experts_wording_is_kept(workspace):
    own = editing.set_fields(
        models.resolve(None).model, "emotive", title="Pressure", sentence="Our own words."
    )
    case, version = assessed(workspace).case, models.ModelVersion(models.build(own))
    with writing_in("es"):
        nodes = assess(workspace, case, version).explanation.nodes
    assert (nodes["emotive"].node.title, nodes["emotive"].sentence) == ("Pressure", "Our own words.")
    assert nodes["pressure"].node.title == "Presión"


@translated
def test_messages_that_are_put_together_from_phrases(language, tmp_path):
    standard = models.resolve(None)
    edited = editing.set_fields(standard.model, "emotive", description="Otra.", sentence="Otra.")
    (tmp_path / "a b.fis").write_text("[Rules]")
    messages = [*differences("Custou 12 milhões em 2019.", "Não custou 40 milhões em 2021.")]
    for refused in (
        lambda: read_fis(tmp_path / "a b.fis"),
        lambda: models.build(
            {"format": 3, "root": "a", "nodes": {"a": {"range": [2, 1], "rules": ["if b"]}}}
        ),
        lambda: choose_order(["01/02/2020"], "conversa.txt"),
    ):
        with writing_in(language), pytest.raises(FactloomError) as refusal:
            refused()
        messages.append(refusal.value.message)
    with writing_in(language):
        shown = [
            *map(str, messages),
            *compare(standard, models.ModelVersion(models.build(edited))),
        ]
    ours = re.sub("“.*?”|--\\S+", "", " ".join(shown))
    assert len(shown) >= 6 and not {*ENGLISH, "has", "another", "here"} & set(re.findall(r"\w+", ours)), (
        "\n".join(shown)
    )
