from playwright.sync_api import expect

from core.workspace import verdicts
from tests.pages.dashboard import Dashboard
from tests.transcript_cases import assessed


def test_two_people_share_a_case(workspace, dashboard, browser):
    case = assessed(workspace).case
    address = f"case?id={case.id}&view=Verdict"
    first = dashboard.open(address)
    colleague = Dashboard(browser.new_context().new_page(), dashboard.log)
    colleague.url, colleague.process = dashboard.url, dashboard.process
    second = colleague.open(address)
    for page, name, verdict in ((first, "Inês", "Fake"), (second, "Rui", "Misleading")):
        page.get_by_role("radiogroup", name="Your verdict").get_by_text(verdict).click()
        page.get_by_role("textbox", name="Explanation").last.fill(f"Reasons of {name}")
        page.get_by_role("textbox", name="Your name").last.fill(name)
    for each in (dashboard, colleague):
        each.page.get_by_role("button", name="Record the verdict").last.click()
        each.settle()
    expect(second.get_by_text("Inês recorded “fake” while you were writing")).to_be_visible()
    given = [(each.author, each.verdict, each.note) for each in verdicts.history(workspace, case.id)]
    assert given == [("Rui", "misleading", "Reasons of Rui"), ("Inês", "fake", "Reasons of Inês")]

    colleague.open(f"case?id={case.id}&view=Notes")  # a new visit, and the name is not asked again
    second.get_by_role("textbox", name="A note").fill("Called the ministry")
    colleague.press("Add the note")
    second.get_by_role("combobox", name="Assignee").scroll_into_view_if_needed()
    colleague.settle()
    colleague.choose("Assignee", "Inês")
    second.context.close()
    dashboard.section("Notes")
    expect(first.get_by_text("Called the ministry")).to_be_visible()
    expect(first.get_by_role("row").filter(has_text="Assigned to Inês")).to_contain_text("Rui")

    dashboard.section("Overview")
    dashboard.correct("Doctors are hiding", "Doctors are hiding a miracle cure for asthma.")
    dashboard.press("Save the line")
    expect(first.locator(".line", has_text="asthma")).to_be_visible()

    first.set_viewport_size({"width": 390, "height": 800})
    first.get_by_role("link", name="Reasoning tree").click()
    box = first.locator('.listed [data-pick="secrecy"]').bounding_box()
    assert box["x"] + box["width"] <= 390
