import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.base.errors import FactloomError
from core.glmp import structure
from core.glmp.evaluation import evaluate
from core.glmp.parsing import parse_model
from core.glmp.yaml_format import dump_document, load_document
from tests.core.glmp.strategies import document, documents, model_of


@given(documents(), st.data())
def test_any_edits_give_a_valid_model_or_a_plain_refusal(start, data):
    model = parse_model(start)
    for _ in range(6):
        node = data.draw(st.sampled_from(list(model.nodes)))
        parent = data.draw(st.sampled_from([each for each in model.nodes.values() if each.inputs]))
        edit, *arguments = data.draw(
            st.sampled_from(
                [
                    (structure.remove, node),
                    (structure.move, node, parent.id),
                    (structure.add_measure, parent.id, "e", (0, 10)),
                    *(
                        (structure.add_group, parent.id, title, list(parent.inputs[:2]))
                        for title in ("Or", "1")
                    ),
                    *((structure.change_kind, parent.id, kind) for kind in ("weights", "rules", "choquet")),
                ]
            )
        )
        try:
            model = parse_model(edit(model, *arguments))
        except FactloomError:
            continue
        exported = parse_model(load_document(dump_document(model.document), "model.yaml")[0])
        values = dict.fromkeys("abcde", 0.6)
        assert evaluate(exported, values).score == pytest.approx(evaluate(model, values).score, nan_ok=True)


def nested():
    measures = {name: {"measure": name} for name in "abc"}
    groups = {"pair": {"weights": {"a": 1, "b": 1}}, "top": {"weights": {"pair": 3, "c": 1}}}
    return parse_model(document(measures | groups))


def test_removing_a_branch_removes_what_fed_only_it():
    assert set(parse_model(structure.remove(nested(), "pair")).nodes) == {"c", "top"}


def test_a_moved_node_leaves_its_old_parent():
    assert parse_model(structure.move(nested(), "a", "top")).parents("a") == ["top"]


def test_a_cycle_and_a_missing_root_are_refused():
    with pytest.raises(FactloomError, match="cannot feed itself"):
        structure.move(nested(), "top", "pair")
    with pytest.raises(FactloomError, match="root"):
        structure.remove(nested(), "top")


def test_importances_survive_a_change_of_kind():
    model = nested()
    for kind in ("choquet", "weights"):
        model = parse_model(structure.change_kind(model, "top", kind))
        assert model.nodes["top"].kind == kind
        assert structure.importances(model.nodes["top"]) == pytest.approx([0.75, 0.25])


def test_removing_one_input_of_a_rule_keeps_the_other():
    model = model_of({"rules": ["if a is high and b is high then high", "otherwise low"]})
    assert structure.remove(model, "a")["nodes"]["top"]["rules"] == [
        "if b is high then high",
        "otherwise low",
    ]


def test_a_full_choquet_node_names_its_limit():
    model = model_of({"weights": dict.fromkeys("abcdefgh", 1)}, "abcdefgh")
    full = parse_model(structure.change_kind(model, "top", "choquet"))
    with pytest.raises(FactloomError, match="at most 8"):
        structure.add_measure(full, "top", "i", (0, 1))


def test_grouping_inputs_keeps_their_importance():
    model = model_of({"weights": {"a": 8, "b": 1, "c": 1}}, "abc")
    grouped = parse_model(structure.add_group(model, "top", "Pair", ["a", "b"]))
    assert grouped.nodes["pair"].inputs == ("a", "b")
    assert evaluate(grouped, {"a": 1, "b": 0, "c": 0}).score == pytest.approx(0.8)
