"""What an earlier release stored opens whole. scripts/make_fixture.py made these files."""

import json
import zipfile

import pytest

from core import models
from core.desk.newsroom import load_desk
from core.intake import library
from core.review import editorial
from core.review.assess import assess
from core.review.bundle import import_bundle
from core.upkeep import catch_up
from core.workspace import (
    Workspace,
    approvals,
    cases,
    chat_texts,
    chats,
    evidence,
    factchecks,
    form_fields,
    narratives,
)
from core.workspace.backup import restore
from core.workspace.schema import VERSION
from reports import story
from reports.case_json import case_json
from tests.support import ROOT

FIXTURES = sorted((ROOT / "tests" / "fixtures").glob("version-*"))
SCORE_DRIFT = 0.03
"""A saved model reads today's measures, which have been corrected since."""
each_fixture = pytest.mark.parametrize("fixture", FIXTURES, ids=lambda path: path.name)


def test_the_present_version_has_a_fixture():
    assert f"version-{VERSION}" in [path.name for path in FIXTURES]


@each_fixture
@pytest.mark.parametrize("as_backup", [True, False])
def test_a_workspace_opens_whole(fixture, as_backup, home):
    if as_backup:
        restore(fixture / "workspace.zip", home)
    else:
        zipfile.ZipFile(fixture / "workspace.zip").extractall(home)
    workspace, expected = Workspace(home), json.loads((fixture / "expected.json").read_text())
    case = cases.load(workspace, expected["id"])
    catch_up.for_scores(workspace)
    found = case_json(workspace, assess(workspace, case, models.resolve(workspace)))
    assert {name: found[name] for name in expected} == expected | {
        "score": pytest.approx(expected["score"], abs=SCORE_DRIFT)
    }
    assert (found["verdict"]["note"], found["matches"][0]["decision"]) == ("A synthetic note", "confirmed")
    assert narratives.chosen(workspace, case.id).text == "A synthetic narrative"
    assert (case.kind, found["status"]) == ("video", "done")
    assert case.playable and case.key_frames
    assert (len(chats.groups(workspace)), len(factchecks.listed(workspace))) in [(2, 5), (2, 6)]
    assert [claim["main"] for claim in found["claims"]].count(True) == 1
    assert found["claims"][0]["text"] in found["transcript"]
    assert [m["decision"] for c in found["claims"] for m in c["matches"] if m["decision"]] == ["confirmed"]
    assert set(chat_texts.labels(workspace).values()) == {0, 1}
    assert (load_desk(workspace).name, list(library.own_ratings(workspace).values())) == (
        "Synthetic desk",
        ["misleading"],
    )


def test_sources_unsent_text_and_approval_open_whole(home, tmp_path):
    fixture = ROOT / "tests/fixtures/version-10"
    restore(fixture / "workspace.zip", home)
    workspace, elsewhere = Workspace(home), Workspace(tmp_path / "elsewhere")
    case, _ = import_bundle(elsewhere, fixture / "case.factloom")
    for each in (workspace, elsewhere):
        (source,) = evidence.listed(each, case.id)
        assert source.quotations[0].text in (cases.load(each, case.id).folder / source.file).read_text()
    assert form_fields.get(workspace, "Synthetic analyst", case.id, "note") == "Half a synthetic sente"
    assert editorial.standing_approval(workspace, cases.load(workspace, case.id)).by == "Synthetic editor"


def test_a_verdict_on_the_whole_case_and_one_on_the_same_claim_both_survive(home):
    restore(ROOT / "tests/fixtures/version-10/workspace.zip", home)
    workspace = Workspace(home)
    (row,) = cases.listed(workspace)
    found = assess(workspace, cases.load(workspace, row.id), models.resolve(workspace))
    assert {each.note for each in found.verdicts.values()} == {"A synthetic note", "On the claim"}
    (ruling,) = story.rulings(found)
    assert ruling.given.note == "A synthetic note\n\nOn the claim"
    catch_up.for_scores(workspace)
    assert not editorial.lacks_approval(workspace, row.id)


def test_the_desks_rating_article_and_speaker_open_whole(home, tmp_path):
    fixture = ROOT / "tests/fixtures/version-11"
    restore(fixture / "workspace.zip", home)
    case, _ = import_bundle(elsewhere := Workspace(tmp_path / "elsewhere"), fixture / "case.factloom")
    for each in (Workspace(home), elsewhere):
        found = assess(each, cases.load(each, case.id), models.resolve(each))
        assert (found.verdict.rating, found.verdict.colour) == ("Synthetic rating", "#553377")
        assert found.editorial.article.headline == "A synthetic headline"
        assert "Synthetic speaker (A synthetic place, 1 March 2026)" in story.rulings(found)[0].attribution


def test_what_was_published_before_approvals_existed_is_no_draft(home):
    restore(ROOT / "tests/fixtures/version-9/workspace.zip", home)
    assert not approvals.are_required(Workspace(home))


@each_fixture
def test_a_bundle_imports_to_its_score(fixture, workspace):
    found = assess(workspace, *import_bundle(workspace, fixture / "case.factloom"))
    assert found.explanation.score == pytest.approx(
        json.loads((fixture / "expected.json").read_text())["score"], abs=SCORE_DRIFT
    )
    assert (found.verdict.verdict, found.case.kind) == ("fake", "video")
