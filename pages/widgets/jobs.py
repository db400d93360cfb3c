"""Background work: its progress, and its failures."""

from functools import partial

import streamlit as st

from core.base.errors import about
from core.base.messages import Message
from core.base.translation import _, ngettext
from core.jobs import submitting
from core.workspace import Workspace, jobs
from pages.widgets.forms import button
from pages.widgets.view import notice, plain, quiet, show
from pages.widgets.visit import HAS_DIALOG, visit
from reports.drawing.markup import tag

_WAITING_SHOWN = 4
_FOR_EVERY_CASE = ("catch_up", "expressions", "sample")


def job_panel(workspace: Workspace, case_id: str | None = None) -> None:
    """Redraws itself while there is work, and the whole page when a job ends."""
    listed = _jobs(workspace, case_id)
    with st.container():
        for job in listed:
            if job.state == "failed":
                _failure(workspace, job)
        if active := {job.id for job in listed if job.state != "failed"}:
            st.fragment(_progress, run_every=1)(workspace, active, case_id)


def sample_button(workspace: Workspace) -> None:
    busy = any(job.kind == "sample" and job.state != "failed" for job in jobs.listed(workspace))
    load = partial(submitting.submit_once, workspace, "sample", Message("The sample"))
    button(_("Load the synthetic sample"), load, type="primary", disabled=busy)


def empty_page(workspace: Workspace, purpose: str) -> None:
    notice(purpose)
    sample_button(workspace)
    job_panel(workspace)


def _jobs(workspace: Workspace, case_id: str | None) -> list[jobs.Job]:
    """For a case, only the work that can change it."""
    return [
        job
        for job in jobs.listed(workspace)
        if case_id is None
        or job.kind in _FOR_EVERY_CASE
        or case_id in job.arguments.get("cases", [job.arguments.get("case")])
    ]


def _progress(workspace: Workspace, expected: set[int], case_id: str | None) -> None:
    active = [job for job in _jobs(workspace, case_id) if job.state != "failed"]
    if {job.id for job in active} != expected and not st.session_state.get(HAS_DIALOG):
        # The reader did nothing, so what they were told stays.
        visit().messages = visit().messages or st.session_state.get("shown_messages", [])
        st.rerun()
    for job in sorted(active, key=lambda job: job.state != "running")[:_WAITING_SHOWN]:
        with st.container(horizontal=True, vertical_alignment="bottom"):
            st.progress(min(max(job.done, 0.0), 1.0), plain(f"{job.title!s}: {job.stage!s}"))
            button(_("Cancel"), partial(submitting.cancel, workspace, job), job.id)
        if job.preview:
            show(quiet(_("Heard so far")), tag("div", job.preview, class_="quotation", dir="auto"))
    if len(active) > _WAITING_SHOWN:
        show(quiet(ngettext("{n} more is waiting.", "{n} more are waiting.", len(active) - _WAITING_SHOWN)))


def _failure(workspace: Workspace, job: jobs.Job) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        notice(about(job.title, job.stage), "error")
        button(_("Try again"), partial(jobs.retry, workspace, job.id), job.id)
        button(_("Dismiss"), partial(submitting.cancel, workspace, job), job.id)
