import csv
import html
import json
import re
import shutil
import zipfile
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from core.desk import ratings
from core.intake.chat_import import import_chat
from core.intake.corrections import correct_text
from core.intake.library import import_factchecks
from core.jobs.demo import HOAX, REPORT
from core.jobs.sample.chats import wording, write_exports
from core.review import research
from core.review.article import save_article
from core.review.attribution import attribute
from core.review.claims import add_written
from core.review.judging import give_verdict
from core.workspace import cases, chat_texts, chats
from tests.core.texts import add_text
from tests.llm_server import LlmServer
from tests.support import pdf_text

CLAIM = "The full moon turns tap water into poison."


@pytest.fixture
def listener():
    """Where every planted address points."""
    with LlmServer() as server:
        yield server


def plant(workspace, folder, address):
    """Swaps the sample's names and words for markup. Gives the case that has the most of it."""
    name = f"=1+1 <img src={address}> ![x]({address}) <a href={address}>x</a>"
    text = f"{name} </script><b class=planted>x</b> **planted** [x]({address}) $x$"
    for group in chats.groups(workspace):
        chats.delete_group(workspace, group.id)
    for index, path in enumerate(write_exports(folder, HOAX, REPORT)):
        with zipfile.ZipFile(path) as archive:
            chat = archive.read(f"{path.stem}.txt").decode()
        chat = re.sub(r"(?m)(?<!attached\))(?<=.)$", f" {text}", chat).replace("Sample user", name)
        video = "=1+1 <b class=planted> **planted**.mp4"
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr("_chat.txt", chat.replace(HOAX.name, video))
            archive.write(HOAX, video)
        import_chat(workspace, path, group=f"{text} {index}")
    for kind, label in (("fake", 1.0), ("true", 0.0)):
        assert chat_texts.label_texts(workspace, {f"{each} {text}": label for each in wording()[kind]})
    review = {
        "@type": "ClaimReview",
        "url": "javascript:document.body.className='planted'",
        "name": text,
        "author": {"name": text},
        "claimReviewed": f"{CLAIM} {name}",
        "reviewRating": {"alternateName": text},
    }
    (folder / "checks.json").write_text(json.dumps([review]))
    import_factchecks(workspace, folder / "checks.json")
    said = f"URGENT! {CLAIM} {text} Share this before they delete it!"
    add_text(workspace, said, f"{text}.txt", caption=text)
    case = cases.find(workspace, HOAX.name)
    workspace.write("UPDATE cases SET file = ? WHERE id = ?", f"{text}.mp4", case.id)
    correct_text(workspace, cases.load(workspace, case.id), said, text)
    (folder / "source.html").write_text(
        f"<title>{html.escape(text)}</title><p>{html.escape(said)}</p>", "utf-8"
    )
    source = research.add_source(workspace, case.id, folder / "source.html", None)
    research.quote(workspace, case.id, source.number, said, "against")
    markdown = text.replace("**", "")  # which the desk may use in its own words
    claim_id = add_written(workspace, case.id, f"{CLAIM} {text}")
    ratings.put(workspace, "<b class=planted>**planted**", "fake", definition=text[:300])
    give_verdict(workspace, case, "<b class=planted>**planted**", markdown, claim_id=claim_id)
    attribute(workspace, case.id, claim_id, speaker=name, where=name)
    save_article(workspace, case.id, name, reply=markdown)
    return case


def test_markup_stays_text_on_every_page_and_in_every_export(sample, dashboard, listener, tmp_path):
    address = f"//127.0.0.1:{listener.server_port}"
    case, page = plant(sample, tmp_path, address), dashboard.page
    live = f".planted, [src*='{address}'], [*|href*='{address}'], [href^=javascript]"
    found, shown = [], set()

    def look(name):
        for frame in page.frames:
            script = "css => [...document.querySelectorAll(css)].map(each => each.outerHTML)"
            found.extend((page.url, each) for each in frame.evaluate(script, live))
            found.extend(
                (page.url, each) for each in frame.locator("strong:text-is('planted')").all_inner_texts()
            )
        if "<img src=" in page.locator("body").text_content():
            shown.add(name)

    def visit(name, query=""):
        dashboard.open(f"{name}?{query}")
        look(name)
        sections = page.get_by_role("radiogroup", name="Section").get_by_role("radio")
        if name not in ("", "tree", "report", "settings", "case"):
            expect(sections.first).to_be_visible()  # the browser may draw it after the script has ended
        for section in dashboard.sections() if name == "case" else sections.all_inner_texts()[1:]:
            dashboard.section(section)
            look(name)

    def table(name):
        with dashboard.download(name).open(encoding="utf-8-sig", newline="") as file:
            cells = [cell for row in csv.reader(file) for cell in row]
        assert [cell for cell in cells if cell.startswith("=")] == []
        return " ".join(cells)

    visit("")
    dashboard.section("All")
    assert "'=1+1" in table("Export CSV")
    for name in ("chats", "library", "settings", "case", "tree", "studio", "report"):
        visit(name, f"id={case.id}")
    dashboard.press("Include")
    page.get_by_text("Name the sharers").click()
    dashboard.settle()
    page.keyboard.press("Escape")
    report = dashboard.download("Download the PDF report")
    assert "<b class=planted>" in pdf_text(report)
    links = [
        str(note.get_object().get("/A"))
        for each in PdfReader(report).pages
        for note in each.annotations or []
    ]
    assert [link for link in links if address in link or "javascript" in link] == []
    claim_review = dashboard.download("ClaimReview").read_text(encoding="utf-8")
    assert "</script>" in json.loads(claim_review)["claimReviewed"]
    assert "</script>" not in claim_review  # it is made to be pasted into a script element
    shutil.copyfile(dashboard.download("Web page"), tmp_path / "article.html")
    with zipfile.ZipFile(dashboard.download("Case bundle")) as bundle:
        assert [name for name in bundle.namelist() if "planted" in name] == []

    page.goto((tmp_path / "article.html").as_uri())
    look("article")
    assert "article" in shown
    dashboard.requests.remove(page.url)

    person = sample.value("SELECT max(id) FROM people")
    visit("network", f"user={person}&case={case.id}&view=People")
    dashboard.press("Export")
    page.get_by_text("Use real names and numbers").click()
    dashboard.settle()
    assert "'=1+1" in table("The people (CSV)")
    graph = ElementTree.parse(dashboard.download("The graph (GraphML)")).getroot()
    assert "<img src=" in "".join(graph.itertext()) and graph.find(".//{*}img") is None
    visit("containment")
    dashboard.section("Recommended actions")
    assert "'=1+1" in table("Export for a moderator")

    assert found == []
    assert shown >= {"", "case", "tree", "report", "chats", "network", "library", "containment"}
    assert listener.requests == []
    assert [
        url for url in dashboard.requests if not url.startswith((f"{dashboard.url}/", "data:", "blob:"))
    ] == []
