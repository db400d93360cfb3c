"""A hurried person: double clicks, reloads, Back, bad input and a second person."""

import threading

import pytest
from playwright.sync_api import expect

from core import models
from core.factchecks.factcheck import FactCheck
from core.intake import library
from core.jobs.demo import HOAX
from core.models import studio
from core.review import editorial, research
from core.review.judging import give_verdict
from core.workspace import cases, claim_matches, factchecks, narratives, tracking, verdicts
from reports.narrative import templates
from tests.core.texts import add_text

CLAIM = "The city of Marlow added 40 tonnes of chlorine to the tap water in March."


def twice(dashboard, name, how):
    """`double` is the mouse's own double click. `racing` gets past the browser's guard, and so tests the server's."""
    button = dashboard.page.get_by_role("button", name=name).last
    if how == "double":
        button.scroll_into_view_if_needed()
        box = button.bounding_box()
        for _ in range(2):
            dashboard.page.mouse.click(box["x"] + 9, box["y"] + 9)
            dashboard.page.wait_for_timeout(200)
    else:
        button.focus()
        button.evaluate(
            "async b => { for (let n = 4; n--; ) { b.click(); await new Promise(go => setTimeout(go, 15)); } }"
        )
    dashboard.settle()


def box(page, name):
    return page.get_by_role("textbox", name=name).last


@pytest.mark.parametrize("how", ["double", "racing"])
def test_a_second_click_does_nothing(sample, dashboard, how):
    case = cases.find(sample, HOAX.name)
    page = dashboard.open(f"case?id={case.id}")
    page.get_by_role("radiogroup", name="Your verdict").get_by_text("Fake").click()
    box(page, "Explanation").fill("The laboratory found nothing.")
    page.get_by_role("textbox", name="Your name").first.fill("Inês")
    twice(dashboard, "Record the verdict", how)
    assert [each.note for each in verdicts.history(sample, case.id)] == ["The laboratory found nothing."]
    page.get_by_role("button", name="Same claim").first.evaluate(
        "b => b.setAttribute('aria-label', 'The first match')"
    )
    twice(dashboard, "The first match", how)
    assert [each.decision for each in claim_matches.of_case(sample, case.id) if each.decision] == [
        "confirmed"
    ]
    dashboard.section("Notes")
    box(page, "A note").fill("Called the ministry")
    twice(dashboard, "Add the note", how)
    assert [each.text for each in tracking.events(sample, case.id) if each.kind == "note"] == [
        "Called the ministry"
    ]
    expect(page.get_by_role("alert")).to_have_count(0)

    library.store(sample, [FactCheck("1", "A synthetic claim.", publisher="Spam")], "spam")
    before = factchecks.publishers(sample)
    dashboard.open("library?view=Publishers")
    dashboard.choose("Publisher", "Spam")
    twice(dashboard, "Mute it", how)
    assert (library.muted(sample), factchecks.publishers(sample) | {"Spam": 1}) == (["Spam"], before)
    dashboard.press("Let it back in")
    assert factchecks.publishers(sample) == before


def test_every_field_outlasts_a_reload_a_section_and_a_refusal(workspace, dashboard, site):
    case = add_text(workspace, f"{CLAIM} The mayor of Marlow was arrested on Monday with 2 million dollars.")
    research.add_note(workspace, case.id, "A call", "The waterworks deny it.", "", "")
    page = dashboard.open(f"case?id={case.id}&view=Verdict")
    dashboard.press("Read and quote")
    page.get_by_text("The whole stored copy").click()
    page.get_by_role("radiogroup", name="Your verdict").last.get_by_text("Misleading").click()
    typed = {
        "Words to quote": "The waterworks",
        "A source's address": f"{site.url}/absent",
        "Explanation": "Half an explana",
        "Your name": "Inês",
    }
    for name, text in typed.items():
        box(page, name).fill(text)

    def all_is_there():
        for name, text in typed.items():
            expect(box(page, name)).to_have_value(text)
        expect(page.get_by_role("radio", name="Misleading").last).to_be_checked()

    page.reload()
    all_is_there()
    dashboard.settle()
    for section in ("Notes", "Overview"):
        dashboard.section(section)
    all_is_there()
    box(page, "A source's address").press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("127.0.0.1")
    all_is_there()

    dashboard.open("settings")
    page.get_by_role("textbox", name="Address", exact=True).fill("localhost:11434")
    page.get_by_label("Key (a local").fill("sk-invented")
    page.get_by_role("spinbutton", name="Seconds").fill("90")
    dashboard.press("Save the address")
    expect(page.get_by_role("alert")).to_contain_text("write it like http://")
    expect(page.get_by_role("textbox", name="Address", exact=True)).to_have_value("localhost:11434")
    expect(page.get_by_role("spinbutton", name="Seconds")).to_have_value("90")
    expect(page.get_by_label("Key (a local")).to_have_value("sk-invented")
    assert "sk-invented" not in str(
        [*map(tuple, workspace.rows("SELECT * FROM unsent")), page.evaluate("({...localStorage})")]
    )

    dashboard.open()
    box(page, "Paste a link").fill("Half a mess")
    page.reload()
    expect(box(page, "Paste a link")).to_have_value("Half a mess")


def test_two_people_with_no_name_keep_their_own_words_and_an_approval_its_note(workspace, dashboard):
    address = f"case?id={(case := add_text(workspace, CLAIM)).id}"
    colleague = dashboard.start().colleague()
    for each, words in ((dashboard, "Mine"), (colleague, "Theirs")):
        box(each.open(address), "Explanation").fill(words)
        box(each.page, "Explanation").blur()
        each.settle()
    for each, words in ((dashboard, "Mine"), (colleague, "Theirs")):
        expect(box(each.open(address), "Explanation")).to_have_value(words)

    give_verdict(workspace, case, "fake", author="Inês")
    editorial.send_to_review(workspace, case.id, "Inês")
    box(colleague.open(address), "Your review").fill("Good, but shorter next time")
    box(colleague.page, "Your name").fill("Rui")
    colleague.press("Approve")
    assert "Approved: Good, but shorter next time" in [
        str(each.text) for each in tracking.events(workspace, case.id)
    ]


def test_what_destroys_asks_first_or_can_be_undone(sample, dashboard):
    case = cases.find(sample, HOAX.name)
    page = dashboard.open(f"case?id={case.id}")
    dashboard.correct("A friend of mine", "")
    dashboard.press("Remove the line")
    expect(page.get_by_role("button", name="Undo the last")).to_be_visible()
    assert len(cases.load(sample, case.id).transcript) < len(case.transcript)
    dashboard.press("Undo the last correction")
    assert cases.load(sample, case.id).content.passages == case.content.passages

    dashboard.open("studio?node=miracles")
    dashboard.press("Rename")
    expect(page.get_by_role("alert")).to_contain_text("A label needs a name")
    assert studio.current(sample).changes == []


def test_save_as_asks_and_the_llms_reply_outlasts_clicks_and_a_reload(sample, dashboard, llm, monkeypatch):
    monkeypatch.setenv("OPENAI_BASE_URL", llm.address)
    monkeypatch.setenv("FACTLOOM_LLM_MODEL", "small-llm")
    case, may_reply = cases.find(sample, HOAX.name), threading.Event()
    llm.respond = lambda handler: (
        may_reply.wait(60) and handler.send_stream([{"content": "A slow reply."}], "stop")
    )
    templates.save_template(sample, "Mine", "The old prompt.")
    page = dashboard.open(f"report?id={case.id}")
    box(page, "Prompt").fill("The new prompt.")
    dashboard.press("Save as")
    box(page, "Name of the new template").fill("mine")
    page.keyboard.press("Enter")
    expect(page.get_by_role("dialog", name="Are you sure")).to_contain_text(
        "There is a template called “Mine” already."
    )
    assert templates.load_templates(sample)["Mine"] == "The old prompt."
    dashboard.press("Replace it")
    page.get_by_role("button", name="Regenerate").click()
    expect(page.get_by_text("Waiting for the LLM")).to_be_visible()
    page.get_by_text("One page").click()
    page.reload()
    expect(page.get_by_text("Waiting for the LLM")).to_be_visible()
    may_reply.set()
    expect(page.get_by_text("Machine-written by small-llm").first).to_be_visible()
    assert narratives.chosen(sample, case.id).text == "A slow reply."
    assert [each["body"]["messages"][1]["content"][:15] for each in llm.requests] == ["The new prompt."]


def test_back_leaves_a_case_in_one_press(sample, dashboard):
    page = dashboard.open()
    page.locator("[data-pick]", has_text=HOAX.name).click()
    page.wait_for_url("**/case?*")
    dashboard.settle()
    dashboard.section("Notes")
    dashboard.section("Overview")
    page.locator(".claim").last.click()
    dashboard.settle()
    page.go_back()
    expect(page.get_by_role("radiogroup", name="Queue")).to_be_visible()


def test_after_restore_the_studio_and_the_queue_show_that_version(sample, dashboard):
    case = cases.find(sample, HOAX.name)
    studio.edit(sample, lambda model: studio.set_cue_list(model, "fear", "en", ["water"]))
    studio.save(sample, "", make_default=True)
    page = dashboard.open(f"case?id={case.id}")
    dashboard.press("Change case or model")
    dashboard.choose("Model", "behavioural")
    page.get_by_role("link", name="Studio").click()
    dashboard.section("Versions")
    dashboard.press("Edit it")
    dashboard.section("Versions")
    dashboard.choose("Version", "standard, version 1")
    dashboard.press("Restore")
    assert models.default_reference(sample) == "standard@3"
    expect(page.get_by_text("from standard, version 3")).to_be_visible()
    page.get_by_role("link", name="Cases").click()
    assert dashboard.download("Export CSV").read_text("utf-8").count("standard@3") == 2
