"""How long a pasted text waits for its answer during an import of 10,000 claims, beside its time on an idle desk.

The dashboard's own lanes do the work. The time runs from the paste until the case is connected and assessed.
"""

import statistics
import tempfile
import time
from pathlib import Path

from benchmarks.common import timed
from benchmarks.generated import Writer
from core import models
from core.jobs import background, submitting
from core.review.assess import assess
from core.workspace import Workspace, cases, factchecks, files, jobs

CLAIMS, PASTES = 10_000, 15


def answer(workspace: Workspace, text: str) -> None:
    submitting.submit_upload(workspace, "pasted.txt", text.encode())
    while any(job.kind == "analyse" for job in jobs.listed(workspace)):
        time.sleep(0.005)
    assess(workspace, cases.load(workspace, cases.listed(workspace)[0].id), models.resolve(workspace))


def pastes(workspace: Workspace, writer: Writer) -> list[float]:
    times = []
    for _ in range(PASTES):
        time.sleep(0.7)  # long enough for bulk work to be under way again
        times.append(timed(lambda: answer(workspace, " ".join(writer.sentence(14) for _ in range(3))))[0])
    return times


def await_embedded(workspace: Workspace, amount: int) -> None:
    while factchecks.embedded_up_to(workspace) < amount:
        time.sleep(0.2)


def main() -> None:
    writer = Writer()
    with tempfile.TemporaryDirectory() as name:
        workspace = Workspace(Path(name))
        background.start(workspace)
        answer(workspace, writer.sentence(14))  # loads the models
        empty = pastes(workspace, writer)

        with files.scratch(workspace) as folder:
            (folder / "claims.csv").write_text(
                "claim\n" + "".join(f"{writer.sentence(14)}\n" for _ in range(CLAIMS))
            )
            submitting.submit_factchecks(workspace, folder / "claims.csv")
        busy = pastes(workspace, writer)
        if not factchecks.count_unembedded(workspace):
            raise SystemExit("The import ended before the pastes did, so this run shows nothing.")
        await_embedded(workspace, CLAIMS)
        while jobs.listed(workspace):
            time.sleep(0.2)
        full = pastes(workspace, writer)

    for title, times in (
        ("idle, library empty", empty),
        ("during the import", busy),
        ("idle, library full", full),
    ):
        middle = statistics.median(times)
        ratio = middle / statistics.median(empty)
        print(f"{title}: median {middle:.3f} s, longest {max(times):.3f} s, {ratio:.1f}× the first")


if __name__ == "__main__":
    main()
