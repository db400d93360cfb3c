"""Marking a quotation as not showing its cue, and finding those marks again for the expert."""

from dataclasses import replace

from core.base.errors import FactloomError
from core.base.messages import Message, Words, in_context
from core.base.phrasing import shorten
from core.base.translation import _
from core.glmp.model import QUESTION_PREFIX
from core.measures.catalogue import CUES, MEASURES, RESEMBLANCE
from core.text.objections import Objection
from core.workspace import Workspace, cases, tracking
from core.workspace.tracking import Event

_OF_SENTENCES = frozenset(measure.id for measure in (*CUES, RESEMBLANCE))


def is_open_to_objection(measure: str) -> bool:
    return measure in _OF_SENTENCES or measure.startswith(QUESTION_PREFIX)


def object_to(workspace: Workspace, case_id: str, objection: Objection) -> None:
    """The sentence no longer counts toward that measure, in this case and under any model."""
    if not is_open_to_objection(objection.measure):
        raise FactloomError(
            "“{measure}” is not measured from sentences; choose a cue's quotation.", measure=objection.measure
        )
    _change(workspace, case_id, objection, stands=True)


def withdraw(workspace: Workspace, case_id: str, objection: Objection) -> None:
    _change(workspace, case_id, objection, stands=False)


def in_words(measure: str) -> str:
    if measure.startswith(QUESTION_PREFIX):
        return _("The LLM is wrong about this")
    return _("This does not show “{cue}”", cue=_title(measure))


def _title(measure: str) -> Words:
    if measure.startswith(QUESTION_PREFIX):
        return measure.removeprefix(QUESTION_PREFIX)
    return in_context("model", MEASURES[measure].title)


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
        values = {"quoted": shorten(objection.text, 200), "cue": _title(objection.measure)}
        text = (
            Message("Marked “{quoted}” as not showing “{cue}”.", **values)
            if stands
            else Message("Took back the mark on “{quoted}”, which counts toward “{cue}” again.", **values)
        )
        tracking.record(workspace, case_id, Event("objection", text, objection.author))
