import contextlib
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from core import models
from core.base.errors import FactloomError
from core.glmp.editing import set_fields
from core.models import studio
from core.workspace import Workspace, versions
from tests.transcript_cases import BRIDGE, again, assessed


def retitle(workspace, node, title):
    studio.edit(workspace, lambda model: set_fields(model, node, title=title))


def title(version, node="fear"):
    return version.model.nodes[node].title


def test_a_draft_survives_reopening_and_is_undone_step_by_step(workspace, home):
    for name in ("Dread", "Terror", "Terror"):  # an edit that changes nothing is no step
        retitle(workspace, "fear", name)
    reopened = Workspace(home)
    assert title(studio.current(reopened).edited) == "Terror"
    assert title(models.resolve(reopened)) == "Fear"
    studio.undo(reopened)
    assert title(studio.current(reopened).edited) == "Dread"
    studio.undo(reopened)
    assert not studio.current(reopened).can_undo


def test_an_invalid_edit_leaves_the_draft_alone(workspace):
    retitle(workspace, "fear", "Dread")
    with pytest.raises(FactloomError, match="cycle"):
        studio.edit(workspace, lambda model: set_fields(model, "pressure", weights={"suspicion": 1}))
    assert studio.current(workspace).changes == ["Dread: renamed from Fear."]


def test_saving_and_restoring_only_ever_add_versions(workspace):
    shipped = models.resolve(workspace)
    retitle(workspace, "fear", "Dread")
    assert studio.save(workspace, " Clearer ", make_default=True).reference == "standard@2"
    assert versions.listed(workspace)[0].note == "Clearer"
    assert title(models.resolve(workspace)) == "Dread"
    assert studio.restore(workspace, "standard@1").digest == shipped.digest
    assert models.resolve(workspace).reference == "standard@3"
    assert [title(models.resolve(workspace, f"standard@{n}")) for n in (1, 2, 3)] == ["Fear", "Dread", "Fear"]


def test_there_is_nothing_to_save_without_an_edit(workspace):
    with pytest.raises(FactloomError, match="nothing more to save"):
        studio.save(workspace, "")


def test_starting_from_another_model_can_be_undone(workspace):
    retitle(workspace, "fear", "Dread")
    studio.start_from(workspace, "behavioural@1")
    assert studio.current(workspace).edited.model.name == "behavioural"
    studio.undo(workspace)
    assert title(studio.current(workspace).edited) == "Dread"


def test_two_savers_at_once_lose_neither_edit(workspace, home):
    together = threading.Barrier(2, timeout=60)

    def tab(node):
        own = Workspace(home)
        together.wait()
        retitle(own, node, f"New {node}")
        with contextlib.suppress(FactloomError):  # the other tab may have saved both edits already
            studio.save(own, node)

    with ThreadPoolExecutor(2) as pool:
        list(pool.map(tab, ["fear", "insult"]))
    latest = models.resolve(workspace, "standard")
    assert [title(latest, node) for node in ("fear", "insult")] == ["New fear", "New insult"]


def test_a_new_cue_phrase_is_named_and_moves_the_score(workspace):
    before = assessed(workspace, BRIDGE)
    phrases = [*before.version.cues["secrecy"]["en"], "close for repairs"]
    studio.edit(workspace, lambda model: studio.set_cue_list(model, "secrecy", "en", phrases))
    assert studio.current(workspace).changes == ["Secrecy: added “close for repairs”."]
    studio.save(workspace, "", make_default=True)
    assert again(workspace, before.case).explanation.score > before.explanation.score


def test_the_list_of_versions_calls_an_experimental_model_so(workspace):
    models.ensure_shipped(workspace)
    assert {row.title for row in versions.listed(workspace)} == {
        "standard, version 1",
        "behavioural, version 1 (experimental and unvalidated)",
    }
