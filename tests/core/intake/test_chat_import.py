import unicodedata
import zipfile

import pandas as pd
import pytest

from core.base.errors import FactloomError
from core.circulation import community
from core.intake.chat_import import import_chat, import_labels
from core.workspace import attachments, chat_texts, chats

HOAX = "The tap water is poisoned tonight, tell everyone"
NEWS = "The market opens early on Saturday this week"


def lines(*posts, start=0):
    """A message a minute."""
    return "".join(
        f"13/02/2023, {minute // 60:02}:{minute % 60:02} - {post}\n"
        for minute, post in enumerate(posts, start)
    )


@pytest.fixture
def add(workspace, tmp_path):
    def imported(group, text, media=None):
        path = tmp_path / f"WhatsApp Chat with {group}.{'zip' if media else 'txt'}"
        if media:
            with zipfile.ZipFile(path, "w") as archive:
                for name, data in {"_chat.txt": text, **media}.items():
                    archive.writestr(name, data)
        else:
            path.write_text(text, encoding="utf-8")
        return import_chat(workspace, path)[0]

    return imported


def sent(workspace, column="messages"):
    return community.users(workspace).set_index("name")[column].to_dict()


def stored_bytes(workspace):
    return b"".join(path.read_bytes() for path in workspace.folder.rglob("*") if path.is_file())


def test_it_says_what_was_read(add):
    assert str(add("Street", "Saved by my editor\n" + lines("Ana: hi", "Bo: hello", "Ana: bye"))) == (
        "Street: 3 messages (3 new) from 2 people, 2023-02-13 to 2023-02-13; 1 line skipped."
    )


def test_a_repeated_or_overlapping_export_adds_only_what_is_new(add, workspace):
    posts = [f"Ana: message {n}" for n in range(40)]
    new = [
        add("Street", lines(*posts[a:b], start=a)).new
        for a, b in ((0, 20), (0, 20), (15, 30), (35, 40), (0, 40))
    ]
    assert new == [20, 0, 10, 5, 5]
    assert [(row.name, row.messages) for row in chats.groups(workspace)] == [("Street", 40)]


def test_equal_messages_in_one_minute_are_all_kept(add):
    assert [add("Street", lines("Ana: ok") * copies).new for copies in (2, 2, 3)] == [2, 0, 1]


def test_within_one_minute_the_first_sender_is_the_first_in_the_file(add, workspace):
    add("Street", "".join(lines(f"User {n}: {HOAX}") for n in range(10)))
    corpus = community.corpus(workspace)
    assert corpus.users[corpus.viral_items["first_user"].item()] == "User 0"


def test_accents_that_an_editor_decomposed_add_nothing(add):
    text = lines("Zé: olá", "Bo: atenção")
    assert [add("Street", unicodedata.normalize(form, text)).new for form in ("NFC", "NFD")] == [2, 0]


def test_the_same_chat_from_an_iphone_with_media_adds_only_the_recording(add, workspace):
    add("Street", lines("Ana: hi", "Bo: <Media omitted>"))
    ios = "[13.02.23, 00:00:41] Ana: hi\n[13.02.23, 00:01:07] Bo: \u200e<attached: 1-VIDEO.mp4>\n"
    assert add("Street", ios, {"1-VIDEO.mp4": b"film"}).new == 0
    assert community.corpus(workspace).messages["attachment"].tolist() == [0, *attachments.listed(workspace)]


def test_the_messages_tell_a_renamed_group_from_a_namesake(add):
    ours, theirs = (lines(*(f"{name}: {name} {n}" for n in range(20))) for name in ("Ana", "Bo"))
    found = [
        add(*each) for each in (("Family", ours), ("Cousins", ours), ("Family", theirs), ("Family", theirs))
    ]
    assert [(each.group, each.new) for each in found] == [
        ("Family", 20),
        ("Family", 0),
        ("Family (2)", 20),
        ("Family (2)", 0),
    ]


def test_an_export_from_another_time_zone_makes_nothing_viral(add, workspace):
    for start in (600, 660):
        add("Street", "".join(lines(f"User {n}: {HOAX} {n}", start=start + 30 * n) for n in range(20)))
    assert community.corpus(workspace).viral_items.empty


def test_a_phone_number_is_one_person_across_groups(add, workspace):
    add("Street", lines("+55 11 91234-5678: hi"))
    add("School", lines("\u202a+55\u00a0(11)\u00a091234\u20115678\u202c: hello", "+5511912345678: again"))
    assert sent(workspace) == {"+55 11 91234-5678": 3}


def test_two_names_merge_and_separate_again(add, workspace):
    add("Street", lines("Ana: a", "Aunt Ana: b", "Bo: c"))
    ana, aunt, bo = community.corpus(workspace).user_ids
    chats.merge_people(workspace, aunt, ana)
    assert (sent(workspace), sent(workspace, "degree")) == ({"Ana": 2, "Bo": 1}, {"Ana": 1, "Bo": 1})
    chats.merge_people(workspace, aunt, None)
    assert sent(workspace) == {"Ana": 1, "Aunt Ana": 1, "Bo": 1}
    chats.merge_people(workspace, aunt, ana)
    chats.merge_people(workspace, ana, bo)
    assert sent(workspace) == {"Bo": 3}


def test_a_contact_saved_between_two_exports_does_not_double_their_messages(add, workspace):
    for name in ("+55 11 91234-5678", "Ana"):
        add("Street", lines("Bo: hi", f"{name}: {HOAX}"))
    number, ana = (
        workspace.value("SELECT id FROM people WHERE name LIKE ?", name) for name in ("+55%", "Ana")
    )
    if ana:
        chats.merge_people(workspace, number, ana)
    assert sorted(sent(workspace).values()) == [1, 1]
    assert community.corpus(workspace).viral_items.empty


def test_a_message_edited_between_two_exports_is_still_one_message(add):
    add("Street", lines("Bo: hi", "Ana: see you at five"))
    assert add("Street", lines("Bo: hi", "Ana: see you at six <This message was edited>")).new == 0


def test_deleting_a_group_removes_what_only_it_had_from_the_disk(add, workspace):
    add("Street", lines(f"Ana: {NEWS}", "Ana: V.mp4 (file attached)"), {"V.mp4": b"common film"})
    secret = lines(
        f"Bo: {NEWS}", f"Zebedee: {HOAX}", "Bo: A.mp4 (file attached)", "Bo: B.mp4 (file attached)"
    )
    add("Whispers", secret, {"A.mp4": b"private film", "B.mp4": b"common film"})
    private = [b"Whispers", b"Zebedee", HOAX.encode(), b"private film"]
    assert all(each in stored_bytes(workspace) for each in private)
    chats.delete_group(workspace, chats.groups(workspace)[1].id)
    assert [each for each in private if each in stored_bytes(workspace)] == []
    assert b"common film" in stored_bytes(workspace)
    assert (sent(workspace), sent(workspace, "viral")) == ({"Ana": 2}, {"Ana": 0})


def test_a_zip_with_one_bad_chat_stores_nothing(add, workspace):
    with pytest.raises(FactloomError, match=r"Street\.zip"):
        add("Street", lines("Ana: hi"), {"WhatsApp Chat with Other.txt": "a shopping list"})
    assert chats.groups(workspace) == []


def test_a_failure_while_storing_leaves_nothing_behind(add, workspace, monkeypatch):
    def full_disk(*_, **__):
        raise OSError("No space left on device")

    monkeypatch.setattr(chat_texts, "label_texts", full_disk)
    with pytest.raises(OSError, match="No space"):
        add("Street", lines("Ana: V.mp4 (file attached)"), {"V.mp4": b"private film"})
    for table in ("groups", "messages", "people", "attachments"):
        assert workspace.rows(f"SELECT * FROM {table}") == []
    assert b"private film" not in stored_bytes(workspace)


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_a_research_table_brings_groups_and_labels(workspace, tmp_path, suffix):
    rows = pd.DataFrame(
        [
            ("2023-02-13 10:00", "u1", "A", HOAX, "fake"),
            ("2023-02-14 10:00", "u2", "B", HOAX, ""),
            ("2023-02-14 11:00", "u1", "B", NEWS, "perhaps"),
            ("", "u3", "B", "no time", ""),
        ],
        columns=["time", "user", "group", "text", "label"],
    )
    path = tmp_path / f"study.{suffix}"
    (rows.to_csv if suffix == "csv" else rows.to_excel)(path, index=False)
    found = [
        (each.group, each.new, each.skipped, each.unknown_labels) for each in import_chat(workspace, path)
    ]
    assert found == [("A", 1, 0, 0), ("B", 2, 1, 1)]
    assert sent(workspace, "misinformation") == {"u1": 1, "u2": 1}
    assert [each.new for each in import_chat(workspace, path)] == [0, 0]


def test_research_ids_are_not_taken_for_phone_numbers(workspace, tmp_path):
    ids = ["-1234567890123456789", "1234567890123456789"]
    (tmp_path / "study.csv").write_text("time,user,text\n" + "".join(f"2023-02-13,{n},hi\n" for n in ids))
    import_chat(workspace, tmp_path / "study.csv")
    assert sorted(sent(workspace)) == ids


def test_the_loose_match_ignores_emoji_spacing_and_formatting(add, workspace):
    copies = [HOAX, f"🚨 *{HOAX.upper()}* 🚨", HOAX.replace(" ", "  "), HOAX.replace("is", "is not", 1)]
    add("Street", lines(*(f"User {n}: {text}" for n, text in enumerate(copies))))
    assert community.corpus(workspace).viral_items.empty
    community.set_loose(workspace, True)
    (item,) = community.corpus(workspace).viral_items.itertuples()
    assert (item.copies, chat_texts.text_of(workspace, item.Index)) == (3, HOAX)
    chat_texts.label_item(workspace, item.Index, 1, loose=True)
    assert sent(workspace, "misinformation") == {"User 0": 1, "User 1": 1, "User 2": 1, "User 3": 0}


def test_imported_labels_are_all_accounted_for(add, workspace, tmp_path):
    add("Street", lines(f"Ana: {HOAX}", f"Bo: {NEWS}"))
    (tmp_path / "l.csv").write_text(f"text;label\n{HOAX.lower()}!;fake\n{NEWS};satire\nnever sent;true\n")
    assert import_labels(workspace, tmp_path / "l.csv") == (
        "l.csv: 1 text labelled, 1 not found in the chats, 1 with an empty or unknown label."
    )
    assert sent(workspace, "misinformation") == {"Ana": 1, "Bo": 0}


def test_a_filter_keeps_only_its_groups_and_days(add, workspace):
    add("School", lines("Ana: a", "Bo: b") + "20/02/2023, 10:00 - Cy: c\n")
    add("Street", lines("Di: d"))
    first = chats.groups(workspace)[0].first
    found = community.users(workspace, community.Scope((0,), (first, first + 86_399)))
    assert sorted(found["name"]) == ["Ana", "Bo"]
