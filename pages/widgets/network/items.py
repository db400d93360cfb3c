"""What the crowd says of one item, and why."""

import numpy as np
import pandas as pd
import plotly.graph_objects as go
import streamlit as st

from core.base.phrasing import count, figure
from core.base.translation import _
from core.chats.graphs import user_node
from core.circulation import community, reputations
from core.crowd.contract import answer, probability
from core.crowd.methods import TITLES
from core.text.classifier import MIN_OF_EACH, enough_labels
from core.workspace import Workspace
from pages.widgets import frame
from pages.widgets.charts import chart
from pages.widgets.chats.viral import label_control
from pages.widgets.network.choice import Choice, choose
from pages.widgets.network.filters import View
from pages.widgets.network.item_table import item_table
from pages.widgets.view import chip, heading, label_chip, notice, quiet, show, table, worded
from reports.drawing.markup import tag


def items(workspace: Workspace, view: View, chosen: Choice) -> None:
    found = reputations.chat_crowd(workspace)
    if not len(found.items):
        notice(_("Nothing in these chats is viral, and no case was found in them."))
        return
    if chosen.row is not None:
        _item(workspace, chosen.row)
        _arrivals(view, found.arrivals(chosen.row))
    heading(_("All items, the most shared first"), small=True)
    item_table(workspace, np.argsort(-np.diff(found.crowd.shares.indptr), kind="stable"), "all_items")


def _item(workspace: Workspace, row: int) -> None:
    found = reputations.chat_crowd(workspace)
    item = int(found.items[row])
    show(tag("div", reputations.item_text(workspace, item), class_="prose quotation", dir="auto"))
    if item > 0:
        label_control(workspace, item, found.labels[row])
    else:
        with st.container(horizontal=True, vertical_alignment="center"):
            show(label_chip(found.labels[row]), _(" It takes its label from the verdict on its case."))
            if st.button(_("Open the case")):
                frame.go("Case", id=community.stories(workspace).cases_of(item)[0])
    rows = []
    for method, log_odds in reputations.answers(workspace, row).items():
        chance = float(probability(np.array(log_odds)))
        rows.append(
            (
                _(TITLES[method]),
                worded(answer(log_odds)),
                chip(chance, figure(min(max(chance, 0.01), 0.99), ".0%")),
            )
        )
    needs = _(
        " The last is calibrated only from {min_of_each} fake and {min_of_each_2} true items.",
        min_of_each=MIN_OF_EACH,
        min_of_each_2=MIN_OF_EACH,
    )
    show(
        table([_("Method"), _("Answer"), _("Chance of fake")], rows),
        quiet(
            _("No method sees this item's own label.") + ("" if enough_labels(found.without(row)) else needs)
        ),
    )


def _arrivals(view: View, arrivals: pd.DataFrame) -> None:
    newcomers = int(arrivals["is_new"].sum())
    heading(
        _("Who moved it most"),
        _(
            "{sharers}, of whom {newcomers} had no record",
            sharers=count(len(arrivals), "sharer"),
            newcomers=figure(newcomers, ","),
        ),
        small=True,
    )
    movers = arrivals.loc[arrivals["vote"].abs().nlargest(5).index].query("vote != 0")
    rows = [
        (
            view.corpus.users[each.user],
            _(
                "{vote} times as likely {value}",
                vote=figure(np.exp(abs(each.vote)), ".1f"),
                value=_("fake") if each.vote > 0 else _("true"),
            ),
        )
        for each in movers.itertuples()
    ]
    picks = [user_node(view.corpus, user) for user in movers["user"]]
    if rows:
        show(table([_("Person"), _("Their share makes it")], rows, picks), key="movers", on_pick=choose)
    course = go.Scatter(
        x=pd.to_datetime(arrivals["time"], unit="s"),
        y=probability(arrivals["vote"].cumsum()),
        line_shape="hv",
    )
    layout = {"yaxis": {"range": [-0.03, 1.03], "tickformat": ".0%"}}
    chart([course], _("As the shares came in"), _("Chance of fake"), 230, layout=layout)
