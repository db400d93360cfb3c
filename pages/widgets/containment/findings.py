"""What the two algorithms found."""

from functools import partial

import pandas as pd
import plotly.graph_objects as go
import streamlit as st

from core.base.phrasing import calendar_day, count, figure, number, shorten
from core.base.translation import _
from core.chats.viral import digest
from core.circulation import moderation
from core.containment.actions import ACTIONS, arithmetic, conduct
from core.containment.activity import Activity
from core.containment.plan import Plan
from core.containment.thresholds import Thresholds
from core.workspace import Workspace
from pages.widgets.charts import chart
from pages.widgets.controls import addressed, download_button, one_page_of
from pages.widgets.forms import button
from pages.widgets.view import chip, heading, notice, quiet, show, table, worded, worked_out
from reports.containment_export import moderator_csv
from reports.drawing.markup import tag

_GRAVITY = dict(zip(ACTIONS, (1, 0.7, 0.4, None), strict=True))


def hot_topics(plan: Plan, limits: Thresholds, activity: Activity) -> None:
    unit = _("views and replies") if activity.has_views or limits.count_repliers else _("new people")
    rule = _(
        "gains {hot_growth} {unit} within {interval_hours} hours",
        hot_growth=number(limits.hot_growth),
        unit=unit,
        interval_hours=number(limits.interval_hours),
    )
    if plan.topics.empty:
        notice(_("No topic {rule}. Lower that under Thresholds to see smaller ones.", rule=rule))
        return
    viewers = "" if activity.has_views else _(" It reaches everyone who writes in a group that gets it.")
    show(quiet(_("A topic is hot when it {rule}.{viewers}", rule=rule, viewers=viewers)))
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
                    tag("span", calendar_day(each.hot_at), class_="day"),
                    f"+{number(each.growth)}",
                ),
                *(chip(each.fake_degree), tag("b", _("Contain")) if each.contained else _("Watch")),
            )
            for each in shown.itertuples()
        ]
        show(
            table(
                [_("Topic"), _("Hottest on"), _("Growth"), _("Likeness to fakes"), ""],
                rows,
                list(map(str, shown.index)),
                str(topic),
            ),
            key="topics",
            on_pick=lambda picked: st.query_params.update(topic=picked),
        )
    with details:
        _topic(plan, limits, topic, worded(unit))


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
        (
            shorten(each.text, 140),
            figure(each.posts, ","),
            chip(each.fake_value),
            _("Tag") if each.tagged else "",
        )
        for each in content.head(10).itertuples()
    ]
    show(table([_("Text"), _("Posts"), _("Likeness"), ""], rows))
    worked_out(
        _(
            "A text's likeness (its fake value) compares its words with the nearest known fake. A "
            "question or a correction has 0. The topic's (its fake degree) is their mean: {total} / "
            "{posts} = {fake_degree}, {value} {contain_at}.",
            total=number(total),
            posts=count(found["posts"], "post"),
            fake_degree=figure(found["fake_degree"], ".2f"),
            value=_("reaching") if found["contained"] else _("below"),
            contain_at=number(limits.contain_at),
        )
    )


def actions(plan: Plan, limits: Thresholds, activity: Activity) -> None:
    if plan.users.empty:
        notice(
            _(
                "Only hot topics lead to recommendations, and none of those is like a known fake. "
                "To reach smaller topics, lower the first number under Thresholds."
            )
        )
        return
    if not limits.judged_only:
        notice(
            _(
                "The paper's own rules act on any likeness to a fake, even where nobody has judged the message. "
                "Choose another preset under Thresholds before you hand this on."
            ),
            "warning",
        )
    with st.container(horizontal=True, vertical_alignment="center"):
        show(
            tag(
                "b",
                ", ".join(f"{worded(each)}: {(plan.users['action'] == each).sum():,}" for each in ACTIONS),
            ),
            quiet(_("This says what people sent. It does not say why, or that they knew it to be false.")),
        )
        shown = plan.users.loc[one_page_of(plan.users.index.tolist(), 20, "action_page")]
        download_button(_("Export for a moderator"), lambda: moderator_csv(plan, limits), "actions.csv")
    people = [row for _index, row in shown.iterrows()]
    rows = [
        (row["name"], chip(_GRAVITY[row["action"]], worded(row["action"])), str(conduct(row)))
        for row in people
    ]
    show(table([_("Person"), _("Recommendation"), _("What they did")], rows))
    harm = (
        _("Harm counts the views and replies of a person's tagged posts.")
        if activity.has_views
        else _(
            "Chats hold no views, so harm counts each fake sent as a view, and each other message on that "
            "topic as a reply."
        )
    )
    worked_out(
        tag(
            "p",
            _(
                "A high force leads to quarantine, and high harm to removal. Force is the share of a "
                "person's friends (the people in their groups) who spread it too × their coefficient (fs)"
                " × their friends. {harm}",
                harm=harm,
            ),
        ),
        table(
            [_("Person"), _("Coefficient"), _("Force"), _("Harm")],
            [(row["name"], *arithmetic(row, limits)) for row in people],
        ),
    )


def additions(workspace: Workspace, plan: Plan, limits: Thresholds) -> None:
    heading(
        _("Added to the known fakes"),
        _(
            "The set starts from your labels, your verdicts and the library. A caught text joins it "
            "only while it stays {anchor} alike to one of those, so the set cannot drift. An undone "
            "text is no longer tagged.",
            anchor=number(limits.anchor),
        ),
        small=True,
    )
    cleared, texts = moderation.cleared(workspace), plan.content.drop_duplicates("text")
    texts = texts.assign(undone=[digest(text) in cleared for text in texts["text"]])
    listed = list(texts[texts["added"] | texts["undone"]].itertuples())
    if not listed:
        notice(_("Nothing has been added."))
    for each in one_page_of(listed, 15, "addition_page"):
        with st.container(horizontal=True, vertical_alignment="center", border=True):
            like = _(
                "{to_confirmed} alike to “{nearest_fake}”",
                to_confirmed=figure(each.to_confirmed, ".2f"),
                nearest_fake=shorten(each.nearest_fake, 120),
            )
            show(
                tag("div", shorten(each.text, 240), dir="auto"),
                quiet((_("Undone. ") if each.undone else "") + like),
            )
            change = partial(moderation.set_cleared, workspace, each.text, not each.undone)
            button(_("Restore") if each.undone else _("Undo"), change, each.text)
