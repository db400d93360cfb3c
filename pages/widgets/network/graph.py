"""The interactive graph. Its script comes from the pyvis package, so it works offline."""

import functools
from collections import Counter, defaultdict
from importlib import resources
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
import streamlit as st
from pyvis.network import Network

from core.base.phrasing import count, shorten
from core.base.translation import _
from core.chats import graphs
from core.circulation import reputations
from core.today import rings
from core.workspace import Workspace, chats
from pages.widgets.network.choice import SECTION_KEY, Choice, choose
from pages.widgets.network.filters import View
from pages.widgets.view import notice, quiet, show
from reports.drawing.colours import NOT_MEASURED, level_colour
from reports.drawing.markup import tag

_MOST_USERS = 150
_MOST_PAIRS = 300
_NAMED = 8
_GROUP, _LINE = "#4f8fb0", "rgba(130, 140, 150, 0.3)"
_RING = "#cc79a7"
_FLAGGED, _OTHERS = level_colour(1), level_colour(0)
_OPTIONS = {
    "physics": False,
    "layout": {"improvedLayout": False},
    "edges": {"smooth": False},
    "interaction": {"hover": True, "tooltipDelay": 100, "selectConnectedEdges": False},
}


def network_graph(workspace: Workspace, view: View, chosen: Choice) -> None:
    found = reputations.chat_crowd(workspace)
    senders = view.strength[view.strength > 0].sort_values(ascending=False, kind="stable").index
    if senders.empty:
        hint = _(" Label some viral messages as fake under Chats.") if view.graph == "misinformation" else ""
        notice(_("Nobody reached anyone with such a message.{hint}", hint=hint))
        return
    sharers = found.shares.loc[found.shares["row"] == chosen.row, "user"].tolist()
    is_open = (st.session_state.get(SECTION_KEY) or st.query_params.get("view")) == "Rings"
    drawn_rings = [each.users for each in rings.in_the_chats(workspace).rings] if is_open else []
    sharers = (
        next((each for each in drawn_rings if chosen.user in each), drawn_rings[0])
        if drawn_rings
        else sharers
    )
    lit = [user for user in (sharers or [chosen.user]) if user in view.users.index][:_MOST_USERS]
    users = np.union1d(senders[:_MOST_USERS], lit).astype(int)
    in_pairs = len(view.users) <= _MOST_USERS and graphs.edge_count(view.corpus, view.graph) <= _MOST_PAIRS
    if in_pairs:
        drawn = graphs.user_graph(view.corpus, view.graph, view.users.index.to_numpy())
    else:
        drawn = graphs.group_graph(view.corpus, view.graph, users)
    levels = np.where(found.history.is_new, np.nan, 1 - found.history.reliability)
    colours = {
        user: level_colour(levels[user]) if view.by_reputation else _FLAGGED if flagged else _OTHERS
        for user, flagged in view.users["spreader"].items()
        if in_pairs or user in users
    }

    def picked() -> None:
        choose(st.session_state["graph"].get("pick") or "")

    component = st.components.v2.component(
        "graph", html='<div class="graph"></div>', js=_script(), isolate_styles=False
    )
    described = _described(drawn, view, colours, set(lit), set(senders[:_NAMED]))
    _add_rings(described, view, drawn_rings)
    has_origins = _add_origins(described, drawn, view, chats.forwards(workspace))
    component(
        data=described,
        key="graph",
        on_pick_change=picked,
    )
    show(_legend(view), quiet(_caption(in_pairs, len(view.users) - len(users), len(senders))))
    if has_origins:
        show(
            quiet(
                _(
                    "A diamond is a channel or person whom their messages were forwarded from, in any group or period."
                )
            )
        )


def _described(
    drawn: nx.DiGraph, view: View, colours: dict[int, str], lit: set[int], named: set[int]
) -> dict[str, Any]:
    network, places, strongest = Network(directed=True), graphs.layout(drawn), view.strength.max()
    for node, fields in drawn.nodes(data=True):
        x, y = places[node]
        if (user := fields.get("user")) is None:
            title = shorten(view.corpus.groups[fields["group"]], 34)
            network.add_node(node, " ", "square", _GROUP, x=x, y=y, size=12, name=title, title=title)
            continue
        name, strength, is_lit = view.corpus.users[user], view.strength[user], user in lit
        network.add_node(
            node,
            " ",
            name=shorten(name, 22) if is_lit or (user in named and not lit) else "",
            color={"background": colours[user], "border": _GROUP if is_lit else "#77818c"},
            x=x,
            y=y,
            size=float(5 + 24 * np.sqrt(strength / strongest)),
            title=f"{name}\n{count(strength, 'delivery', 'deliveries')}",
            borderWidth=5 if is_lit else 1,
            opacity=1 if is_lit or not lit else 0.3,
        )
    for source, target, weight in drawn.edges(data="weight"):
        colour = _GROUP if drawn.nodes[source]["user"] in lit else _LINE
        arrows = "to" if "user" in drawn.nodes[target] else ""
        network.add_edge(source, target, width=float(0.5 + np.log1p(weight) / 2), color=colour, arrows=arrows)
    return {"nodes": network.nodes, "edges": network.edges, "options": _OPTIONS}


def _add_rings(described: dict[str, Any], view: View, listed: list[list[int]]) -> None:
    """A loop through each ring's members."""
    present = {node["id"] for node in described["nodes"]}
    for users in listed:
        nodes = [node for user in users if (node := graphs.user_node(view.corpus, user)) in present]
        described["edges"] += [
            {"from": a, "to": b, "color": _RING, "width": 4, "title": _("Ring")}
            for a, b in zip(nodes, nodes[1:] + nodes[:1], strict=True)
            if a != b
        ]


def _add_origins(
    described: dict[str, Any], drawn: nx.DiGraph, view: View, forwards: list[tuple[str, int, int]]
) -> bool:
    """The origins that the people in the drawing forwarded most, each joined to those who did so most."""
    places = {node["id"]: (node["x"], node["y"]) for node in described["nodes"]}
    nodes = {view.corpus.user_ids[user]: node for node, user in drawn.nodes(data="user") if user is not None}
    origins: dict[str, Counter[Any]] = defaultdict(Counter)
    for origin, person, times in forwards:
        if person in nodes:
            origins[origin][nodes[person]] = times
    for at, origin in enumerate(sorted(origins, key=lambda each: -origins[each].total())[:_NAMED]):
        forwarders = [node for node, _times in origins[origin].most_common(_NAMED)]
        aside = 90 * np.array([np.cos(2.4 * at), np.sin(2.4 * at)])  # the golden angle keeps them apart
        x, y = np.mean([places[node] for node in forwarders], axis=0) + aside
        shape = {
            "id": f"origin {at}",
            "label": " ",
            "shape": "diamond",
            "color": _GROUP,
            "size": 12,
            "x": x,
            "y": y,
        }
        described["nodes"].append(
            shape | {"name": shorten(origin, 22), "title": _("Forwarded from {origin}", origin=origin)}
        )
        described["edges"] += [
            {"from": shape["id"], "to": node, "arrows": "to", "dashes": True, "color": _GROUP}
            for node in forwarders
        ]
    return bool(origins)


def _legend(view: View) -> Any:
    entries = {_("Flagged spreader"): _FLAGGED, _("Not flagged"): _OTHERS}
    if view.by_reputation:
        entries = {
            _("Mostly passed on fakes"): _FLAGGED,
            _("Mixed"): level_colour(0.5),
            _("Mostly true items"): _OTHERS,
            _("No record"): NOT_MEASURED,
        }
    keys = [tag("span", tag("i", style=f"background:{colour}"), title) for title, colour in entries.items()]
    return tag("div", keys, tag("span", _("Size: deliveries (messages × people reached)")), class_="legend")


def _caption(in_pairs: bool, left_out: int, senders: int) -> str:
    if in_pairs:
        return _("An arrow runs from a sender to each person reached. Click a person; scroll to zoom.")
    why = (
        _("only the strongest {most_users} are drawn", most_users=_MOST_USERS)
        if senders > _MOST_USERS
        else _("they sent no such message")
    )
    omitted = (
        _(" {people_are} left out: {why}.", people_are=count(left_out, "person is", "people are"), why=why)
        if left_out > 0
        else ""
    )
    return _(
        "People stand around their groups, the squares.{omitted} Click a person; scroll to zoom.",
        omitted=omitted,
    )


@functools.cache
def _script() -> str:
    library = resources.files("pyvis") / "lib" / "vis-9.1.2" / "vis-network.min.js"
    return f"{library.read_text('utf-8')}\n;{Path(__file__).with_name('graph.js').read_text('utf-8')}"
