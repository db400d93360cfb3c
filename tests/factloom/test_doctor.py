import shutil

import pytest

from core.workspace import cases
from core.workspace.database import DATABASE_FILE
from core.workspace.schema import VERSION
from factloom.doctor import findings
from tests.support import factloom, free_port, json_lines


def problems():
    return {finding.check: finding.detail for finding in findings() if finding.status == "problem"}


def test_a_new_machine_is_healthy_and_stays_unwritten(home, tmp_path):
    found = json_lines(factloom("doctor", "--json", env={"FACTLOOM_CACHE": str(tmp_path / "cache")}))
    assert {each["check"] for each in found} == {"models", "fonts", "database", "endpoint", "links"}
    assert all("factloom fetch" in each["detail"] for each in found if each["check"] == "models")
    assert not home.exists() and not (tmp_path / "cache").exists()


def test_a_lost_recording_is_named(sample):
    assert problems() == {}
    case = cases.load(sample, cases.listed(sample)[0].id)
    shutil.rmtree(case.folder)
    assert case.id in problems()["files"]


def test_a_damaged_database_exits_1(home):
    home.mkdir()
    (home / DATABASE_FILE).write_bytes(b"scrambled" * 1000)
    assert "factloom restore" in factloom("doctor", expect=1).stdout


def test_a_database_that_is_gone_from_beside_its_cases_is_a_problem(sample, home):
    sample.close()
    (home / DATABASE_FILE).unlink()
    assert list(problems()) == ["database"]


def test_a_later_workspace_is_a_problem(workspace):
    workspace.write(f"PRAGMA user_version = {VERSION + 1}")
    assert "later version" in problems()["database"]


@pytest.mark.parametrize("answers", [True, False])
def test_the_endpoint_is_tried_and_its_key_is_not_shown(llm, monkeypatch, answers):
    address = llm.address if answers else f"http://127.0.0.1:{free_port()}/v1"
    monkeypatch.setenv("OPENAI_BASE_URL", address)
    monkeypatch.setenv("OPENAI_API_KEY", "made-up-key")
    monkeypatch.setenv("FACTLOOM_LLM_MODEL", "small-llm")
    (found,) = (finding for finding in findings() if finding.check == "endpoint")
    assert found.status == ("ok" if answers else "problem")
    assert "127.0.0.1" in found.detail and "made-up-key" not in found.detail
