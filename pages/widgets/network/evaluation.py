"""The crowd methods compared by cross-validation, on the workspace's items or on uploaded tables."""

from typing import Any

import streamlit as st

from core import models
from core.base.phrasing import figure
from core.base.translation import _
from core.circulation import reputations
from core.circulation.crowd_sets import read_crowd
from core.crowd.methods import TITLES
from core.workspace import Workspace
from pages.widgets import frame
from pages.widgets.controls import progress_bar, saved
from pages.widgets.network.choice import Choice
from pages.widgets.network.filters import View
from pages.widgets.view import heading, notice, quiet, show, table


def evaluation(workspace: Workspace, view: View, chosen: Choice) -> None:
    heading(
        _("How well do the methods do?"),
        _("Each labelled item is judged with its own label hidden."),
        small=True,
    )
    if st.button(_("Compare them on this workspace's labels")):
        with frame.explained(), st.spinner(_("Cross-validating")):
            _results(reputations.full_crowd(workspace), reputations.chat_crowd(workspace).labels)
    heading(_("On tables from another platform"), small=True)
    uploaded_set(workspace)


def uploaded_set(workspace: Workspace) -> None:
    items = st.file_uploader(_("Items: item, label and, if you have it, text"), max_upload_size=500)
    shares = st.file_uploader(_("Shares: item and user"), max_upload_size=500)
    if st.button(_("Compare them on these tables"), disabled=not (items and shares)):
        with frame.explained(), saved(workspace, items) as first, saved(workspace, shares) as second:
            with progress_bar() as progress:
                crowd, labels, notes = read_crowd(first, second, models.resolve(workspace), progress)
            for note in notes:
                notice(note, "warning")
            with st.spinner(_("Cross-validating")):
                _results(crowd, labels)


def _results(crowd: Any, labels: Any) -> None:
    from core.crowd.evaluation import evaluate_methods

    lines = evaluate_methods(crowd, labels)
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
