from playwright.sync_api import expect

from core.jobs.demo import HOAX
from core.review.claims import claims_of
from core.workspace import cases, stars, tracking
from tests.transcript_cases import BRIDGE, CURE, add_text, assessed

SELECT = """([line, words]) => {
  const node = line.querySelector(".words").firstChild, at = node.data.indexOf(words);
  getSelection().setBaseAndExtent(node, at + 1, node, at + words.length - 1);
}"""
NOW = "document.querySelector('video').currentTime"


def test_an_interview_is_searched_marked_starred_and_corrected(workspace, dashboard):
    case = assessed(
        workspace, (*BRIDGE, *CURE, "Inflação fell by 4 per cent in 2024, the ministry said.")
    ).case
    page = dashboard.open(f"case?id={case.id}")
    page.get_by_role("searchbox").fill("INFLACAO")
    expect(page.locator(".hits")).to_have_text("1/1")
    expect(page.locator(".line.active")).to_contain_text("Inflação")

    page.get_by_role("textbox", name="Who speaks from here").fill("Ana")
    page.keyboard.press("Enter")
    expect(page.locator(".speaker")).to_have_text(["Ana"])
    page.get_by_role("combobox", name="Which claims").select_option("Ana")
    expect(page.locator(".claim:visible")).to_have_count(1)
    page.locator(".claim:visible .star").click()
    page.get_by_role("combobox", name="Which claims").select_option("Starred")
    dashboard.settle()
    assert len(stars.of_case(workspace, case.id)) == 1

    line = page.locator(".line", has_text="A friend of my cousin")
    page.evaluate(SELECT, [line.element_handle(), "bitter leaf tea for 9 days"])
    dashboard.press("Make it a claim")
    expect(page.locator(".st-key-pinned")).to_contain_text("“bitter leaf tea for 9 days”")
    first = claims_of(workspace, cases.load(workspace, case.id))[0]
    assert (first.text, first.statement.start_s) == ("bitter leaf tea for 9 days", 32)

    line.click()
    page.keyboard.press("e")
    page.get_by_role("textbox", name="The line").fill("Well, my own cousin drank it")
    page.reload()
    expect(page.get_by_role("textbox", name="The line")).to_have_value("Well, my own cousin drank it")
    expect(page.locator(".claim:visible")).to_contain_text(["Inflação"])
    page.get_by_role("textbox", name="The line").press("Enter")
    expect(page.locator(".line", has_text="my own cousin drank it.")).to_have_attribute("data-start", "32.0")
    assert dashboard.errors == []


def test_the_player_plays_on_through_a_click_and_obeys_the_keys(sample, dashboard):
    case = cases.find(sample, HOAX.name)
    page = dashboard.open(f"case?id={case.id}")
    before = page.locator(".claim.chosen").get_attribute("data-claim")
    page.keyboard.press("n")
    dashboard.settle()
    after = page.locator(".claim.chosen")
    assert before not in page.url and after.get_attribute("data-claim") in page.url
    page.wait_for_function(f"{NOW} > {after.get_attribute('data-start')}")
    expect(page.locator(".line.playing")).to_be_visible()
    page.keyboard.press(",")
    at_s = page.evaluate(NOW)
    page.keyboard.press(".")
    assert 0 < page.evaluate(NOW) - at_s < 0.2

    page.get_by_text("This frame").click()
    assert dashboard.download("Save").read_bytes().startswith(b"\x89PNG")
    page.locator("[data-seek]").last.click()
    page.wait_for_function("!document.querySelector('video').paused")
    dashboard.press("Take it away")
    assert dashboard.download("Subtitles (WebVTT)").read_text("utf-8").startswith("WEBVTT")
    assert b"ftyp" in dashboard.download("This claim's clip").read_bytes()[:12]
    assert page.request.get(f"{dashboard.url}/recordings/nothing").status == 404


def test_several_cases_are_assigned_closed_and_deleted_at_once(workspace, dashboard):
    ids = [add_text(workspace, text).id for text in (*BRIDGE, CURE[1])]
    tracking.change(workspace, ids[0], "assignee", "Rui", "Rui")
    page = dashboard.open()

    def tick(*texts):
        for text in texts:
            page.locator(".row", has_text=text).get_by_role("checkbox").check()
            dashboard.settle()

    tick("bridge", "transport")
    dashboard.choose("Assign to", "Rui")
    dashboard.press("Assign")
    tick("bridge", "transport")
    dashboard.press("Close them")
    expect(page.locator(".row.lined")).to_have_count(1)
    standings = [tracking.of_case(workspace, each) for each in ids]
    assert [(each.status, each.assignee) for each in standings] == [
        ("done", "Rui"),
        ("done", "Rui"),
        ("new", ""),
    ]
    tick("diabetes")
    dashboard.press("Delete them")
    dashboard.press("Delete for good")
    expect(page.get_by_text("Every case is finished.")).to_be_visible()
    assert {each.id for each in cases.listed(workspace)} == set(ids[:2])
