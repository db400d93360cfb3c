"""Finding the model to reason with: a file, a saved version, or the workspace's default."""

import functools
import hashlib
import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from core.base.errors import FactloomError
from core.base.messages import Words
from core.base.phrasing import suggestion
from core.glmp import fis
from core.glmp.faults import THE_EDIT, Fault
from core.glmp.model import Document, Model
from core.glmp.parsing import parse_model
from core.glmp.yaml_format import read_document
from core.measures.catalogue import MEASURES
from core.text.cue_book import COUNTEREXAMPLES, CueBook, cue_book, cue_problems
from core.workspace import Workspace, drafts, settings, versions

SHIPPED = {"standard": 4, "behavioural": 3}
"""Each model's revision. Raise it when its file or the built-in cues change, and every workspace gains a version."""
_STANDARD = "standard"
_CHOSEN, _GIVEN = "default_model", "shipped_default"


@dataclass(frozen=True, eq=False)
class ModelVersion:
    model: Model
    number: int | None = None
    """None for a model that is not saved in the workspace."""

    @functools.cached_property
    def cues(self) -> CueBook:
        return cue_book(self.model.document.get("cues"))

    @functools.cached_property
    def digest(self) -> str:
        whole = json.dumps({**self.model.document, "name": "", "cues": self.cues}, sort_keys=True)
        return hashlib.sha256(whole.encode()).hexdigest()[:8]

    @property
    def version(self) -> str:
        return str(self.number) if self.number else f"unsaved-{self.digest}"

    @property
    def reference(self) -> str:
        return f"{self.model.name}@{self.version}"

    @property
    def title(self) -> str:
        return versions.title(self.model.name, self.version, self.model.experimental)


def build(document: Document, source: Words = THE_EDIT, faults: Sequence[Fault] = ()) -> Model:
    """Checks the nodes and the cues, and names measure nodes after their declarations."""
    cue_faults = [Fault(None, *problem) for problem in cue_problems(document.get("cues") or {})]
    model = parse_model(document, source, [*faults, *cue_faults])
    if any(entry.get(COUNTEREXAMPLES) for entry in (document.get("cues") or {}).values()):
        model = replace(model, document=model.document | {"format": max(model.document["format"], 3)})
    for node in model.nodes.values():
        if declared := MEASURES.get(node.measure):
            title = node.title if document["nodes"][node.id].get("title") else declared.title
            model.nodes[node.id] = replace(
                node, title=title, description=node.description or declared.description
            )
    return model


def read_model(path: Path) -> Model:
    document, faults = (fis.read_fis(path), []) if path.suffix.lower() == fis.SUFFIX else read_document(path)
    return build(document, path.name, faults)


def resolve(workspace: Workspace | None, reference: str | None = None) -> ModelVersion:
    """`reference` is a file, name@number, or a name: the desk's latest edit of it, else the latest shipped.

    Without one, the default.
    """
    if reference and (Path(reference).is_file() or reference.lower().endswith((".yaml", ".yml", fis.SUFFIX))):
        return ModelVersion(read_model(Path(reference)))
    if workspace is None:
        name = (reference or _STANDARD).removesuffix("@1")
        if name not in SHIPPED:
            raise _unknown(name, list(SHIPPED))
        return ModelVersion(_shipped(name), 1)
    ensure_shipped(workspace)
    reference = reference or default_reference(workspace)
    name, _, given = reference.rpartition("@")
    if not (name and given.isdecimal() and len(given) < 10):
        name, given = (
            reference,
            str(versions.latest_own(workspace, reference) or versions.latest(workspace, reference)),
        )
    stored = versions.document_json(workspace, name, int(given))
    if stored is None:
        raise _unknown(reference, [row.reference for row in versions.listed(workspace)])
    return _stored(stored, int(given))


def default_reference(workspace: Workspace) -> str:
    """The desk's choice, else the shipped version that it was last given."""
    return settings.get(workspace, _CHOSEN) or settings.get(workspace, _GIVEN, f"{_STANDARD}@1")


def set_default(workspace: Workspace, reference: str) -> None:
    settings.put(workspace, _CHOSEN, reference)


def save(workspace: Workspace, model: Model, note: Words, author: str = "") -> ModelVersion:
    """A version carries its whole cue book, so that it scores the same in any later Factloom."""
    document = {**model.document, "name": model.name, "cues": cue_book(model.document.get("cues"))}
    return ModelVersion(build(document), versions.add(workspace, document, note, author))


def ensure_shipped(workspace: Workspace) -> None:
    """Saves each shipped model that is new or improved as a version. Older versions stay as they are."""
    if not _outdated(workspace):
        return
    with workspace.transaction():
        for name in _outdated(workspace):
            is_untouched = not versions.latest_own(workspace, name) and not drafts.authors(workspace)
            saved = save(workspace, _shipped(name), versions.SHIPPED_NOTE)
            settings.put(workspace, f"shipped:{name}", SHIPPED[name])
            if name == _STANDARD and is_untouched:
                settings.put(workspace, _GIVEN, saved.reference)


def _outdated(workspace: Workspace) -> list[str]:
    # Workspaces of the first release hold the first revision without saying so.
    return [
        name
        for name in reversed(SHIPPED)
        if settings.get(workspace, f"shipped:{name}", min(versions.latest(workspace, name), 1))
        < SHIPPED[name]
    ]


@functools.cache
def _shipped(name: str) -> Model:
    return read_model(Path(__file__).parent / "shipped" / f"{name}.yaml")


@functools.lru_cache(maxsize=16)
def _stored(document: str, number: int) -> ModelVersion:
    return ModelVersion(build(json.loads(document)), number)


def _unknown(reference: str, known: Sequence[str]) -> FactloomError:
    return FactloomError(
        "There is no model file or saved model “{reference}”; {remedy}",
        reference=reference,
        remedy=suggestion(reference, known),
    )
