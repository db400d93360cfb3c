"""How long each page's script takes with 1,000 cases and 280,000 messages, beside the same page on the sample.

Takes a folder in which to keep the two workspaces, which take some minutes to build.
"""

import os
import statistics
import sys
from pathlib import Path

from streamlit.testing.v1 import AppTest

from benchmarks.common import FACTLOOM, run_measured, timed
from benchmarks.generated import write_chats, write_transcripts
from core.media.reader import Reader
from core.upkeep import catch_up
from core.workspace import Workspace, chat_texts
from scripts.public_data import ROOT

VIEWS: dict[str, list[dict[str, str]]] = {
    "app.py": [{}],
    "pages/case.py": [{}, {"view": "Who spread it"}],
    "pages/tree.py": [{}],
    "pages/report.py": [{}],
    "pages/chats.py": [{}, {"view": "People"}],
    "pages/network.py": [{}, {"user": "1"}, {"view": "Items", "item": ""}],
    "pages/library.py": [{}],
    "pages/containment.py": [{}, {"view": "Recommended actions"}, {"view": "Simulation"}],
    "pages/studio.py": [{}],
    "pages/settings.py": [{}],
}


def build(folder: Path) -> None:
    def run(home: str, *command: str | Path) -> None:
        run_measured([*FACTLOOM, *map(str, command)], folder / home, folder / "output")

    folder.mkdir(parents=True)
    for home in ("sample", "large"):
        run(home, "demo")
    run("large", "analyse", write_transcripts(folder / "texts", 1000))
    run("large", "chat", "import", *write_chats(folder / "chats"))
    run("large", "chat", "labels", folder / "chats" / "labels.csv")


def draw_times(home: Path) -> dict[str, tuple[float, float]]:
    """The first drawing on a new server, and the median redraw."""
    os.environ["FACTLOOM_HOME"] = str(home)
    item, times = str(max(chat_texts.labels(Workspace()))), {}
    for page, views in VIEWS.items():
        for view in views:
            app = AppTest.from_file(ROOT / "app.py", default_timeout=300).switch_page(page)
            app.query_params.update({name: value or item for name, value in view.items()})
            first, *again = (timed(app.run)[0] for _ in range(4))
            if app.exception:
                raise SystemExit(f"{page}: {app.exception[0].message}")
            times[f"{Path(page).stem} {' '.join(view.values())}"] = (first, statistics.median(again))
    return times


def main(folder: Path) -> None:
    if not folder.exists():
        build(folder)
    for home in ("sample", "large"):
        with Reader() as reader:
            catch_up.on_everything(Workspace(folder / home), reader.read)
    sample = draw_times(folder / "sample")
    for title, (first_s, again_s) in draw_times(folder / "large").items():
        print(
            f"{title:<34}first {first_s:5.2f} s, redraw {again_s:.2f} s, "
            f"{again_s / sample[title][1]:4.1f}× the sample's"
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
