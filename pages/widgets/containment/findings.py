"""What the two algorithms found."""

import pandas as pd
import plotly.graph_objects as go
import streamlit as st

from core.base.phrasing import calendar_day, capital, count, number, shorten
from core.chats.viral import digest
from core.circulation import moderation
from core.containment.actions import ACTIONS, arithmetic, conduct
from core.containment.activity import Activity
from core.containment.plan import Plan
from core.containment.thresholds import Thresholds
from core.workspace import Workspace
from pages.widgets.charts import chart
from pages.widgets.controls import addressed, one_page_of
from pages.widgets.view import chip, heading, notice, quiet, show, table, worked_out
from reports.containment_export import actions_csv
from reports.drawing.markup import tag

_GRAVITY = dict(zip(ACTIONS, (1, 0.7, 0.4, None), strict=True))


def hot_topics(plan: Plan, limits: Thresholds, activity: Activity) -> None:
    unit = "views and replies" if activity.has_views or limits.count_repliers else "new people"
    rule = f"gains {number(limits.hot_growth)} {unit} within {number(limits.interval_hours)} hours"
    if plan.topics.empty:
        notice(f"No topic {rule}. Lower that under Thresholds to see smaller ones.")
        return
    viewers = "" if activity.has_views else " It reaches everyone who writes in a group that gets it."
    show(quiet(f"A topic is hot when it {rule}.{viewers}"))
    asked = addressed("topic")
    topic = asked if asked is not None and asked in plan.topics.index else plan.topics.index[0]
    with st.container(key="wide"):
        listing, details = st.columns([3, 2], gap="medium")
    with listing:
        shown = plan.topics.loc[one_page_of(plan.topics.index.tolist(), 12, "topic_page")]
        rows = [
            (
                *(
                    shorten(each.text, 90),
                    tag("span", calendar_day(each.hot_at), style="white-space:nowrap"),
                    f"+{number(each.growth)}",
                ),
                *(chip(each.fake_degree), tag("b", "Contain") if each.contained else "Watch"),
            )
            for each in shown.itertuples()
        ]
        show(
            table(
                ["Topic", "Hottest on", "Growth", "Likeness to fakes", ""],
                rows,
                list(map(str, shown.index)),
                str(topic),
            ),
            key="topics",
            on_pick=lambda picked: st.query_params.update(topic=picked),
        )
    with details:
        _topic(plan, limits, topic, capital(unit))


def _topic(plan: Plan, limits: Thresholds, topic: int, unit: str) -> None:
    content, gained, found = (
        plan.content[plan.content["topic"] == topic],
        plan.growth[topic],
        plan.topics.loc[topic],
    )
    starts, interval = pd.to_datetime(gained.index, unit="s"), pd.Timedelta(hours=limits.interval_hours)
    bars = go.Bar(x=starts, y=gained, width=0.95 * interval.total_seconds() * 1000, offset=0)
    line = {
        "type": "line",
        "xref": "paper",
        "x0": 0,
        "x1": 1,
        "y0": limits.hot_growth,
        "y1": limits.hot_growth,
    }
    chart(
        [bars],
        y_title=unit,
        height=190,
        layout={
            "shapes": [line | {"line_dash": "dot", "line_width": 1}],
            "xaxis_range": [starts[0] - 2 * interval, starts[-1] + 3 * interval],
        },
    )
    total = (content["fake_value"] * content["posts"]).sum()
    rows = [
        (shorten(each.text, 140), f"{each.posts:,}", chip(each.fake_value), "Tag" if each.tagged else "")
        for each in content.head(10).itertuples()
    ]
    show(table(["Text", "Posts", "Likeness", ""], rows))
    worked_out(
        "A text's likeness (its fake value) compares its words with the nearest known fake. "
        "A question or a correction has 0. The topic's (its fake degree) is their mean: "
        f"{number(total)} / {count(found['posts'], 'post')} = {found['fake_degree']:.2f}, "
        f"{'reaching' if found['contained'] else 'below'} {number(limits.contain_at)}."
    )


def actions(plan: Plan, limits: Thresholds, activity: Activity) -> None:
    if plan.users.empty:
        notice(
            "Nobody posted tagged content. Known fakes come from your labels, your verdicts and the library."
        )
        return
    if not limits.judged_only:
        notice(
            "The paper's own rules act on any likeness to a fake, even where nobody has judged the message. "
            "Choose another preset under Thresholds before you hand this on.",
            "warning",
        )
    with st.container(horizontal=True, vertical_alignment="center"):
        show(
            tag(
                "b",
                ", ".join(f"{capital(each)}: {(plan.users['action'] == each).sum():,}" for each in ACTIONS),
            ),
            quiet("This says what people sent. It does not say why, or that they knew it to be false."),
        )
        shown = plan.users.loc[one_page_of(plan.users.index.tolist(), 20, "action_page")]
        st.download_button(
            "Export for a moderator", lambda: actions_csv(plan, limits), "actions.csv", on_click="ignore"
        )
    people = [row for _, row in shown.iterrows()]
    rows = [
        (row["name"], chip(_GRAVITY[row["action"]], capital(row["action"])), conduct(row)) for row in people
    ]
    show(table(["Person", "Recommendation", "What they did"], rows))
    harm = (
        "Harm counts the views and replies of a person's tagged posts."
        if activity.has_views
        else "Chats hold no views, so harm counts each fake sent as a view, and each other message on that "
        "topic as a reply."
    )
    worked_out(
        tag(
            "p",
            "A high force leads to quarantine, and high harm to removal. Force is the share of a person's friends "
            f"(the people in their groups) who spread it too × their coefficient (fs) × their friends. {harm}",
        ),
        table(
            ["Person", "Coefficient", "Force", "Harm"],
            [(row["name"], *arithmetic(row, limits)) for row in people],
        ),
    )


def additions(workspace: Workspace, plan: Plan, limits: Thresholds) -> None:
    heading(
        "Added to the known fakes",
        "The set starts from your labels, your verdicts and the library. A caught text joins it only while it stays "
        f"{number(limits.anchor)} alike to one of those, so the set cannot drift. An undone text is no longer tagged.",
        small=True,
    )
    cleared, texts = moderation.cleared(workspace), plan.content.drop_duplicates("text")
    texts = texts.assign(undone=[digest(text) in cleared for text in texts["text"]])
    listed = list(texts[texts["added"] | texts["undone"]].itertuples())
    if not listed:
        notice("Nothing has been added.")
    for each in one_page_of(listed, 15, "addition_page"):
        with st.container(horizontal=True, vertical_alignment="center", border=True):
            like = f"{each.to_confirmed:.2f} alike to “{shorten(each.nearest_fake, 120)}”"
            show(tag("div", shorten(each.text, 240), dir="auto"), quiet("Undone. " * each.undone + like))
            if st.button("Restore" if each.undone else "Undo", key=f"addition_{digest(each.text)}"):
                moderation.set_cleared(workspace, each.text, not each.undone)
                st.rerun()
