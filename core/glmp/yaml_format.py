"""The model file: YAML without aliases or tags, and with names left as they were typed."""

import re
from pathlib import Path
from typing import Any

import yaml

from core.base.errors import FactloomError
from core.base.messages import Message
from core.files.encoding import MEGABYTE, read_text
from core.glmp.faults import Fault, ModelError
from core.glmp.model import Document

MAX_BYTES = MEGABYTE
MAX_DEPTH = 12

_NUMBER = re.compile(r"[-+]?(\d{1,30}(\.\d*)?|\.\d+)([eE][-+]?\d{1,3})?", re.ASCII)
_CONSTANTS = {"true": True, "false": False, "null": None, "~": None, "": None}


def read_document(path: Path) -> tuple[Document, list[Fault]]:
    return load_document(read_text(path, MAX_BYTES), path.name)


def load_document(text: str, source: str) -> tuple[Document, list[Fault]]:
    """The document, and the names that it repeats, which YAML itself would drop in silence.

    It is built from the parser's events because YAML 1.1 would read a label called `no` as false.
    """
    open_values: list[list[Any]] = [[]]
    repeats: list[Fault] = []
    try:
        for event in yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
            if fault := _forbidden(event, len(open_values)):
                raise ModelError(source, [fault])
            if isinstance(event, yaml.ScalarEvent):
                open_values[-1].append(event.value if event.style else _plain(event.value))
            elif isinstance(event, yaml.CollectionStartEvent):
                open_values.append([])
            elif isinstance(event, yaml.CollectionEndEvent):
                items = open_values.pop()
                is_list = isinstance(event, yaml.SequenceEndEvent)
                open_values[-1].append(items if is_list else _mapping(items, repeats))
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        where = Message(" near line {line}", line=mark.line + 1) if mark else ""
        raise FactloomError(
            "{source} is not valid YAML{where}; check its indents and brackets.", source=source, where=where
        ) from error
    if len(open_values[0]) != 1 or not isinstance(open_values[0][0], dict):
        raise FactloomError(
            "{source} is not a model file; it needs format, name, root and nodes.", source=source
        )
    return open_values[0][0], repeats


def dump_document(document: Document) -> str:
    return yaml.dump(
        document, Dumper=_Dumper, sort_keys=False, allow_unicode=True, default_flow_style=None, width=110
    )


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


_Dumper.add_implicit_resolver("tag:yaml.org,2002:float", re.compile(f"{_NUMBER.pattern}$"), "+-.0123456789")


def _forbidden(event: Any, depth: int) -> Fault | None:
    if isinstance(event, yaml.AliasEvent):
        return Fault(None, "uses a YAML alias, which is not allowed", "write the value out in full.")
    if getattr(event, "tag", None):
        return Fault(None, "uses a YAML tag, which is not allowed", "write plain text and numbers.")
    if depth > MAX_DEPTH:
        return Fault(
            None, "is nested more than {limit} deep", "list every node directly under nodes.", limit=MAX_DEPTH
        )
    return None


def _plain(text: str) -> Any:
    if _NUMBER.fullmatch(text):
        return int(text) if text.lstrip("+-").isdigit() else float(text)
    return _CONSTANTS.get(text.lower(), text) if text in (text.lower(), text.upper(), text.title()) else text


def _mapping(items: list[Any], repeats: list[Fault]) -> dict[str, Any]:
    mapping: dict[str, Any] = {}
    for key, value in zip(items[::2], items[1::2], strict=True):
        name = str(key).lower() if isinstance(key, bool) else str(key)
        if name in mapping:
            repeats.append(
                Fault(None, "gives “{name}” twice in one place", "remove or rename one.", name=name)
            )
        mapping[name] = value
    return mapping
