"""Who spread it? A case's sharers, and the links by which they were found."""

from functools import partial

import streamlit as st

from core.base.phrasing import calendar_day, shorten
from core.base.translation import N_, _
from core.case import Case
from core.circulation import community
from core.intake.corrections import describe
from core.review.assess import Assessment
from core.scoring.spread import by_group
from core.upkeep import chat_links
from core.upkeep.chat_links import links_to_show
from core.workspace import Workspace
from core.workspace.links import ADDED, DENIES, REMOVED
from pages.widgets import frame
from pages.widgets.case.mentions import mention_list
from pages.widgets.controls import one_page_of
from pages.widgets.forms import Form, button
from pages.widgets.view import chip, notice, quiet, reputation_chip, show, table
from reports import story
from reports.drawing.markup import tag
from reports.drawing.spread import draw_growth, draw_sharers

_HOW = {
    "video": N_("The file or a copy"),
    "text": N_("Its text"),
    "link": N_("Its link"),
    ADDED: N_("Linked by you"),
    REMOVED: N_("Removed by you"),
}


def who_spread_it(workspace: Workspace, assessment: Assessment) -> None:
    case, spread = assessment.case, assessment.connections.spread
    if not spread.shares:
        notice(
            _("Neither the video, its link nor its text is in the imported chats. Import more under Chats.")
        )
    else:
        first = spread.shares[0]
        with st.container(horizontal=True, vertical_alignment="center"):
            show(
                story.sighting(spread),
                quiet(
                    _(
                        "First sighting: {name} in {group}, {time}",
                        name=first.name,
                        group=first.group,
                        time=calendar_day(first.time, True),
                    )
                ),
            )
            if st.button(_("Open it in the Network")):
                frame.go("Network", case=case.id, view="Items")
        show(tag("div", draw_growth(spread), draw_sharers(spread, lambda share: share.name), class_="pair"))
        shown = one_page_of(spread.sharers, 12, "sharer_page")
        rows = [
            (
                *(each.name, each.group, calendar_day(each.time, True), _(_HOW[each.how])),
                chip(1, _("Spreader")) if each.spreader else "",
                reputation_chip(each.reliability),
            )
            for each in shown
        ]
        header = [_("Person"), _("Group"), _("First sent"), _("What"), "", _("Reputation from other items")]
        if person := show(table(header, rows, [str(each.person) for each in shown]), key="sharers"):
            frame.go("Network", user=person, view="People")
    _from_group_to_group(workspace, assessment)
    mention_list(workspace, case)
    with st.expander(_("Add or remove a link to the chats")):
        _links(workspace, case)


def _from_group_to_group(workspace: Workspace, assessment: Assessment) -> None:
    denials = community.stories(workspace).mentions
    denials = denials[(denials["case"] == assessment.case.id) & (denials["how"] == DENIES)]
    names = community.unlabelled(workspace).groups
    corrected = {names[group]: time for group, time in denials.groupby("group")["time"].min().items()}
    rows = [
        (
            each.first.group,
            calendar_day(each.first.time, True),
            each.first.name,
            each.shares,
            ""
            if each.before is None
            else _(
                "{before} in the day before, {after} in the day after", before=each.before, after=each.after
            ),
        )
        for each in by_group(assessment.connections.spread, corrected)
    ]
    if rows:
        with st.expander(_("From group to group")):
            header = [
                _("Group"),
                _("First sent"),
                _("Brought by"),
                _("Messages"),
                _("Around the first correction there"),
            ]
            show(table(header, rows))


def _links(workspace: Workspace, case: Case) -> None:
    with Form(workspace, "link", case.id, horizontal=True, vertical_alignment="bottom") as form:
        address = form.text(
            "link", _("Where it was posted: messages with this address count"), case.content.link
        )
        form.button(_("Save"), lambda: describe(workspace, case.id, link=address.value))
    query = st.text_input(_("Find a message or a recording to link"), key=f"link_query_{case.id}").strip()
    for each, words in links_to_show(workspace, case.id, query):
        is_linked = each.how not in ("", REMOVED)
        with st.container(horizontal=True, vertical_alignment="center"):
            show(tag("div", shorten(words, 160), dir="auto"), quiet(_(_HOW.get(each.how, ""))))
            choose = partial(chat_links.choose, workspace, each._replace(how=REMOVED if is_linked else ADDED))
            button(_("Remove") if is_linked else _("Link"), choose, each[:3])
