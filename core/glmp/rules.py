"""Mamdani rules: parsed, never run as code.

if A is x and (B is not y or C is z) then w with 0.5
otherwise w
"""

import functools
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from core.base.errors import FactloomError
from core.base.messages import Message, in_context
from core.glmp.operators import FUNCTIONS, Operators

KEYWORDS = frozenset({"if", "is", "not", "and", "or", "then", "with", "otherwise"})
MAX_NESTING = 32


class RuleError(FactloomError):
    """The text is not a rule; the message says what was expected."""


@dataclass(frozen=True)
class Clause:
    node: str
    term: str
    negated: bool = False

    def __str__(self) -> str:
        return f"{self.node} is not {self.term}" if self.negated else f"{self.node} is {self.term}"


@dataclass(frozen=True)
class Junction:
    word: str
    parts: tuple["Clause | Junction", ...]


Condition = Clause | Junction


@dataclass(frozen=True)
class Rule:
    condition: Condition | None
    """None for `otherwise`."""
    output: str
    weight: float = 1.0

    @property
    def clauses(self) -> list[Clause]:
        return list(_clauses(self.condition)) if self.condition else []

    def text(self, clause: Callable[[Clause], str] = str, word: Callable[[str], str] = str) -> str:
        """As a model file has it, unless the clauses and the keywords are given other words."""
        start = (
            [word("if"), _text(self.condition, clause, word), word("then")]
            if self.condition
            else [word("otherwise")]
        )
        weight = [word("with"), f"{self.weight:.15g}"] if self.weight != 1 else []
        return " ".join([*start, self.output, *weight])

    def rewritten(self, change: Callable[[Clause], Clause | None]) -> "Rule | None":
        """The rule with each clause changed, or dropped for None. None if no clause is left."""
        if self.condition is None:
            return self
        condition = _rewritten(self.condition, change)
        return replace(self, condition=condition) if condition else None


def parse_rule(text: str) -> Rule:
    return _Parser(text).rule()


def inputs_read(rules: Sequence[Rule]) -> list[str]:
    """Each once, in the order in which the rules name them."""
    return list(dict.fromkeys(clause.node for rule in rules for clause in rule.clauses))


def strengths(
    rules: Sequence[Rule],
    degrees: Mapping[str, Mapping[str, np.ndarray]],
    present: Mapping[str, np.ndarray],
    operators: Operators,
) -> np.ndarray:
    """A row a rule, a column a case. A clause on a missing input has degree 0, negated or not."""

    def degree(condition: Condition) -> np.ndarray:
        if isinstance(condition, Junction):
            join = FUNCTIONS[operators.by_name[condition.word]]
            return functools.reduce(join, map(degree, condition.parts))
        found = degrees[condition.node][condition.term]
        return (1 - found) * present[condition.node] if condition.negated else found

    any_present = np.any(list(present.values()), axis=0)
    result = np.zeros((len(rules), len(any_present)))
    for index, rule in enumerate(rules):
        if rule.condition:
            result[index] = degree(rule.condition) * rule.weight
    for index, rule in enumerate(rules):
        if rule.condition is None:
            result[index] = (1 - result.max(axis=0)) * rule.weight * any_present
    return result


def heights(rules: Sequence[Rule], fired: np.ndarray, terms: Sequence[str]) -> np.ndarray:
    """Where each output label is clipped: a row a case, a column a label."""
    outputs = np.array([rule.output for rule in rules])
    return np.column_stack([fired[outputs == term].max(axis=0, initial=0) for term in terms])


def _clauses(condition: Condition) -> Iterator[Clause]:
    if isinstance(condition, Clause):
        yield condition
    else:
        for part in condition.parts:
            yield from _clauses(part)


def _rewritten(condition: Condition, change: Callable[[Clause], Clause | None]) -> Condition | None:
    if isinstance(condition, Clause):
        return change(condition)
    parts = tuple(filter(None, (_rewritten(part, change) for part in condition.parts)))
    return Junction(condition.word, parts) if len(parts) > 1 else next(iter(parts), None)


def _text(condition: Condition, clause: Callable[[Clause], str], word: Callable[[str], str]) -> str:
    if isinstance(condition, Clause):
        return clause(condition)
    return f" {word(condition.word)} ".join(
        f"({_text(part, clause, word)})" if isinstance(part, Junction) else clause(part)
        for part in condition.parts
    )


class _Parser:
    """Recursive descent; `and` binds tighter than `or`. A name may be several words."""

    def __init__(self, text: str) -> None:
        self._tokens = re.findall(r"[()]|[^\s()]+", text.strip().removesuffix("."))[::-1]

    def rule(self) -> Rule:
        condition = None
        if not self._take("otherwise"):
            self._expect("if")
            condition = self._junction("or", 0)
            self._expect("then")
        output = self._name(Message("an output label"))
        weight = self._weight() if self._take("with") else 1.0
        if self._tokens:
            raise self._unexpected(Message("the end of the rule"))
        return Rule(condition, output, weight)

    def _junction(self, word: str, depth: int) -> Condition:
        parts: list[Condition] = []
        while not parts or self._take(word):
            parts.append(self._junction("and", depth) if word == "or" else self._term(depth))
        return Junction(word, tuple(parts)) if len(parts) > 1 else parts[0]

    def _term(self, depth: int) -> Condition:
        if self._take("("):
            if depth >= MAX_NESTING:
                raise RuleError("its parentheses are nested more than {limit} deep", limit=MAX_NESTING)
            inner = self._junction("or", depth + 1)
            self._expect(")")
            return inner
        node = self._name(Message("an input's name"))
        self._expect("is")
        negated = self._take("not")
        return Clause(node, self._name(Message("a label")), negated)

    def _weight(self) -> float:
        try:
            weight = float(self._tokens[-1].replace(",", "."))
        except (IndexError, ValueError):
            weight = -1
        if not 0 <= weight <= 1:
            raise self._unexpected(Message("a weight from 0 to 1"))
        self._tokens.pop()
        return weight

    def _name(self, what: Message) -> str:
        parts = []
        while self._tokens and self._tokens[-1].lower() not in KEYWORDS and self._tokens[-1] not in "()":
            parts.append(self._tokens.pop())
        if not parts:
            raise self._unexpected(what)
        return " ".join(parts)

    def _take(self, word: str) -> bool:
        found = bool(self._tokens) and self._tokens[-1].lower() == word
        if found:
            self._tokens.pop()
        return found

    def _expect(self, word: str) -> None:
        if not self._take(word):
            raise self._unexpected(Message("“{word}”", word=in_context("rule", word)))

    def _unexpected(self, wanted: Message) -> RuleError:
        found = f"“{self._tokens[-1][:30]}”" if self._tokens else Message("nothing")
        return RuleError("it has {found} where {wanted} should be", found=found, wanted=wanted)
