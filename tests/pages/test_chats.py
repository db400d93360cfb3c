from playwright.sync_api import expect

from core.circulation import community
from core.intake.chat_import import import_chat
from core.workspace import chat_texts, chats, jobs

HOAX = "The <b>tap water</b> is *poisoned* tonight, tell everyone"
KEEP_WHAT_IS_SENT = """const send = WebSocket.prototype.send;
window.sent = [];
WebSocket.prototype.send = function (data) {
  const copy = data.slice();
  window.sent.push(() => send.call(this, copy));
  send.call(this, data);
};"""


def test_import_label_merge_and_delete(workspace, dashboard, tmp_path):
    chat, shopping = tmp_path / "WhatsApp Chat with Street.txt", tmp_path / "shopping.txt"
    names = ("Ana", "Aunt Ana", "Bo")
    chat.write_text("".join(f"01/02/2023, 10:0{n} - {name}: {HOAX}\n" for n, name in enumerate(names)))
    shopping.write_text("eggs\nmilk\n")
    page = dashboard.open("chats")
    page.locator("input[type=file]").first.set_input_files([shopping, chat])
    expect(page.get_by_role("alert")).to_contain_text("shopping.txt")
    expect(page.get_by_text("How does that phone write its dates?")).to_be_visible()
    assert chats.groups(workspace) == []
    dashboard.press("Month, day, year")
    expect(page.get_by_text("Street: 3 messages (3 new) from 3 people, 2023-01-02")).to_be_visible()

    expect(page.locator(".quotation")).to_have_text(HOAX)
    expect(page.get_by_text("First sent by Ana")).to_be_visible()
    for button, shown, labels in (("Fake", "Fake", [1]), ("No label", "Unlabelled", [])):
        page.get_by_role("button", name=button, exact=True).click()
        expect(page.locator("tr.chosen .chip").last).to_have_text(shown)
        assert list(chat_texts.labels(workspace).values()) == labels

    dashboard.section("Videos and voice notes")
    expect(page.get_by_text("No recording came with these chats")).to_be_visible()
    dashboard.section("People")
    dashboard.choose("This name", "Aunt Ana")
    dashboard.choose("is the same person as", "Ana")
    dashboard.press("Merge")
    expect(page.get_by_text("Aunt Ana is counted as Ana.")).to_be_visible()
    assert community.corpus(workspace).users == ["Ana", "Bo"]

    dashboard.section("Groups")
    dashboard.press("Delete this group")
    dashboard.press("Delete for good")
    expect(page.get_by_text("Deleted Street.")).to_be_visible()
    assert chats.groups(workspace) == []


def test_a_job_that_ends_does_not_close_a_dialog(sample, dashboard):
    job_id = jobs.submit(sample, "analyse", "Waiting", "a lane that nobody serves")
    page = dashboard.open("chats?view=Groups")
    expect(page.get_by_role("progressbar").first).to_be_visible()
    dashboard.press("Delete this group")
    sample.write("DELETE FROM jobs WHERE id = ?", job_id)
    expect(page.get_by_role("progressbar", include_hidden=True)).to_have_count(0)
    dashboard.settle()
    expect(page.get_by_role("button", name="Delete for good")).to_be_visible()


def test_a_late_poll_for_progress_does_not_blank_a_page_that_became_empty(workspace, dashboard, tmp_path):
    chat = tmp_path / "WhatsApp Chat with Street.txt"
    chat.write_text(f"21/02/2023, 10:00 - Ana: {HOAX}\n")
    import_chat(workspace, chat, None)
    jobs.submit(workspace, "analyse", "Waiting", "a lane that nobody serves")
    dashboard.page.add_init_script(KEEP_WHAT_IS_SENT)
    page = dashboard.open("chats?view=Groups")
    page.wait_for_function("window.sent.length > 1")  # the page, and then a poll
    page.evaluate("() => { window.latePoll = window.sent.at(-1) }")
    dashboard.press("Delete this group")
    dashboard.press("Delete for good")
    page.evaluate("window.latePoll()")
    dashboard.settle()
    expect(page.get_by_text("Deleted Street.")).to_be_visible()
    expect(page.get_by_role("progressbar")).to_have_count(1)
