from core.intake.chat_import import import_chat
from core.jobs.demo import HOAX
from core.review import today
from core.workspace import cases
from tests.core.texts import add_text
from tests.support import factloom, json_lines
from tests.telegram_group import DAILY, RISING, write_group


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
    end, _ = today.period_end(sample, 24)
    of_cases = [each.case for each in today.stories(sample, end, 24 * 60, 40) if each.case]
    assert of_cases.count(cases.find(sample, HOAX.name).id) == 1
