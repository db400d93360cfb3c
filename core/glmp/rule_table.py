"""Rules as rows of a table, with a column for each input."""

from collections.abc import Iterable
from dataclasses import dataclass

from core.glmp.rules import Clause, Junction, Rule


@dataclass(frozen=True)
class RuleRow:
    clauses: dict[str, Clause]
    """By input. None at all means `otherwise`."""
    word: str
    output: str
    weight: float


def to_row(rule: Rule) -> RuleRow | None:
    """None for a rule that a row cannot hold: one with parentheses, or with an input twice."""
    clauses = {clause.node: clause for clause in rule.clauses}
    if not isinstance(rule.condition, Junction):
        return RuleRow(clauses, "and", rule.output, rule.weight)
    fits = rule.condition.parts == tuple(clauses.values())
    return RuleRow(clauses, rule.condition.word, rule.output, rule.weight) if fits else None


def from_rows(rows: Iterable[RuleRow]) -> list[Rule]:
    rules = []
    for row in rows:
        parts = tuple(row.clauses.values())
        condition = Junction(row.word, parts) if len(parts) > 1 else next(iter(parts), None)
        rules.append(Rule(condition, row.output, row.weight))
    return rules
