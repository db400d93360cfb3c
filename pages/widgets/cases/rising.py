"""What is rising in the chats."""

from functools import partial

import streamlit as st
from markupsafe import Markup

from core.base.phrasing import calendar_day, count, figure, shorten
from core.base.translation import _, ngettext, writing_in
from core.desk.newsroom import load_desk
from core.jobs import submitting
from core.review.assess import assess
from core.text.markup import bare_words
from core.today import rising_stories
from core.today.rising_stories import Story
from core.web.guard import is_address
from core.workspace import Workspace, cases, chats, verdicts
from pages.widgets import frame
from pages.widgets.forms import button
from pages.widgets.selection import chosen_version
from pages.widgets.view import chip, heading, quiet, show, verdict_chip
from pages.widgets.visit import go_next
from reports import answer
from reports.drawing.markup import points, svg, tag

_HOURS, _SHOWN = 24, 5


def rising_panel(workspace: Workspace) -> None:
    if not (groups := chats.groups(workspace)):
        return
    end, is_old = rising_stories.period_end(workspace, _HOURS)
    hours = _HOURS
    if is_old and not rising_stories.stories(
        workspace, end, hours, _SHOWN
    ):  # an export may end on a quiet day
        hours *= 7
    named = {"groups": count(len(groups), "imported group"), "end": calendar_day(end - 1, True)}
    if not is_old:
        period = _("The last 24 hours of {groups}.", **named)
    elif hours == _HOURS:
        period = _("The last 24 hours of {groups}, whose messages end on {end}.", **named)
    else:
        period = _("The last week of {groups}, whose messages end on {end}.", **named)
    heading(_("Rising in the chats"), period, small=True)
    found = rising_stories.stories(workspace, end, hours, _SHOWN)
    if not found:
        show(quiet(_("Nothing but greetings was sent more than once.")))
    for at, story in enumerate(found):
        with st.container(horizontal=True, vertical_alignment="center"):
            show(_row(story))
            _action(workspace, story, (at, story.text))


def _row(story: Story) -> Markup:
    growth = (
        _("{growth} times its usual", growth=figure(story.growth, ".1f"))
        if any(story.trend[:-1])
        else _("new")
        if story.trend[:-1]
        else _("no earlier period to compare with")
    )
    checked = [
        quiet(
            _(
                "Possibly checked by {publisher}: “{claim}”",
                publisher=each.factcheck.credit,
                claim=shorten(each.factcheck.claim, 140),
            )
        )
        for each in story.matches[:1]
    ]
    words = tag(
        "div",
        tag("div", shorten(bare_words(story.text) or story.text, 200), dir="auto"),
        quiet(
            _(
                "{shares} in {groups} · {growth}",
                shares=count(story.shares, "share"),
                groups=count(story.groups, "group"),
                growth=growth,
            )
        ),
        quiet(ngettext("{n} more message mentions it.", "{n} more messages mention it.", story.mentions))
        if story.mentions
        else None,
        verdict_chip(story.verdict) if story.verdict else checked,
        class_="grow",
    )
    score = (
        None
        if story.score is None
        else tag("span", chip(story.score), title=_("The score of its wording alone"))
    )
    return tag("div", _trend(story.trend), words, score, class_="row story")


def _trend(shares: list[int]) -> Markup:
    line = points(
        (2 + 60 * at / max(len(shares) - 1, 1), 24 - 22 * each / max(shares))
        for at, each in enumerate(shares)
    )
    drawing = tag("polyline", points=line, fill="none", stroke="currentColor", stroke_width=2)
    return tag("span", svg(64, 26, _("Shares in each period"), drawing), class_="trend")


def _action(workspace: Workspace, story: Story, about: object) -> None:
    if story.case and verdicts.of_case(workspace, story.case):
        case, desk = cases.load(workspace, story.case), load_desk(workspace)
        with st.popover(_("Reply"), width=140), writing_in(desk.language_for(case)):
            reply = answer.reply(assess(workspace, case, chosen_version(workspace)), desk)
            st.code(reply, language=None, wrap_lines=True)
    if story.case:
        button(_("Open its case"), partial(go_next, "Case", id=story.case), about, width=140)
    else:
        button(_("Make it a case"), partial(_make_case, workspace, story), about, width=140)


def _make_case(workspace: Workspace, story: Story) -> None:
    if story.attachment:
        job = submitting.submit_attachment(workspace, story.attachment)
    elif is_address(story.text.strip()):
        job = submitting.submit_link(workspace, story.text.strip())
    else:
        job = submitting.submit_text(workspace, story.text)
    st.session_state[frame.AWAITED] = job
