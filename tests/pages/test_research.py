import json

from playwright.sync_api import expect

from core.review import research
from core.workspace import cases, verdicts
from tests.core.texts import add_text
from tests.pages.dashboard import Dashboard
from tests.support import pdf_text

HOAX = "The city of Marlow added 40 tonnes of chlorine to the tap water in March."
DENIAL = "Marlow's waterworks used 2 tonnes of chlorine in March, as in every month."
PAGE = f"""<meta property="og:site_name" content="Synthetic Waterworks"><title>Monthly report</title>
<p>The canteen is closed on Fridays.</p><p>{DENIAL}</p>""".encode()


def paste(dashboard):
    page = dashboard.open()
    page.get_by_role("textbox", name="Paste a link").click()
    page.keyboard.insert_text(HOAX)
    page.keyboard.press("Enter")
    page.wait_for_url("**/case?*", timeout=120_000)
    expect(page.get_by_role("button", name="Record the verdict")).to_have_count(1)
    dashboard.settle()
    return page


def test_a_pasted_text_reaches_a_judged_pdf_in_seven_clicks(dashboard):
    dashboard.page.add_init_script(
        "addEventListener('pointerdown', () => window.clicks = (window.clicks || 0) + 1, true)"
    )
    page = paste(dashboard)
    page.get_by_role("radiogroup", name="Your verdict").get_by_text("Fake").click()
    for field, text in (("Explanation", "The waterworks deny it."), ("Your name", "Inês")):
        page.get_by_role("textbox", name=field).click()
        page.keyboard.insert_text(text)
    dashboard.press("Record the verdict")
    report = pdf_text(dashboard.download("Download the PDF report"))
    assert "Verdict: Fake" in report and "The waterworks deny it." in report and "By Inês" in report
    assert page.evaluate("window.clicks") in range(1, 8)


def test_two_people_take_a_hoax_through_a_source_and_an_approval_to_the_article(
    workspace, dashboard, browser, site
):
    site.pages["/report"] = (200, {"Content-Type": "text/html"}, PAGE)
    page = paste(dashboard)
    page.get_by_role("textbox", name="A source's address").fill(f"{site.url}/report")
    dashboard.press("Keep this source")
    dashboard.press("Quote against")
    expect(page.get_by_text(f"Against the claim: “{DENIAL}”")).to_be_visible()

    explanation = page.get_by_role("textbox", name="Explanation")
    explanation.press_sequentially("The waterworks used 2 ton")
    page.reload()
    expect(explanation).to_have_value("The waterworks used 2 ton")
    dashboard.settle()
    explanation.fill("The waterworks used 2 tonnes [1].")
    dashboard.section("Notes")
    page.get_by_role("link", name="Report", exact=True).click()
    dashboard.settle()
    page.evaluate("localStorage.clear()")  # so that only the server can have kept it
    address = f"case?id={cases.listed(workspace)[0].id}"
    dashboard.stop()
    dashboard.open(address)
    expect(explanation).to_have_value("The waterworks used 2 tonnes [1].")
    page.get_by_role("radiogroup", name="Your verdict").get_by_text("Fake").click()
    page.get_by_role("textbox", name="Your name").fill("Inês")
    dashboard.press("Record the verdict")
    dashboard.press("Send to review")
    expect(page.get_by_text("awaits a colleague's review")).to_be_visible()

    editor = Dashboard(browser.new_context().new_page(), dashboard.log)
    editor.url, editor.process = dashboard.url, dashboard.process
    editor.open(address.replace("case", "report"))
    assert "Draft: not yet approved" in editor.download("Web page").read_text("utf-8")
    expect(editor.open().get_by_text("Not approved")).to_be_visible()
    editor.open(address).get_by_role("textbox", name="Your name").last.fill("Rui")
    editor.press("Approve")
    expect(editor.open().get_by_text("Not approved")).to_have_count(0)
    editor.open(address.replace("case", "report"))
    editor.page.set_content(editor.download("Web page").read_text("utf-8"))
    text = editor.page.locator("article").inner_text()
    assert (
        "Approved by Rui" in text
        and DENIAL in text
        and "Synthetic Waterworks" in text
        and "Draft" not in text
    )
    review = json.loads(editor.page.locator("script").text_content())
    assert (review["claimReviewed"], review["citation"][0]["url"]) == (HOAX, f"{site.url}/report")
    editor.page.context.close()
    assert [each.author for _, each in verdicts.all_standing(workspace)] == ["Inês"]


def test_an_llms_draft_is_checked_and_reaches_the_explanation_only_when_taken(
    workspace, dashboard, llm, monkeypatch
):
    monkeypatch.setenv("OPENAI_BASE_URL", llm.address)
    monkeypatch.setenv("FACTLOOM_LLM_MODEL", "small-llm")
    case = add_text(workspace, HOAX)
    research.add_note(workspace, case.id, "A call", DENIAL, "", "Inês")
    research.quote(workspace, case.id, 1, DENIAL, "against")
    llm.reply = "The waterworks used 7 tonnes [1]."
    page = dashboard.open(f"case?id={case.id}")
    page.get_by_text("Draft the explanation from the quotations").click()
    dashboard.press("Write a draft")
    expect(page.get_by_text("The number 7 is not in the quoted evidence.")).to_be_visible()
    explanation = page.get_by_role("textbox", name="Explanation")
    expect(explanation).to_have_value("")
    dashboard.press("Add it to the explanation")
    expect(explanation).to_have_value(llm.reply)
