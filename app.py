"""Cases: the dashboard's first page."""

from core.base.phrasing import count
from core.review.ranking import ranking
from pages.widgets import frame, jobs
from pages.widgets.cases.case_list import case_list
from pages.widgets.cases.intake import intake
from pages.widgets.selection import chosen_version
from pages.widgets.view import heading

with frame.page("Cases") as workspace:
    version = chosen_version(workspace)
    ranked = ranking(workspace, version)
    heading(
        "Cases",
        f"{count(len(ranked), 'case')}, the most suspicious first, by {version.title}" if ranked else "",
    )
    intake(workspace)
    if ranked:
        jobs.job_panel(workspace)
        case_list(workspace, ranked, version)
    else:
        jobs.empty_page(
            workspace,
            "Factloom reads a video, says how suspicious it is and exactly why, and writes the report. "
            "It all happens on this machine. Drop a file above, or try the sample.",
        )
