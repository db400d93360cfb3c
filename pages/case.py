"""Case: the recording with its transcript and claims, its origin, its spread and the desk's notes."""

import streamlit as st

from core.base.translation import N_, _
from pages.widgets import frame
from pages.widgets.case import origin
from pages.widgets.case.casework import notes_and_history
from pages.widgets.case.overview import overview
from pages.widgets.case.spread import who_spread_it
from pages.widgets.jobs import job_panel
from pages.widgets.selection import case_header, chosen_section

with frame.page(N_("Case")) as workspace:
    section = chosen_section()
    assessment = case_header(
        workspace, section, _("This page shows what one video claims, how suspicious it is, and why.")
    )
    job_panel(workspace, assessment.case.id)
    with st.container():
        if section == "Origin":
            origin.origin_section(workspace, assessment)
        elif section == "Who spread it":
            who_spread_it(workspace, assessment)
        elif section == "Notes":
            notes_and_history(workspace, assessment.case)
        else:
            overview(workspace, assessment)
