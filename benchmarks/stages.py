"""Where `factloom analyse` spends its processor time on the 61 s speech."""

import resource
import statistics
import tempfile
from pathlib import Path

from benchmarks.common import FACTLOOM, run_measured
from benchmarks.speed import VIDEO
from core.media.reader import Reader
from core.media.request import Request


def children_s() -> float:
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    return used.ru_utime + used.ru_stime


def main() -> None:
    spent: dict[str, list[float]] = {"speech": [], "all": [], "command": []}
    for name in [*spent] * 3:
        with tempfile.TemporaryDirectory() as folder:
            before = children_s()
            if name == "command":
                run_measured([*FACTLOOM, "analyse", str(VIDEO)], Path(folder, "home"), Path(folder, "output"))
            else:
                with Reader() as reader:
                    reader.read(
                        Request(str(VIDEO), VIDEO.name, folder, part="all" if name == "all" else "speech")
                    )
            spent[name].append(children_s() - before)
    speech, reading, whole = (statistics.median(each) for each in spent.values())
    print(
        f"Speech and voice {speech:.1f} s, picture {reading - speech:.1f} s, text and the rest {whole - reading:.1f} s"
    )


if __name__ == "__main__":
    main()
