"""The list of cases."""

import base64

import streamlit as st
from markupsafe import Markup

from core.base.phrasing import capital, clock
from core.desk import casework
from core.media.reading import THUMBNAIL_FILE
from core.models import ModelVersion
from core.review.ranking import Ranked
from core.text.language import language_name
from core.workspace import Workspace, files, tracking, verdicts
from core.workspace.tracking import STATUSES, Standing
from core.workspace.verdicts import Verdict
from pages.widgets import frame
from pages.widgets.controls import one_page_of
from pages.widgets.person import person
from pages.widgets.view import chip, notice, pickable, quiet, rating_chip, show
from reports.drawing.markup import tag
from reports.export import case_list_csv
from reports.prose import day


def case_list(workspace: Workspace, ranked: list[Ranked], version: ModelVersion) -> None:
    with st.container(horizontal=True, vertical_alignment="bottom"):
        query = st.text_input(
            "Search", placeholder="Search names, words and notes", label_visibility="collapsed"
        )
        status = st.selectbox(
            "Status",
            STATUSES,
            None,
            capital,
            placeholder="Any status",
            width=160,
            label_visibility="collapsed",
        )
        names = list(dict.fromkeys([person(), "", *tracking.people(workspace)]))
        assignee = st.selectbox(
            "Assignee",
            names,
            None,
            lambda name: name or "Unassigned",
            placeholder="Anyone's",
            width=180,
            label_visibility="collapsed",
        )
        found = casework.matching(workspace, query, status or "", assignee)
        shown = one_page_of([entry for entry in ranked if entry.row.id in found], 25, "case_page")
        st.download_button(
            "Export CSV", lambda: case_list_csv(workspace, version, found), "cases.csv", on_click="ignore"
        )
    judged, tracked = verdicts.current(workspace), tracking.by_case(workspace)
    if not shown:
        notice("No case fits that search and those filters.")
    rows = [_row(workspace, entry, judged.get(entry.row.id), tracked.get(entry.row.id)) for entry in shown]
    if chosen := show(rows, key="case_list"):
        frame.go("Case", id=chosen)


def _row(workspace: Workspace, entry: Ranked, verdict: Verdict | None, standing: Standing | None) -> Markup:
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
        *((capital(standing.status), standing.assignee) if standing else ()),
    ]
    return tag(
        "div",
        thumbnail,
        tag("div", tag("b", row.title), quiet(" · ".join(filter(None, details))), class_="grow"),
        verdict and rating_chip(verdict.verdict),
        tag(
            "div",
            capital(entry.band) + " suspicion" * (entry.score is not None),
            quiet(f"{entry.coverage:.0%} of the evidence"),
            class_="band",
        ),
        chip(entry.score),
        class_="row lined",
        **pickable(row.id),
    )
