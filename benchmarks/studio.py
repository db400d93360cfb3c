"""How long the Studio's script takes after an edit, with a test set of 5,000 rows and without one."""

import os
import statistics
import tempfile
from pathlib import Path

from streamlit.testing.v1 import AppTest

from benchmarks.common import timed
from benchmarks.generated import Writer
from core import models
from core.jobs import demo
from core.media.reader import Reader
from core.tuning import test_set
from core.workspace import Workspace
from scripts.public_data import ROOT

_EDITS = {"circulation": range(1, 10), "signs": [each / 100 for each in range(60, 87, 3)]}
"""By node, the values that its first slider takes."""


def edit_time(node: str) -> float:
    app = AppTest.from_file(ROOT / "app.py", default_timeout=300).switch_page("pages/studio.py")
    app.query_params["node"] = node
    app.run()
    times = [timed(app.slider[0].set_value(float(each)).run)[0] for each in _EDITS[node]]
    if app.exception:
        raise SystemExit(app.exception[0].message)
    return statistics.median(times)


def main(folder: Path) -> None:
    os.environ["FACTLOOM_HOME"] = str(folder / "home")
    workspace, writer = Workspace(), Writer()
    with Reader() as reader:
        demo.load_sample(workspace, reader.read)
    without = {node: edit_time(node) for node in _EDITS}
    rows = "".join(f"{writer.sentence(14)},{row % 2}\n" for row in range(5000))
    (folder / "set.csv").write_text(f"text,label\n{rows}")
    test_set.keep(workspace, folder / "set.csv")
    test_set.measure(workspace, models.resolve(workspace).cues)
    for node, alone in without.items():
        seconds = edit_time(node)
        print(
            f"An edit of {node}: {seconds:.2f} s with the test set, {seconds / alone:.1f} times as long as without"
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(name))
