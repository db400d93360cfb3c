import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.glmp import choquet
from core.glmp.evaluation import evaluate
from tests.core.glmp.strategies import fuzzy_measures, levels, model_of, subsets

tables = st.sampled_from(["ab", "abc", "abcd"]).flatmap(fuzzy_measures)
inputs = st.fixed_dictionaries(dict.fromkeys("abcd", levels))


def masses(table, names):
    return {
        whole: sum((-1) ** (len(whole) - len(part)) * table["+".join(part)] for part in subsets(whole))
        for whole in subsets(names)
    }


def names_in(table):
    return [key for key in table if "+" not in key]


@given(tables, inputs, st.sets(st.sampled_from("abcd"), max_size=2))
def test_the_integral_is_its_moebius_form_over_the_inputs_present(table, values, absent):
    present = [name for name in names_in(table) if name not in absent]
    total = sum(
        mass * min(values[name] for name in subset) for subset, mass in masses(table, present).items()
    )
    worth = table.get("+".join(present), 0)
    result = evaluate(model_of({"choquet": table}, "abcd"), {name: values[name] for name in present})
    assert result.nodes["top"].value[0] == pytest.approx(total / worth if worth else np.nan, nan_ok=True)
    assert result.coverage[0] == pytest.approx(worth)


@given(tables)
def test_importances_and_interactions_follow_from_the_moebius_masses(table):
    names = names_in(table)
    measure = np.array(model_of({"choquet": table}, "abcd").nodes["top"].choquet)

    def index(*group):
        held = masses(table, names).items()
        return sum(
            mass / (len(s) - len(group) + 1) for s, mass in held if {names[i] for i in group} <= set(s)
        )

    pairs = itertools.combinations(range(len(names)), 2)
    assert choquet.shapley(measure) == pytest.approx([index(i) for i in range(len(names))])
    assert choquet.interactions(measure) == pytest.approx({pair: index(*pair) for pair in pairs})
