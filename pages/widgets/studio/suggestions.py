"""Weights and rules that are learned from labels. Nothing changes until the expert accepts it."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import capital
from core.base.translation import _
from core.glmp.comparison import differences
from core.glmp.fitting import Suggestion, suggest
from core.glmp.model import Document, Model
from core.glmp.rule_words import rule_in_words
from core.jobs.tasks import Task
from core.models import ModelVersion
from core.models.wording import in_language
from core.tuning import learning
from core.tuning.learning import Labelled
from core.tuning.rule_suggestions import RuleChange, suggest_rules
from pages.widgets.forms import Work, button
from pages.widgets.studio.state import StudioState
from pages.widgets.view import notice, quiet, show
from reports.drawing.markup import tag

Labels = Callable[[Task], Labelled]


def weight_suggestions(state: StudioState, labels: Labels, source: str) -> None:
    """`source` tells these labels from others."""
    edited = state.draft.edited
    work = Work(state.workspace, f"weights {edited.digest} {source}")

    def fit(task: Task) -> Suggestion:
        labelled = labels(task)
        return suggest(edited.model, labelled.table, labelled.targets, task.progress)

    def accept(model: Model) -> Document:
        if ModelVersion(model).digest != edited.digest:
            raise FactloomError("The draft was edited in another tab; ask for a new suggestion.")
        return found.model.document

    show(quiet(_("Fits the draft's weights and Choquet measures to the labels, staying near your own.")))
    button(_("Suggest weights"), partial(work.start, Message("Cross-validating"), fit), type="primary")
    work.show()
    found: Suggestion = work.result
    if found and (changes := differences(state.model, in_language(found.model))):
        figures = learning.gain(found)
        if figures["auc_after"] <= figures["auc_before"] - 0.005:
            notice(
                f"{learning.gain_in_words(found)} {_('Keep your own weights, or add more labels.')}",
                "warning",
            )
            return
        notice(learning.gain_in_words(found))
        state.button(_("Put these changes in the draft"), accept)
        show([tag("p", each) for each in changes])
    elif found:
        notice(learning.NO_CHANGE)


def rule_suggestions(state: StudioState, labels: Labels, source: str) -> None:
    titles = {node.id: node.title for node, _depth in state.model.outline() if node.rules}
    if not titles:
        return
    show(
        quiet(
            _(
                "Looks for a few short rules for a node that has rules. None lets more of a sign lower the score."
            )
        )
    )
    with st.container(horizontal=True, vertical_alignment="bottom"):
        node_id = st.selectbox(_("Rules for"), titles, format_func=titles.__getitem__)
        # Accepting one rule changes the draft, and the others must stay.
        work, model = Work(state.workspace, f"rules {node_id} {source}"), state.draft.edited.model

        def learn(task: Task) -> tuple[Suggestion, list[RuleChange]]:
            return suggest_rules(model, node_id, labels(task), task.progress)

        button(_("Suggest rules"), partial(work.start, Message("Cross-validating"), learn), node_id)
    work.show()
    if not work.result:
        return
    found, changes = work.result
    notice(
        _("With all of these: {gain:uncapital}", gain=learning.gain_in_words(found))
        if changes
        else learning.NO_CHANGE
    )
    for each in changes:
        words = capital(rule_in_words(in_language(found.model), each.rule))
        with st.container(horizontal=True, vertical_alignment="center", border=True):
            show(tag("b", words if each.is_new else tag("s", words)), quiet(each.record))
            is_made = each.is_made_in(model, node_id)
            label = (
                _("In the draft")
                if is_made
                else _("Accept this rule")
                if each.is_new
                else _("Drop this rule")
            )
            state.button(label, partial(each.made_in, node_id=node_id), (node_id, words), disabled=is_made)
