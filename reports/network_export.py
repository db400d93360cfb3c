"""Users and graphs for other tools, with people pseudonymised unless the analyst chooses otherwise."""

import io

import networkx as nx
import pandas as pd

from core.base.translation import _
from core.chats import graphs
from core.chats.corpus import Corpus
from core.crowd.coordination import Ring
from core.desk.privacy import pseudonym
from core.files.writing import safe_csv

MOST_PAIRS = 300_000


def users_csv(corpus: Corpus, table: pd.DataFrame, real_names: bool = False) -> bytes:
    names = [_name(corpus, user, real_names) for user in table.index]
    return safe_csv(table.assign(name=names)).encode("utf-8-sig")


def rings_csv(corpus: Corpus, rings: list[Ring], real_names: bool = False) -> bytes:
    """A row for each member."""
    rows = [
        (number, _name(corpus, user, real_names), len(ring.items), ring.shared, ring.expected, ring.chance)
        for number, ring in enumerate(rings, 1)
        for user in ring.users
    ]
    columns = ["ring", "name", "items", "items_a_pair", "expected_a_pair", "chance"]
    return safe_csv(pd.DataFrame(rows, columns=columns)).encode("utf-8-sig")


def graphml(corpus: Corpus, table: pd.DataFrame, graph: str, real_names: bool = False) -> bytes:
    """Past 300,000 pairs of users, the edges run from users to their groups instead."""
    build = graphs.user_graph if graphs.edge_count(corpus, graph) <= MOST_PAIRS else graphs.group_graph
    network = build(corpus, graph, table.index.to_numpy())
    features = table.drop(columns="name").to_dict("index")
    for _node, fields in network.nodes(data=True):
        if (user := fields.pop("user", None)) is not None:
            fields.update(features[user], label=_name(corpus, user, real_names))
        else:
            group = fields.pop("group")
            fields["label"] = (
                _printable(corpus.groups[group])
                if real_names
                else _("Group {number}", number=corpus.group_ids[group])
            )
    buffer = io.BytesIO()
    nx.write_graphml(network, buffer)
    return buffer.getvalue()


def _name(corpus: Corpus, user: int, real: bool) -> str:
    return _printable(corpus.users[user]) if real else pseudonym(corpus.user_ids[user])


def _printable(name: str) -> str:
    return "".join(letter for letter in name if letter >= " " and letter not in "\ufffe\uffff")
