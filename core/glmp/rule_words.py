"""Rules in the tree's own words. Where it shows a lack of hedging, “hedging is low” reads “lack of hedging is high”."""

import contextlib
import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace

from core.base.errors import FactloomError
from core.base.phrasing import listing, number, shorten
from core.base.translation import _, pgettext, uncapital
from core.base.words import fold
from core.glmp.explanation import label_in_words
from core.glmp.model import Model, Node
from core.glmp.rules import KEYWORDS, Clause, Rule, RuleError, parse_rule
from core.glmp.sugeno import Output

_TOKEN = re.compile(r"[()]|[^\s()]+")
_MOST_WORDS = 12
_TITLED = "@"
"""Marks an input that was called by its title, and so has its labels as the tree shows them."""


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


def keyword(word: str) -> str:
    return pgettext("rule", word)


def clause_in_words(model: Model, clause: Clause) -> str:
    title, words = reading(model.nodes[clause.node])
    values = {"input": uncapital(title), "label": label_in_words(words[clause.term])}
    return _("{input} is not {label}", **values) if clause.negated else _("{input} is {label}", **values)


def rule_in_words(model: Model, rule: Rule) -> str:
    """In the language being written."""
    shown = replace(rule, output=label_in_words(rule.output))
    return shown.text(lambda clause: clause_in_words(model, clause), keyword)


def formula_in_words(model: Model, output: Output) -> str:
    parts = [f"{number(factor)} × {model.nodes[name].title}" for name, factor in output.times]
    return " + ".join([*parts, *[number(output.constant)] * bool(output.constant or not parts)]).replace(
        "+ -", "− "
    )


def to_edit(model: Model, node: Node, rule: Rule) -> str:
    """In words where `understood` reads those back as the same rule, and else as a model file has it."""
    with contextlib.suppress(RuleError):
        if _read(model, node, words := rule_in_words(model, rule)) == rule:
            return words
    return rule.text()


def understood(model: Model, node: Node, lines: Iterable[str]) -> list[str]:
    """Typed rules as a model file has them. An unknown input is left for the model's check to name."""
    found = []
    for line in filter(None, map(str.strip, lines)):
        try:
            rule = _read(model, node, line)
        except RuleError as error:
            raise FactloomError(
                "The rule “{rule}” cannot be read: {cause}; write it like “if A is x and B is not y then z”.",
                rule=shorten(line, 80),
                cause=error.message,
            ) from None
        _demand_label(line, node.title, {each: each for each in node.results}, rule.output)
        for clause in (each for each in rule.clauses if each.node in model.nodes):
            _demand_label(line, *reading(model.nodes[clause.node]), clause.term)
        found.append(rule.text())
    if not found:
        raise FactloomError("A node needs a rule; write one like “if A is x then z”.")
    return found


def _demand_label(line: str, title: str, words: Mapping[str, str], term: str) -> None:
    """The model's own check would answer in a file's words."""
    if term not in words:
        raise FactloomError(
            "The rule “{rule}” has “{label}”, which is not a label of {title}; use {choices}.",
            rule=shorten(line, 80),
            label=term,
            title=title,
            choices=listing(map(label_in_words, words.values()), "or"),
        )


def _read(model: Model, node: Node, line: str) -> Rule:
    """A line that starts with the reader's own word for “if” is in their words, and any other in a file's."""
    is_local = fold(line).startswith(tuple(f"{fold(keyword(each))} " for each in ("if", "otherwise")))
    rule = parse_rule(_in_file_words(model, line) if is_local else line)

    def by_id(clause: Clause) -> Clause:
        if titled := model.nodes.get(clause.node.removeprefix(_TITLED)) if _TITLED in clause.node else None:
            return Clause(titled.id, _term(reading(titled)[1], clause.term), clause.negated)
        return clause

    return replace(
        rule.rewritten(by_id) or rule, output=_term({each: each for each in node.results}, rule.output)
    )


def _in_file_words(model: Model, line: str) -> str:
    """Titles are replaced together with the keywords, since a title may hold a word such as “and”."""
    titles = Counter(fold(reading(node)[0]) for node in model.nodes.values())
    names = {
        title: _TITLED + name
        for name, node in model.nodes.items()
        if titles[title := fold(reading(node)[0])] == 1
    }
    # Folding would make one word of “é” and “e”, so keywords keep their accents.
    keywords = {keyword(each).casefold(): each for each in KEYWORDS}
    verbs = {keyword("is").casefold(), keyword("not").casefold()}
    tokens, found = _TOKEN.findall(line), []
    while tokens:
        length, word = 1, tokens[0]
        for end in range(min(len(tokens), _MOST_WORDS), 0, -1):
            phrase = " ".join(tokens[:end]).casefold()
            is_input = end < len(tokens) and tokens[end].casefold() in verbs
            if known := (is_input and names.get(fold(phrase))) or keywords.get(phrase):
                length, word = end, known
                break
        found.append(word)
        del tokens[:length]
    return " ".join(found).replace(" not is ", " is not ")


def _term(words: Mapping[str, str], typed: str) -> str:
    """`words` gives what rules call each label."""
    spellings = {fold(label_in_words(word)): term for term, word in words.items()}
    spellings = {fold(word.replace("_", " ")): term for term, word in words.items()} | spellings
    return spellings.get(fold(typed.replace("_", " ")), typed)
