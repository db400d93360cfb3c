"""The three graphs, cut to a size that can be drawn or exported."""

import functools

import networkx as nx
import numpy as np
from scipy import sparse

from core.chats.corpus import Corpus


def user_node(corpus: Corpus, user: int) -> str:
    return f"user-{corpus.user_ids[user]}"


def edge_count(corpus: Corpus, graph: str) -> int:
    return int(np.maximum(corpus.people_in(corpus.sent(graph)) - 1, 0).sum())


def user_graph(corpus: Corpus, graph: str, users: np.ndarray) -> nx.DiGraph:
    """An edge i → j weighs the messages that i sent to groups that j is in."""
    weights = sparse.coo_array(corpus.sent(graph)[users] @ corpus.members[users].T)
    names = [user_node(corpus, user) for user in users]
    result = nx.DiGraph()
    result.add_nodes_from((name, {"user": int(user)}) for name, user in zip(names, users, strict=True))
    result.add_weighted_edges_from(
        (names[i], names[j], int(weight))
        for i, j, weight in zip(weights.row, weights.col, weights.data, strict=True)
        if i != j
    )
    return result


def group_graph(corpus: Corpus, graph: str, users: np.ndarray) -> nx.DiGraph:
    """Users around their groups: the same information, with an edge a membership instead of a pair."""
    sent, member = corpus.sent(graph)[users].toarray(), sparse.coo_array(corpus.members[users])
    result = nx.DiGraph()
    result.add_nodes_from((user_node(corpus, user), {"user": int(user)}) for user in users)
    for row, group in zip(member.row, member.col, strict=True):
        name = f"group-{corpus.group_ids[group]}"
        result.add_node(name, group=int(group))
        result.add_edge(user_node(corpus, users[row]), name, weight=int(sent[row, group]))
    return result


def layout(drawn: nx.DiGraph) -> dict[str, tuple[float, float]]:
    """Settled here, and the same each time, so that nothing moves while the analyst reads."""
    return _settled(tuple(sorted(drawn)), tuple(sorted(drawn.edges)))


@functools.lru_cache(maxsize=8)
def _settled(nodes: tuple[str, ...], edges: tuple[tuple[str, str], ...]) -> dict[str, tuple[float, float]]:
    drawn = nx.empty_graph(nodes)
    drawn.add_edges_from(edges)
    groups, random = [node for node in nodes if node.startswith("group")], np.random.default_rng(0)
    # Left free, groups with common members end up on top of each other.
    start = dict(zip(groups, _even_places(len(groups)), strict=True))
    for node in nodes if groups else ():
        if node not in start:
            start[node] = np.mean([start[group] for group in drawn[node]], axis=0) + random.normal(0, 0.05, 2)
    spacing = (0.9 if groups else 1.6) / np.sqrt(max(len(drawn), 1))
    places = nx.spring_layout(drawn, spacing, start or None, groups or None, 80, seed=0)
    places = nx.rescale_layout_dict(places, 45 * np.sqrt(len(drawn)) + 60)
    apart = _apart(np.array(list(places.values())) * (1.3, 1))
    return {name: (round(x), round(y)) for name, (x, y) in zip(places, apart.tolist(), strict=True)}


def _apart(places: np.ndarray, gap: float = 50) -> np.ndarray:
    """People with the same groups are drawn to one spot, where none could be clicked."""
    for _ in range(20):
        between = places[:, None] - places
        distance = np.maximum(np.linalg.norm(between, axis=2, keepdims=True), 1e-6)
        places = places + (between / distance * np.maximum(gap - distance, 0)).sum(axis=1) / 3
    return places


def _even_places(size: int) -> np.ndarray:
    """A ring for a few, and a sunflower's spiral for many."""
    turn = np.arange(size)
    angle, radius = (
        (2 * np.pi * turn / max(size, 1), 0.7)
        if size <= 8
        else (2.39996 * turn, np.sqrt((turn + 0.5) / size))
    )
    return np.column_stack([radius * np.cos(angle), radius * np.sin(angle)])
