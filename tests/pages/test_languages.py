"""The dashboard in another language than English."""

import functools
import re

from babel.messages.pofile import read_po
from playwright.sync_api import expect

from core.base.translation import CATALOGUES
from core.base.words import words
from core.jobs.demo import HOAX
from core.workspace import cases
from tests.pages.dashboard import Dashboard
from tests.telegram_group import RISING, write_group

NOT_OURS = r"“.*?(?:”|$)|Sample user|[Ss]ynthetic\S*(?: Fact Desk)?|Skip to main content"
OWN_TEXTS = """() => {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), found = [];
  const others = 'style, script, noscript, textarea, [data-testid$=Dropzone], [data-testid=stIconMaterial]';
  while (walker.nextNode()) if (!walker.currentNode.parentElement.closest(others)) found.push(walker.currentNode.data);
  return found;
}"""


def in_portuguese(dashboard, browser):
    return Dashboard(browser.new_context(locale="pt-BR").new_page(), dashboard.log)


@functools.cache
def english_words():
    """Those of our English messages that no Portuguese one uses."""
    english, portuguese = set(), set()
    with (CATALOGUES / "pt.po").open("rb") as file:
        for message in filter(lambda each: each.id, read_po(file)):
            english.update(words(re.sub(r"\{.*?\}", "", str(message.id))))
            portuguese.update(words(re.sub(r"\{.*?\}|“.*?”", "", str(message.string))))
    return {word for word in english - portuguese if len(word) > 2 and word.isalpha()}


def english_on(page):
    texts = page.evaluate(OWN_TEXTS)
    return [each for each in texts if english_words() & set(words(re.sub(NOT_OURS, "", each)))]


def test_from_a_telegram_group_through_what_is_rising_to_a_reply(dashboard, browser, tmp_path, workspace):
    dashboard.open()
    reader = in_portuguese(dashboard, browser)
    reader.url, reader.process = dashboard.url, dashboard.process
    page, left = reader.open("chats"), []
    page.locator("input[type=file]").first.set_input_files(write_group(tmp_path / "result.json"))
    expect(page.get_by_text("Bairro sintético: 62 mensagens")).to_be_visible(timeout=90_000)
    left += english_on(page)
    reader.open()
    expect(page.locator(".story").first).to_contain_text(RISING)
    left += english_on(page)
    page.get_by_role("button", name="Criar um caso").first.click()
    page.wait_for_url("**/case?*", timeout=90_000)
    page.get_by_role("radiogroup", name="Seu veredito").get_by_text("Falso").click()
    page.get_by_role("textbox", name="Explicação").fill("A prefeitura nega.")
    page.get_by_role("textbox", name="Seu nome").first.fill("Inês")
    reader.press("Registrar o veredito")
    left += english_on(page)
    reader.open()
    reader.press("Resposta")
    expect(page.locator("code").first).to_contain_text("Veredito: Falso")
    assert left + english_on(page) == []

    dashboard.open()
    expect(dashboard.page.get_by_text("Rising in the chats")).to_be_visible()
    page.keyboard.press("Escape")
    page.get_by_role("button", name="PT").first.click()
    reader.press("Español")
    reader.open()
    expect(page.get_by_text("En auge en los chats")).to_be_visible()
    page.context.close()


def test_no_page_of_the_sample_shows_our_english(sample, dashboard, browser):
    """The sample's own texts are English, and the report follows the case's language, so both are set aside."""
    dashboard.start()
    reader, case, left = in_portuguese(dashboard, browser), cases.find(sample, HOAX.name), []
    reader.url, reader.process = dashboard.url, dashboard.process
    rows = sample.rows(
        "SELECT text FROM texts UNION SELECT name FROM groups UNION SELECT claim || ' ' || title FROM factchecks"
    )
    texts = [
        *(row[0] for row in rows),
        *(
            said.text
            for each in cases.listed(sample)
            for said in cases.load(sample, each.id).content.passages
        ),
    ]
    theirs = " ".join(words(" ".join(texts)))

    def look():
        for text in english_on(reader.page):
            said = words(re.sub(r"^Caso: |^\d:\d\d |Synthetic sample · | \(.*\)$", "", text))
            if " ".join(said[:3]) not in theirs and "CC BY" not in text and str(sample.folder) not in text:
                left.append(text)

    for name in ("", "case", "tree", "chats", "network", "library", "containment", "studio", "settings"):
        page = reader.open(f"{name}?id={case.id}")
        look()
        tabs = page.get_by_role("radiogroup", name="Seção").get_by_role("radio")
        for section in reader.sections() if name == "case" else tabs.all_inner_texts()[1:]:
            reader.section(section)
            look()
    reader.page.context.close()
    assert left == [], "\n".join(left)
