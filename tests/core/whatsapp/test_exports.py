import contextlib
import json
import random
import zipfile
from collections import Counter
from datetime import datetime

import pandas as pd
import pytest

from core.base.errors import FactloomError
from core.chats.message import as_time
from core.files import archives
from core.intake.chat_formats import read_export
from core.whatsapp import research_table
from tests.support import ROOT

CHAT = "13/02/2023, 10:00 - Ana: VID-1.mp4 (file attached)\n"


def zipped(path, entries):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in entries.items():
            archive.writestr(name, data)
    return path


def test_the_shapes_that_broke_other_parsers():
    folder = ROOT / "tests/samples/chats"
    cases = json.loads((folder / "expected.json").read_text(encoding="utf-8"))
    assert set(cases) == {path.name for path in folder.glob("*.txt")}
    for name, expected in cases.items():
        if isinstance(expected, str):
            with pytest.raises(FactloomError, match=r"day and month cannot be told apart.*--date-order"):
                read_export(folder / name)
            continue
        found = [
            {"time": as_time(m.seconds).isoformat(), "author": m.author, "kind": m.kind}
            | ({"text": m.text} if m.kind == "text" else {})
            for m in read_export(folder / name).chats[0].messages
            if m.kind != "system"
        ]
        assert found == expected, name


def test_one_chat_reads_the_same_from_three_phones(shared):
    names = ["englishandroid24h", "englishiosampm", "germanandroid24h"]
    chats = [read_export(shared / f"data/chats/public/{name}.txt").chats[0] for name in names]
    for chat in chats:
        assert Counter(m.kind for m in chat.messages) == {"text": 37, "system": 8, "media": 5}
        assert (as_time(chat.messages[0].seconds).date().isoformat(), chat.skipped) == ("2018-01-29", 0)
        assert [m.author for m in chat.messages] == [m.author for m in chats[0].messages]


@pytest.mark.parametrize("part", [1, 2])
def test_year_first_exports(shared, part):
    path = shared / f"data/chats/public/lorem-merge-part{part}.txt"
    found = [
        f"{as_time(m.seconds):%Y-%m-%d, %H:%M} - {m.author}: {m.text}"
        for m in read_export(path).chats[0].messages
    ]
    assert found == [line.strip() for line in path.read_text(encoding="utf-8").splitlines()]


def test_an_ios_zip_gives_its_recordings(shared, tmp_path):
    export = read_export(shared / "data/chats/public/with-media.zip", None, tmp_path)
    assert export.chats[0].name == "WhatsApp Chat Parser Example"
    assert sum(bool(m.attachment) for m in export.chats[0].messages) == 4
    assert sorted(path.stat().st_size for path in export.recordings.values()) == [64825, 146284, 240325]


@pytest.mark.parametrize("entry", ["../VID-1.mp4", "..\\VID-1.mp4", "a/../../VID-1.mp4"])
def test_an_entry_never_leaves_the_folder(tmp_path, entry):
    inside = tmp_path / "outer" / "inner"
    inside.mkdir(parents=True)
    path = zipped(tmp_path / "chat.zip", {"_chat.txt": CHAT, entry: "video"})
    recording = read_export(path, None, inside).recordings["VID-1.mp4"]
    assert recording.resolve().parent == inside.resolve()
    assert {each for each in tmp_path.rglob("*") if each.is_file()} == {path, recording}


def test_a_sent_document_is_not_taken_for_the_chat(tmp_path):
    path = zipped(tmp_path / "a.zip", {"notes.txt": "x" * 999, "WhatsApp Chat with Family.txt": CHAT})
    assert [chat.name for chat in read_export(path).chats] == ["Family"]


@pytest.mark.parametrize(("limit", "value"), [("MAX_ENTRIES", 1), ("MAX_UNPACKED_BYTES", 5000)])
def test_a_zip_past_the_limits_is_refused(tmp_path, monkeypatch, limit, value):
    monkeypatch.setattr(archives, limit, value)
    with pytest.raises(FactloomError, match=r"big\.zip.*limit"):
        read_export(zipped(tmp_path / "big.zip", {"_chat.txt": CHAT, "VID-1.mp4": "0" * 9000}))


def test_a_zip_without_a_chat_or_cut_short_is_refused(tmp_path):
    path = zipped(tmp_path / "a.zip", {"VID-1.mp4": "video"})
    with pytest.raises(FactloomError, match=r"a\.zip holds no chat"):
        read_export(path)
    path.write_bytes(path.read_bytes()[:50])
    with pytest.raises(FactloomError, match=r"a\.zip is a damaged zip"):
        read_export(path)


def test_a_zip_with_any_byte_damaged_is_read_or_plainly_refused(tmp_path):
    path = zipped(tmp_path / "a.zip", {"_chat.txt": CHAT, "VID-1.mp4": "video"})
    whole, choose = path.read_bytes(), random.Random(0)
    for place in range(len(whole)):
        for byte in (0, 12, 255, choose.randrange(256)):
            path.write_bytes(whole[:place] + bytes([byte]) + whole[place + 1 :])
            with contextlib.suppress(FactloomError):
                assert read_export(path, None, tmp_path).chats[0].messages[0].author == "Ana"


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_a_research_table(tmp_path, suffix):
    rows = pd.DataFrame(
        [
            (datetime(2023, 2, 3, 11), 5511912345678, "Família", "two\nlines", "fake"),
            (datetime(2023, 2, 3, 10), "Ana", "família", "<Media omitted>", None),
            (None, "Ana", "Família", "no time", None),
            (datetime(2023, 2, 4), "Bo", "Work", "NA", "perhaps"),
        ],
        columns=["Time", "User", "Group", "Text", "Label"],
    )
    path = tmp_path / f"table{suffix}"
    (rows.to_csv if suffix == ".csv" else rows.to_excel)(path, index=False)
    family, work = read_export(path).chats
    assert [(str(as_time(m.seconds)), *m[1:4]) for m in family.messages + work.messages] == [
        ("2023-02-03 10:00:00", "Ana", "media", ""),
        ("2023-02-03 11:00:00", "5511912345678", "text", "two\nlines"),
        ("2023-02-04 00:00:00", "Bo", "text", "NA"),
    ]
    assert (family.name, family.skipped, family.labels) == ("Família", 1, {"two\nlines": 1})
    assert (work.labels, work.unknown_labels) == ({}, 1)


@pytest.mark.parametrize("header", ["date,time", "date,hour", "data,hora"])
def test_a_table_with_day_and_hour_apart(tmp_path, header):
    (path := tmp_path / "table.csv").write_text(f"{header},user,text\n13/02/2023,18:30,Ana,hi\n")
    assert str(as_time(read_export(path).chats[0].messages[0].seconds)) == "2023-02-13 18:30:00"


def test_a_table_past_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(research_table, "MAX_MESSAGES", 1)
    (path := tmp_path / "table.csv").write_text("time,user,text\n" + "2023-02-13,Ana,hi\n" * 2)
    with pytest.raises(FactloomError, match=r"table\.csv.*limit"):
        read_export(path)
