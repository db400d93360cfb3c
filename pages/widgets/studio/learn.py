"""Judging a model against labels, and suggesting weights from them."""

from functools import partial
from typing import Any

import plotly.graph_objects as go
import streamlit as st

from core import models
from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import count, figure
from core.base.translation import _
from core.glmp.comparison import differences
from core.glmp.fitting import Suggestion, suggest
from core.glmp.model import Document, Model
from core.jobs.tasks import Task
from core.models import ModelVersion
from core.models.wording import in_language
from core.text.cue_book import digest
from core.tuning import learning
from core.tuning.learning import Labelled
from core.workspace import Workspace, versions
from pages.widgets import frame
from pages.widgets.charts import chart
from pages.widgets.controls import saved
from pages.widgets.forms import Work, button
from pages.widgets.studio.state import StudioState
from pages.widgets.view import notice, quiet, show, table
from reports.drawing.markup import tag


def learn(state: StudioState) -> None:
    upload = st.file_uploader(
        _(
            "The labels are the cases' verdicts, unless you add a table with a label column "
            "and a text column or measures"
        ),
        ["csv", "tsv", "txt", "xlsx"],
        max_upload_size=500,
    )
    quality, fitting = st.columns(2, gap="medium")
    with quality, frame.explained():
        choices = {"": _("The draft")} | {
            row.reference: row.title for row in versions.listed(state.workspace)
        }
        reference = st.selectbox(_("Judge this version"), choices, format_func=choices.__getitem__)
        version = models.resolve(state.workspace, reference) if reference else state.draft.edited
        if labelled := _labelled(state, version, upload):
            roc_and_errors(version, labelled)
    with fitting, frame.explained():
        _suggestion(state, upload)


def _labelled(state: StudioState, version: ModelVersion, upload: Any) -> Labelled | None:
    """None while a table is being measured."""
    if upload is None:
        return learning.from_verdicts(state.workspace, version)
    name = f"labels {upload.file_id} {digest(version.cues)} {sorted(version.model.measures)}"
    if not Work(state.workspace, name).is_known:
        Work(state.workspace, name).start(
            Message("Scoring texts"), partial(_read, state.workspace, version, upload)
        )
    (work := Work(state.workspace, name)).show()
    return work.result


def _read(workspace: Workspace, version: ModelVersion, upload: Any, task: Task) -> Labelled:
    if upload is None:
        return learning.from_verdicts(workspace, version)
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


def _suggestion(state: StudioState, upload: Any) -> None:
    edited = state.draft.edited
    work = Work(state.workspace, f"weights {edited.digest} {upload and upload.file_id}")
    show(
        quiet(
            _(
                "Fits the draft's weights and Choquet measures to the labels, staying near your own. "
                "Nothing changes until you accept."
            )
        )
    )

    def fit(task: Task) -> Suggestion:
        labelled = _read(state.workspace, edited, upload, task)
        return suggest(edited.model, labelled.table, labelled.targets, task.progress)

    button(_("Suggest weights"), partial(work.start, Message("Cross-validating"), fit), type="primary")
    work.show()
    if not (suggestion := work.result):
        return

    def accept(model: Model) -> Document:
        if ModelVersion(model).digest != edited.digest:
            raise FactloomError("The draft was edited in another tab; ask for a new suggestion.")
        return suggestion.model.document

    notice(learning.gain_in_words(suggestion))
    state.button(_("Put these changes in the draft"), accept)
    show([tag("p", change) for change in differences(state.model, in_language(suggestion.model))])
