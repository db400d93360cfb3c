"""What a click on a claim costs the server in a 60-minute case, beside the same click in a one-minute case.

Both are cut from the public Portuguese speeches, with two speakers in turn.
"""

import os
import statistics
import tempfile
from pathlib import Path

import pandas as pd
from streamlit.testing.v1 import AppTest

from benchmarks.common import FACTLOOM, run_measured, timed
from core.review.claims import claims_of
from core.workspace import Workspace, cases
from scripts.public_data import DATA, ROOT

_WORDS_A_SECOND = 2.9


def write_interview(path: Path, minutes: int) -> Path:
    cues, start_s = [], 0.0
    for number, text in enumerate(pd.read_csv(DATA / "transcripts/speeches_pt.csv").text.dropna()):
        if (end_s := start_s + len(text.split()) / _WORDS_A_SECOND) > 60 * minutes:
            break
        times = " --> ".join(f"{at // 60:02.0f}:{at % 60:06.3f}" for at in (start_s, end_s))
        cues.append(f"{times}\n<v {'Convidado' if number % 9 else 'Apresentadora'}>{text}\n")
        start_s = end_s
    path.write_text("WEBVTT\n\n" + "\n".join(cues), "utf-8")
    return path


def click_s(folder: Path, minutes: int) -> float:
    path = write_interview(folder / f"{minutes}.vtt", minutes)
    run_measured([*FACTLOOM, "analyse", str(path)], folder / "home", folder / "output")
    case = cases.find(workspace := Workspace(folder / "home"), path.name)
    listed, times = claims_of(workspace, case), []
    app = AppTest.from_file(ROOT / "app.py", default_timeout=300).switch_page("pages/case.py")
    app.query_params["id"] = case.id
    first_s = timed(app.run)[0]
    for claim in (listed * 9)[:9]:
        app.session_state["claim"] = claim.id
        times.append(timed(app.run)[0])
    if app.exception:
        raise SystemExit(app.exception[0].message)
    print(
        f"{minutes} min, {len(listed)} claims: opens in {first_s:.2f} s, a click {statistics.median(times):.2f} s"
    )
    return statistics.median(times)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        os.environ["FACTLOOM_HOME"] = f"{name}/home"
        short_s = click_s(Path(name), 1)
        print(f"{click_s(Path(name), 60) / short_s:.1f}× the short case's")
