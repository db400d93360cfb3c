from playwright.sync_api import expect

from tests.support import pdf_text

KEY = "sk-invented-0123456789"


def test_edit_the_prompt_regenerate_and_find_the_text_in_the_pdf(sample, dashboard, llm, home):
    page = dashboard.open("settings")
    page.get_by_role("textbox", name="Address").fill(llm.address)
    page.get_by_label("Key (a local").fill(KEY)
    dashboard.press("Save the address")
    dashboard.choose("Language model", "small-llm")
    dashboard.press("Test the connection")
    expect(page.get_by_text("small-llm answered")).to_be_visible()

    llm.reply = "A lighthouse keeper would doubt it. It reached 73,000 people. ![x](http://127.0.0.1:9/x.png)"
    page.get_by_role("link", name="Cases").click()  # the key lasts only as long as this visit
    page.locator("[data-pick]", has_text="hoax").click()
    page.get_by_role("link", name="Report").click()
    dashboard.settle()
    page.get_by_role("textbox", name="Prompt").fill("Write as a lighthouse keeper. {summary}")
    page.get_by_role("textbox", name="Prompt").blur()
    dashboard.settle()
    dashboard.press("Regenerate")
    expect(page.locator("mark.unsupported").first).to_have_text("73,000")
    sent = llm.requests[-1]
    assert sent["body"]["messages"][1]["content"].startswith(
        "Write as a lighthouse keeper. This video scores"
    )
    assert sent["headers"]["Authorization"] == f"Bearer {KEY}"

    dashboard.press("Download the PDF report")
    expect(page.get_by_role("dialog")).to_contain_text("73,000")
    report = pdf_text(dashboard.download("Export it anyway"))
    assert "A lighthouse keeper would doubt it." in report
    assert "Machine-written by small-llm" in report
    assert not any("x.png" in address for address in dashboard.requests)
    assert not any(KEY.encode() in path.read_bytes() for path in [*home.glob("*.*"), dashboard.log])
