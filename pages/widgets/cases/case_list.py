"""The list of cases."""

import base64
import functools
from collections.abc import Callable
from datetime import UTC, datetime

import streamlit as st
from babel.dates import format_timedelta
from markupsafe import Markup

from core.base.phrasing import capital, clock, shorten
from core.desk import casework
from core.media.reading import THUMBNAIL_FILE
from core.models import ModelVersion
from core.review.claims import claims_of
from core.review.ranking import Ranked
from core.text.language import language_name
from core.text.markup import bare_words
from core.workspace import Workspace, cases, files, tracking, verdicts
from core.workspace.tracking import DONE, IN_REVIEW, STATUSES, Standing
from pages.widgets import frame
from pages.widgets.controls import one_page_of
from pages.widgets.person import person
from pages.widgets.view import chip, notice, pickable, quiet, rating_chip, show
from reports.drawing.markup import tag
from reports.export import case_list_csv

_QUEUES: dict[str, Callable[[Standing], bool]] = {
    "All": lambda standing: True,
    "Mine": lambda standing: bool(person()) and standing.assignee == person() and standing.status != DONE,
    "Unassigned": lambda standing: not standing.assignee and standing.status != DONE,
    "Awaiting review": lambda standing: standing.status == IN_REVIEW,
}


def case_list(workspace: Workspace, ranked: list[Ranked], version: ModelVersion) -> None:
    tracked = tracking.by_case(workspace)
    queue = st.pills("Queue", _QUEUES, default="All", required=True, label_visibility="collapsed") or "All"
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
        found &= {case_id for case_id, standing in tracked.items() if _QUEUES[queue](standing)}
        shown = one_page_of([entry for entry in ranked if entry.row.id in found], 25, "case_page")
        st.download_button(
            "Export CSV", lambda: case_list_csv(workspace, version, found), "cases.csv", on_click="ignore"
        )
    if not shown:
        notice("No case fits that search and those filters.")
    rows = [_row(workspace, entry, tracked.get(entry.row.id)) for entry in shown]
    if chosen := show(rows, key="case_list"):
        frame.go("Case", id=chosen)


def _row(workspace: Workspace, entry: Ranked, standing: Standing | None) -> Markup:
    row = entry.row
    opening, claim = _words(workspace, row.id, cases.revision(workspace, row.id))
    given = dict.fromkeys(each.verdict for each in verdicts.standing(workspace, row.id).values())
    path = files.case_folder(workspace, row.id) / THUMBNAIL_FILE
    if path.is_file():
        source = f"data:image/jpeg;base64,{base64.b64encode(path.read_bytes()).decode()}"
        thumbnail = tag("img", src=source, alt="", class_="thumbnail")
    else:
        thumbnail = tag("span", opening, class_="thumbnail words quiet", dir="auto")
    details = [
        clock(row.duration_s) if row.duration_s else None,
        row.language and language_name(row.language),
        format_timedelta(
            datetime.fromisoformat(row.created) - datetime.now(UTC), add_direction=True, locale="en"
        ),
        *((capital(standing.status), standing.assignee) if standing else ()),
    ]
    return tag(
        "div",
        thumbnail,
        tag(
            "div",
            tag("b", row.title),
            None if claim.startswith(row.title.rstrip("…")) else tag("div", claim, dir="auto"),
            quiet(" · ".join(filter(None, details))),
            class_="grow",
        ),
        map(rating_chip, given),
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


@functools.lru_cache(maxsize=500)
def _words(workspace: Workspace, case_id: str, revision: str | None) -> tuple[str, str]:
    """The case's first words, and its first claim. Remembered until its revision changes."""
    if revision is None:
        return "", ""
    case = cases.load(workspace, case_id)
    first = next((each.text for each in claims_of(workspace, case) if each.is_leading), "")
    return bare_words(case.text[:120]), shorten(first, 160)
