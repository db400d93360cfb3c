from playwright.sync_api import expect

from core import models
from core.glmp import editing
from core.intake.analyse import analyse_file
from core.models import studio
from reports.narrative.endpoint import save_endpoint
from tests.transcript_cases import BRIDGE, CURE, assessed

# Middling on most cues, so that every kind of edit has something to move.
TEXT = (
    "Good evening, and welcome to our programme about gardens and how to look after them through the winter. "
    "My neighbour says that the council is corrupt. This tea is a miracle, and it is absolutely the best. "
    "We will plant the roses along the wall and the herbs near the kitchen door, where they get the morning sun. "
    "Then we will sweep the paths, clean the tools, and put the pots away in the shed until the spring comes."
)


def test_each_kind_of_edit_moves_the_score_and_a_version_outlives_the_server(workspace, dashboard, tmp_path):
    (tmp_path / "garden.txt").write_text(TEXT)
    analyse_file(workspace, tmp_path / "garden.txt", read=None)
    page = dashboard.open("studio")
    movements = [page.locator(".movement").inner_text()]

    def pick(node):
        page.locator(f'g[data-pick="{node}"]').click()
        dashboard.settle()

    def moved():
        expect(page.locator(".movement")).not_to_have_text(movements[-1])
        dashboard.settle()
        movements.append(page.locator(".movement").inner_text())

    pick("miracles")
    handle = page.get_by_role("slider", name="high: peak")
    box = handle.bounding_box()
    page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    page.mouse.down()
    page.mouse.move(box["x"] - 600, box["y"], steps=5)
    page.mouse.up()
    moved()
    expect(page.get_by_role("spinbutton", name="Peak")).to_have_value("0")
    handle.press("Shift+ArrowRight")
    expect(page.get_by_role("spinbutton", name="Peak")).to_have_value("0.1")
    expect(handle).to_be_focused()
    dashboard.settle()
    movements.append(page.locator(".movement").inner_text())

    pick("signs")
    page.get_by_role("slider", name="Overclaiming alone").press("PageDown")
    moved()

    pick("overclaiming")
    page.get_by_text("Text", exact=True).click()
    page.get_by_role("textbox", name="Rules, one a line").fill(
        "IF miracles IS NOT low THEN high\notherwise high"
    )
    page.get_by_role("button", name="Apply the rules").click()
    moved()
    pick("signs")
    page.get_by_text("In pairs", exact=True).click()
    page.get_by_role("slider", name="Conspiracy framing and Overclaiming").press("Home")
    expect(page.get_by_role("cell", name="Conspiracy framing alone")).to_be_visible()
    expect(page.locator(".movement")).to_have_text(movements[-1])
    page.get_by_role("button", name="Apply").click()
    moved()

    page.reload()
    expect(page.locator(".movement")).to_have_text(movements[-1])
    dashboard.press("Save…")
    page.get_by_role("textbox", name="What changed").fill("Four edits")
    dashboard.press("Save the version")
    expect(page.get_by_text("Saved as standard, version 2")).to_be_visible()

    dashboard.stop()
    page = dashboard.open("studio?view=Versions")
    expect(page.get_by_role("cell", name="Four edits")).to_be_visible()
    expect(page.get_by_text("Conspiracy framing and Overclaiming together went from")).to_be_visible()
    assert models.resolve(workspace, "standard@1").model.nodes["miracles"].terms["high"] == (0.5, 1, 1)


def test_a_ruinous_edit_is_named_and_not_made_the_default(workspace, dashboard, tmp_path):
    assessed(workspace)
    (tmp_path / "set.csv").write_text(f'text,label\n"{CURE[1]}",fake\n"{BRIDGE[0]}",true\n')
    page = dashboard.open("studio?view=Test set")
    page.locator("input[type=file]").set_input_files(tmp_path / "set.csv")
    expect(page.locator(".test-set")).to_contain_text("AUC 1.000 → 1.000")
    dashboard.section("Edit the tree")
    page.get_by_role("slider", name="Rhetoric alone").press("Home")
    expect(page.get_by_text("1 would lose their score")).to_be_visible()
    expect(page.locator(".test-set")).to_contain_text("AUC 1.000 → none")
    dashboard.settle()
    dashboard.press("Save…")
    expect(page.get_by_role("dialog")).to_contain_text("One is Doctors are hiding")
    dashboard.press("Save the version")
    expect(page.get_by_text("The default is unchanged")).to_be_visible()
    assert models.default_reference(workspace) == "standard@1"


def test_a_question_is_shown_before_it_is_sent_and_a_colleagues_clash_is_settled(workspace, dashboard, llm):
    assessed(workspace)
    save_endpoint(workspace, llm.address, "small-llm")
    llm.reply = '{"sentences": [1]}'
    page = dashboard.open("studio?node=conspiracy")
    dashboard.section("Structure")
    page.get_by_role("textbox", name="Add a question").fill("Does it blame doctors?")
    dashboard.press("Add the question")
    expect(page.get_by_text("1. Urgent!")).to_be_visible()
    assert llm.requests == []
    dashboard.press("Send 1 request")
    expect(page.get_by_text("By an LLM's reading").last).to_contain_text("is yes")

    for author, name in (("", "Mine"), ("Bo", "Theirs")):
        studio.edit(workspace, lambda model, name=name: editing.set_fields(model, "fear", title=name), author)
    studio.save(workspace, "", author="Bo")
    dashboard.open("studio")
    expect(page.get_by_role("button", name="Save…")).to_be_disabled()
    page.get_by_text("Take theirs").click()
    dashboard.press("Join the edits")
    joined = studio.current(workspace).edited.model
    assert (joined.nodes["fear"].title, joined.questions) == ("Theirs", ["Does it blame doctors?"])
