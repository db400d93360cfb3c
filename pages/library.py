"""Library: earlier fact-checks, the desk's own among them."""

import streamlit as st

from core.base.phrasing import count
from core.base.translation import N_, _
from core.intake import library
from core.workspace import factchecks
from pages.widgets import frame, jobs
from pages.widgets.controls import sections
from pages.widgets.library import entries, feeds
from pages.widgets.view import heading, notice

SECTIONS = {
    N_("Fact-checks"): entries.browse,
    N_("Ratings"): entries.ratings,
    N_("Publishers"): entries.publishers,
    N_("Feeds"): feeds.remembered,
    N_("Our decisions"): entries.decisions,
}

with frame.page(N_("Library")) as workspace:
    counts = factchecks.by_rating(workspace)
    summary = (
        f"{count(sum(counts.values()), 'fact-check')}, {count(counts.get(None, 0), 'unrated', 'unrated')}"
    )
    heading(_("Library"), summary if counts else "")
    entries.intake(workspace)
    feeds.by_address(workspace)
    if not counts:
        feeds.data_commons(workspace)
        jobs.empty_page(
            workspace,
            _(
                "Every case is compared with the fact-checks kept here, across languages. Drop a publisher's feed "
                "above; "
                "your own verdicts join by themselves. Or try the sample."
            ),
        )
        frame.end()
    jobs.job_panel(workspace)
    with st.container():
        if imported := library.last_import(workspace):
            notice(_("The last import: {result}", result=str(imported)), "success")
    entries.meaning_progress(workspace, sum(counts.values()))
    SECTIONS[sections(list(SECTIONS), "library_section")](workspace)
