"""Exports as the apps really write them, and groups that only share a name."""

import pytest

from core.intake.chat_formats import read_export
from core.intake.chat_import import import_chat
from core.workspace import chats
from tests.support import ROOT

SAMPLES = ROOT / "tests/samples/exports"


def texts(name, tmp_path):
    (chat,) = read_export(SAMPLES / name, None, tmp_path).chats
    return [each for each in chat.messages if each.kind == "text"]


@pytest.mark.parametrize(
    ("name", "count", "words"),
    [
        ("form_feed.json", 2, "the piers are sound"),
        ("custom_emoji.json", 2, "The bridge closes at noon"),
        ("from_a_mac.html", 2, "The school will be sold"),
        ("rich_message.json", 2, "The tap water in Harrowby holds arsenic"),
        ("checklist.json", 1, "on Friday\nTake out your cash\nTell your family"),
        ("placeholders_android.txt", 1, "Morning all"),
        ("bare_forwarded.txt", 1, "Morning all"),
    ],
)
def test_only_peoples_words_are_texts_and_none_is_lost(name, count, words, tmp_path):
    found = texts(name, tmp_path)
    assert len(found) == count and words in found[0].text


def test_a_mac_export_gives_its_time_and_its_origin(tmp_path):
    first, second = texts("from_a_mac.html", tmp_path)
    assert (first.seconds % 86_400, first.origin, second.author) == (32_467, "Harrowby Truth", "Una Marsh")


@pytest.mark.parametrize(
    ("pair", "groups"), [(("channel_real", "channel_namesake"), 2), (("zone_first", "zone_second"), 1)]
)
def test_telegrams_id_says_which_group_it_is(workspace, pair, groups):
    for name in pair:
        import_chat(workspace, SAMPLES / f"{name}.json")
    assert len(found := chats.groups(workspace)) == groups
    assert groups == 2 or found[0].messages == 3


def test_a_namesake_with_other_writers_is_kept_apart_and_the_desk_is_told(workspace, tmp_path):
    def imported(month, *writers):
        path = tmp_path / "WhatsApp Chat with Family.txt"
        path.write_text(
            "\n".join(f"19/{month}/2026, 09:0{n} - {each}: Hello {n}" for n, each in enumerate(writers))
        )
        return import_chat(workspace, path)[0]

    imported("03", "Una", "Leo")
    assert imported("04", "Leo", "Una", "Ada").group == "Family"
    other = imported("05", "Una", "Kim", "Max")
    assert other.group == "Family (2)" and "Nothing shows" in str(other)
