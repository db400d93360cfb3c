"""No page, dialog, error or export holds a word of ours that the catalogue did not give."""

import re

import pytest
from playwright.sync_api import expect

from core.base.words import words
from core.desk import casework, ratings
from core.desk.newsroom import Desk, save_desk
from core.glmp import editing
from core.intake import corrections
from core.jobs.demo import HOAX
from core.models import studio
from core.review import attribution, claims, editorial, objections, research
from core.review.article import save_article
from core.review.judging import give_verdict
from core.text.objections import Objection
from core.workspace import cases, claim_matches
from tests.pseudo_language import CODE, LATIN, pseudo
from tests.support import pdf_text

TEXTS = """() => {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), found = [];
  const prompts = '.quiet.prose, textarea', streamlits = '[data-testid$=Dropzone], [data-testid=stIconMaterial]';
  // A table that is drawn on a canvas keeps its cells' ids there, unseen.
  const others = `style, script, noscript, canvas, ${prompts}, ${streamlits}`;
  while (walker.nextNode()) if (!walker.currentNode.parentElement.closest(others)) found.push(walker.currentNode.data);
  for (const each of document.querySelectorAll('[placeholder], .view [title], .view [aria-label]'))
    found.push(...['placeholder', 'title', 'aria-label'].map((name) => each.getAttribute(name) || ''));
  return found;
}"""
NAMES = """Factloom. Skip to main content. standard. behavioural. Whisper base small. SHA. MB. AAC. dB. RU. PT. ES. fs.
Lavf. English. Português. Español. Google Lens. TinEye. Bing. Yandex. https. OPENAI. http. localhost. api.openai.com.
FACTLOOM GOOGLE KEY. en.wikipedia.org. Library. Record. Waiting. Ana. Rui. Choose an option. Choose or add an option.
SRT. WebVTT. Selected Date. full moon turns water poison family danger"""
"""Names, units, a search made of the case's words, and what Streamlit itself says in its widgets."""


@pytest.fixture
def reader(sample, dashboard, browser, in_pseudo_language):
    dashboard.start()
    found = dashboard.colleague(locale=CODE)
    yield found
    found.page.context.close()


@pytest.fixture
def worked(sample):
    """A case with all that a desk can do to one, among people and groups whose names are words of ours."""
    case = cases.find(sample, HOAX.name)
    sample.write("UPDATE groups SET name = 'Library' WHERE id = 1")
    sample.write("UPDATE factchecks SET publisher = 'Record'")
    save_desk(sample, Desk("Waiting", language=CODE))
    match = claim_matches.of_case(sample, case.id)[0]
    claims.decide(sample, case.id, match, "confirmed")
    research.add_note(sample, case.id, "Library", "Record.", "", "Ana")
    research.quote(sample, case.id, 1, "Record.", "against")
    casework.add_note(sample, case.id, "Waiting", "Ana")
    casework.assign(sample, case.id, "Ana", "Rui")
    objections.object_to(sample, case.id, Objection(measure="fear", text=case.content.passages[1].text))
    corrections.correct_text(sample, cases.load(sample, case.id), case.transcript, "Record")
    corrections.describe(sample, case.id, review_url="https://localhost")
    ratings.put(sample, "Record", "misleading", definition="Waiting")
    attribution.attribute(sample, case.id, match.claim_id, speaker="Ana", where="Record", when="2026-03-01")
    save_article(sample, case.id, "Ana", reply="Waiting")
    for verdict, claim_id in (("true", ""), ("fake", ""), ("misleading", match.claim_id)):
        give_verdict(
            sample, cases.load(sample, case.id), verdict, "Record [1].", claim_id=claim_id, author="Ana"
        )
    editorial.send_back(sample, case.id, "Waiting", "Rui")
    return cases.load(sample, case.id)


def leak_finder(workspace):
    rows = workspace.rows(
        "SELECT text FROM texts UNION SELECT name FROM groups UNION SELECT name FROM people UNION SELECT name FROM "
        "attachments UNION SELECT claim || ' ' || title || ' ' || publisher_rating || ' ' || url FROM factchecks"
    )
    stored = [cases.load(workspace, each.id) for each in cases.listed(workspace)]
    said = [f"{case.file} {' '.join(each.text for each in case.content.passages)}" for case in stored]
    theirs = [" ".join(words(each)) for each in (*(row[0] for row in rows), *said, *NAMES.split(". "))]
    theirs = [re.sub(r" ?\d+", "", each) for each in theirs]

    def is_theirs(run):
        parts = (" ".join(words(part)) for part in re.split(r"[,.]\s", run))
        return all(
            any(part in each for each in theirs) or set(part.split()) <= set(words(NAMES)) for part in parts
        )

    def leaks(text):
        text = re.sub(
            rf"{re.escape(str(workspace.folder))}|\{{\w+\}}|\b[0-9a-f]{{12,}}\b|\bLibrary\b(?= [A-Z])",
            "",
            text,
        )
        return [run for run in LATIN.findall(text) if not is_theirs(run)]

    return leaks


def test_every_page_and_dialog(sample, worked, reader):
    page, leaks, found = reader.page, leak_finder(sample), set()

    def look():
        found.update((run, text[:80], page.url) for text in page.evaluate(TEXTS) for run in leaks(text))

    def each_of(group):
        choices = page.get_by_role("radiogroup", name=pseudo(group), exact=True).locator("label, button")
        for at in range(choices.count()):
            choices.nth(at).click()
            reader.settle()
            look()
            yield

    def press(*names):
        for name in names:
            reader.press(pseudo(name))
            look()
            if (
                page.get_by_test_id("stPopoverBody").count()
                and not page.locator("[data-testid=stDialog]").count()
            ):
                page.keyboard.press("Escape")

    rules = ["if miracles is high then low"]
    studio.edit(sample, lambda model: editing.set_fields(model, "overclaiming", rules=rules))
    spreader = sample.value(
        "SELECT person_id FROM messages WHERE person_id GROUP BY 1 ORDER BY count(*) DESC"
    )
    for name in (
        "",
        "chats",
        "library",
        "containment",
        "settings",
        "report",
        "tree",
        "network",
        "case",
        "studio",
    ):
        reader.open(f"{name}?id={worked.id}&user={spreader}")
        look()
        list(each_of("Section"))
    reader.open(f"network?case={worked.id}")
    expect(page.get_by_role("radio", name=pseudo("Items"))).to_be_checked()
    press("Filter", "Spreaders", "Export")
    for node, group in (("overclaiming", "Show as"), ("rhetoric", "Edit by"), ("speech_rate", "")):
        reader.open(f"tree?id={worked.id}&node={node}")
        look()
        reader.open(f"studio?id={worked.id}&node={node}")
        list(each_of(group))
        list(each_of("Part"))
    press("unsaved change")
    expect(page.get_by_test_id("stPopoverBody")).to_have_count(0)
    press("Save…")
    page.get_by_role("button", name=pseudo("Open the example")).last.click()
    expect(page.get_by_role("radio", name=pseudo("Rule viewer"))).to_be_checked()
    page.get_by_text(pseudo("Text"), exact=True).click()
    press("Apply the rules")
    expect(page.get_by_role("alert")).to_have_count(0)

    reader.open(f"case?id={worked.id}")
    list(each_of("Tools"))
    press("Add a claim", "Take it away", "Translate", "Whole transcript")
    press("Read and quote", "Keep this source", "Unquote", "Keep it")
    for section in ("Notes", "Who spread it", "Origin"):
        reader.section(pseudo(section))
        look()
    press("Delete this case")
    reader.open()
    reader.add(files={"name": "1.mp4", "mimeType": "video/mp4", "buffer": b"#EXTM3U\n"})
    expect(page.get_by_role("alert")).to_be_visible(timeout=90_000)
    look()
    assert not found, "\n".join(map(str, sorted({each[0]: each for each in found}.values())))


def test_every_export(sample, worked, reader):
    leaks, found = leak_finder(sample), {}

    def exported(name):
        return reader.download(pseudo(name))

    page = reader.open(f"report?id={worked.id}")
    found["pdf"] = pdf_text(exported("Download the PDF report"))
    article = page.context.new_page()
    article.set_content(exported("Web page").read_text("utf-8"))
    found["article"] = article.inner_text("body")
    found["markdown"] = exported("Markdown").read_text("utf-8")
    reader.open("containment?view=Recommended actions")
    found["moderator"] = exported("Export for a moderator").read_text("utf-8-sig")
    assert "Record" in found["pdf"] and "Waiting" in found["article"]
    assert {name: leaks(text) for name, text in found.items()} == {name: [] for name in found}
