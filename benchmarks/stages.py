"""The processor time of each stage of `factloom analyse`, and its first answer beside the last release's."""

import os
import resource
import statistics
import subprocess
import tempfile
from pathlib import Path

from benchmarks.common import FACTLOOM, run_measured, timed
from benchmarks.releases import LAST, unpacked
from benchmarks.speed import VIDEO
from core.media.reader import Reader
from core.media.request import Request
from scripts.public_data import DATA, ROOT

_PICTURE = DATA / "misread/hyphens_at_line_ends.png"


def children_s() -> float:
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    return used.ru_utime + used.ru_stime


def first_answer_s(code: Path, file: Path) -> float:
    """With the quick model, as the dashboard reads a new file."""
    with tempfile.TemporaryDirectory() as home:
        environment = os.environ | {"PYTHONPATH": str(code), "FACTLOOM_HOME": home}
        command = [*FACTLOOM, "analyse", str(file), "--whisper", "base"]
        return timed(
            lambda: subprocess.run(command, cwd=code, env=environment, capture_output=True, check=True)
        )[0]


def main() -> None:
    release = unpacked(LAST)

    for file in (VIDEO, _PICTURE):
        ratio = statistics.median(
            first_answer_s(ROOT, file) / first_answer_s(release, file) for _ in range(3)
        )
        print(
            f"The first answer on {file.name} takes {ratio:.2f} times as long as in {LAST}",
            flush=True,
        )
    spent: dict[str, float] = dict.fromkeys(("speech", "all", "command"), 0)
    for name in spent:
        with tempfile.TemporaryDirectory() as folder:
            before = children_s()
            if name == "command":
                run_measured([*FACTLOOM, "analyse", str(VIDEO)], Path(folder, "home"), Path(folder, "output"))
            else:
                with Reader() as reader:
                    reader.read(
                        Request(str(VIDEO), VIDEO.name, folder, part="all" if name == "all" else "speech")
                    )
            spent[name] = children_s() - before
    speech, reading, whole = spent.values()
    print(
        f"Speech and voice {speech:.1f} s, picture {reading - speech:.1f} s, text and the rest {whole - reading:.1f} s"
    )


if __name__ == "__main__":
    main()
