import networkx as nx
import pytest

from core.chats.features import TITLES
from tests.support import factloom, json_lines

HOAX = "The tap water is poisoned tonight, tell everyone"


def test_parse_asks_for_an_open_date_order_and_stores_nothing(tmp_path, home):
    path = tmp_path / "chat.txt"
    path.write_text('01/02/2023, 10:00 - Zé: olá "all"\nagain\n01/02/2023, 10:01 - Zé left\n', "utf-8")
    refusal = factloom("chat", "parse", path, "--json", expect=2)
    assert "chat.txt" in refusal.stderr and "--date-order" in refusal.stderr and not refusal.stdout
    found = json_lines(factloom("chat", "parse", path, "--json", "--date-order", "mdy"))
    assert [[line[name] for name in ("time", "author", "kind", "text")] for line in found] == [
        ["2023-01-02T10:00:00", "Zé", "text", 'olá "all"\nagain'],
        ["2023-01-02T10:01:00", None, "system", "Zé left"],
    ]
    assert not home.exists()


def test_import_label_rank_and_delete(tmp_path):
    posts = [*(f"User {n}: hi" for n in range(20)), *["Bo: hello"] * 3, *[f"Ana: {HOAX}"] * 3]
    (tmp_path / "Street.txt").write_text("".join(f"13/02/2023, 10:00 - {post}\n" for post in posts))
    (tmp_path / "broken.zip").write_bytes(b"PK\x03\x04 cut short")
    (tmp_path / "labels.csv").write_text(f'text,label\n"{HOAX}",fake\n')
    result = factloom("chat", "import", tmp_path / "broken.zip", tmp_path / "Street.txt", expect=2)
    assert "broken.zip" in result.stderr and "Street: 26 messages (26 new) from 22 people" in result.stdout
    assert "1 text labelled" in factloom("chat", "labels", tmp_path / "labels.csv").stdout

    first, *others = json_lines(factloom("spreaders", "--json", "--graphml", tmp_path / "all.graphml"))
    assert set(first) >= set(TITLES)
    assert (first["name"], first["spreader"], first["misinformation_strength"]) == ("Ana", True, 3 * 21)
    assert "3 viral messages that reached 21 people" in first["reasons"][0]
    assert not any(line["spreader"] for line in others)
    assert len(nx.read_graphml(tmp_path / "all.graphml").edges) == 22 * 21
    assert "label more" in factloom("spreaders", "--method", "best", expect=2).stderr

    factloom("chat", "delete", "street", "--yes")
    assert "no chats yet" in factloom("spreaders").stderr


def test_the_published_spreader_figures(shared):
    lines = json_lines(factloom("spreaders", "evaluate", shared / "data/spreaders/users.csv", "--json"))
    assert [(line["method"], line["spreaders"]) for line in lines] == [
        (method, 132) for method in ("threshold", "logistic", "best")
    ]
    assert [line["f1_paper_split"] for line in lines[:2]] == pytest.approx([0.840, 0.923], abs=0.0005)
    assert [line["f1_mean"] for line in lines[:2]] == pytest.approx([0.76, 0.80], abs=0.015)
    assert lines[2]["f1_mean"] >= 0.82
