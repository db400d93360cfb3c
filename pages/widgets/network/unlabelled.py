"""The entropy classifier, for a crowd with no labels."""

from collections.abc import Callable
from functools import partial

import numpy as np
import streamlit as st
from markupsafe import Markup

from core.base.messages import Message
from core.base.phrasing import count, figure, shorten
from core.base.translation import _
from core.circulation import community, reputations
from core.crowd.entropy import ETAS, TIME_STEPS, Network, beta_reputation
from core.crowd.entropy_report import entropy_report
from core.crowd.tables import read_items, read_network
from core.jobs.tasks import Task
from core.workspace import Workspace
from pages.widgets.controls import saved
from pages.widgets.forms import Work, button
from pages.widgets.network.choice import Choice
from pages.widgets.network.filters import View
from pages.widgets.view import WORKED_OUT, heading, quiet, show, table
from reports.drawing.markup import tag

_LISTED = 10


def unlabelled(workspace: Workspace, view: View, chosen: Choice) -> None:
    heading(
        _("Judging without labels"),
        _(
            "This guesses which items are doubtful from who shares what. It is a weak signal, and on chats "
            "this is an adaptation of a method made for other platforms."
        ),
        small=True,
    )
    with st.expander(_(WORKED_OUT)):
        show(
            _(
                "The entropy method gives a vote only to people whose followers like what they like. Items that they "
                "like more than the average count as authentic. On chats, a share counts as a like, and a common "
                "group as a follow."
            )
        )
        eta = st.select_slider(_("Who votes: share of the top entropy (η)"), ETAS, 0.5)
        window = st.slider(_("Window, in 50ths of the period"), 1, TIME_STEPS, TIME_STEPS)
        gaussian = st.toggle(_("Gaussian step"))

    def results(
        network: Network, labels: np.ndarray, item: Callable[[int], str], names: list[str]
    ) -> list[Markup]:
        lines = entropy_report(network, list(map(str, range(network.items))), labels, gaussian, window)
        doubted = next(line["fake"] for line in lines if line["eta"] == eta)
        shown = [[shorten(item(int(row)), 110)] for row in doubted[:_LISTED]]
        beta = beta_reputation(network, eta, window, gaussian)
        top = [
            (names[user], figure(beta[user], ".2f")) for user in np.argsort(-beta, kind="stable")[:_LISTED]
        ]
        return [
            *_figures(lines),
            table([_("Doubtful: {items}", items=count(len(doubted), "item"))], shown),
            table([_("Most trusted"), _("Beta reputation (starts at 0.1)")], top),
        ]

    def on_chats(_task: Task) -> list[Markup]:
        network = reputations.as_network(found, corpus)
        return results(
            network,
            found.labels,
            lambda row: reputations.item_text(workspace, found.items[row]),
            corpus.users,
        )

    def on_tables(_task: Task) -> list[Markup]:
        with saved(workspace, follows) as first, saved(workspace, likes) as second:
            given = None
            if labels:
                with saved(workspace, labels) as third:
                    given = read_items(third)
            network, items, users, notes = read_network(first, second, given, with_times=window < TIME_STEPS)
        warnings = [tag("div", each, class_="notice warning") for each in notes]
        return [*warnings, *results(network, items.labels, items.ids.__getitem__, users)]

    def offer(label: str, run: Callable[[Task], list[Markup]], is_possible: bool) -> None:
        work = Work(workspace, label)
        button(
            label, partial(work.start, Message("Comparing what people share"), run), disabled=not is_possible
        )
        work.show()
        show(work.result)

    found, corpus = reputations.chat_crowd(workspace), community.unlabelled(workspace)
    offer(_("Run it on the chats"), on_chats, bool(len(found.items)))
    heading(_("On tables from another platform"), small=True)
    follows = st.file_uploader(_("Follows: follower and followed"), max_upload_size=500)
    likes = st.file_uploader(_("Likes: user, item and, for the window, time"), max_upload_size=500)
    labels = st.file_uploader(_("Items with labels, to judge the answers by (optional)"), max_upload_size=500)
    offer(_("Run it on these tables"), on_tables, bool(follows and likes))


def _figures(lines: list[dict]) -> list[Markup]:
    names = ("f1_without_gaussian", "f1_with_gaussian", "f1_over_windows", "baseline_f1")
    rows = [
        (
            f"{line['eta']:g}",
            len(line["authentic"]),
            len(line["fake"]),
            *("–" if line[n] is None else figure(line[n], ".2f") for n in names),
        )
        for line in lines
    ]
    header = [
        "η",
        _("Authentic"),
        _("Fake"),
        "F1",
        _("With Gaussian step"),
        _("Mean of windows"),
        _("Calling all authentic"),
    ]
    return [table(header, rows), quiet(_("F1 needs labels, which only judge the answers."))]
