"""Marking a quotation as not showing its cue, and finding those marks again for the expert."""

from dataclasses import replace

from core.base.errors import FactloomError
from core.base.phrasing import shorten, uncapital
from core.base.translation import ENGLISH, _, language, pgettext
from core.measures.catalogue import CUES, MEASURES, RESEMBLANCE
from core.text.objections import Objection
from core.workspace import Workspace, cases, tracking
from core.workspace.tracking import Event

OPEN_TO_OBJECTION = frozenset(measure.id for measure in (*CUES, RESEMBLANCE))


def object_to(workspace: Workspace, case_id: str, objection: Objection) -> None:
    """The sentence no longer counts toward that measure, in this case and under any model."""
    if objection.measure not in OPEN_TO_OBJECTION:
        raise FactloomError(
            f"“{objection.measure}” is not measured from sentences; choose a cue's quotation."
        )
    _change(workspace, case_id, objection, stands=True)


def withdraw(workspace: Workspace, case_id: str, objection: Objection) -> None:
    _change(workspace, case_id, objection, stands=False)


def in_words(measure: str) -> str:
    if language() != ENGLISH:
        return _("This does not show “{cue}”", cue=pgettext("model", MEASURES[measure].title))
    return "This is not like a hoax" if measure == RESEMBLANCE.id else f"This is not {_name(measure)}"


def _name(measure: str) -> str:
    singular = {
        "share_calls": "a call to share",
        "insult": "an insult",
        "miracles": "a miracle",
        "plot": "a plot",
    }
    singular |= {"absolutes": "an absolute", "named_sources": "a named source"}
    return singular.get(measure) or uncapital(MEASURES[measure].title)


def _change(workspace: Workspace, case_id: str, objection: Objection, stands: bool) -> None:
    with workspace.transaction():
        case = cases.load(workspace, case_id)
        others = [
            each
            for each in case.content.objections
            if each.measure != objection.measure or not each.is_about(objection.text)
        ]
        content = case.content.model_copy(update={"objections": [*others, objection] if stands else others})
        cases.update(workspace, replace(case, content=content))
        quoted, title = shorten(objection.text, 200), MEASURES[objection.measure].title
        text = (
            f"Marked “{quoted}” as not showing “{title}”."
            if stands
            else f"Took back the mark on “{quoted}”, which counts toward “{title}” again."
        )
        tracking.record(workspace, case_id, Event("objection", text, objection.author))
