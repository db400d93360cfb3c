"""Judging a model against labels, and learning from them."""

from functools import partial
from typing import Any

import plotly.graph_objects as go
import streamlit as st

from core import models
from core.base.messages import Message
from core.base.phrasing import count, figure
from core.base.translation import _
from core.jobs.tasks import Task
from core.models import ModelVersion
from core.text.cue_book import digest
from core.tuning import learning, test_set
from core.tuning.learning import Labelled
from core.workspace import Workspace, test_rows, versions
from pages.widgets import frame
from pages.widgets.charts import chart
from pages.widgets.controls import saved
from pages.widgets.forms import Work
from pages.widgets.studio.state import StudioState
from pages.widgets.studio.suggestions import rule_suggestions, weight_suggestions
from pages.widgets.view import notice, quiet, show, table


def learn(state: StudioState) -> None:
    workspace = state.workspace
    sources = {"verdicts": _("The cases' verdicts")} | (
        {"set": _("The test set")} if test_rows.name(workspace) else {}
    )
    sources |= {"table": _("A table")}
    first = int(test_set.is_needed_to_learn(workspace))
    source = st.radio(_("Take the labels from"), sources, first, sources.__getitem__, horizontal=True)
    upload = None
    if source == "table":
        title = _("A table with a label column, and a text column or measures")
        if not (upload := st.file_uploader(title, ["csv", "tsv", "txt", "xlsx"], max_upload_size=500)):
            return
    if source == "set":
        notice(test_set.OPTIMISTIC, "warning")
    quality, fitting = st.columns(2, gap="medium")
    with quality, frame.explained():
        choices = {"": _("The draft")} | {row.reference: row.title for row in versions.listed(workspace)}
        reference = st.selectbox(_("Judge this version"), choices, format_func=choices.__getitem__)
        version = models.resolve(workspace, reference) if reference else state.draft.edited
        if labelled := _labelled(workspace, version, source, upload):
            roc_and_errors(version, labelled)
    with fitting, frame.explained():
        labels, name = (
            partial(_read, workspace, state.draft.edited, source, upload),
            upload.file_id if upload else source,
        )
        weight_suggestions(state, labels, name)
        rule_suggestions(state, labels, name)


def _labelled(workspace: Workspace, version: ModelVersion, source: str, upload: Any) -> Labelled | None:
    """None while a table is being measured."""
    if source == "verdicts":
        return learning.from_verdicts(workspace, version)
    if source == "set" and (measured := test_set.measured(workspace, version.cues)):
        return measured
    name = f"labels {upload and upload.file_id} {digest(version.cues)} {sorted(version.model.measures)}"
    if not Work(workspace, name).is_known:
        Work(workspace, name).start(
            Message("Scoring texts"), partial(_read, workspace, version, source, upload)
        )
    (work := Work(workspace, name)).show()
    return work.result


def _read(workspace: Workspace, version: ModelVersion, source: str, upload: Any, task: Task) -> Labelled:
    if source == "verdicts":
        return learning.from_verdicts(workspace, version)
    if source == "set":
        return test_set.to_learn_from(workspace, version.cues, task.progress)
    with saved(workspace, upload) as path:
        return learning.from_table(path, version, task.progress)


def roc_and_errors(version: ModelVersion, labelled: Labelled) -> None:
    quality = learning.quality(version, labelled)
    if quality is None:
        notice(
            _(
                "A ROC curve needs at least one fake and one true case with a score. Give verdicts, or add a table."
            )
        )
        return
    false_alarms, hits = quality.roc()
    curve = go.Scatter(
        x=false_alarms, y=hits, mode="lines", name=_("ROC curve (AUC {auc})", auc=figure(quality.auc))
    )
    chance = go.Scatter(
        x=[0, 1], y=[0, 1], mode="lines", name=_("Chance"), line={"dash": "dot", "color": "grey"}
    )
    chart([curve, chance], _("Share of true items flagged"), _("Share of fakes flagged"))
    found = quality.confusion(
        st.slider(_("Flag from this score"), 0.0, 1.0, min(round(quality.high_from + 0.005, 2), 1.0))
    )
    show(
        table(
            ["", _("Flagged"), _("Not flagged")],
            [(_("Fake"), found.hits, found.misses), (_("True"), found.false_alarms, found.correct_passes)],
        ),
        quiet(
            _(
                "{cases} used; {left_out} had no usable label or no score.",
                cases=count(len(quality.actual), "case"),
                left_out=figure(quality.left_out, ","),
            )
        ),
    )
