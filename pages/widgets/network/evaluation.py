"""The crowd methods compared by cross-validation, on the workspace's items or on uploaded tables."""

from functools import partial
from typing import Any

import streamlit as st

from core import models
from core.base.messages import Message
from core.base.phrasing import figure
from core.base.translation import _
from core.circulation import reputations
from core.circulation.crowd_sets import read_crowd
from core.crowd.methods import TITLES
from core.jobs.tasks import Task
from core.workspace import Workspace
from pages.widgets.controls import saved
from pages.widgets.forms import Work, button
from pages.widgets.network.choice import Choice
from pages.widgets.network.filters import View
from pages.widgets.view import heading, notice, quiet, show, table


def evaluation(workspace: Workspace, view: View, chosen: Choice) -> None:
    heading(
        _("How well do the methods do?"),
        _("Each labelled item is judged with its own label hidden."),
        small=True,
    )

    def compare(_task: Task) -> list[dict[str, Any]]:
        return _evaluated(reputations.full_crowd(workspace), reputations.chat_crowd(workspace).labels)

    work = Work(workspace, "crowd methods")
    button(
        _("Compare them on this workspace's labels"),
        partial(work.start, Message("Cross-validating"), compare),
    )
    work.show()
    if work.result:
        _results(work.result)
    heading(_("On tables from another platform"), small=True)
    uploaded_set(workspace)


def uploaded_set(workspace: Workspace) -> None:
    items = st.file_uploader(_("Items: item, label and, if you have it, text"), max_upload_size=500)
    shares = st.file_uploader(_("Shares: item and user"), max_upload_size=500)

    def compare(task: Task) -> tuple[list[dict[str, Any]], list[str]]:
        with saved(workspace, items) as first, saved(workspace, shares) as second:
            crowd, labels, notes = read_crowd(first, second, models.resolve(workspace), task.progress)
        return _evaluated(crowd, labels), notes

    work = Work(workspace, "crowd methods on tables")
    start = partial(work.start, Message("Cross-validating"), compare)
    button(_("Compare them on these tables"), start, disabled=not (items and shares))
    work.show()
    if work.result:
        for note in work.result[1]:
            notice(note, "warning")
        _results(work.result[0])


def _evaluated(crowd: Any, labels: Any) -> list[dict[str, Any]]:
    from core.crowd.evaluation import evaluate_methods

    return evaluate_methods(crowd, labels)


def _results(lines: list[dict[str, Any]]) -> None:
    rows = [
        (
            _(TITLES[line["method"]]),
            *(
                figure(line[column_name], ".1%")
                for column_name in ("accuracy", "precision", "recall", "undecided")
            ),
            "–" if line["p_value"] is None else figure(line["p_value"], ".3f"),
        )
        for line in lines
    ]
    baseline = (_("Always the commoner label"), figure(lines[0]["baseline"], ".1%"), "", "", "", "")
    show(
        table(
            [_("Method"), _("Accuracy"), _("Precision"), _("Recall"), _("Undecided"), "p"], [*rows, baseline]
        ),
        quiet(
            _(
                "{newcomers} of the shares came from newcomers. An undecided item counts as true. p is "
                "from Wilcoxon's test against HCS-I, fold by fold: below 0.05, the difference is hardly "
                "chance.",
                newcomers=figure(lines[0]["newcomers"], ".0%"),
            )
        ),
    )
