import sqlite3

import numpy as np
import pytest

from core import models
from core.circulation import viral_texts
from core.jobs.demo import HOAX
from core.models import studio
from core.review import research
from core.review.assess import assess
from core.review.bundle import export_bundle, import_bundle
from core.upkeep import catch_up
from core.workspace import Workspace, cases, evidence, factchecks, feeds, settings
from core.workspace.database import DATABASE_FILE
from core.workspace.memo import until_changed


@pytest.fixture
def runs():
    return []


@pytest.fixture
def outer(runs):
    @until_changed()
    def inner(workspace):
        return len(feeds.listed(workspace))

    @until_changed()
    def both(workspace):
        runs.append(1)
        return inner(workspace), settings.get(workspace, "wanted")

    both.inner = inner
    return both


def test_a_result_follows_a_write_by_any_program_to_what_an_inner_result_read(workspace, outer):
    outer.inner(workspace)
    assert outer(workspace) == (0, None)
    with sqlite3.connect(workspace.folder / DATABASE_FILE) as other:
        other.execute("INSERT INTO feeds VALUES ('a', '', 0, '', '', '')")
    assert outer(workspace) == (1, None)


def test_it_outlasts_a_change_that_leaves_its_answers_as_they_were(workspace, outer, runs):
    outer(workspace)
    settings.put(workspace, "another", 1)
    assert (outer(workspace), len(runs)) == ((0, None), 1)
    settings.put(workspace, "wanted", 2)
    assert (outer(workspace), len(runs)) == ((0, 2), 2)


def test_what_was_rolled_back_is_not_remembered(workspace, outer):
    with pytest.raises(KeyError), workspace.transaction():
        settings.put(workspace, "wanted", 1)
        assert outer(workspace) == (0, 1)
        raise KeyError
    assert outer(workspace) == (0, None)


def test_every_table_has_a_stamp(workspace):
    tables = {row[0] for row in workspace.rows("SELECT name FROM sqlite_master WHERE type = 'table'")}
    assert tables - set(workspace.stamps()) == {"stamps", "sqlite_sequence"}


def test_viral_texts_are_scored_again_by_a_new_default(sample):
    before = viral_texts.vectors_and_scores(sample)[2]
    studio.edit(sample, lambda model: studio.set_cue_list(model, "fear", "en", ["the"]))
    studio.save(sample, "", make_default=True)
    assert np.isnan(viral_texts.vectors_and_scores(sample)[2]).all() and catch_up.has_bulk_work(sample)
    catch_up.on_everything(sample, None)
    assert viral_texts.vectors_and_scores(sample)[2].sum() > before.sum()


def test_another_encoders_vectors_are_made_again(sample, tmp_path):
    case = cases.find(sample, HOAX.name)
    research.add_note(sample, case.id, "A call", "Nothing of the kind was found.", "", "")

    def vectors():
        return [
            cases.vectors_of(sample, case.id),
            evidence.passages(sample, case.id, 1)[1],
            factchecks.shelf(sample).claims,
        ]

    before = vectors()
    for table, column in (
        ("case_contents", "vectors"),
        ("evidence", "vectors"),
        ("factcheck_vectors", "claim"),
    ):
        sample.write(f"UPDATE {table} SET encoder = 'other', {column} = zeroblob(length({column}))")
    settings.put(sample, "encoder", "other")
    bundle = tmp_path / "other.factloom"
    bundle.write_bytes(
        export_bundle(sample, assess(sample, cases.load(sample, case.id), models.resolve(sample)))
    )
    catch_up.on_everything(sample, None)
    imported, _ = import_bundle(Workspace(tmp_path / "elsewhere"), bundle)
    for expected, found in zip([*before, before[0]], [*vectors(), imported.vectors], strict=True):
        assert np.allclose(expected, found, atol=0.02)
