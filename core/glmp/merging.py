"""Joins two people's edits of one model. Where both changed the same thing differently, that is a clash."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from typing import Any

from core.glmp.faults import ModelError
from core.glmp.model import Document

Path = tuple[str, ...]
"""Such as ("nodes", "pressure", "choquet", "urgency"). Empty for the whole model."""

_ABSENT: Any = object()
_DEPTHS = (9, 3, 2, 0)
"""Edits that are each sound can be unsound together. Then whole fields clash, then whole nodes, then the models."""


@dataclass
class Merged:
    document: Document = field(default_factory=dict)
    clashes: list[Path] = field(default_factory=list)


def merge(
    base: Document,
    mine: Document,
    theirs: Document,
    check: Callable[[Document], object],
    taken: Collection[Path] = (),
) -> Merged:
    """A clash keeps my side, unless it is among those `taken` from theirs. `check` raises for an unsound model."""
    for depth in _DEPTHS:
        found = Merged()
        found.document = _merged(base, mine, theirs, (), depth, found.clashes, taken)
        try:
            check(found.document)
        except ModelError:
            continue
        break
    return found


def _merged(
    base: Any, mine: Any, theirs: Any, path: Path, depth: int, clashes: list[Path], taken: Collection[Path]
) -> Any:
    if theirs in (base, mine):
        return mine
    if mine == base:
        return theirs
    if path == ("format",):
        return max(mine, theirs)
    if len(path) < depth and all(isinstance(each, dict) for each in (base, mine, theirs)):
        inner = {
            key: _merged(sides[0], sides[1], sides[2], (*path, key), depth, clashes, taken)
            for key in {**mine, **theirs}
            for sides in [[each.get(key, _ABSENT) for each in (base, mine, theirs)]]
        }
        return {key: value for key, value in inner.items() if value is not _ABSENT}
    base = [] if base is _ABSENT and path[0] == "cues" else base
    are_lists = len(path) < depth and all(map(_is_list_of_texts, (base, mine, theirs)))
    # A rule that both took out is one that both edited.
    if are_lists and (path[0] == "cues" or all(each in mine or each in theirs for each in base)):
        kept = [each for each in mine if each in theirs or each not in base]
        return kept + [each for each in theirs if each not in base and each not in mine]
    clashes.append(path)
    return theirs if path in taken else mine


def _is_list_of_texts(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(each, str) for each in value)
