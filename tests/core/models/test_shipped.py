"""An improved shipped model reaches a workspace that exists."""

import pytest

from core import models
from core.models import choosing, studio
from core.workspace import versions

DIGESTS = {("standard", 4): "96e5fafe", ("behavioural", 3): "f0e732b6"}


@pytest.fixture
def upgrade(workspace, monkeypatch):
    models.ensure_shipped(workspace)
    improved = models.build(models.resolve(None).model.document | {"description": "Improved"})

    def upgraded():
        monkeypatch.setitem(choosing.SHIPPED, "standard", choosing.SHIPPED["standard"] + 1)
        monkeypatch.setattr(choosing, "_shipped", lambda name: improved)
        return models.resolve(workspace).reference

    return upgraded


def edit(workspace):
    studio.edit(workspace, lambda model: studio.set_cue_list(model, "fear", "en", ["poison"]))


def test_a_changed_model_has_a_new_revision():
    assert {
        (name, revision): models.resolve(None, name).digest for name, revision in choosing.SHIPPED.items()
    } == DIGESTS


def test_it_becomes_the_default_once_and_the_old_version_stays(workspace, upgrade):
    before = versions.document_json(workspace, "standard", 1)
    assert upgrade() == models.resolve(workspace).reference == "standard@2"
    assert versions.latest(workspace, "standard") == 2
    assert versions.document_json(workspace, "standard", 1) == before
    assert models.resolve(workspace).model.document["description"] == "Improved"


@pytest.mark.parametrize("chosen", ["standard@1", "behavioural@1"])
def test_a_desk_that_chose_keeps_its_choice(workspace, upgrade, chosen):
    models.set_default(workspace, chosen)
    assert (upgrade(), versions.latest(workspace, "standard")) == (chosen, 2)


def test_a_desk_that_edited_keeps_its_default_and_its_edit_keeps_the_name(workspace, upgrade):
    edit(workspace)
    studio.save(workspace, "Ours")
    assert (upgrade(), versions.latest(workspace, "standard")) == ("standard@1", 3)
    assert models.resolve(workspace, "standard").number == 2


def test_an_open_draft_counts_as_an_edit(workspace, upgrade):
    edit(workspace)
    assert upgrade() == "standard@1"
