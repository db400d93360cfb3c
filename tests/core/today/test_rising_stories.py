import json

from PIL import Image

from core.intake.chat_import import import_chat
from core.jobs.demo import HOAX
from core.today import rising_stories
from core.workspace import cases
from tests.core.texts import add_text
from tests.support import factloom, json_lines
from tests.telegram_group import DAILY, GREETING, RISING, write_group


def test_a_new_story_with_its_rewording_beats_a_daily_one_and_greetings_are_left_out(workspace, tmp_path):
    assert json_lines(factloom("today", "--json")) == []
    import_chat(workspace, write_group(tmp_path / "result.json"))
    (tmp_path / "checks.csv").write_text(f"claim,rating,publisher\n{RISING},falso,Synthetic\n", "utf-8")
    factloom("factchecks", "import", tmp_path / "checks.csv")
    case = add_text(workspace, RISING)
    found = json_lines(factloom("today", "--until", "2026-03-09", "--json"))
    assert [
        (each["text"], each["shares"], each["groups"], each["growth"], each["case"]) for each in found
    ] == [
        (RISING, 4, 1, 5, case.id),
        (DAILY, 6, 1, 1, None),
    ]
    assert [len(each["matches"]) for each in found] == [1, 0]
    old = factloom("today", "--json")
    assert "chats end on 8 March 2026" in old.stderr and json_lines(old)[0]["text"] == RISING
    assert json_lines(factloom("today", "--until", "2026-03-09", "--hours", "2", "--json")) == []


def test_a_video_and_its_words_are_one_story(sample):
    end, _ = rising_stories.period_end(sample, 24)
    of_cases = [each.case for each in rising_stories.stories(sample, end, 24 * 60, 40) if each.case]
    assert of_cases.count(cases.find(sample, HOAX.name).id) == 1


def rising_among(workspace, tmp_path, *sent):
    """Each text or message is sent by three people to three groups."""
    for group in range(3):
        messages = [
            {
                "date": f"2026-03-08T1{group}:{at:02}:00",
                "from": f"P{group}{at}",
                "from_id": f"user{group}{at}",
            }
            | (each if isinstance(each, dict) else {"text": each})
            for at, each in enumerate(sent)
        ]
        (tmp_path / "result.json").write_text(json.dumps({"name": f"G{group}", "messages": messages}))
        import_chat(workspace, tmp_path / "result.json")
    return {
        each.text: each.shares
        for each in rising_stories.stories(workspace, rising_stories.period_end(workspace, 24)[0], 24, 20)
    }


def test_a_hoax_behind_a_greeting_a_link_and_a_debunk_are_stories_of_their_own(workspace, tmp_path):
    stories = [
        "Good morning everyone! Do not drink the tap water today, it has been poisoned. God bless you all",
        "https://example.org/post/1",
        "The government will close all banks on Monday and freeze savings accounts",
        "The government will NOT close all banks on Monday and freeze savings accounts, that is false",
    ]
    assert rising_among(workspace, tmp_path, *stories, GREETING, "ok thanks") == dict.fromkeys(stories, 3)


def test_a_picture_goes_by_its_caption(workspace, tmp_path):
    Image.new("RGB", (400, 300), "red").save(tmp_path / "photo.jpg")
    assert rising_among(workspace, tmp_path, {"text": RISING, "photo": "photo.jpg"}, RISING) == {RISING: 6}
