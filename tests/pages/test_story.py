from playwright.sync_api import expect

from core.jobs.demo import HOAX, REPORT
from core.workspace import cases
from tests.support import pdf_text


def test_from_the_hoax_to_a_fallen_reputation_and_the_pdf(sample, dashboard):
    page = dashboard.open()

    def reputation():
        dashboard.section("Who spread it")
        page.locator("tr[data-pick]", has_text="Sample user 05").click()
        shown = page.locator(".score.reputation > :first-child")
        expect(shown).to_be_visible()
        assert "/network" in page.url
        return float(shown.inner_text())

    page.locator("[data-pick]", has_text=HOAX.name).click()
    dashboard.settle()
    expect(page.locator(".claim", has_text="full moon").first).to_contain_text(
        "Possibly checked by Synthetic Fact Desk"
    )
    page.locator("button", has_text="Same claim").first.click()
    expect(page.get_by_text("The desk decided this.")).to_be_visible()
    before = reputation()

    address = f"case?id={cases.find(sample, HOAX.name).id}"
    dashboard.open(address)
    page.get_by_role("textbox", name="Your name").first.fill("Ana")
    page.get_by_role("radiogroup", name="Your verdict").get_by_text("Fake", exact=True).click()
    page.get_by_role("textbox", name="Explanation").last.fill("The laboratory found nothing.")
    page.get_by_role("button", name="Record the verdict").last.click()
    dashboard.settle()
    assert reputation() < before

    dashboard.open(address)
    dashboard.section("Who spread it")
    expect(page.get_by_text("First sighting: Sample user 0")).to_be_visible()
    dashboard.section("Overview")
    report = pdf_text(dashboard.download("Download the PDF report"))
    expected = [
        "Verdict: Fake",
        "The laboratory found nothing.",
        "Synthetic Fact Desk",
        "The desk confirmed the match",
    ]
    expected += [
        "Who spread it",
        "first seen in the monitored chats on 26 March 2026",
        "The first sender was Person",
    ]
    assert [each for each in expected if each not in report] == []
    assert "Sample user" not in report

    dashboard.section("Who spread it")
    dashboard.press("Open it in the Network")
    expect(page.locator(".quotation")).to_contain_text("The full moon turns tap water into poison")


def test_a_chats_video_becomes_a_case_in_one_click(sample, dashboard):
    case = cases.find(sample, REPORT.name)
    cases.delete(sample, case.id)
    page = dashboard.open("chats?view=Videos and voice notes")
    dashboard.press("Make it a case")
    expect(page.get_by_role("button", name="Open its case")).to_have_count(2, timeout=240_000)
    dashboard.open(f"case?id={case.id}&view=Who spread it")
    expect(page.get_by_text("sent 5 times by 5 people").first).to_be_visible()

    page.get_by_text("Add or remove a link to the chats").click()
    page.get_by_role("button", name="Remove", exact=True).click()
    expect(page.get_by_text("Neither the video, its link nor its text")).to_be_visible()
