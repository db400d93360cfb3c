import io

import pandas as pd
import pytest

from core.case import SOURCE_FILE
from core.workspace import cases
from tests.core.texts import HOAX, SOBER
from tests.support import factloom, json_lines, pdf_text

CASE_FIELDS = {
    *("id", "file", "duration_s", "language", "transcript", "on_screen_text", "model", "score"),
    *("score_range", "coverage", "label", "narrative", "nodes", "matches", "sharers", "baseline"),
}
NODE_FIELDS = {
    "id",
    "kind",
    "inputs",
    "value",
    "level",
    "labels",
    "contribution",
    "sentence",
    "missing",
    "evidence",
}


def test_a_case_in_json_keeps_its_contract(sample, tmp_path):
    source = (
        cases.load(sample, next(row.id for row in cases.listed(sample) if "hoax" in row.file)).folder
        / SOURCE_FILE
    )
    (case,) = json_lines(factloom("analyse", source, "--json", "--pdf", tmp_path / "report.pdf"))
    nodes = {node["id"]: node for node in case["nodes"]}
    assert case.keys() >= CASE_FIELDS
    assert case["transcript"].strip() and case["on_screen_text"].strip() and case["narrative"].strip()
    assert case["score_range"][0] <= case["score"] <= case["score_range"][1]
    for node in nodes.values():
        assert node.keys() >= NODE_FIELDS and set(node["inputs"]) <= nodes.keys()
        assert node["kind"] == "measure" or node["inputs"]
        assert all(evidence.keys() >= {"start_s", "end_s", "text"} for evidence in node["evidence"])
    assert {node["kind"] for node in nodes.values()} == {"measure", "weights", "rules", "choquet"}
    assert nodes["same_video"]["missing"] and nodes["same_video"]["value"] is None
    assert case["sharers"] and case["matches"][0].keys() >= {"kind", "id", "similarity"}
    added = sum(node["contribution"] for node in nodes.values() if node["kind"] == "measure")
    assert case["baseline"] + added == pytest.approx(case["score"])
    assert case["file"] in pdf_text(tmp_path / "report.pdf")


def test_one_bad_file_in_a_folder_costs_only_itself(tmp_path):
    folder = tmp_path / "inbox"
    folder.mkdir()
    (folder / "a.mp4").touch()
    (folder / "b.txt").write_text(HOAX, encoding="utf-16")
    result = factloom("analyse", folder, "--json", expect=2)
    assert [(case["file"], case["transcript"]) for case in json_lines(result)] == [("b.txt", HOAX)]
    assert "a.mp4 is empty" in result.stderr


def test_score_prints_the_table_with_scores_and_stores_nothing(tmp_path, home):
    pd.DataFrame({"id": [7, 8, 9], "text": [HOAX, "", SOBER]}).to_csv(tmp_path / "posts.csv", index=False)
    table = pd.read_csv(io.StringIO(factloom("score", tmp_path / "posts.csv").stdout))
    assert list(table) == ["id", "text", "score"] and list(table["id"]) == [7, 8, 9]
    assert table["score"][0] > 0.6 and pd.isna(table["score"][1]) and table["score"][2] < 0.3
    assert not home.exists()


@pytest.mark.parametrize(
    "command", [["analyse"], ["score"], ["report", "--pdf", "unused.pdf"], ["model", "check"]]
)
def test_something_absent_is_one_sentence_that_names_it(command):
    result = factloom(*command, "nowhere", expect=2)
    assert result.stdout == ""
    assert len(result.stderr.splitlines()) == 1 and "nowhere" in result.stderr
