"""The list of cases."""

import base64
from collections.abc import Callable
from datetime import UTC, datetime
from functools import partial
from typing import NamedTuple

import streamlit as st
from babel.dates import format_timedelta
from markupsafe import Markup

from core import models
from core.base.errors import FactloomError
from core.base.phrasing import capital, clock, count, shorten
from core.base.translation import N_, _, language, ngettext
from core.base.words import fold
from core.case import PASTED_FILE
from core.desk import casework
from core.glmp.explanation import label_in_words
from core.media.reading import THUMBNAIL_FILE
from core.models import ModelVersion
from core.review.assess import assess
from core.review.editorial import lacks_approval
from core.scoring.ranking import Ranked
from core.text.language import language_name
from core.workspace import Workspace, cases, files, tracking, verdicts
from core.workspace.memo import until_changed
from core.workspace.tracking import DONE, IN_REVIEW, STATUSES, Standing
from pages.widgets import frame
from pages.widgets.controls import download_button, one_page_of
from pages.widgets.forms import Ask, Form
from pages.widgets.view import chip, notice, pickable, quiet, show, ticked, verdict_chip, worded
from pages.widgets.visit import person, tell
from reports import prose
from reports.drawing.markup import tag
from reports.export import case_list_csv

_QUEUES: dict[str, Callable[[Standing], bool]] = {
    N_("To do"): lambda standing: standing.status != DONE,
    N_("Mine"): lambda standing: bool(person()) and standing.assignee == person() and standing.status != DONE,
    N_("Unassigned"): lambda standing: not standing.assignee and standing.status != DONE,
    N_("Awaiting review"): lambda standing: standing.status == IN_REVIEW,
    N_("Finished"): lambda standing: standing.status == DONE,
    N_("All"): lambda standing: True,
}
_ORDERS: dict[str, Callable[[list[Ranked]], list[Ranked]]] = {
    N_("Most suspicious first"): list,
    N_("Newest first"): lambda ranked: sorted(ranked, key=lambda each: each.row.created, reverse=True),
    N_("Oldest first"): lambda ranked: sorted(ranked, key=lambda each: each.row.created),
    N_("By title"): lambda ranked: sorted(ranked, key=lambda each: fold(each.row.title)),
}


class Gist(NamedTuple):
    claim: str = ""
    reason: str = ""
    checked: str = ""
    """Who has, or may have, checked one of its claims."""


def case_list(workspace: Workspace, ranked: list[Ranked], version: ModelVersion) -> None:
    tracked = tracking.by_case(workspace)
    queue = st.pills(
        _("Queue"), _QUEUES, default="To do", format_func=_, required=True, label_visibility="collapsed"
    )
    with st.container(horizontal=True, vertical_alignment="bottom"):
        query = st.text_input(
            _("Search"), placeholder=_("Search names, words and notes"), label_visibility="collapsed"
        )
        order = st.selectbox(_("Order"), _ORDERS, format_func=_, width=210, label_visibility="collapsed")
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
        if queue != "To do" or not (query or status):  # a search finds finished cases too
            found &= {case_id for case_id, standing in tracked.items() if _QUEUES[queue or "All"](standing)}
        shown = one_page_of(
            _ORDERS[order]([entry for entry in ranked if entry.row.id in found]), 25, "case_page"
        )
        download_button(_("Export CSV"), lambda: case_list_csv(workspace, version, found, True), "cases.csv")
    if not shown:
        is_cleared = queue == "To do" and not (query or status) and assignee is None
        notice(
            _("Every case is finished.") if is_cleared else _("No case fits that search and those filters.")
        )
    key = f"case_list_{st.session_state.setdefault('case_lists', 0)}"  # a new one has no ticks
    rows = [_row(workspace, entry, tracked.get(entry.row.id), version) for entry in shown]
    if chosen := show(rows, key=key):
        frame.go("Case", id=chosen)
    if selected := [entry.row.id for entry in shown if entry.row.id in ticked(key)]:
        _with_selected(workspace, selected, names)


def _with_selected(workspace: Workspace, selected: list[str], names: list[str]) -> None:
    def on_each(change: Callable[[str], object], outcome: str) -> None:
        for case_id in selected:
            if cases.exists(workspace, case_id):
                change(case_id)
        st.session_state["case_lists"] += 1
        tell(outcome)

    def assign() -> None:
        if name.value is None:
            raise FactloomError("Choose whom to assign them to.")
        on_each(
            lambda each: casework.assign(workspace, each, name.value, person()),
            _("Assigned: {cases}.", cases=many),
        )

    def close() -> None:
        on_each(
            lambda each: casework.set_status(workspace, each, DONE, person()),
            _("Closed: {cases}.", cases=many),
        )

    many = count(len(selected), "case")
    delete = partial(on_each, partial(cases.delete, workspace), _("Deleted: {cases}.", cases=many))
    question = _("All that was read from them or written about them will be removed: {cases}.", cases=many)
    with (
        st.container(key="selected"),
        Form(workspace, "selected", horizontal=True, vertical_alignment="center") as form,
    ):
        show(tag("b", _("Selected: {cases}", cases=many)))
        name = form.select(
            "assign to",
            _("Assign to"),
            names,
            format_func=lambda each: each or _("Unassigned"),
            accept_new_options=True,
            placeholder=_("Assign to"),
            width=200,
            label_visibility="collapsed",
        )
        form.button(_("Assign"), assign)
        form.button(_("Close them"), close)
        form.button(_("Delete them"), lambda: Ask(question, _("Delete for good"), delete))


def _row(workspace: Workspace, entry: Ranked, standing: Standing | None, version: ModelVersion) -> Markup:
    row = entry.row
    claim, reason, checked = gist(workspace, row.id, version.reference, language())
    given, judged = verdicts.of_case(workspace, row.id), len(verdicts.standing(workspace, row.id))
    chips = [verdict_chip(given)] if given else []
    if judged and not given:
        chips.append(chip(None, ngettext("{n} claim judged", "{n} claims judged", judged)))
    if lacks_approval(workspace, row.id):
        chips.append(chip(None, _("Not approved")))
    if checked and not given:
        chips.append(tag("span", checked, class_="cue"))
    thumbnail = None
    path = files.case_folder(workspace, row.id) / THUMBNAIL_FILE
    if path.is_file():
        source = f"data:image/jpeg;base64,{base64.b64encode(path.read_bytes()).decode()}"
        thumbnail = tag("img", src=source, alt="", class_="thumbnail")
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
        tag(
            "input",
            type="checkbox",
            class_="tick",
            data_tick=row.id,
            aria_label=_("Select {title}", title=row.title),
        ),
        thumbnail,
        tag(
            "div",
            tag("b", row.title),
            None if row.title.rstrip("…").lower() in claim.lower() else tag("div", claim, dir="auto"),
            quiet([(each, " ") for each in chips], " · ".join(filter(None, details))),
            class_="grow",
        ),
        tag("div", reason, class_="band quiet"),
        tag("span", chip(entry.score), title=capital(label_in_words(entry.band))),
        class_="row lined",
        **pickable(row.id),
    )


@until_changed(kept=500)
def gist(workspace: Workspace, case_id: str, reference: str, code: str) -> Gist:
    """Its first claim and first reason, by that model. `code` is the language being written."""
    if not cases.exists(workspace, case_id):
        return Gist()
    found = assess(workspace, cases.load(workspace, case_id), models.resolve(workspace, reference))
    first = next((each.text for each in found.claims if each.is_leading), "")
    reason = prose.nothing_stands_out(found) or next((each.sentence for each in found.reasons()), "")
    confirmed = next((each.confirmed for each in found.claims if each.confirmed), None)
    guessed = _("Possibly checked") if any(each.counted for each in found.claims) else ""
    checked = _("Checked by {publisher}", publisher=confirmed.factcheck.credit) if confirmed else guessed
    return Gist(shorten(first, 160), reason, checked)
