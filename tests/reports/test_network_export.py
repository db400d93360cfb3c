import io

import networkx as nx
import pandas as pd
import pytest

from core.circulation import community
from core.intake.chat_import import import_chat
from reports import network_export

NAMES = ["Zélia <& Co>", "+55 11 91234-5678", "=SUM(A1)"]


@pytest.fixture
def network(workspace, tmp_path):
    path = tmp_path / "WhatsApp Chat with Whispers.txt"
    path.write_text("".join(f"13/02/2023, 10:00 - {name}: hi\n" for name in [*NAMES, NAMES[0]]), "utf-8")
    import_chat(workspace, path)
    return community.corpus(workspace), community.users(workspace)


def read_graph(data):
    return nx.read_graphml(io.BytesIO(data))


@pytest.mark.parametrize(("most_pairs", "edges"), [(100, 6), (1, 3)])
def test_exports_are_pseudonymised_alike_by_default(network, monkeypatch, most_pairs, edges):
    monkeypatch.setattr(network_export, "MOST_PAIRS", most_pairs)
    graph, table = network_export.graphml(*network, "all"), network_export.users_csv(*network)
    assert [word for word in (b"lia", b"91234", b"SUM", b"Whispers") if word in graph + table] == []
    people = {f["label"]: f["strength"] for _, f in read_graph(graph).nodes(data=True) if "strength" in f}
    assert people == {"Person 1": 4, "Person 2": 2, "Person 3": 2}
    assert pd.read_csv(io.BytesIO(table)).set_index("name")["strength"].to_dict() == people
    assert len(read_graph(graph).edges) == edges


def test_real_names_come_on_request_and_never_run_as_formulas(network):
    graph = read_graph(network_export.graphml(*network, "viral", real_names=True))
    assert (set(dict(graph.nodes(data="label")).values()), len(graph.edges)) == (set(NAMES), 0)
    table = pd.read_csv(io.BytesIO(network_export.users_csv(*network, real_names=True)))
    assert set(table["name"]) == {NAMES[0], f"'{NAMES[1]}", f"'{NAMES[2]}"}
