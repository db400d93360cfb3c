"""The list of cases."""

import base64
from collections.abc import Callable
from datetime import UTC, datetime

import streamlit as st
from babel.dates import format_timedelta
from markupsafe import Markup

from core.base.phrasing import capital, clock, figure, shorten
from core.base.translation import N_, _, language, ngettext
from core.case import PASTED_FILE
from core.desk import casework
from core.glmp.explanation import label_in_words
from core.media.reading import THUMBNAIL_FILE
from core.models import ModelVersion
from core.review.claims import claims_of
from core.review.editorial import lacks_approval
from core.scoring.ranking import Ranked
from core.text.language import language_name
from core.text.markup import bare_words
from core.workspace import Workspace, cases, files, tracking, verdicts
from core.workspace.memo import until_changed
from core.workspace.tracking import DONE, IN_REVIEW, STATUSES, Standing
from pages.widgets import frame
from pages.widgets.controls import download_button, one_page_of
from pages.widgets.view import chip, notice, pickable, quiet, show, verdict_chip, worded
from pages.widgets.visit import person
from reports.drawing.markup import tag
from reports.export import case_list_csv

_QUEUES: dict[str, Callable[[Standing], bool]] = {
    N_("All"): lambda standing: True,
    N_("Mine"): lambda standing: bool(person()) and standing.assignee == person() and standing.status != DONE,
    N_("Unassigned"): lambda standing: not standing.assignee and standing.status != DONE,
    N_("Awaiting review"): lambda standing: standing.status == IN_REVIEW,
}


def case_list(workspace: Workspace, ranked: list[Ranked], version: ModelVersion) -> None:
    tracked = tracking.by_case(workspace)
    queue = st.pills(
        _("Queue"), _QUEUES, default="All", format_func=_, required=True, label_visibility="collapsed"
    )
    with st.container(horizontal=True, vertical_alignment="bottom"):
        query = st.text_input(
            _("Search"), placeholder=_("Search names, words and notes"), label_visibility="collapsed"
        )
        status = st.selectbox(
            _("Status"),
            STATUSES,
            None,
            worded,
            placeholder=_("Any status"),
            width=160,
            label_visibility="collapsed",
        )
        names = list(dict.fromkeys([person(), "", *tracking.people(workspace)]))
        assignee = st.selectbox(
            _("Assignee"),
            names,
            None,
            lambda name: name or _("Unassigned"),
            placeholder=_("Anyone's"),
            width=180,
            label_visibility="collapsed",
        )
        found = casework.matching(workspace, query, status or "", assignee)
        found &= {case_id for case_id, standing in tracked.items() if _QUEUES[queue or "All"](standing)}
        shown = one_page_of([entry for entry in ranked if entry.row.id in found], 25, "case_page")
        download_button(_("Export CSV"), lambda: case_list_csv(workspace, version, found, True), "cases.csv")
    if not shown:
        notice(_("No case fits that search and those filters."))
    rows = [_row(workspace, entry, tracked.get(entry.row.id)) for entry in shown]
    if chosen := show(rows, key="case_list"):
        frame.go("Case", id=chosen)


def _row(workspace: Workspace, entry: Ranked, standing: Standing | None) -> Markup:
    row = entry.row
    opening, claim = first_words(workspace, row.id)
    given, judged = verdicts.of_case(workspace, row.id), len(verdicts.standing(workspace, row.id))
    chips = [verdict_chip(given)] if given else []
    if judged and not given:
        chips.append(chip(None, ngettext("{n} claim judged", "{n} claims judged", judged)))
    if lacks_approval(workspace, row.id):
        chips.append(chip(None, _("Not approved")))
    path = files.case_folder(workspace, row.id) / THUMBNAIL_FILE
    if path.is_file():
        source = f"data:image/jpeg;base64,{base64.b64encode(path.read_bytes()).decode()}"
        thumbnail = tag("img", src=source, alt="", class_="thumbnail")
    else:
        thumbnail = tag("span", opening, class_="thumbnail words quiet", dir="auto")
    details = [
        None if row.file in (row.title, PASTED_FILE) else row.file,
        clock(row.duration_s) if row.duration_s else None,
        row.language and language_name(row.language),
        format_timedelta(
            datetime.fromisoformat(row.created) - datetime.now(UTC), add_direction=True, locale=language()
        ),
        *((worded(standing.status), standing.assignee) if standing else ()),
    ]
    return tag(
        "div",
        thumbnail,
        tag(
            "div",
            tag("b", row.title),
            None if row.title.rstrip("…").lower() in claim.lower() else tag("div", claim, dir="auto"),
            quiet([(each, " ") for each in chips], " · ".join(filter(None, details))),
            class_="grow",
        ),
        tag(
            "div",
            capital(label_in_words(entry.band))
            if entry.score is None
            else capital(_("{band} suspicion", band=label_in_words(entry.band))),
            quiet(_("{coverage} of the evidence", coverage=figure(entry.coverage, ".0%"))),
            class_="band",
        ),
        chip(entry.score),
        class_="row lined",
        **pickable(row.id),
    )


@until_changed(kept=500)
def first_words(workspace: Workspace, case_id: str) -> tuple[str, str]:
    """The case's first words, and its first claim."""
    if not cases.exists(workspace, case_id):
        return "", ""
    case = cases.load(workspace, case_id)
    first = next((each.text for each in claims_of(workspace, case) if each.is_leading), "")
    return bare_words(case.text[:120]), shorten(first, 160)
