"""Turns one node's entry into a Node, noting every fault on the way."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from core.base.messages import Message, Words
from core.base.phrasing import listing, readable, shorten, suggestion
from core.base.translation import N_
from core.glmp import choquet
from core.glmp.curves import PARAMETERS, Curve
from core.glmp.faults import Fault
from core.glmp.model import KINDS, QUESTION_PREFIX, RULE_FIELDS, Node
from core.glmp.operators import CHOICES, USUAL, Operators
from core.glmp.rules import KEYWORDS, Rule, RuleError, parse_rule
from core.glmp.sugeno import Output
from core.glmp.terms import Term, default_terms

MAX_CHOQUET_INPUTS = 8
MAX_RULES = 1000
MAX_LABELS = 30
MAX_QUESTION = 300
PLACEHOLDERS = ("title", "label", "value", "unit")

_FIELDS = (
    *KINDS,
    "range",
    "labels",
    "reverse",
    "warns_from",
    "title",
    "description",
    "sentence",
    *RULE_FIELDS,
)
_SWITCHES = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


def is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e100


def is_name(text: str) -> bool:
    """Whether a rule could spell it."""
    return bool(re.fullmatch(r"[\w-]+( [\w-]+)*", text)) and not KEYWORDS & set(text.lower().split())


class NodeParser:
    """A faulty part is replaced by a harmless one, so that the rest of the model can still be checked."""

    def __init__(self, node_id: str, entry: Any, faults: list[Fault]) -> None:
        self._id = node_id
        self._entry: Mapping[str, Any] = entry if isinstance(entry, dict) else {}
        self._faults = faults

    def node(self) -> Node:
        for field in self._entry:
            if field not in _FIELDS:
                self._fault("has an unknown field “{field}”", suggestion(field, _FIELDS), field=field)
        span = self._range()
        terms = self._terms(span)
        node = Node(
            id=self._id,
            kind="measure",
            title=str(self._entry.get("title") or readable(self._id)),
            description=str(self._entry.get("description") or ""),
            sentence=self._sentence(terms),
            range=span,
            terms=terms,
            reverse=self._switch("reverse"),
            warns_from=self._warns_from(),
        )
        kinds = [kind for kind in KINDS if kind in self._entry]
        if len(kinds) != 1:
            has = (
                Message("has both {names}", names=listing(kinds))
                if kinds
                else Message("does not say what it is")
            )
            self._fault(has, "give it exactly one of {choices}.", choices=listing(KINDS, "or"))
        readers = dict(
            zip(KINDS, (self._measure, self._weights, self._rules, self._choquet, self._ask), strict=True)
        )
        return readers[kinds[0]](node, self._entry[kinds[0]]) if kinds else node

    def _fault(self, problem: Words, remedy: Words, **values: object) -> None:
        self._faults.append(Fault(self._id, problem, remedy, **values))

    def _switch(self, name: str) -> bool:
        switch = str(self._entry.get(name, False)).lower()
        if switch not in _SWITCHES:
            self._fault("has a {name} that is neither true nor false", "write one of the two.", name=name)
        return _SWITCHES.get(switch, False)

    def _warns_from(self) -> float | None:
        level = self._entry.get("warns_from")
        if level is None or (is_number(level) and 0 <= level <= 1):
            return level
        self._fault("has a warns_from that is no level from 0 to 1", "write it like warns_from: 0.5.")
        return None

    def _range(self) -> tuple[float, float]:
        span = self._entry.get("range", [0, 1])
        if isinstance(span, list) and len(span) == 2 and all(map(is_number, span)) and span[0] < span[1]:
            return float(span[0]), float(span[1])
        self._fault("has a range that is not two rising numbers", "write it like [0, 10].")
        return -1e100, 1e100

    def _terms(self, span: tuple[float, float]) -> dict[str, Term]:
        given = self._entry.get("labels")
        if given is None:
            return default_terms(*span)
        if not isinstance(given, dict) or not 0 < len(given) <= MAX_LABELS:
            self._fault(
                "needs from 1 to {limit} labels", "write them like {low: [0, 0, 5]}.", limit=MAX_LABELS
            )
            return default_terms(*span)
        return {name: self._points(name, points, span) for name, points in given.items()}

    def _points(self, name: str, points: Any, span: tuple[float, float]) -> Term:
        if not is_name(name):
            self._fault("has a label “{name}” that rules cannot spell", _NAME_REMEDY, name=name)
        if isinstance(points, dict):
            return self._curve(name, points) or (span[0], span[0], span[1])
        if not isinstance(points, list) or len(points) not in (3, 4) or not all(map(is_number, points)):
            self._fault(
                "has a label “{name}” that is not 3 or 4 numbers", "write it like [0, 5, 10].", name=name
            )
        elif points != sorted(points):
            self._fault(
                "has the points of “{name}” out of order",
                "write them rising: {points}.",
                name=name,
                points=sorted(points),
            )
        elif points[0] == points[-1]:
            self._fault(
                "has a label “{name}” with no width", "move its first and last points apart.", name=name
            )
        elif points[0] >= span[1] or points[-1] <= span[0]:
            self._fault(
                "has a label “{name}” outside its range", "move the points or widen the range.", name=name
            )
        else:
            return tuple(map(float, points))
        return span[0], span[0], span[1]

    def _curve(self, name: str, given: dict[str, Any]) -> Curve | None:
        shape, numbers = next(iter(given.items()), ("", None))
        if len(given) != 1 or shape not in PARAMETERS:
            self._fault(
                "has a label “{name}” of an unknown shape “{shape}”",
                suggestion(shape, PARAMETERS),
                name=name,
                shape=shape,
            )
            return None
        remedy = Message("write it like {example}.", example=f"{{{shape}: [{', '.join(PARAMETERS[shape])}]}}")
        if (
            not isinstance(numbers, list)
            or len(numbers) != len(PARAMETERS[shape])
            or not all(map(is_number, numbers))
        ):
            self._fault("has a label “{name}” without the numbers of its shape", remedy, name=name)
            return None
        curve = Curve(shape, tuple(map(float, numbers)))
        if curve.fault:
            self._fault("has a label “{name}” {fault}", remedy, name=name, fault=curve.fault)
        return None if curve.fault else curve

    def _operators(self) -> Operators:
        given = self._entry.get("operators") or {}
        if not isinstance(given, dict):
            self._fault("has operators that are not named", "write them like {and: product, or: probor}.")
            return USUAL
        for name, chosen in given.items():
            if name not in CHOICES:
                self._fault("has an unknown operator “{name}”", suggestion(name, CHOICES), name=name)
            elif chosen not in CHOICES[name]:
                self._fault(
                    "has “{chosen}” for {name}, which is not supported",
                    "use {choices}.",
                    chosen=chosen,
                    name=name,
                    choices=listing(CHOICES[name], "or"),
                )
        return Operators(
            *(given[name] if given.get(name) in known else known[0] for name, known in CHOICES.items())
        )

    def _sentence(self, terms: Mapping[str, Term]) -> str | dict[str, str]:
        given = self._entry.get("sentence") or ""
        sentence = {k: str(v) for k, v in given.items()} if isinstance(given, dict) else str(given)
        for term in sentence if isinstance(sentence, dict) else ():
            if term not in terms:
                self._fault(
                    "has a sentence for an unknown label “{term}”", suggestion(term, terms), term=term
                )
        return sentence

    def _measure(self, node: Node, name: Any) -> Node:
        if not isinstance(name, str) or not name:
            self._fault("names no measure", "write it like measure: speech_rate.")
        return replace(node, measure=str(name))

    def _ask(self, node: Node, given: Any) -> Node:
        question = " ".join(given.split()) if isinstance(given, str) else ""
        if not 0 < len(question) <= MAX_QUESTION:
            self._fault(
                "needs a question of at most {limit} characters",
                "write it like ask: Does it say that an election was rigged?",
                limit=MAX_QUESTION,
            )
        title = node.title if self._entry.get("title") else question
        return replace(node, measure=QUESTION_PREFIX + question, title=title)

    def _listed_inputs(self) -> tuple[str, ...]:
        given = self._entry.get("inputs") or []
        if isinstance(given, list) and all(isinstance(each, str | int) for each in given):
            return tuple(dict.fromkeys(map(str, given)))
        self._fault("has inputs that are no list of nodes", "write them like [first, second].")
        return ()

    def _outputs(self) -> dict[str, Output]:
        given, found = self._entry.get("outputs") or {}, {}
        for name, written in given.items() if isinstance(given, dict) else [("?", None)]:
            parts: dict[str, Any] = written if isinstance(written, dict) else {"constant": written}
            constant, times = parts.get("constant", 0), parts.get("times", {})
            if not is_name(name):
                self._fault("has a label “{name}” that rules cannot spell", _NAME_REMEDY, name=name)
            is_whole = isinstance(times, dict) and parts.keys() <= {"constant", "times"}
            if is_whole and all(map(is_number, [constant, *times.values()])):
                found[name] = Output(float(constant), tuple((k, float(v)) for k, v in times.items() if v))
            else:
                found[name] = Output(0)
                self._fault(
                    "has an output “{name}” that cannot be read",
                    Message(
                        "give a number, or write it like {example}.",
                        example="{constant: 1, times: {first: 0.5}}",
                    ),
                    name=name,
                )
        return found

    def _weights(self, node: Node, given: Any) -> Node:
        if not isinstance(given, dict) or not given:
            self._fault("has weights that name no inputs", "write them like {first: 2, second: 1}.")
            return node
        wrong = [name for name, weight in given.items() if not is_number(weight) or weight < 0]
        for name in wrong:
            self._fault(
                "has a weight for {name} that is negative or no number", "use a number from 0 up.", name=name
            )
        if not wrong and not any(given.values()):
            self._fault("has only weights of 0", "give at least one input a weight.")
        weights = tuple(0.0 if name in wrong else float(weight) for name, weight in given.items())
        return replace(node, kind="weights", inputs=tuple(given), weights=weights)

    def _rules(self, node: Node, texts: Any) -> Node:
        if not isinstance(texts, list) or not texts:
            self._fault("has no list of rules", "write each like “- if A is high then high”.")
            return node
        if len(texts) > MAX_RULES:
            self._fault(
                "has more than the limit of {limit:,} rules", "split it into several nodes.", limit=MAX_RULES
            )
            return node
        rules: list[Rule] = []
        for text in map(str, texts):
            try:
                rules.append(parse_rule(text))
            except RuleError as error:
                self._fault(
                    "cannot read the rule “{text}”: {error}",
                    "write it like “if A is x and B is not y then z”.",
                    text=shorten(text, 80),
                    error=error.message,
                )
        fallbacks = sum(rule.condition is None for rule in rules)
        if fallbacks > 1:
            self._fault("has more than one “otherwise”", "keep one.")
        if fallbacks == len(texts):
            self._fault("has no rule besides “otherwise”", "add one that starts with “if”.")
        return replace(
            node,
            kind="rules",
            rules=tuple(rules),
            operators=self._operators(),
            inputs=self._listed_inputs(),
            outputs=self._outputs(),
            weighted_sum=self._switch("weighted_sum"),
        )

    def _choquet(self, node: Node, given: Any) -> Node:
        if not isinstance(given, dict) or not given:
            self._fault("has no table of subsets", "write it like {a: 0.4, b: 0.3, a+b: 1}.")
            return node
        sets = {key: [name.strip() for name in key.split("+")] for key in given}
        inputs = tuple(dict.fromkeys(name for names in sorted(sets.values(), key=len) for name in names))
        node = replace(node, kind="choquet", inputs=inputs)
        if len(inputs) > MAX_CHOQUET_INPUTS:
            self._fault(
                "has more than the limit of {limit} inputs for a Choquet node",
                "group some under a node of their own.",
                limit=MAX_CHOQUET_INPUTS,
            )
            return node
        measure = np.full(2 ** len(inputs), np.nan)
        measure[0] = 0
        seen = {0}
        for key, names in sets.items():
            subset = sum({1 << inputs.index(name) for name in names})
            if subset in seen:
                self._fault("gives the subset {key} twice", "keep one.", key=key)
            elif is_number(given[key]) and 0 <= given[key] <= 1 + choquet.TOLERANCE:
                measure[subset] = given[key]
            else:
                self._fault(
                    "gives {key} a worth that is not from 0 to 1", "use a number in that range.", key=key
                )
            seen.add(subset)
        if len(measure) - 1 not in seen:
            measure[-1] = 1
        self._check_measure(inputs, measure, seen)
        return replace(node, choquet=tuple(measure.tolist()))

    def _check_measure(self, inputs: tuple[str, ...], measure: np.ndarray, given: set[int]) -> None:
        if absent := [subset_key(inputs, s) for s in choquet.subsets(len(inputs))[:-1] if s not in given]:
            self._fault(
                "is missing the subsets {names}", "give each a worth.", names=shorten(", ".join(absent), 150)
            )
        if not math.isnan(measure[-1]) and not math.isclose(measure[-1], 1):
            self._fault("gives all inputs together a worth of {measure:g}", "make it 1.", measure=measure[-1])
        for smaller, larger in choquet.violations(measure)[:10]:
            self._fault(
                "has a measure that is not monotone: {subset_key} ({measure:g}) is worth more than "
                "{other_subset_key} ({other_measure:g})",
                "lower the first or raise the second.",
                subset_key=subset_key(inputs, smaller),
                measure=measure[smaller],
                other_subset_key=subset_key(inputs, larger),
                other_measure=measure[larger],
            )


_NAME_REMEDY = N_("use letters, digits and spaces, and no rule word such as “is”, “not” or “and”.")


def subset_key(inputs: tuple[str, ...] | list[str], subset: int) -> str:
    return "+".join(inputs[index] for index in choquet.members(subset))
