"""The first page: adding something, what is rising in the chats, and the queue."""

import streamlit as st

from core.base.phrasing import count
from core.base.translation import N_, _
from core.scoring.ranking import ranking
from pages.widgets import frame, jobs
from pages.widgets.cases.case_list import case_list
from pages.widgets.cases.intake import intake
from pages.widgets.cases.rising import rising_panel
from pages.widgets.selection import chosen_version
from pages.widgets.settings.sample import sample_removal
from pages.widgets.view import heading

with frame.page(N_("Cases")) as workspace:
    version = chosen_version(workspace)
    ranked = ranking(workspace, version)
    intake(workspace)
    if ranked:
        jobs.job_panel(workspace)
    stories = st.container()
    if ranked:
        heading(_("Cases"), str(count(len(ranked), "case")), small=True)
        case_list(workspace, ranked, version)
        sample_removal(workspace)
    else:
        jobs.empty_page(
            workspace,
            _(
                "Factloom reads a video, finds its claims and who checked them, and says how suspicious it is and why. "
                "It all happens on this machine. Drop a file above, or try the sample."
            ),
        )
    with stories:  # last, since it may have to load the sentence model
        rising_panel(workspace)
