"""What is rising in the chats."""

import streamlit as st
from markupsafe import Markup

from core.base.phrasing import calendar_day, count, shorten
from core.base.translation import writing_in
from core.desk.newsroom import load_desk
from core.jobs import asking
from core.review import today
from core.review.assess import assess
from core.review.today import Story
from core.text.markup import bare_words
from core.workspace import Workspace, cases, chats, verdicts
from pages.widgets import frame
from pages.widgets.selection import chosen_version
from pages.widgets.view import chip, heading, quiet, show
from reports import answer
from reports.drawing.markup import points, svg, tag

_HOURS, _SHOWN = 24, 5


def rising_stories(workspace: Workspace) -> None:
    if not (groups := chats.groups(workspace)):
        return
    end, is_old = today.period_end(workspace, _HOURS)
    period = (
        f"the {_HOURS} hours up to {calendar_day(end - 1, True)}, when they end" if is_old else "the last day"
    )
    heading(
        "Rising in the chats", f"In your {count(len(groups), 'imported group')}, in {period}.", small=True
    )
    found = today.stories(workspace, end, _HOURS, _SHOWN)
    if not found:
        show(quiet("Nothing but greetings was sent more than once."))
    for at, story in enumerate(found):
        with st.container(horizontal=True, vertical_alignment="center"):
            show(_row(story))
            _action(workspace, story, f"story_{at}")


def _row(story: Story) -> Markup:
    growth = f"{story.growth:.1f} times its usual" if any(story.trend[:-1]) else "new"
    checked = [
        quiet(
            f"Possibly checked by {each.factcheck.publisher or 'a fact-checker'}: "
            f"“{shorten(each.factcheck.claim, 140)}”"
        )
        for each in story.matches[:1]
    ]
    words = tag(
        "div",
        tag("div", shorten(bare_words(story.text), 200), dir="auto"),
        quiet(f"{count(story.shares, 'share')} in {count(story.groups, 'group')} · {growth}"),
        checked,
        class_="grow",
    )
    score = (
        None
        if story.score is None
        else tag("span", chip(story.score), title="The score of its wording alone")
    )
    return tag("div", _trend(story.trend), words, score, class_="row story")


def _trend(shares: list[int]) -> Markup:
    line = points(
        (2 + 60 * at / max(len(shares) - 1, 1), 24 - 22 * each / max(shares))
        for at, each in enumerate(shares)
    )
    drawing = tag("polyline", points=line, fill="none", stroke="currentColor", stroke_width=2)
    return tag("span", svg(64, 26, "Shares on each day", drawing), class_="trend")


def _action(workspace: Workspace, story: Story, key: str) -> None:
    if story.case and verdicts.standing(workspace, story.case):
        case, desk = cases.load(workspace, story.case), load_desk(workspace)
        with st.popover("Reply", width=140), writing_in(desk.language_for(case)):
            reply = answer.reply(assess(workspace, case, chosen_version(workspace)), desk)
            st.code(reply, language=None, wrap_lines=True)
    elif story.case:
        if st.button("Open its case", key=key, width=140):
            frame.go("Case", id=story.case)
    elif st.button("Make it a case", key=key, width=140):
        st.session_state[frame.AWAITED] = (
            asking.submit_attachment(workspace, story.attachment)
            if story.attachment
            else asking.submit_text(workspace, story.text)
        )
        st.rerun()
