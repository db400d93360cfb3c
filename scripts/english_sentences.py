"""Finds the words that the dashboard translates, whether or not they are marked in the code.

Errors and stored messages are written in English, for the command line and for every later reader. `translated`
recognises them afterwards by these templates.
"""

import ast
import re
from collections.abc import Iterator
from pathlib import Path

_SENTENCE = re.compile(r"(?:[A-Z][a-z]*|[A-Z]+|“?\{\w*\}\S*|\w+'s|yt-dlp),? .*[a-z]{2}.*", re.DOTALL)
_PHRASE = re.compile(r"(?=.*[a-z]{2})[^\\|<\[]\S* .+")
_NOT_WORDS = re.compile(
    r"SELECT|INSERT|UPDATE|DELETE|WHERE|PRAGMA|JOIN|SAVEPOINT|RELEASE|"
    r"HTTP Error|Stable Diffusion|Creation Time|No video formats|own tool;|before:|"
    r" \| | = \?|sans-serif|\\[a-z]|\n|\{\{|Mozilla|\{\w+\}="
)
_MARKING = (
    "_",
    "N_",
    "ngettext",
    "pgettext",
    "warning",
    "exception",
    "compile",
    "ValueError",
    "PermissionError",
)


def marked(path: Path) -> Iterator[str | tuple[str, ...]]:
    """Babel's own extractor misses the calls inside an f-string."""
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Call) and (name := ast.unparse(node.func)) in ("_", "N_", "ngettext"):
            forms = [str(each.value) for each in node.args[:2] if isinstance(each, ast.Constant)]
            if forms:
                yield tuple(forms) if name == "ngettext" else forms[0]


def counted_nouns(path: Path) -> Iterator[tuple[str, str]]:
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Call) and ast.unparse(node.func) == "count":
            forms = [str(each.value) for each in node.args[1:] if isinstance(each, ast.Constant)]
            if forms:
                yield "{n} " + forms[0], "{n} " + (forms[1] if forms[1:] else f"{forms[0]}s")


def sentences(path: Path, with_phrases: bool) -> Iterator[str]:
    def walk(node: ast.AST) -> Iterator[str]:
        if isinstance(node, ast.Call) and ast.unparse(node.func).rpartition(".")[2] in _MARKING:
            return
        if isinstance(node, ast.JoinedStr):
            yield _template(node)
            for part in node.values if with_phrases else ():
                yield from walk(part.value) if isinstance(part, ast.FormattedValue) else ()
        elif isinstance(node, ast.Constant) and isinstance(node.value, str):
            yield node.value.strip()
        elif not (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):
            for child in ast.iter_child_nodes(node):
                yield from walk(child)

    found = walk(ast.parse(path.read_text("utf-8")))
    wanted = _PHRASE if with_phrases else _SENTENCE
    return (each for each in found if wanted.fullmatch(each) and not _NOT_WORDS.search(each))


def _template(text: ast.JoinedStr) -> str:
    """Its values are called a, b, c, so that renaming a variable loses no translation."""
    names = iter("abcdefghijklmnopqrstuvwxyz")
    return "".join(
        str(part.value).replace("{", "{{").replace("}", "}}")
        if isinstance(part, ast.Constant)
        else f"{{{next(names)}}}"
        for part in text.values
    ).strip()
