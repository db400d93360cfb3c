import pytest

from core.glmp.advice import model_warnings
from tests.core.glmp.strategies import model_of

BOTH = "if a is low and b is high then low"


@pytest.mark.parametrize(
    ("rules", "words"),
    [
        ([BOTH], "no rule fires when"),
        ([BOTH, "if b is high and a is low then low", "otherwise high"], "Rules 1 and 2 repeat"),
        ([BOTH, "IF b IS high AND a IS low THEN high", "otherwise high"], "Rules 1 and 2 contradict"),
        ([BOTH, "if a is low and a is high then high", "otherwise high"], "Rule 2 can never fire"),
        (["if a is low then low", "otherwise high"], "Node b does not lead to the root"),
    ],
)
def test_a_likely_slip_gets_one_warning(rules, words):
    (warning,) = model_warnings(model_of({"rules": rules}))
    assert words in warning


def test_rules_that_cover_everything_get_none():
    assert model_warnings(model_of({"rules": [BOTH, "if a is not low or b is not high then high"]})) == []
