"""Parsing against whatstk, and the features against building the edges, at the size of the spreader paper's corpus.

Takes the Python of an environment with whatstk, which is GPL and so no dependency.
"""

import sys
import tempfile
from pathlib import Path

import numpy as np

from benchmarks.common import FACTLOOM, run_measured, timed
from benchmarks.generated import write_chats
from core.chats.features import user_features
from core.chats.graphs import user_graph
from core.circulation import community
from core.workspace import Workspace

_WHATSTK = (
    "import sys, whatstk; "
    "whatstk.df_from_whatsapp(sys.argv[1]).to_json(sys.stdout, orient='records', lines=True)"
)


def main(peer_python: str) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        home, output = folder / "home", folder / "output"
        chat = str(write_chats(folder / "one", groups=1)[0])
        theirs_s, _ = run_measured([peer_python, "-c", _WHATSTK, chat], home, output)
        ours_s, _ = run_measured([*FACTLOOM, "chat", "parse", chat, "--json"], home, output)
        print(f"chat parse {ours_s:.1f} s, whatstk {theirs_s:.1f} s: {theirs_s / ours_s:.1f} times as fast")

        run_measured([*FACTLOOM, "chat", "import", *map(str, write_chats(folder / "many"))], home, output)
        seconds, megabytes = run_measured([*FACTLOOM, "spreaders", "--json"], home, output)
        print(f"the whole spreaders command: {seconds:.1f} s, {megabytes:.0f} MB")
        corpus = community.unlabelled(Workspace(home))
        features_s, _ = timed(lambda: user_features(corpus))
        edges_s, graph = timed(lambda: user_graph(corpus, "all", np.arange(len(corpus.users))))
        print(
            f"all features of {len(corpus.users):,} users {features_s:.2f} s; one graph of {graph.size():,} edges "
            f"in NetworkX {edges_s:.1f} s: {edges_s / features_s:.0f} times as long"
        )


if __name__ == "__main__":
    main(sys.argv[1])
