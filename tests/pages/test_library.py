from playwright.sync_api import expect

from core.jobs.demo import SAMPLE_FOLDER
from core.workspace import factchecks


def test_import_search_and_map_a_rating(workspace, dashboard):
    page = dashboard.open("library")
    page.locator("input[type=file]").set_input_files(SAMPLE_FOLDER / "synthetic-factchecks.json")
    expect(page.get_by_text("4 fact-checks, 1 unrated")).to_be_visible(timeout=90_000)
    dashboard.settle()

    page.get_by_role("textbox", name="Search").fill("La luna llena envenena el agua")
    page.keyboard.press("Enter")
    expect(page.locator(".row.lined").first).to_contain_text("The full moon turns tap water into poison.")

    dashboard.section("Ratings")
    expect(page.get_by_text("Three crooked noses")).to_be_visible()
    dashboard.press("Misleading")
    expect(page.get_by_text("4 fact-checks, 0 unrated")).to_be_visible()
    assert factchecks.by_rating(workspace) == {"fake": 2, "misleading": 1, "true": 1}
