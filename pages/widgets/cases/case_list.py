"""The list of cases."""

import base64

import streamlit as st
from markupsafe import Markup

from core.base.phrasing import capital, clock
from core.media.reading import THUMBNAIL_FILE
from core.models import ModelVersion
from core.review.ranking import Ranked
from core.text.language import language_name
from core.workspace import Workspace, cases, files, verdicts
from core.workspace.verdicts import Verdict
from pages.widgets import frame
from pages.widgets.controls import one_page_of
from pages.widgets.view import chip, notice, pickable, quiet, show
from reports.drawing.markup import tag
from reports.export import case_list_csv
from reports.prose import day


def case_list(workspace: Workspace, ranked: list[Ranked], version: ModelVersion) -> None:
    with st.container(horizontal=True, vertical_alignment="bottom"):
        query = st.text_input("Search", placeholder="Search names and words", label_visibility="collapsed")
        found = cases.search(workspace, query) if query else None
        shown = one_page_of(
            [entry for entry in ranked if found is None or entry.row.id in found], 25, "case_page"
        )
        st.download_button(
            "Export CSV", lambda: case_list_csv(workspace, version), "cases.csv", on_click="ignore"
        )
    judged = verdicts.current(workspace)
    if not shown:
        notice("No case holds all of those words.")
    if chosen := show([_row(workspace, entry, judged.get(entry.row.id)) for entry in shown], key="case_list"):
        frame.go("Case", id=chosen)


def _row(workspace: Workspace, entry: Ranked, verdict: Verdict | None) -> Markup:
    row = entry.row
    path = files.case_folder(workspace, row.id) / THUMBNAIL_FILE
    if path.is_file():
        source = f"data:image/jpeg;base64,{base64.b64encode(path.read_bytes()).decode()}"
        thumbnail = tag("img", src=source, alt="", class_="thumbnail")
    else:
        thumbnail = tag("span", "No picture", class_="thumbnail quiet")
    details = [
        clock(row.duration_s) if row.duration_s else None,
        row.language and language_name(row.language),
        day(row.created),
    ]
    return tag(
        "div",
        thumbnail,
        tag("div", tag("b", row.file), quiet(" · ".join(filter(None, details))), class_="grow"),
        verdict and tag("span", f"Verdict: {verdict.verdict}", class_="cue calm"),
        tag(
            "div",
            capital(entry.band),
            quiet(f"{entry.coverage:.0%} of the evidence"),
            style="text-align:right",
        ),
        chip(entry.score),
        class_="row lined",
        **pickable(row.id),
    )
