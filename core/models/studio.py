"""Model drafts. Each person has one, and so has whoever gave no name.

An edit is a function applied to the draft's latest state inside a transaction.
So two tabs build on each other's edits and never overwrite them.
"""

import itertools
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from functools import cached_property

from core import models
from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import listing, suggestion
from core.base.translation import _, pgettext
from core.glmp import editing, merging, structure
from core.glmp.comparison import differences
from core.glmp.model import Document, Model
from core.glmp.rules import inputs_read
from core.measures.catalogue import MEASURES
from core.models import ModelVersion
from core.models.wording import in_language
from core.text.cue_book import COUNTEREXAMPLES, HELPERS, LISTS, cue_book
from core.workspace import Workspace, drafts, settings, versions

Edit = Callable[[Model], Document]


@dataclass(frozen=True)
class Draft:
    base: ModelVersion
    edited: ModelVersion
    can_undo: bool
    latest_then: int
    """The number of its model's latest version when it began. Later ones are other people's edits."""

    @cached_property
    def changes(self) -> list[str]:
        return compare(self.base, self.edited)


@dataclass(frozen=True)
class Merger:
    """A draft joined with the versions that were saved since it began."""

    theirs: ModelVersion
    their_changes: list[str]
    joined: ModelVersion
    clashes: list[merging.Path]


def current(workspace: Workspace, author: str = "") -> Draft:
    """One without edits follows the desk's default, whenever that changes."""
    step, default = drafts.last(workspace, author), models.default_reference(workspace)
    if step is None:
        reference, default_then = settings.get(workspace, _base_key(author), (None, None))
        base = models.resolve(workspace, reference if default_then == default else None)
        return Draft(base, base, False, versions.latest(workspace, base.model.name))
    base = models.resolve(workspace, step.base)
    if step.document != base.model.document:
        return Draft(
            base, ModelVersion(models.build(step.document)), True, step.latest_then or base.number or 0
        )
    base = base if step.default_then == default else models.resolve(workspace)
    return Draft(base, base, True, versions.latest(workspace, base.model.name))


def edit(workspace: Workspace, change: Edit, author: str = "") -> None:
    with workspace.transaction():
        draft = current(workspace, author)
        document = models.build(change(draft.edited.model)).document
        if document != draft.edited.model.document:
            default = models.default_reference(workspace)
            drafts.push(
                workspace, author, drafts.Step(draft.base.reference, document, draft.latest_then, default)
            )


def start_from(workspace: Workspace, reference: str, author: str = "") -> None:
    """Undo brings back whatever this replaces."""
    with workspace.transaction():
        model = models.resolve(workspace, reference).model
        began = versions.latest(workspace, model.name), models.default_reference(workspace)
        drafts.push(workspace, author, drafts.Step(reference, model.document, *began))


def discard(workspace: Workspace, author: str = "") -> None:
    """Goes back to where the draft began, or on to the default if that was saved since."""
    with workspace.transaction():
        draft, default = current(workspace, author), models.resolve(workspace)
        is_newer = default.model.name == draft.base.model.name and (default.number or 0) > draft.latest_then
        start_from(workspace, (default if is_newer else draft.base).reference, author)


def merger(workspace: Workspace, draft: Draft, taken: Collection[merging.Path] = ()) -> Merger | None:
    """None where nobody saved meanwhile. A clash keeps the draft's side unless it is `taken` from theirs."""
    name = draft.base.model.name
    if (latest := versions.latest_own(workspace, name)) <= draft.latest_then:
        return None
    theirs = models.resolve(workspace, f"{name}@{latest}")
    base, mine, saved = (
        each.model.document | {"cues": each.cues} for each in (draft.base, draft.edited, theirs)
    )
    found = merging.merge(base, mine, saved, models.build, taken)
    return Merger(
        theirs, compare(draft.base, theirs), ModelVersion(models.build(found.document)), found.clashes
    )


def take_in(workspace: Workspace, author: str, theirs: str, taken: Collection[merging.Path]) -> None:
    """The draft goes on from their version, with its own edits on top. Undo takes that back."""
    with workspace.transaction():
        found = merger(workspace, current(workspace, author), taken)
        if found is None or found.theirs.reference != theirs:
            raise FactloomError("The saved versions have changed again; look at the clashes once more.")
        began = found.theirs.number or 0, models.default_reference(workspace)
        drafts.push(workspace, author, drafts.Step(theirs, found.joined.model.document, *began))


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
    """Others' edits since the draft began are kept. `signed` is for an author who gives their name only now."""
    with workspace.transaction():
        draft = current(workspace, author)
        name = name.strip() or draft.edited.model.name
        if not draft.changes and name == draft.base.model.name:
            raise FactloomError(
                "Every edit is already in {title}; there is nothing more to save.", title=draft.base.title
            )
        found = merger(workspace, draft) if name == draft.base.model.name else None
        if found and found.clashes:
            raise FactloomError(
                "Your edits clash with {title}, which was saved meanwhile; choose between them in the Studio first.",
                title=found.theirs.title,
            )
        saved = models.save(
            workspace,
            models.build((found.joined if found else draft.edited).model.document | {"name": name}),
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
    root = system.nodes[system.root]
    read = set(inputs_read(root.rules))
    read |= {name for each in root.outputs.values() for name, _factor in each.times}
    inputs = [name for name in root.inputs if name in read or measures.get(name)]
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
    unread = {name: (system.nodes[name].measure, None) for name in root.inputs}
    return structure.graft(model, system, parent_id, {**unread, **bindings}, reverse)


def with_measure(model: Model, node_id: str, measure: str, stretch: bool = True) -> Document:
    """Points a leaf at another measure. Its labels keep their names, for the rules that read them.

    The words of one of our measures would be false of another, so they give way. An imported input's stay.
    """
    node, declared = editing.node_of(model, node_id), MEASURES[measure]
    if measure == node.measure:
        return model.document
    fields: dict[str, object] = {"measure": measure}
    if node.measure in MEASURES or node.question:
        shipped = models.resolve(None).model
        usual: Document = next(
            (shipped.document["nodes"][n.id] for n in shipped.nodes.values() if n.measure == measure), {}
        )
        fields |= {name: usual.get(name) for name in ("title", "description", "sentence", "reverse")}
        if isinstance(sentences := usual.get("sentence"), dict) and sentences.keys() != node.terms.keys():
            fields["sentence"] = None
    pointed = editing.set_fields(model, node_id, **fields)
    return editing.set_range(models.build(pointed), node_id, *declared.range) if stretch else pointed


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
