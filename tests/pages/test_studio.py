from playwright.sync_api import expect

from core import models
from core.intake.analyse import analyse_file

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

    def slide(name, key):
        page.get_by_role("slider", name=name).first.press(key)
        moved()

    def moved():
        expect(page.locator(".movement")).not_to_have_text(movements[-1])
        dashboard.settle()
        movements.append(page.locator(".movement").inner_text())

    pick("sourcing")
    slide("Hearsay", "Home")
    pick("miracles")
    dashboard.choose("Label", "low")
    slide("Ends at", "End")
    pick("overclaiming")
    page.get_by_text("Text", exact=True).click()
    page.get_by_role("textbox", name="Rules, one a line").fill(
        "IF miracles IS NOT low THEN high\notherwise high"
    )
    page.get_by_role("button", name="Apply the rules").click()
    moved()
    pick("conspiracy")
    page.get_by_text("Interaction", exact=True).click()
    slide("Secrecy and Distrust", "End")

    page.reload()
    expect(page.locator(".movement")).to_have_text(movements[-1])
    dashboard.press("Save…")
    page.get_by_role("textbox", name="What changed").fill("Four edits")
    dashboard.press("Save the version")
    expect(page.get_by_text("Saved as standard, version 2")).to_be_visible()

    dashboard.stop()
    page = dashboard.open("studio?view=Versions")
    expect(page.get_by_role("cell", name="Four edits")).to_be_visible()
    expect(page.get_by_text("the interaction of Secrecy and Distrust went from")).to_be_visible()
    assert models.resolve(workspace, "standard@1").model.nodes["sourcing"].weights == (3, 2)
