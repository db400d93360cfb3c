import pandas as pd
import pytest

from tests.support import factloom, json_lines


@pytest.fixture
def forum(tmp_path):
    path = tmp_path / "forum.csv"
    path.write_text(
        "time,user,text,views,replies,label\n2026-03-14 10:05,Ana,Moon poisons water,90,10,fake\n"
    )
    return path


def test_the_sample_gives_topics_and_recommendations_to_export(sample, tmp_path):
    lines = json_lines(factloom("contain", "--json", "--csv", tmp_path / "actions.csv"))
    assert any(each["contained"] and "full moon" in each["text"] for each in lines if each["kind"] == "topic")
    actions = {each["name"]: each["action"] for each in lines if each["kind"] == "user"}
    assert actions["Sample user 01"] == "remove"
    assert pd.read_csv(tmp_path / "actions.csv", index_col="name")["action"].to_dict() == actions


def test_a_forum_table_with_a_changed_threshold(forum):
    printed = factloom("contain", forum, "--set", "remove_at=93.5").stdout
    assert "remind      Ana" in printed
    assert "Harm = 1 × 90 + 0.3 × 10 = 93, below 93.5" in printed


def test_without_a_hot_topic_the_export_is_empty(forum, tmp_path):
    result = factloom("contain", forum, "--set", "hot_growth=101", "--csv", tmp_path / "actions.csv")
    assert "0 hot topics" in result.stderr
    assert pd.read_csv(tmp_path / "actions.csv").empty


def test_an_empty_workspace_says_what_to_do():
    assert "chat import" in factloom("contain").stderr


@pytest.mark.parametrize(("change", "remedy"), [("hot=3", "hot_growth"), ("hot_growth=1,000", "1,000")])
def test_an_unknown_or_ambiguous_threshold_is_refused(forum, change, remedy):
    assert remedy in factloom("contain", forum, "--set", change, expect=2).stderr
