import pytest
from hypothesis import given

from core.glmp import editing, structure
from core.glmp.comparison import differences
from core.glmp.parsing import parse_model
from tests.core.glmp.strategies import documents, model_of


@given(documents())
def test_a_model_does_not_differ_from_itself(document):
    assert differences(parse_model(document), parse_model(document)) == []


@pytest.mark.parametrize(
    ("edit", "arguments", "words"),
    [
        (editing.set_weight, ("top", "a", 3), "importance of A went from 50% to 75%"),
        (editing.set_weight, ("top", "a", 1.001), "changed slightly"),
        (editing.rename_term, ("a", "low", "faint"), "“low” is now called “faint”"),
        (editing.move_point, ("a", "medium", 1, 0.6), "“medium” moved"),
        (structure.remove, ("b",), "B was removed"),
        (structure.change_kind, ("top", "choquet"), "a Choquet integral instead of weights"),
    ],
)
def test_an_edit_is_put_in_words(edit, arguments, words):
    model = model_of({"weights": {"a": 1, "b": 1}})
    assert words in " ".join(differences(model, parse_model(edit(model, *arguments))))


def test_a_choquet_edit_is_put_in_words():
    old, new = (model_of({"choquet": {"a": alone, "b": alone, "a+b": 1}}) for alone in (0.5, 0.3))
    assert differences(old, new) == ["Top: A alone went from 0.50 to 0.30; B alone went from 0.50 to 0.30."]


def test_a_changed_rule_is_quoted_before_and_after():
    (change,) = differences(*(model_of({"rules": [f"if a is low then {z}"]}) for z in ("low", "high")))
    dropped, added = change.split("; ")
    assert "dropped" in dropped and "then low" in dropped
    assert "added" in added and "then high" in added
