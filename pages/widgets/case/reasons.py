"""The reasons for the score with their quotations, each of which the analyst can mark as wrong."""

import json
from dataclasses import replace

import streamlit as st
from markupsafe import Markup

from core.base.phrasing import figure
from core.base.translation import _
from core.glmp.explanation import Evidence, NodeResult
from core.review import objections
from core.review.assess import Assessment
from core.scoring.reasons import Reason
from core.text.objections import Objection
from core.workspace import Workspace
from pages.widgets import frame
from pages.widgets.view import node_chip, pickable, quiet, show, timed_row
from pages.widgets.visit import person, tell
from reports import prose
from reports.drawing.markup import tag

_OBJECT, _WITHDRAW = "object ", "withdraw "


def main_reasons(workspace: Workspace, assessment: Assessment) -> None:
    def on_pick(picked: str) -> None:
        if not objected(workspace, assessment.case.id, picked):
            st.session_state["node_to_open"] = picked

    reasons, reassurances = assessment.reasons(), assessment.reassurances()
    densest = prose.worst_stretch(assessment)
    show(
        _subheading(_("Main reasons")) if reasons else None,
        tag("p", prose.nothing_stands_out(assessment)),
        [
            [_finding(each.result, each.sentence), None if each.is_faint else _quotations(each.result)]
            for each in reasons
        ],
        timed_row(assessment.worst_stretch()[0].start_s, densest) if densest else None,
        _subheading(_("In its favour")) if reassurances else None,
        [[_finding(each, each.sentence), _quotations(each)] for each in reassurances],
        map(_standing_objection, assessment.case.content.objections),
        key="reasons",
        on_pick=on_pick,
    )
    if node := st.session_state.pop("node_to_open", None):
        frame.go("Tree", id=assessment.case.id, node=node)


def reason_rows(reason: Reason) -> list[Markup | None]:
    """With their figures, for the tree."""
    adds = tag(
        "span",
        _(" Adds {contribution}.", contribution=figure(reason.result.contribution, ".2f")),
        class_="quiet",
    )
    return [
        _finding(reason.result, [reason.sentence, adds], node_chip(reason.result)),
        None if reason.is_faint else tag("div", evidence_rows(reason.result, 1), class_="indent"),
    ]


def evidence_rows(result: NodeResult, most: int) -> list[Markup]:
    return [_quotation(result, each) for each in result.evidence[:most]]


def objected(workspace: Workspace, case_id: str, picked: str) -> bool:
    """Acts on a click that marks a quotation or takes a mark back. False for any other click."""
    for prefix, change in ((_OBJECT, objections.object_to), (_WITHDRAW, objections.withdraw)):
        if picked.startswith(prefix + "["):
            measure, text = json.loads(picked.removeprefix(prefix))
            change(workspace, case_id, Objection(measure=measure, text=text, author=person()))
            tell(_("The case was scored again."))
            return True
    return False


def _subheading(title: str) -> Markup:
    return tag("div", title, class_="subheading")


def _finding(result: NodeResult, sentence: object, level: Markup | None = None) -> Markup:
    words = tag("span", tag("b", f"{result.node.level_title}. "), sentence, class_="grow")
    return tag("div", level, words, class_="row", title=_("Open in the tree"), **pickable(result.node.id))


def _quotations(result: NodeResult) -> Markup:
    """In words alone."""
    rows = [_quotation(result, replace(each, share=None)) for each in result.evidence[:1]]
    return tag("div", rows, class_="indent")


def _quotation(result: NodeResult, evidence: Evidence) -> Markup:
    measure = result.node.measure
    about = "; ".join(filter(None, [prose.share_in_words(evidence), str(evidence.note)]))
    mark = objections.is_open_to_objection(measure) and _action(
        objections.in_words(measure), _OBJECT, measure, str(evidence.text)
    )
    return timed_row(evidence.start_s, prose.quoted(result, evidence), quiet(about, " ", mark or None))


def _standing_objection(objection: Objection) -> Markup:
    undo = _action(_("Count it again"), _WITHDRAW, objection.measure, objection.text)
    return quiet(
        _(
            "Marked “{measure}”: “{text}” ",
            measure=objections.in_words(objection.measure),
            text=objection.text,
        ),
        undo,
    )


def _action(words: str, prefix: str, measure: str, text: str) -> Markup:
    return tag("span", words, class_="objection", **pickable(prefix + json.dumps([measure, text])))
