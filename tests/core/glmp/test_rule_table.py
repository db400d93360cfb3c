import pytest

from core.glmp.rule_table import from_rows, to_row
from core.glmp.rules import parse_rule


@pytest.mark.parametrize(
    "text",
    [
        "if a is low then high",
        "if a is not low or b is high then low with 0.5",
        "if b is low and a is low and c is high then low",
        "otherwise medium",
    ],
)
def test_a_rule_comes_back_from_its_row(text):
    assert [rule.text() for rule in from_rows([to_row(parse_rule(text))])] == [text]


@pytest.mark.parametrize(
    "text", ["if a is low or a is high then low", "if (a is low or b is low) and c is low then low"]
)
def test_a_rule_that_a_row_would_distort_has_none(text):
    assert to_row(parse_rule(text)) is None
