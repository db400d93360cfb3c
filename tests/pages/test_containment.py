import pandas as pd
from playwright.sync_api import expect

FORUM = b"time,user,text,views,replies,label\n2026-03-14 10:05,Ana,Onions charge phones,90,10,fake\n"


def test_topics_actions_undo_simulation_thresholds_and_a_forum(sample, dashboard):
    page = dashboard.open("containment")
    expect(page.locator("tr[data-pick]", has_text="full moon").first).to_contain_text("Contain")

    dashboard.section("Recommended actions")
    expect(page.locator("tr", has_text="Sample user 01").first).to_contain_text("judged fake")
    assert "remove" in set(pd.read_csv(dashboard.download("Export for a moderator"))["Recommendation"])

    dashboard.section("Known fakes")
    dashboard.press("Undo")
    expect(page.get_by_role("button", name="Restore")).to_be_visible()

    dashboard.section("Simulation")
    expect(page.get_by_text("This is a simulation")).to_be_visible()
    expect(page.locator("tr", has_text="(CCUM)")).to_be_visible()

    dashboard.section("Hot topics")
    page.get_by_text("Thresholds: the preset for small groups").click()
    page.get_by_label("Hot from this many new people").fill("5000")
    dashboard.press("Save the thresholds")
    expect(page.get_by_text("No topic gains 5,000")).to_be_visible()

    page.get_by_text("Use a forum's table instead").click()
    page.locator("input[type=file]").set_input_files(
        {"name": "forum.csv", "mimeType": "text/csv", "buffer": FORUM}
    )
    dashboard.settle()
    if not page.get_by_role("button", name="Use the paper's own rules").is_visible():
        page.get_by_text("Thresholds: your own").click()
    dashboard.press("Use the paper's own rules")
    dashboard.press("Replace them")
    expect(page.locator("tr[data-pick]")).to_contain_text(["Onions charge phones"])
