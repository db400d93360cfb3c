"""Model drafts. Each person has one, and so has whoever gave no name.

An edit is a function applied to the draft's latest state inside a transaction.
So two tabs build on each other's edits and never overwrite them.
"""

import itertools
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

from core import models
from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import listing, suggestion
from core.base.translation import _, pgettext
from core.glmp import structure
from core.glmp.comparison import differences
from core.glmp.model import Document, Model
from core.measures.catalogue import MEASURES
from core.models import ModelVersion
from core.models.wording import in_language
from core.text.cue_book import COUNTEREXAMPLES, HELPERS, LISTS, cue_book
from core.workspace import Workspace, drafts, settings

Edit = Callable[[Model], Document]


@dataclass(frozen=True)
class Draft:
    base: ModelVersion
    edited: ModelVersion
    can_undo: bool

    @cached_property
    def changes(self) -> list[str]:
        return compare(self.base, self.edited)


def current(workspace: Workspace, author: str = "") -> Draft:
    step = drafts.last(workspace, author)
    if step is None:
        reference, default_then = settings.get(workspace, _base_key(author), (None, None))
        base = models.resolve(
            workspace, reference if default_then == models.default_reference(workspace) else None
        )
        return Draft(base, base, can_undo=False)
    return Draft(models.resolve(workspace, step[0]), ModelVersion(models.build(step[1])), can_undo=True)


def edit(workspace: Workspace, change: Edit, author: str = "") -> None:
    with workspace.transaction():
        draft = current(workspace, author)
        document = models.build(change(draft.edited.model)).document
        if document != draft.edited.model.document:
            drafts.push(workspace, author, draft.base.reference, document)


def start_from(workspace: Workspace, reference: str, author: str = "") -> None:
    """Undo brings back whatever this replaces."""
    with workspace.transaction():
        drafts.push(workspace, author, reference, models.resolve(workspace, reference).model.document)


def undo(workspace: Workspace, author: str = "") -> None:
    drafts.pop(workspace, author)


def save(
    workspace: Workspace,
    note: str,
    name: str = "",
    make_default: bool = False,
    author: str = "",
    signed: str = "",
) -> ModelVersion:
    """`signed` is for an author who gives their name only now."""
    with workspace.transaction():
        draft = current(workspace, author)
        name = name.strip() or draft.edited.model.name
        if not draft.changes and name == draft.base.model.name:
            raise FactloomError(
                "Every edit is already in {title}; there is nothing more to save.", title=draft.base.title
            )
        saved = models.save(
            workspace,
            models.build(draft.edited.model.document | {"name": name}),
            note.strip(),
            signed or author,
        )
        drafts.clear(workspace, author)
        if make_default:
            models.set_default(workspace, saved.reference)
        _continue_from(workspace, saved, signed or author)
    return saved


def restore(
    workspace: Workspace, reference: str, author: str = "", may_be_default: bool = True
) -> ModelVersion:
    """An earlier version becomes the latest again, and the default if its model was."""
    with workspace.transaction():
        earlier = models.resolve(workspace, reference)
        restored = models.save(
            workspace,
            earlier.model,
            Message("Restored from version {version}", version=earlier.version),
            author,
        )
        if may_be_default and models.resolve(workspace).model.name == earlier.model.name:
            models.set_default(workspace, restored.reference)
        if (draft := current(workspace, author)).can_undo and not draft.changes:
            start_from(workspace, restored.reference, author)
        _continue_from(workspace, restored, author)
    return restored


def set_cue_list(model: Model, cue: str, key: str, entries: list[str]) -> Document:
    book = cue_book(model.document.get("cues"))
    book[cue][key] = list(dict.fromkeys(filter(None, map(str.strip, entries))))
    return model.document | {"cues": cue_book(book)}


def add_counterexample(model: Model, cue: str, sentence: str) -> Document:
    known = cue_book(model.document.get("cues"))[cue].get(COUNTEREXAMPLES, [])
    return set_cue_list(model, cue, COUNTEREXAMPLES, [*known, sentence])


def with_subtree(
    model: Model,
    system: Model,
    parent_id: str,
    measures: Mapping[str, str],
    stretch: bool = True,
    reverse: bool = False,
) -> Document:
    """`measures` gives, for each input of a .fis system, the measure that it reads."""
    inputs = system.nodes[system.root].inputs
    if unbound := [name for name in inputs if not measures.get(name)]:
        raise FactloomError(
            "No measure is chosen for {names}; bind each input to one.", names=listing(unbound)
        )
    if parent_id not in model.nodes:
        raise FactloomError(
            "There is no node “{parent_id}”; {remedy}",
            parent_id=parent_id,
            remedy=suggestion(parent_id, model.nodes),
        )
    if unknown := next((measures[name] for name in inputs if measures[name] not in MEASURES), None):
        raise FactloomError(
            "There is no measure “{unknown}”; {remedy}", unknown=unknown, remedy=suggestion(unknown, MEASURES)
        )
    bindings = {
        name: (measures[name], MEASURES[measures[name]].range if stretch else None) for name in inputs
    }
    return structure.graft(model, system, parent_id, bindings, reverse)


def cue_title(name: str) -> str:
    return _(HELPERS[name]) if name in HELPERS else pgettext("model", MEASURES[name].title)


def compare(old: ModelVersion, new: ModelVersion) -> list[str]:
    found = differences(in_language(old.model), in_language(new.model))
    for name, key in itertools.product(new.cues, (*LISTS, COUNTEREXAMPLES)):
        earlier, later = (version.cues[name].get(key, []) for version in (old, new))
        changes = [
            f"{verb} {listing(changed)}"
            for verb, these, others in ((_("added"), later, earlier), (_("removed"), earlier, later))
            if (changed := [f"“{entry}”" for entry in these if entry not in others])
        ]
        if changes:
            title = cue_title(name)
            title = _("{cue}, counterexamples", cue=title) if key == COUNTEREXAMPLES else title
            found.append(f"{title}: {'; '.join(changes)}.")
    return found


def _continue_from(workspace: Workspace, version: ModelVersion, author: str) -> None:
    """Their next draft starts from it, unless the desk changes its default first."""
    settings.put(workspace, _base_key(author), (version.reference, models.default_reference(workspace)))


def _base_key(author: str) -> str:
    return f"next_draft:{author}"
