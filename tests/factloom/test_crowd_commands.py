import pytest

from tests.support import factloom, json_lines


def test_evaluate_gives_a_line_a_method_and_counts_what_it_left_out(tmp_path):
    items, shares = tmp_path / "items.csv", tmp_path / "shares.csv"
    items.write_text("item,label\n" + "".join(f"{n},{'fake' if n % 2 else 'true'}\n" for n in range(30)))
    shares.write_text("item,user\n" + "".join(f"{n},u{n % 2}\n" for n in range(32)))
    result = factloom("crowd", "evaluate", items, shares, "--seed", 3, "--json")
    figures = ("method", "accuracy", "precision", "recall", "f1", "undecided", "baseline")
    assert [[line[name] for name in figures] for line in json_lines(result)] == [
        [method, 1, 1, 1, 1, 0, 0.5] for method in ("hcs-i", "scs", "hcs-f", "best")
    ]
    assert "2 shares left out" in result.stderr and "no text column" in result.stderr
    assert "shares.csv has no label column" in factloom("crowd", "evaluate", shares, items, expect=2).stderr


def test_entropy_reaches_the_papers_f1_beside_the_baseline(shared):
    follows, likes, items = (
        shared / f"data/crowd/likes/{name}.csv" for name in ("follows", "likes", "items")
    )
    lines = json_lines(factloom("crowd", "entropy", follows, likes, "--labels", items, "--json"))
    assert {line["eta"]: line["f1"] for line in lines} == pytest.approx(
        {0: 0.63, 0.25: 0.71, 0.5: 0.78, 0.75: 0.75}, abs=0.006
    )
    assert all(len(line["authentic"] + line["fake"]) == 12 for line in lines)
    assert "F1 0.78, against 0.91" in factloom("crowd", "entropy", follows, likes, "--labels", items).stdout
    blind = json_lines(factloom("crowd", "entropy", follows, likes, "--json"))
    assert [(line["fake"], line["f1"]) for line in blind] == [(line["fake"], None) for line in lines]
