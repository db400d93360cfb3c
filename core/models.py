"""Finding the model to reason with: a file, a saved version, or the workspace's default."""

import functools
import hashlib
import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from core.errors import FactloomError
from core.glmp.faults import Fault
from core.glmp.model import Document, Model
from core.glmp.parsing import parse_model
from core.glmp.yaml_format import read_document
from core.measures.catalogue import MEASURES
from core.phrasing import suggestion
from core.text.cue_book import CueBook, cue_book, cue_problems
from core.workspace import Workspace, settings, versions

SHIPPED = ("standard", "behavioural")
SHIPPED_NOTE = "Shipped with Factloom"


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


def build(document: Document, source: str = "The edit", faults: Sequence[Fault] = ()) -> Model:
    """Checks the nodes and the cues, and names measure nodes after their declarations."""
    cue_faults = [Fault(None, *problem) for problem in cue_problems(document.get("cues") or {})]
    model = parse_model(document, source, [*faults, *cue_faults])
    for node in model.nodes.values():
        if declared := MEASURES.get(node.measure):
            title = node.title if document["nodes"][node.id].get("title") else declared.title
            model.nodes[node.id] = replace(
                node, title=title, description=node.description or declared.description
            )
    return model


def read_model(path: Path) -> Model:
    document, faults = read_document(path)
    return build(document, path.name, faults)


def resolve(workspace: Workspace | None, reference: str | None = None) -> ModelVersion:
    """`reference` is a file, a name (its latest version) or name@number. Without one, the default."""
    if reference and (Path(reference).is_file() or reference.lower().endswith((".yaml", ".yml"))):
        return ModelVersion(read_model(Path(reference)))
    if workspace is None:
        name = (reference or SHIPPED[0]).removesuffix("@1")
        if name not in SHIPPED:
            raise _unknown(name, SHIPPED)
        return ModelVersion(_shipped(name), 1)
    ensure_shipped(workspace)
    reference = reference or default_reference(workspace)
    name, _, given = reference.rpartition("@")
    if not (name and given.isdecimal() and len(given) < 10):
        name, given = reference, str(versions.latest(workspace, reference))
    stored = versions.document_json(workspace, name, int(given))
    if stored is None:
        raise _unknown(reference, [row.reference for row in versions.listed(workspace)])
    return _stored(stored, int(given))


def default_reference(workspace: Workspace) -> str:
    return settings.get(workspace, "default_model", f"{SHIPPED[0]}@1")


def set_default(workspace: Workspace, reference: str) -> None:
    settings.put(workspace, "default_model", reference)


def save(workspace: Workspace, model: Model, note: str) -> ModelVersion:
    """A version carries its whole cue book, so that it scores the same in any later Factloom."""
    document = {**model.document, "name": model.name, "cues": cue_book(model.document.get("cues"))}
    return ModelVersion(build(document), versions.add(workspace, document, note))


def ensure_shipped(workspace: Workspace) -> None:
    if all(versions.latest(workspace, name) for name in SHIPPED):
        return
    with workspace.transaction():
        for name in reversed(SHIPPED):
            if not versions.latest(workspace, name):
                save(workspace, _shipped(name), SHIPPED_NOTE)


@functools.cache
def _shipped(name: str) -> Model:
    return read_model(Path(__file__).parent / "shipped" / f"{name}.yaml")


@functools.lru_cache(maxsize=16)
def _stored(document: str, number: int) -> ModelVersion:
    return ModelVersion(build(json.loads(document)), number)


def _unknown(reference: str, known: Sequence[str]) -> FactloomError:
    return FactloomError(
        f"There is no model file or saved model “{reference}”; {suggestion(reference, known)}"
    )
