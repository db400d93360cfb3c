import pytest

from core.base.errors import FactloomError
from core.workspace import Workspace, cases
from core.workspace.schema import VERSION
from tests.core.texts import HOAX, SOBER, add_text


def test_deleting_a_case_leaves_none_of_its_text(workspace):
    gone, kept = add_text(workspace, HOAX), add_text(workspace, SOBER)
    cases.delete(workspace, gone.id)
    assert [row.id for row in cases.listed(workspace)] == [kept.id]
    assert [
        p.name for p in workspace.folder.rglob("*") if p.is_file() and b"zanzibarite" in p.read_bytes()
    ] == []
    with pytest.raises(FactloomError, match=gone.id):
        cases.load(workspace, gone.id)


def test_deleting_a_video_removes_its_files_only(sample):
    gone, kept = (cases.load(sample, row.id) for row in cases.listed(sample))
    cases.delete(sample, gone.id)
    assert not gone.folder.exists()
    assert kept.playable and kept.thumbnail.is_file()


def test_search_ignores_case_and_accents_and_has_no_wildcards(workspace):
    case = add_text(workspace, "A eleição será no domingo.")
    assert cases.search(workspace, "DOMINGO eleicao") == {case.id}
    assert cases.search(workspace, "ele%ao") == set()


def test_an_ambiguous_name_is_refused(workspace):
    add_text(workspace, HOAX)
    case = add_text(workspace, SOBER)
    assert cases.find(workspace, case.id[:6]).id == case.id
    with pytest.raises(FactloomError, match="2 cases"):
        cases.find(workspace, "talk.txt")


def test_a_later_workspace_is_refused(workspace):
    assert workspace.value("PRAGMA user_version") == VERSION
    workspace.write(f"PRAGMA user_version = {VERSION + 1}")
    with pytest.raises(FactloomError, match="later version"):
        Workspace(workspace.folder)
