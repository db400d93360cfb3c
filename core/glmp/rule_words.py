"""Rules in the tree's own words. Where it shows a lack of hedging, “hedging is low” reads “lack of hedging is high”."""

import re
from collections.abc import Iterable

from core.base.phrasing import uncapital
from core.glmp.model import Model, Node
from core.glmp.node_parsing import is_name
from core.glmp.rules import Clause, Rule, RuleError, parse_rule


def label_words(node: Node) -> dict[str, str] | None:
    """By label, what it says of the node's level. None where a reversed node's labels have no plain opposites."""
    if not node.reverse:
        return {term: term for term in node.terms}
    mirrored = {
        term: re.sub(r"\b(low|high)\b", lambda word: "high" if word[0] == "low" else "low", term)
        for term in node.terms
    }
    return (
        mirrored
        if all(word != term or term in ("medium", "moderate") for term, word in mirrored.items())
        else None
    )


def reading(node: Node) -> tuple[str, dict[str, str]]:
    """What rules call a node, and each of its labels."""
    words = label_words(node)
    return (node.level_title, words) if words else (node.title, {term: term for term in node.terms})


def clause_in_words(model: Model, clause: Clause) -> str:
    title, words = reading(model.nodes[clause.node])
    return f"{uncapital(title)} is {'not ' * clause.negated}{words[clause.term].replace('_', ' ')}"


def rule_in_words(model: Model, rule: Rule) -> str:
    return rule.text(lambda clause: clause_in_words(model, clause))


def to_edit(model: Model, rule: Rule) -> str:
    """As `understood` reads it back. A title that a rule could not spell gives way to the node's id."""
    spellable = set(_by_title(model).values())
    return rule.text(
        lambda clause: clause_in_words(model, clause) if clause.node in spellable else str(clause)
    )


def understood(model: Model, lines: Iterable[str]) -> list[str]:
    """Typed rules as a model file has them. Whatever is wrong with one is left for the model's check to name."""
    titles = _by_title(model)

    def by_id(clause: Clause) -> Clause:
        if not (node_id := titles.get(_key(clause.node))):
            return clause
        terms = {_key(word): term for term, word in reading(model.nodes[node_id])[1].items()}
        return Clause(node_id, terms.get(_key(clause.term), clause.term), clause.negated)

    def rewritten(line: str) -> str:
        try:
            rule = parse_rule(line)
        except RuleError:
            return line
        return (rule.rewritten(by_id) or rule).text()

    return [rewritten(line.strip()) for line in lines if line.strip()]


def _by_title(model: Model) -> dict[str, str]:
    titles = {name: reading(node)[0] for name, node in model.nodes.items()}
    keys = [*map(_key, titles.values())]
    ids = {_key(name): name for name in model.nodes}
    return {
        key: name
        for (name, title), key in zip(titles.items(), keys, strict=True)
        if is_name(title) and keys.count(key) == 1 and ids.get(key, name) == name
    }


def _key(name: str) -> str:
    return name.casefold().replace("_", " ")
