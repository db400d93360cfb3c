"""Random models and cases."""

import itertools

from hypothesis import strategies as st

from core.glmp.parsing import parse_model

LABELS = ("low", "medium", "high")
levels = st.integers(0, 1000).map(lambda step: step / 1000)
terms = st.sampled_from(LABELS)


def document(nodes, root="top"):
    return {"format": 1, "name": "test", "root": root, "nodes": nodes}


def model_of(top, inputs="ab"):
    return parse_model(document({name: {"measure": name} for name in inputs} | {"top": top}))


def subsets(names):
    return [subset for size in range(1, len(names) + 1) for subset in itertools.combinations(names, size)]


@st.composite
def fuzzy_measures(draw, names):
    """Any monotone measure: a set is worth its best subset and a little more."""
    worth = {(): 0}
    for subset in subsets(names):
        best = max(worth[smaller] for smaller in itertools.combinations(subset, len(subset) - 1))
        worth[subset] = best + draw(st.integers(subset == tuple(names), 5))
    return {"+".join(subset): worth[subset] / worth[tuple(names)] for subset in subsets(names)}


@st.composite
def rule_texts(draw, names):
    clause = st.builds("{} is {}{}".format, st.sampled_from(names), st.sampled_from(["", "not "]), terms)
    condition = clause | st.builds("{} {} {}".format, clause, st.sampled_from(["and", "or"]), clause)
    rule = st.builds("if {} then {}{}".format, condition, terms, st.sampled_from(["", " with 0.5"]))
    fallback = st.lists(terms.map("otherwise {}".format), max_size=1)
    return draw(st.lists(rule, min_size=1, max_size=4)) + draw(fallback)


@st.composite
def documents(draw, kinds=("weights", "choquet", "rules")):
    """Any earlier node may be an input, so nodes are often shared."""
    looks = st.fixed_dictionaries(
        {"range": st.sampled_from([[0, 1], [-5, 20], [100, 300]]), "reverse": st.booleans()}
    )
    nodes = {name: {"measure": name, **draw(looks)} for name in "abcd"}
    for name in ("left", "right", "top"):
        inputs = draw(st.lists(st.sampled_from(list(nodes)[::-1]), min_size=2, max_size=3, unique=True))
        kind = draw(st.sampled_from(kinds))
        body = {
            "weights": st.fixed_dictionaries(dict.fromkeys(inputs, st.integers(1, 9))),
            "choquet": fuzzy_measures(inputs),
            "rules": rule_texts(inputs),
        }[kind]
        nodes[name] = {kind: draw(body), **draw(looks)}
    return document(nodes)


def values_for(model):
    def value(node):
        low, high = node.range
        return levels.map(lambda level: low + level * (high - low))

    return st.fixed_dictionaries({name: value(model.nodes[name]) for name in model.measures})


@st.composite
def cases(draw, kinds=("weights", "choquet", "rules")):
    """A model, a value for every measure, and those of them that were taken."""
    model = parse_model(draw(documents(kinds)))
    complete = draw(values_for(model))
    absent = draw(st.sets(st.sampled_from(model.measures), max_size=2))
    return model, complete, {name: value for name, value in complete.items() if name not in absent}
