"""The videos, pictures and voice notes that came with the chats."""

from functools import partial

import streamlit as st

from core.base.phrasing import calendar_day, count
from core.base.translation import _
from core.case import ID_LENGTH
from core.circulation import community
from core.jobs import submitting
from core.workspace import Workspace, attachments, cases, jobs
from pages.widgets.controls import one_page_of
from pages.widgets.forms import button
from pages.widgets.view import notice, quiet, show
from pages.widgets.visit import go_next
from reports.drawing.markup import tag


def recordings(workspace: Workspace) -> None:
    stored, corpus = attachments.listed(workspace), community.unlabelled(workspace)
    sent = corpus.messages[corpus.messages["attachment"].isin(stored)].groupby("attachment")
    found = sent.agg(copies=("user", "size"), time=("time", "first"), user=("user", "first"))
    if found.empty:
        notice(_("No recording came with these chats. Export them again with media, and import the zip."))
    queued = {job.arguments.get("path") for job in jobs.listed(workspace) if job.state != "failed"}
    for row in one_page_of(
        list(found.sort_values("copies", ascending=False).itertuples()), 20, "recording_page"
    ):
        attachment = stored[row.Index]
        first = _("first by {users} on {time}", users=corpus.users[row.user], time=calendar_day(row.time))
        with st.container(horizontal=True, vertical_alignment="center"):
            show(
                tag("b", attachment.name),
                quiet(_("Sent {times}, {first}", times=count(row.copies, "time"), first=first)),
            )
            if cases.exists(workspace, case_id := attachment.sha256[:ID_LENGTH]):
                button(_("Open its case"), partial(go_next, "Case", id=case_id), attachment.id)
            else:
                make = partial(submitting.submit_attachment, workspace, attachment)
                button(_("Make it a case"), make, attachment.id, disabled=str(attachment.path) in queued)
