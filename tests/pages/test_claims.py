import json

from playwright.sync_api import expect

from core.jobs.demo import HOAX, SAMPLE_FOLDER


def test_from_an_upload_to_a_claim_its_fact_check_a_verdict_and_the_claimreview(dashboard, site):
    site.pages["/feed"] = (SAMPLE_FOLDER / "synthetic-factchecks.json").read_bytes()
    page = dashboard.open("library")
    expect(page.get_by_role("button", name="Import the Data Commons feed")).to_be_visible()
    page.get_by_role("textbox", name="Or the address").fill(f"{site.url}/feed")
    page.get_by_role("button", name="Import", exact=True).click()
    expect(page.get_by_text("4 fact-checks, 1 unrated")).to_be_visible(timeout=90_000)
    expect(page.get_by_text("4 fact-checks, 4 new")).to_be_visible()

    dashboard.open()
    dashboard.add(files=HOAX)
    page.wait_for_url("**/case?*", timeout=240_000)
    claim = page.locator(".claim", has_text="Possibly checked by Synthetic Fact Desk").first
    claim.click(timeout=90_000)
    start_s = float(claim.get_attribute("data-start"))
    page.wait_for_function(f"document.querySelector('video').currentTime > {start_s}")
    dashboard.settle()
    expect(page.get_by_text("No, the moon does nothing to drinking water")).to_be_visible()

    dashboard.section("Reword")
    page.get_by_role("textbox", name="The claim").fill("The full moon poisons tap water.")
    dashboard.press("Save the wording")
    page.get_by_test_id("stRadio").get_by_text("Fake", exact=True).click()
    page.get_by_role("textbox", name="Explanation").fill("The laboratory found nothing.")
    page.get_by_role("textbox", name="Other sources").fill("https://example.org/laboratory")
    page.get_by_role("textbox", name="Your name").first.fill("Inês")
    dashboard.press("Record the verdict")
    expect(page.locator(".claim").first).to_contain_text("Main claim: Fake")

    dashboard.open(page.url.split("/")[-1].replace("case", "report"))
    expect(page.get_by_text("Google requires a ClaimReview's url")).to_be_visible()
    review = json.loads(dashboard.download("ClaimReview").read_text("utf-8"))
    assert (review["claimReviewed"], review["reviewBody"]) == (
        "The full moon poisons tap water.",
        "The laboratory found nothing.",
    )
    assert review["itemReviewed"]["appearance"]["hasPart"]["startOffset"] == int(start_s)
