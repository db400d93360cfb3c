"""Rings: people who send the same things within a minute, more often than chance explains."""

import math

import pandas as pd
import plotly.graph_objects as go

from core.base.phrasing import calendar_day, figure, listing, number, shorten
from core.base.translation import _
from core.crowd.coordination import Ring
from core.today import rings
from core.workspace import Workspace, attachments, chat_texts
from pages.widgets.charts import chart, escaped
from pages.widgets.controls import one_page_of
from pages.widgets.network.choice import Choice, choose
from pages.widgets.network.filters import View
from pages.widgets.view import heading, notice, quiet, show, table

_NAMED, _DRAWN = 6, 2000


def ring_section(workspace: Workspace, view: View, chosen: Choice) -> None:
    found, names = rings.in_the_chats(workspace), view.corpus.users
    show(
        quiet(
            _(
                "These people sent three or more of the same stories within a minute of each other, in any group or "
                "period. WhatsApp's times are whole minutes, so that means the same minute or the next."
            )
        )
    )
    if not found.rings:
        notice(
            _(
                "No ring. Pairs who did that: {n:,}, which is what their activity explains.",
                n=len(found.pairs),
            )
        )
        return
    ring = next((each for each in found.rings if chosen.user in each.users), found.rings[0])
    rows = [
        (listing(names[user] for user in each.users[:_NAMED]), len(each.users), len(each.items))
        for each in found.rings[:20]
    ]
    picks = [f"ring-{view.corpus.user_ids[each.users[0]]}" for each in found.rings[:20]]
    shown = table(
        [_("Ring"), _("People"), _("Stories")], rows, picks, f"ring-{view.corpus.user_ids[ring.users[0]]}"
    )
    show(shown, key="rings", on_pick=choose)
    heading(_("What they sent, when and where"), small=True)
    show(
        _odds(ring),
        quiet(
            _("Acting together is no proof of intent: they may follow the same channel, or work together.")
        ),
    )
    _timeline(workspace, view, ring)


def _odds(ring: Ring) -> str:
    return _(
        "Two of them sent {shared} stories together on average, where chance gives {expected}. Chance alone would "
        "produce such a pair in fewer than 1 of {times} sets of chats like these.",
        shared=number(ring.shared),
        expected=figure(max(ring.expected, 0.01), ".2f"),
        times=figure(10 ** int(-math.log10(max(ring.chance, 1e-6))), ","),
    )


def _timeline(workspace: Workspace, view: View, ring: Ring) -> None:
    corpus, shares, files = view.corpus, rings.story_shares(workspace), attachments.listed(workspace)
    own = shares[shares["user"].isin(ring.users) & shares["item"].isin(ring.items)]
    drawn = own.tail(_DRAWN)
    dots = go.Scatter(
        x=pd.to_datetime(drawn["time"], unit="s"),
        y=[escaped(shorten(corpus.users[each], 22)) for each in drawn["user"]],
        text=[escaped(corpus.groups[each]) for each in drawn["group"]],
        mode="markers",
        name="",
    )
    chart([dots], height=120 + 22 * min(len(ring.users), 20), layout={"yaxis": {"type": "category"}})
    page = one_page_of(
        list(own[["time", "user", "group", "text", "attachment"]].to_numpy().tolist()), 12, "ring_page"
    )
    rows = [
        (
            calendar_day(time, True),
            corpus.users[user],
            corpus.groups[group],
            shorten(chat_texts.text_of(workspace, text), 80) if text else files[file].name,
        )
        for time, user, group, text, file in page
    ]
    picks = [f"user-{corpus.user_ids[user]}" for _time, user, *_rest in page]
    show(
        table([_("When"), _("Person"), _("Group"), _("What")], rows, picks), key="ring_shares", on_pick=choose
    )
