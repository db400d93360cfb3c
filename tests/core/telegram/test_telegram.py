import json
import shutil

import pytest

from core.base.errors import FactloomError
from core.circulation import community
from core.intake.chat_formats import read_export
from core.intake.chat_import import import_chat
from core.workspace import attachments, chats
from tests.support import factloom, json_lines


def said(sender, name, text, minute=0, **more):
    return {
        "type": "message",
        "date": f"2026-03-01T10:{minute:02}:00",
        "from": name,
        "from_id": sender,
        "text": text,
    } | more


def written(folder, export):
    folder.mkdir(exist_ok=True)
    (folder / "result.json").write_text(json.dumps(export))
    return folder / "result.json"


def test_both_formats_of_the_sample_give_the_same_messages(shared, workspace):
    paths = [shared / "data/chats/telegram" / name for name in ("group.json", "group.html")]
    as_json, as_html = (json_lines(factloom("chat", "parse", each, "--json")) for each in paths)
    assert [each["kind"] for each in as_json] == [each["kind"] for each in as_html]
    assert [each for each in as_json if each["author"]] == [each for each in as_html if each["author"]] != []
    for path in paths:
        import_chat(workspace, path)
    corpus = community.unlabelled(workspace)
    assert (len(corpus.groups), len(corpus.users), len(corpus.messages)) == (1, 2, 8)


def test_every_sample_account_is_read_whole(shared):
    for path in (shared / "data/chats/telegram").glob("account_*.json"):
        expected = [len(each["messages"]) for each in json.loads(path.read_text("utf-8"))["chats"]["list"]]
        assert [len(chat.messages) for chat in read_export(path).chats] == expected


def test_ids_tell_people_apart_and_a_forward_keeps_its_origin(workspace, tmp_path):
    first = [
        said("user1", "Ana", "a"),
        said("user2", "Ana", "b"),
        said("channel3", "News", "c", forwarded_from="Wire"),
    ]
    import_chat(workspace, written(tmp_path / "a", {"name": "A", "messages": first}))
    import_chat(workspace, written(tmp_path / "b", {"name": "B", "messages": [said(1, "Ana Lima", "d", 5)]}))
    corpus = community.unlabelled(workspace)
    assert corpus.users == ["Ana", "Ana (user2)", "News"]
    assert chats.forwards(workspace) == [("Wire", corpus.user_ids[2], 1)]


def test_an_accounts_private_chats_are_parsed_but_imported_only_on_request(workspace, tmp_path):
    listed = [
        {"name": name, "type": kind, "messages": [said("user1", "Ana", name)]}
        for name, kind in (("Group", "private_group"), ("Bea", "personal_chat"))
    ]
    path = written(tmp_path / "a", {"chats": {"list": listed}})
    assert len(read_export(path).chats) == 2
    assert [each.group for each in import_chat(workspace, path)] == ["Group"]
    assert [each.group for each in import_chat(workspace, path, with_private=True)] == ["Group", "Bea"]


@pytest.mark.parametrize("given", ["file", "folder", "zip"])
def test_media_comes_only_from_the_exports_own_folder(workspace, tmp_path, given):
    names = [
        "photos/a.jpg",
        "../outside.jpg",
        str(tmp_path / "outside.jpg"),
        "(File not included. Change settings.)",
    ]
    messages = [said("user1", "Ana", "", at, photo=name) for at, name in enumerate(names)]
    path = written(tmp_path / "export", {"name": "A", "messages": messages})
    (tmp_path / "export/photos").mkdir()
    (tmp_path / "export/photos/a.jpg").write_text("inside")
    (tmp_path / "outside.jpg").write_text("outside")
    shutil.make_archive(tmp_path / "a", "zip", tmp_path, "export")
    import_chat(workspace, {"file": path, "folder": path.parent, "zip": tmp_path / "a.zip"}[given])
    assert [each.path.read_text() for each in attachments.listed(workspace).values()] == ["inside"]
    assert read_export(path).chats[0].messages[-1][2:5] == ("media", "", None)


@pytest.mark.parametrize(
    ("name", "text"), [("a.json", '{"messages": [{"a'), ("a.json", "[1]"), ("a.html", "<p>Hi")]
)
def test_anything_else_is_refused_by_name(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    with pytest.raises(FactloomError, match=name):
        read_export(tmp_path / name)


def test_dates_in_another_spelling_are_read_or_refused(tmp_path):
    def times(date):
        export = {"name": "Group", "messages": [said("user1", "Ana", "Hello", date=date)]}
        return [each.seconds for each in read_export(written(tmp_path, export)).chats[0].messages]

    assert times("16/03/2026 10:00:00") == times("16 Mar 2026 10:00") == times("2026-03-16T10:00:00") != []
    with pytest.raises(FactloomError, match="not a date"):
        times("yesterday")


def page(name, *bodies):
    entries = "".join(
        f'<div class="message"><div class="body"><div class="date" title="01.03.2026 10:0{at}:00"></div>'
        f"{body}</div></div>"
        for at, body in enumerate(bodies)
    )
    return f'<div class="page_header"><div class="text bold">{name}</div></div><div class="history">{entries}</div>'


def test_the_list_of_an_accounts_pages_says_which_are_private(workspace, tmp_path):
    listing = ""
    for folder, name, kind in (("chat_1", "Doctor", "private"), ("chat_2", "News", "channel")):
        (tmp_path / "all/chats" / folder).mkdir(parents=True)
        body = f'<div class="from_name">{name}</div><div class="text">Hello</div>'
        (tmp_path / "all/chats" / folder / "messages.html").write_text(page(name, body))
        listing += (
            f'<a class="entry" href="../chats/{folder}/messages.html#a"><div class="info">{kind}</div></a>'
        )
    with pytest.raises(FactloomError, match="one-to-one"):
        import_chat(workspace, tmp_path / "all")
    (tmp_path / "all/lists").mkdir()
    (tmp_path / "all/lists/chats.html").write_text(listing)
    assert [(each.group, each.private_left_out) for each in import_chat(workspace, tmp_path / "all")] == [
        ("News", 1)
    ]


def test_a_page_keeps_a_hidden_address_and_a_joined_forwards_origin(tmp_path):
    link = '<div class="text"><a href="https://gov.example.org/x">gov.example</a></div>'
    forwards = [
        f'<div class="forwarded body">{name}{link}</div>'
        for name in ('<div class="from_name">News</div>', "")
    ]
    (tmp_path / "messages.html").write_text(page("Group", *forwards))
    found = [(each.text, each.origin) for each in read_export(tmp_path / "messages.html").chats[0].messages]
    assert found == [("gov.example (https://gov.example.org/x)", "News")] * 2


def test_an_accounts_chats_and_people_are_not_known_by_name_alone(workspace, tmp_path):
    def imported(first_name, ana):
        listed = [
            {"name": name, "messages": [said(f"user{at}", who, f"Text {at} {n % 3}", n) for n in range(15)]}
            for at, (name, who) in enumerate([(first_name, ana), ("Family", "Bob")])
        ]
        return [
            (each.group, each.new)
            for each in import_chat(workspace, written(tmp_path, {"chats": {"list": listed}}))
        ]

    assert imported("Family", "Ana") == [("Family", 15), ("Family (2)", 15)]
    assert imported("Cousins", "Ana Lima") == [("Family", 0), ("Family (2)", 0)]


def test_a_new_message_is_not_taken_for_an_edit_of_one_deleted_in_that_minute(workspace, tmp_path):
    def new_after(text, second):
        messages = [said("user1", "Ana", f"Text {n}", n) for n in range(5)]
        last = said("user1", "Ana", text, date=f"2026-03-01T10:09:{second}")
        return import_chat(workspace, written(tmp_path, {"name": "Street", "messages": [*messages, last]}))[
            0
        ].new

    assert new_after("The dam brust", 10) == 6
    assert new_after("The dam burst", 10) == 0
    assert new_after("Leave your homes now", 40) == 1
