"""The three graphs, cut to a size that can be drawn or exported."""

import networkx as nx
import numpy as np
from scipy import sparse

from core.whatsapp.corpus import Corpus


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
    spacing = 1.6 / np.sqrt(max(len(drawn), 1))
    places = nx.spring_layout(
        drawn.to_undirected(),
        spacing,
        weight=None,
        iterations=80,
        seed=0,
        scale=45 * np.sqrt(len(drawn)) + 60,
    )
    return {name: (round(float(x)), round(float(y))) for name, (x, y) in places.items()}
