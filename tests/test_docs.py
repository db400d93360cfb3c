import re

import pytest
import typer

from core.models import read_model
from factloom.cli import app
from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_the_example_model_is_valid(tmp_path):
    example = re.search(r"```yaml\n(.*?)```", (ROOT / "docs" / "formats.md").read_text("utf-8"), re.DOTALL)[1]
    (tmp_path / "example.yaml").write_text(example)
    kinds = {node.kind for node in read_model(tmp_path / "example.yaml").nodes.values()}
    assert kinds == {"measure", "weights", "rules", "choquet"}


def test_every_command_is_in_the_manual():
    manual = (ROOT / "docs" / "commands.md").read_text("utf-8")
    commands = typer.main.get_command(app).commands
    names = [*commands, *(name for each in commands.values() for name in getattr(each, "commands", {}))]
    assert [name for name in names if not re.search(rf"[` ]{name}[` ]", manual)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]+)#?([^)]*)\)", page.read_text("utf-8")):
        assert (page.parent / target).exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", (page.parent / target).read_text("utf-8"), re.MULTILINE)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]
