"""One person's reputation, and everybody's reach against theirs."""

import numpy as np
import plotly.graph_objects as go
import streamlit as st

from core.base.phrasing import count, figure, number
from core.base.translation import _, ngettext
from core.chats.graphs import user_node
from core.circulation import community, mentions, reputations
from core.crowd import loudness
from core.crowd.reputation import opinion_matrix
from core.desk.privacy import pseudonym
from core.workspace import Workspace
from pages.widgets import charts
from pages.widgets.network.choice import Choice, choose
from pages.widgets.network.filters import View
from pages.widgets.network.item_table import item_table
from pages.widgets.network.profile import profile
from pages.widgets.view import chip, heading, notice, quiet, reputation_chip, show, table, worked_out
from reports.drawing.colours import INK, level_colour
from reports.drawing.markup import tag


def people(workspace: Workspace, view: View, chosen: Choice) -> None:
    if chosen.user is None:
        show(quiet(_("Choose a person in the graph, the table or this plot.")))
    else:
        heading(
            view.corpus.users[chosen.user],
            _("{user_ids} in exports", user_ids=pseudonym(view.corpus.user_ids[chosen.user])),
            small=True,
        )
        if chosen.user in view.users.index and view.users.loc[chosen.user, "spreader"]:
            reasons = community.reasons(view.users, chosen.user)
            show(chip(1, _("Flagged as a spreader")), tag("ul", [tag("li", each) for each in reasons]))
        _reputation(workspace, chosen.user)
        if corrected := mentions.corrections_by(workspace, chosen.user):
            notice(
                ngettext("Corrected a hoax in {n} message.", "Corrected hoaxes in {n} messages.", corrected),
                "success",
            )
        profile(view, chosen.user)
    _reach_against_reputation(workspace, view, chosen)


def _reputation(workspace: Workspace, user: int) -> None:
    found = reputations.chat_crowd(workspace)
    history, shared = found.history, found.shared_by(user)
    if history.is_new[user]:
        notice(
            _("A newcomer: nothing that they shared has a label, so they have no reputation of their own.")
        )
        if len(similar := found.inferred_from(user)):
            fake = int(found.labels[similar].sum())
            show(
                _(
                    "It is inferred from the items most like theirs: {fake} fake and {n} true.",
                    fake=fake,
                    n=len(similar) - fake,
                )
            )
            item_table(workspace, similar, "similar_items")
    else:
        true, fake = int(history.true[user]), int(history.fake[user])
        low, high = history.interval(user)
        summary = tag(
            "div",
            tag("div", _("Reputation"), class_="subheading"),
            quiet(
                _(
                    "Shared {true_items} and {fakes}. Near 0, most of what a person passed on was fake. Near "
                    "1, most was true.",
                    true_items=count(true, "true item"),
                    fakes=count(fake, "fake"),
                )
            ),
        )
        rows = zip(
            (_("Shared"), _("Held back (inferred)")), opinion_matrix(true, fake, history.ratio), strict=True
        )
        show(tag("div", reputation_chip(history.earned(user)), summary, class_="score reputation"))
        worked_out(
            tag(
                "p",
                _(
                    "With 90% confidence, the reputation lies between {low} and {high}.",
                    low=figure(low, ".2f"),
                    high=figure(high, ".2f"),
                ),
            ),
            table(
                [_("Opinion matrix"), _("True items"), _("Fake items")],
                [(name, *map(number, row)) for name, row in rows],
            ),
        )
    if len(shared):
        item_table(
            workspace,
            shared[np.argsort(np.isnan(found.labels[shared]), kind="stable")],
            "own_items",
            _("What they shared"),
        )


def _reach_against_reputation(workspace: Workspace, view: View, chosen: Choice) -> None:
    history = reputations.chat_crowd(workspace).history
    users = view.users[~history.is_new[view.users.index] & (view.users["strength"] > 0)]
    heading(_("Reach against reputation"), small=True)
    if users.empty:
        notice(
            _("Nobody has a reputation yet. Label some viral messages under Chats, or give a case a verdict.")
        )
        return
    reliability, reach = history.reliability[users.index], users["strength"]
    loud = loudness.loud_from(reach)
    corner = {
        "type": "rect",
        "x0": loud,
        "x1": reach.max() * 1.3,
        "y0": 0,
        "y1": loudness.UNRELIABLE_BELOW,
        "layer": "below",
    }
    dots = go.Scatter(
        x=reach,
        y=reliability,
        mode="markers",
        text=[charts.escaped(name) for name in users["name"]],
        hovertemplate="%{text}<br>" + _("Reputation") + " %{y:.2f}<extra></extra>",
        marker={
            "size": np.where(users.index == chosen.user, 18, 9),
            "color": 1 - reliability,
            "colorscale": [(stop / 10, level_colour(stop / 10)) for stop in range(11)],
            "cmin": 0,
            "cmax": 1,
            "line": {"width": 1, "color": INK},
        },
    )

    def picked() -> None:
        for point in st.session_state["reach_plot"]["selection"]["points"][:1]:
            choose(user_node(view.corpus, users.index[point["point_index"]]))

    layout = {
        "xaxis": {"type": "log", "dtick": "D2", "minorloglabels": "complete"},
        "yaxis_range": [-0.03, 1.03],
        "shapes": [corner | {"fillcolor": "rgba(220, 70, 50, 0.15)", "line_width": 0}],
    }
    charts.chart(
        [dots],
        _("Deliveries"),
        _("Reputation"),
        layout=layout,
        key="reach_plot",
        on_select=picked,
        selection_mode="points",
    )
    worst = users.loc[loudness.loud_and_unreliable(reach, reliability)[:5], "name"]
    show(quiet(_("Wide reach and a poor record (shaded): {worst}.", worst=", ".join(worst) or _("nobody"))))
