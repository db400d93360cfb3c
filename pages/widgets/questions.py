"""Puts the default model's allowed questions to the LLM for each case that lacks an answer."""

import contextlib

import numpy as np
import streamlit as st

from core import models
from core.base.errors import FactloomError
from core.base.messages import Message
from core.glmp.model import QUESTION_PREFIX
from core.jobs.tasks import Task
from core.scoring.ranking import measure_table
from core.workspace import Workspace, cases
from pages.widgets.forms import Work
from reports.narrative import asking
from reports.narrative.endpoint import Endpoint, configured_endpoint

_tried: set[tuple[object, ...]] = set()
"""A server that fails is not asked again on every click, but only once a case changes or the dashboard restarts."""


def ask_waiting(workspace: Workspace) -> None:
    """It is no job of the queue, since a key that was typed in is never stored."""
    version = models.resolve(workspace)
    if not version.model.questions:
        return
    work = Work(workspace, "questions", is_shared=True)
    with contextlib.suppress(FactloomError):  # Settings says what is wrong with the endpoint
        endpoint = configured_endpoint(workspace, st.session_state.get("llm_keys"))
        if endpoint and not work.is_running and (waiting := _waiting(workspace, version, endpoint)):
            work.start(Message("Asking the LLM"), lambda task: _ask(workspace, waiting, endpoint, task))
    Work(workspace, "questions", is_shared=True).show()


def _waiting(workspace: Workspace, version: models.ModelVersion, endpoint: Endpoint) -> dict[str, list[str]]:
    (rows, table), found = measure_table(workspace, version.cues), {}
    revisions = cases.revisions(workspace)
    for question in version.model.questions:
        values = table.get(QUESTION_PREFIX + question, np.full(len(rows), np.nan))
        lacking = [row.id for row, value in zip(rows, values, strict=True) if np.isnan(value)]
        new = [each for each in lacking if (question, endpoint, each, revisions.get(each)) not in _tried]
        if new and asking.is_allowed(workspace, question, endpoint):
            found[question] = new
    return found


def _ask(workspace: Workspace, waiting: dict[str, list[str]], endpoint: Endpoint, task: Task) -> None:
    try:
        for question, ids in waiting.items():
            asking.ask_cases(workspace, ids, question, endpoint, task.progress)
    finally:
        revisions = cases.revisions(workspace)
        _tried.update(
            (question, endpoint, each, revisions.get(each))
            for question, ids in waiting.items()
            for each in ids
        )
