import networkx as nx
import pytest
from playwright.sync_api import expect
from streamlit.testing.v1 import AppTest

from core.chats.graphs import user_node
from core.circulation import community, reputations, viral_texts
from core.intake.chat_import import import_chat
from core.jobs import background
from core.workspace import chat_texts
from tests.support import ROOT

PLACE = "(graph, id) => graph.network.canvasToDOM(graph.network.getPosition(id))"
LIT = "graph => graph.network.body.data.nodes.get().filter(n => n.borderWidth > 1).map(n => n.id).sort()"


def test_both_halves_share_one_selection(sample, dashboard):
    corpus, found = community.corpus(sample), reputations.chat_crowd(sample)
    user = community.users(sample).index[0]
    page = dashboard.open("network")
    graph = page.locator(".graph")
    expect(graph.locator("canvas")).to_be_visible()
    graph.click(position=graph.evaluate(PLACE, user_node(corpus, user)))
    reputation = page.locator(".reputation")
    expect(reputation.locator(".chip")).to_have_text(f"{found.history.reliability[user]:.2f}")
    dashboard.settle()
    assert reputation.bounding_box()["x"] >= graph.bounding_box()["x"] + graph.bounding_box()["width"]
    assert graph.evaluate(LIT) == [user_node(corpus, user)]
    for words in ("Flagged as a spreader", "How this is worked out", "Wide reach and a poor record"):
        expect(page.get_by_text(words)).to_be_visible()

    item = page.locator('[data-pick^="item-"]').first
    row = found.items.get_loc(int(item.get_attribute("data-pick").removeprefix("item-")))
    item.click()
    expect(page.get_by_text("Who moved it most")).to_be_visible()
    dashboard.settle()
    assert graph.evaluate(LIT) == sorted(user_node(corpus, each) for each in found.arrivals(row)["user"])
    expect(page.locator("table", has_text="Chance of fake").locator(".chip")).to_have_count(4)

    dashboard.section("Evaluation")
    dashboard.press("Compare them on this workspace's labels")
    for words in ("Always the commoner label", "came from newcomers", "Wilcoxon"):
        expect(page.get_by_text(words)).to_be_visible()
    dashboard.section("Without labels")
    dashboard.press("Run it on the chats")
    for words in ("this is an adaptation", "Calling all authentic", "Beta reputation"):
        expect(page.get_by_text(words)).to_be_visible()

    dashboard.section("Misinformation")
    page.get_by_text("Colour by reputation").click()
    expect(page.locator(".legend")).to_contain_text("Mostly passed on fakes")
    dashboard.press("Export")
    exported = nx.read_graphml(dashboard.download("The graph (GraphML)"))
    assert {name.split()[0] for _, name in exported.nodes(data="label")} == {"Person"}
    assert all(url.startswith((dashboard.url, "data:", "blob:")) for url in dashboard.requests)


def test_the_methods_run_on_uploaded_tables_without_any_chat(dashboard, tmp_path):
    items, shares = tmp_path / "items.csv", tmp_path / "shares.csv"
    items.write_text("item,label\n" + "".join(f"{n},{n % 2}\n" for n in range(8)))
    shares.write_text("item,user\n" + "".join(f"{n},u{n % 2}\n" for n in range(9)))
    page = dashboard.open("network")
    page.get_by_text("Evaluate the crowd methods on tables").click()
    for index, path in enumerate((items, shares)):
        page.locator("input[type=file]").nth(index).set_input_files(path)
        dashboard.settle()
    dashboard.press("Compare them on these tables")
    expect(page.get_by_text("1 share left out")).to_be_visible()
    expect(page.get_by_role("row", name="HCS-I")).to_contain_text("100.0%")


HOAX = "The tap water is poisoned tonight, tell everyone"
ODD = {
    "only a notice": ["Ana left"],
    "one message": ["Ana: hi"],
    "only media": ["Ana: <Media omitted>", "Bo: <Media omitted>"],
    "one person": [f"Ana: {HOAX}"] * 2,
    "no viral text": ["Ana: hi", f"Bo: {HOAX}"],
    "no labels": [f"Ana: {HOAX}", f"Bo: {HOAX}", "Cy: hi"],
    "no labels, not read yet": [f"Ana: {HOAX}", f"Bo: {HOAX}"],
    "one label": [f"Ana: {HOAX}", f"Bo: {HOAX}", "Cy: hi"],
}
SECTIONS = {
    "chats": ["Viral messages", "Videos and voice notes", "Groups", "People"],
    "network": ["People", "Items", "Evaluation", "Without labels"],
}


@pytest.mark.parametrize("name", ODD)
def test_every_section_opens_on_an_odd_workspace(name, workspace, tmp_path, monkeypatch):
    """Without a browser, which would take minutes for so many."""
    monkeypatch.setattr(background, "start", lambda _: None)
    (tmp_path / "Street.txt").write_text("".join(f"13/02/2023, 10:00 - {post}\n" for post in ODD[name]))
    import_chat(workspace, tmp_path / "Street.txt")
    if name == "one label":
        chat_texts.label_texts(workspace, {HOAX: 1})
    if "not read" not in name:
        viral_texts.read(workspace)

    def faults(page, section):
        app = AppTest.from_file(ROOT / "app.py", default_timeout=60).switch_page(f"pages/{page}.py")
        app.query_params.update(view=section, user="1", item="1")
        app.run()
        for button in app.button:
            if button.label.startswith(("Run it", "Compare")) and not button.disabled:
                button.click().run()
        assert app.get("html")
        return [(page, section, each.message, each.stack_trace[-1:]) for each in app.exception]

    assert [fault for page in SECTIONS for section in SECTIONS[page] for fault in faults(page, section)] == []


def test_a_ring_is_drawn_with_its_timeline_and_exported_under_pseudonyms(sample, dashboard, tmp_path):
    subjects = [
        "the harbour toll",
        "school lunches",
        "a new stadium",
        "rail fares",
        "the mayor's car",
        "bee hives",
    ]
    lines = [
        f"{14 + day}/03/2026, 09:{day:02} - Member {n}: {f'{subject} ' * 3}{'abcdef'[day] * 9} {day}"
        for day, subject in enumerate(subjects)
        for n in range(4)
    ]
    (tmp_path / "Campaign.txt").write_text("\n".join(lines))
    import_chat(sample, tmp_path / "Campaign.txt")
    page = dashboard.open("network?view=Rings")
    expect(page.locator("tr.chosen").first).to_contain_text("Member 0, Member 1, Member 2 and Member 3")
    expect(page.get_by_text("no proof of intent")).to_be_visible()
    assert len(page.locator(".graph").evaluate(LIT)) == 4
    dashboard.press("Export")
    exported = dashboard.download("The rings (CSV)").read_text("utf-8-sig")
    assert exported.count("Person ") == 4 and "Member" not in exported
