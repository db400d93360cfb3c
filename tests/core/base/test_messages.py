import json
from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from core import models
from core.base.errors import FactloomError
from core.base.messages import Message, dumps, from_json, in_english, joined, loads
from core.base.phrasing import count, listing
from core.base.translation import LANGUAGES, writing_in
from core.base.words import words
from core.claims.differences import are_opposed, differences
from core.intake import library
from core.intake.chat_import import import_chat
from core.jobs import running, submitting
from core.media.reader import Reader
from core.review.bundle import import_bundle
from core.tuning import test_set
from core.workspace import jobs
from tests.pseudo_language import LATIN

VALUES = st.recursive(
    st.text(max_size=12)
    | st.integers(-(10**6), 10**6)
    | st.sampled_from(["Library", "Record", "Waiting", "{name}"]),
    lambda inner: st.builds(lambda name: Message("Deleted {name}.", name=name), inner),
    max_leaves=4,
)


@given(VALUES, st.sampled_from(LANGUAGES))
def test_a_stored_message_reads_the_same(value, language):
    message = Message("Deleted {name}.", name=value)
    with writing_in(language):
        assert (loads(dumps(message)), str(loads(dumps(message)))) == (message, str(message))


@pytest.mark.parametrize("name", ["Library", "Record", "Waiting", "3 groups", "{name}", "1.5"])
def test_a_value_is_never_translated(name):
    with writing_in("pt"):
        assert name in (said := str(Message("Deleted {name}.", name=name))) and "Deleted" not in said


def test_numbers_dates_lists_and_plurals_follow_the_reader():
    stored = (
        dumps(joined("; ", [count(1, "new", "new"), count(1200, "new", "new"), listing("abc", "or")])),
        dumps(Message("{x:.1%} {at}", x=0.125, at=datetime(2020, 3, 5, 9, 30))),
    )
    with writing_in("pt"):
        assert list(map(str, map(loads, stored))) == [
            "1 nova; 1.200 novas; a, b ou c",
            "12,5% 5 de março de 2020, 09:30",
        ]
        assert in_english(loads(stored[0])) == "1 new; 1,200 new; a, b or c"


def test_a_template_from_a_bundle_reaches_nothing():
    assert (
        str(from_json({"id": "{a.__class__} {a!r} {a:>999}", "values": {"a": "x"}}))
        == "{a.__class__} {a!r} {a:>999}"
    )
    growing = "x"
    for _ in range(9):
        growing = {"id": "{a}" * 50, "values": {"a": growing}}
    for stored in (
        growing,
        {"id": "{a:.2}", "values": {"a": 3}},
        {"id": "{moment}", "values": {}},
        [1],
        None,
    ):
        with pytest.raises(ValueError):
            from_json(stored)


@pytest.mark.parametrize("language", LANGUAGES)
def test_what_is_opposed_does_not_depend_on_the_reader(language):
    with writing_in(language):
        assert are_opposed("The vaccine is not safe for children.", "The vaccine is safe for children.")
        assert not are_opposed("The bridge cost 5 million.", "The bridge cost 9 million.")


def test_a_broadcaster_keeps_its_name_in_a_difference():
    with writing_in("pt"):
        (said,) = map(
            str, differences("A emissora Record demitiu o repórter.", "A emissora Globo demitiu o repórter.")
        )
    assert "Record" in said and "another" not in said


def model(text):
    return ("1.yaml", text, lambda workspace, path: models.read_model(path))


FAULTY_NODES = {
    "10": {
        "11": 1,
        "range": [1, 0],
        "reverse": 5,
        "warns_from": 7,
        "labels": {"12": [3, 2, 1], "13": {"14": 1}},
    },
    "20": {"weights": {"21": -1, "20": 1}, "sentence": {"22": ""}},
    "30": {"rules": ["31", "if 20 is", "if 20 is 32 then 33 with 9", "if (20 is 32"], "operators": {"34": 1}},
    "40": {"choquet": {"10": 0.9, "20": 2, "10+20": 0.5, "10+20+30": 0.7}},
}
BAD_FILES = [
    model(json.dumps({"format": 1, "root": "9", "nodes": FAULTY_NODES, "cues": {"8": 1}})),
    model("1: [2"),
    model("1: &2 3\n4: *2"),
    ("1.fis", "[1]", lambda workspace, path: models.read_model(path)),
    ("1.txt", "1", import_chat),
    ("1.txt", "01/02/20, 10:00 - 1: 2", import_chat),
    ("1.csv", "1,2\n3,4", import_chat),
    ("1.zip", "1", import_chat),
    ("1.json", "{", library.import_factchecks),
    ("1.csv", "", library.import_factchecks),
    ("1.csv", "text,label\n1,7", test_set.keep),
    ("1.zip", "1", import_bundle),
]
SPELLED_IN_FILES = """yaml fis txt csv zip json mp pdf png dmy mdy time user text claim measure weights rules choquet
ask
low medium high and or implication aggregation range labels reverse warns from title description sentence operators
format name experimental root nodes cues gaussian bell sigmoid if is then with"""


def leaks(said):
    return [
        word
        for run in LATIN.findall(said)
        for word in words(run)
        if len(word) > 1 and word not in SPELLED_IN_FILES.split()
    ]


@pytest.mark.parametrize(("name", "text", "read"), BAD_FILES)
def test_an_error_has_no_english_but_what_is_spelled_in_a_file(
    workspace, tmp_path, in_pseudo_language, name, text, read
):
    (tmp_path / name).write_text(text)
    with writing_in("en"), pytest.raises(FactloomError) as refusal:
        read(workspace, tmp_path / name)
    assert leaks(str(loads(dumps(refusal.value.message)))) == []


def test_a_job_that_failed_in_another_process_is_told_in_the_readers_language(workspace, in_pseudo_language):
    with writing_in("en"), Reader() as reader:
        for name, content in {"1.mp4": b"#EXTM3U\n", "1.pdf": b"%PDF-1.4", "1.png": b""}.items():
            submitting.submit_upload(workspace, name, content)
            running.run_next(workspace, reader.read)
    assert [(job.state, leaks(str(job.stage))) for job in jobs.listed(workspace)] == [("failed", [])] * 3
