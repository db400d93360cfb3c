"""MATLAB's .fis files: Mamdani and Sugeno systems with one output. What we cannot match is refused by name."""

import re
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import listing, shorten
from core.files.encoding import MEGABYTE, read_text
from core.glmp.curves import Curve
from core.glmp.model import Document, Model, Node
from core.glmp.node_parsing import is_name, is_number
from core.glmp.operators import CHOICES, Operators
from core.glmp.rule_table import RuleRow, from_rows, to_row
from core.glmp.rules import Clause, Rule
from core.glmp.sugeno import Output, written_outputs
from core.glmp.terms import Term, written

SUFFIX = ".fis"
_METHODS = dict(zip(CHOICES, ("AndMethod", "OrMethod", "ImpMethod", "AggMethod"), strict=True))
_OURS = {"min": "min", "max": "max", "prod": "product", "probor": "probor"}
_STRAIGHT = {"trimf": 3, "trapmf": 4}
_CURVES = {  # our shape, and where each of our numbers stands among MATLAB's
    "gaussmf": ("gaussian", (1, 0)),
    "gbellmf": ("bell", (2, 0, 1)),
    "sigmf": ("sigmoid", (1, 0)),
    "smf": ("s", (0, 1)),
    "zmf": ("z", (0, 1)),
}
_LABEL = re.compile(r"""['"](.*)['"]\s*:\s*['"](\w+)['"]\s*,\s*(\[.*\])""")
_RULE = re.compile(r"([^,(]+),([^,(]+)\((.+)\)\s*:\s*(\S+)")
Section = dict[str, str]


class _RefusedError(FactloomError):
    """The cause and the remedy, as they follow the word “it”."""


def read_fis(path: Path) -> Document:
    try:
        return _document(read_text(path, MEGABYTE), path.stem)
    except _RefusedError as error:
        raise FactloomError(
            "{file} cannot be imported: it {error}", file=path.name, error=error.message
        ) from None


def write_fis(model: Model, node: Node) -> str:
    """Its inputs become the system's inputs, in their own units."""
    if node.kind != "rules":
        raise FactloomError(
            "{title} has no rules, and a .fis file holds nothing else; choose a rules node.", title=node.title
        )
    order = node.inputs if "inputs" in model.document["nodes"][node.id] else model.document["nodes"]
    inputs = [model.nodes[name] for name in order if name in node.inputs]
    theirs = {ours: name for name, ours in _OURS.items()}
    lines = [
        "[System]",
        f"Name='{_quoted(node.id)}'",
        f"Type='{'sugeno' if node.outputs else 'mamdani'}'",
        "Version=2.0",
        f"NumInputs={len(inputs)}",
    ]
    lines += ["NumOutputs=1", f"NumRules={len(node.rules)}"]
    methods = {name: theirs[chosen] for name, chosen in node.operators.by_name.items()}
    methods |= {"implication": "prod", "aggregation": "sum"} if node.outputs else {}
    lines += [f"{_METHODS[name]}='{chosen}'" for name, chosen in methods.items()]
    lines.append(
        f"DefuzzMethod='{('wtsum' if node.weighted_sum else 'wtaver') if node.outputs else 'centroid'}'"
    )
    for title, each in [*((f"Input{at}", each) for at, each in enumerate(inputs, 1)), ("Output1", node)]:
        functions = {name: _function(term) for name, term in each.terms.items()}
        if each is node and node.outputs:
            functions = {name: _output_function(output, inputs) for name, output in node.outputs.items()}
        lines += [
            "",
            f"[{title}]",
            f"Name='{_quoted(each.id)}'",
            f"Range={_row(each.range)}",
            f"NumMFs={len(functions)}",
        ]
        lines += [f"MF{at}='{name}':{function}" for at, (name, function) in enumerate(functions.items(), 1)]
    return "\n".join([*lines, "", "[Rules]", *(_rule_line(rule, inputs, node) for rule in node.rules), ""])


def _document(text: str, stem: str) -> Document:
    sections, rule_lines = _sections(text)
    if "system" not in sections:
        raise _RefusedError("has no [System] section; save it from MATLAB with writeFIS.")
    system = sections["system"]
    is_sugeno = _demand(system, "Type", ["mamdani", "sugeno"]) == "sugeno"
    defuzzifier = _demand(system, "DefuzzMethod", ["wtaver", "wtsum"] if is_sugeno else ["centroid"])
    if is_sugeno:  # it has no use for these, whatever the file says
        system = system | {"impmethod": "", "aggmethod": ""}
    allowed = {name: [theirs for theirs, ours in _OURS.items() if ours in CHOICES[name]] for name in CHOICES}
    operators = Operators(*(_OURS[_demand(system, key, allowed[name])] for name, key in _METHODS.items()))
    if "output2" in sections or _counted(system, "NumOutputs") != 1:
        raise _RefusedError("does not have exactly one output (NumOutputs); save a system for each output.")
    nodes: dict[str, dict[str, Any]] = {}
    for title in [*(f"Input{at + 1}" for at in range(min(_counted(system, "NumInputs"), 500))), "Output1"]:
        if title.lower() not in sections:
            raise _RefusedError(
                "has no [{title}] section, so it may be cut short; save it again.", title=title
            )
        name = sections[title.lower()].get("name") or title.lower()
        section, has_outputs = sections[title.lower()], is_sugeno and title == "Output1"
        variable = _outputs(section, name, list(nodes)) if has_outputs else _variable(section, name)
        nodes[_spellable(name, nodes)] = {"title": name.replace("_", " "), "measure": name, **variable}
    *inputs, root = nodes
    if len(rule_lines) != _counted(system, "NumRules"):
        raise _RefusedError(
            "has {n} rules where NumRules says {numrules}; save it again.",
            n=len(rule_lines),
            numrules=system["numrules"],
        )
    labels = {name: list(entry.get("outputs") or entry.get("labels", ())) for name, entry in nodes.items()}
    rows = [_rule_row(line, inputs, root, labels) for line in rule_lines]
    del nodes[root]["measure"]
    nodes[root] |= {"inputs": inputs, "rules": [rule.text() for rule in from_rows(filter(None, rows))]}
    nodes[root] |= {"weighted_sum": True} if defuzzifier == "wtsum" else {}
    nodes[root] |= {"operators": operators.unusual} if operators.unusual else {}
    return {"format": 1, "name": system.get("name") or stem, "root": root, "nodes": nodes}


def _sections(text: str) -> tuple[dict[str, Section], list[str]]:
    sections: dict[str, Section] = {}
    rules, title = [], ""
    for line in map(str.strip, text.splitlines()):
        if not line or line[0] in "%#":
            continue
        if line[0] == "[" and line[-1] == "]":
            title = line[1:-1].replace(" ", "").lower()
        elif title == "rules":
            rules.append(line)
        elif "=" in line:
            key, _, value = map(str.strip, line.partition("="))
            sections.setdefault(title, {})[key.lower()] = (
                value if key.lower().startswith("mf") else value.strip("'\"")
            )
    return sections, rules


def _demand(system: Section, key: str, allowed: list[str]) -> str:
    given = system.get(key.lower(), allowed[0]).lower() or allowed[0]
    if given not in allowed:
        raise _RefusedError(
            "has {key} “{given}”, which Factloom does not support; use {choices}.",
            key=key,
            given=given,
            choices=listing(allowed, "or"),
        )
    return given


def _counted(section: Section, key: str) -> int:
    found = _numbers(section.get(key.lower(), ""))
    if len(found) != 1 or found[0] < 0:
        raise _RefusedError("does not give {key} as a number; save it again.", key=key)
    return int(found[0])


def _numbers(text: str) -> list[float]:
    try:
        found = [float(each) for each in re.split(r"[\s,;]+", text.strip("[] \t")) if each]
    except ValueError:
        found = [float("nan")]
    if not all(map(is_number, found)):
        raise _RefusedError(
            "has “{text}” where finite numbers should be; correct it.", text=shorten(text, 40)
        )
    return found


def _variable(section: Section, variable: str) -> dict[str, Any]:
    labels: dict[str, Any] = {}
    if (blur := section.get("fuzzification.method", "").lower()) not in (
        "",
        "singleton",
        "singleton.fuzzification",
    ):
        raise _RefusedError(
            "has the fuzzification “{blur}” for {variable}, which Factloom does not support; remove it.",
            blur=blur,
            variable=variable,
        )
    for found in _functions(section, variable):
        function, numbers = found[2].lower(), _numbers(found[3])
        if function not in (*_STRAIGHT, *_CURVES):
            raise _RefusedError(
                "uses {found} for “{other_found}” of {variable}, which Factloom does not support; use {choices}.",
                found=found[2],
                other_found=found[1],
                variable=variable,
                choices=listing([*_STRAIGHT, *_CURVES], "or"),
            )
        needed = _STRAIGHT.get(function) or len(_CURVES[function][1])
        if len(numbers) == needed + 1 and numbers.pop() != 1:  # FuzzyR adds each label's height
            raise _RefusedError(
                "gives “{found}” of {variable} a height other than 1, which Factloom does not support; make it 1.",
                found=found[1],
                variable=variable,
            )
        if len(numbers) != needed:
            raise _RefusedError(
                "gives {function} {n} numbers for “{found}” of {variable}; give {needed}.",
                function=function,
                n=len(numbers),
                found=found[1],
                variable=variable,
                needed=needed,
            )
        term: Term = tuple(numbers)
        if function in _CURVES:
            ours = [numbers[place] for place in _CURVES[function][1]]
            ours[1] = (
                abs(ours[1]) if function in ("gaussmf", "gbellmf") else ours[1]
            )  # a width's sign does nothing
            term = Curve(_CURVES[function][0], tuple(ours))
        labels[_spellable(found[1], labels)] = written(term)
    return {"range": _numbers(section.get("range", "")), "labels": labels}


def _outputs(section: Section, variable: str, inputs: list[str]) -> dict[str, Any]:
    outputs: dict[str, Output] = {}
    for found in _functions(section, variable):
        numbers, needed = _numbers(found[3]), {"constant": 1, "linear": len(inputs) + 1}.get(found[2].lower())
        if len(numbers) != needed:
            raise _RefusedError(
                "has an output “{name}” that is neither constant nor linear in every input; correct it.",
                name=found[1],
            )
        times = tuple((name, factor) for name, factor in zip(inputs, numbers[:-1], strict=False) if factor)
        outputs[_spellable(found[1], outputs)] = Output(numbers[-1], times)
    return {"range": _numbers(section.get("range", "")), "outputs": written_outputs(outputs)}


def _functions(section: Section, variable: str) -> Iterator[re.Match[str]]:
    """Each one's name, kind and numbers."""
    for at in range(min(_counted(section, "NumMFs"), 1000)):
        if not (found := _LABEL.fullmatch(section.get(f"mf{at + 1}", ""))):
            raise _RefusedError(
                "has no readable MF{at} for {variable}; save it again.", at=at + 1, variable=variable
            )
        yield found


def _spellable(name: str, taken: Collection[str]) -> str:
    """The name itself, unless a rule could not spell it or it is taken."""
    if not is_name(name):
        name = re.sub(r"[^\w-]+", "_", name.strip())
    while not is_name(name) or name in taken:
        name += "_"
    return name


def _rule_row(line: str, inputs: list[str], root: str, labels: dict[str, list[str]]) -> RuleRow | None:
    """None for a rule that says nothing of the output."""
    parts = [_numbers(part) for part in found.groups()] if (found := _RULE.fullmatch(line)) else []
    if (
        [len(part) for part in parts] != [len(inputs), 1, 1, 1]
        or parts[3][0] not in (1, 2)
        or not any(parts[0])
    ):
        raise _RefusedError(
            "has the rule “{line}”, which cannot be read; write it like “1 2, 1 (1) : 1”.",
            line=shorten(line, 60),
        )
    indexes, (output,), (weight,), (word,) = parts

    def label(name: str, index: float) -> str:
        if index != int(index):
            raise _RefusedError(
                "uses a hedge, such as “very”, in the rule “{line}”; give it a label of its own.", line=line
            )
        if abs(index) > len(labels[name]):
            raise _RefusedError(
                "names a label that {name} lacks in the rule “{line}”; correct its number.",
                name=name,
                line=line,
            )
        return labels[name][abs(int(index)) - 1]

    if output < 0:  # MATLAB inverts the label, and fuzzylite the rule's strength
        raise _RefusedError(
            "has a negated output in the rule “{line}”, on which programs differ; give it a label of its own.",
            line=line,
        )
    clauses = {
        name: Clause(name, label(name, at), at < 0) for name, at in zip(inputs, indexes, strict=True) if at
    }
    return RuleRow(clauses, "and" if word == 1 else "or", label(root, output), weight) if output else None


def _rule_line(rule: Rule, inputs: list[Node], output: Node) -> str:
    row = to_row(rule)
    if row is None or not row.clauses:
        what = (
            Message("“otherwise”")
            if row
            else Message("parentheses, mixed “and” and “or”, or one input twice")
        )
        raise FactloomError(
            "A .fis file cannot hold {what}, as in “{rule}”; write that as plain rules first.",
            what=what,
            rule=rule.text(),
        )
    indexes = [
        (list(each.terms).index(clause.term) + 1) * (-1 if clause.negated else 1)
        if (clause := row.clauses.get(each.id))
        else 0
        for each in inputs
    ]
    result = output.results.index(row.output) + 1
    return f"{' '.join(map(str, indexes))}, {result} ({row.weight:.15g}) : {1 if row.word == 'and' else 2}"


def _function(term: Term) -> str:
    if not isinstance(term, Curve):
        return f"'{'trimf' if len(term) == 3 else 'trapmf'}',{_row(term)}"
    name, places = next((name, places) for name, (shape, places) in _CURVES.items() if shape == term.shape)
    return f"'{name}',{_row([number for _, number in sorted(zip(places, term.numbers, strict=True))])}"


def _output_function(output: Output, inputs: list[Node]) -> str:
    factors = [dict(output.times).get(each.id, 0) for each in inputs] if output.times else []
    return f"'{'linear' if factors else 'constant'}',{_row([*factors, output.constant])}"


def _row(numbers: Collection[float]) -> str:
    return f"[{' '.join(f'{each:.15g}' for each in numbers)}]"


def _quoted(name: str) -> str:
    return " ".join(name.replace("'", "").split())
