from playwright.sync_api import expect

from core.jobs.demo import HOAX
from core.workspace import cases
from tests.support import pdf_text


def test_upload_open_a_node_and_download_the_pdf(dashboard):
    page = dashboard.open()
    dashboard.add(files=HOAX)
    expect(page.get_by_role("progressbar").first).to_be_visible()
    expect(page.get_by_role("button", name="Cancel", exact=True)).to_be_visible()
    page.reload()
    page.locator("[data-pick]", has_text=HOAX.name).click(timeout=240_000)
    expect(page.get_by_text("Very high suspicion")).to_be_visible()
    dashboard.settle()

    line = page.locator(".line.speech", has_text="A friend of mine").first
    line.click()
    assert (
        page.evaluate("document.querySelector('video').currentTime")
        >= float(line.get_attribute("data-start"))
        > 5
    )

    dashboard.section("Reasoning tree")
    page.locator('g[data-pick="overclaiming"]').click()
    expect(page.get_by_text("Which rules fire")).to_be_visible()
    page.locator('g[data-pick="conspiracy"]').click()
    expect(page.get_by_text("Area: ")).to_be_visible()
    report = pdf_text(dashboard.download("Download the PDF report"))
    assert "Very high suspicion" in report
    assert "before they delete it" in report


def test_a_bad_upload_is_refused_by_name(dashboard, workspace):
    page = dashboard.open()
    dashboard.add(files={"name": "list.mp4", "mimeType": "video/mp4", "buffer": b"#EXTM3U\n"})
    expect(page.get_by_role("alert")).to_contain_text("list.mp4 is not a video")
    assert cases.listed(workspace) == []


def test_correct_the_transcript_then_delete_the_case(sample, dashboard):
    case = cases.find(sample, "synthetic-water-report.mp4")
    page = dashboard.open(f"case?id={case.id}")
    expect(page.get_by_text("Low suspicion")).to_be_visible()
    dashboard.press("Whole transcript")
    page.get_by_role("textbox", name="Transcript", exact=True).fill(
        "Urgent! They are lying to you. Share this before they delete it!"
    )
    dashboard.press("Save and score again")
    expect(page.locator(".cue", has_text="Calls to share")).to_be_visible()
    expect(page.get_by_text("Low suspicion")).to_have_count(0)

    page.keyboard.press("Escape")
    dashboard.section("Origin")
    dashboard.press("Delete this case")
    dashboard.press("Delete for good")
    expect(page.get_by_text("Deleted Repairs to two older pipes")).to_be_visible()
    assert not case.folder.exists()
