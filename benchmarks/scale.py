"""What a larger input costs, as a ratio to the usual one in the same run. Takes video, messages or cases."""

import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from benchmarks.common import FACTLOOM, run_measured
from benchmarks.generated import repeat_video, write_chats, write_transcripts
from scripts.public_data import DATA

Commands = dict[str, list[str | Path]]


def video(folder: Path, times: int) -> Commands:
    return {
        "analyse": [
            "analyse",
            repeat_video(DATA / "videos" / "en_speech_720p.mp4", folder / "video.mp4", times),
        ]
    }


def messages(folder: Path, times: int) -> Commands:
    return {
        "chat import": ["chat", "import", *write_chats(folder / "chats", 200_000 * times)],
        "spreaders": ["spreaders", "--json"],
        "contain": ["contain", "--json"],
    }


def cases(folder: Path, times: int) -> Commands:
    return {"analyse": ["analyse", write_transcripts(folder / "texts", 1000 * times)], "cases": ["cases"]}


def cost(prepare: Callable[[Path, int], Commands], times: int) -> dict[str, tuple[float, float]]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        return {
            title: run_measured([*FACTLOOM, *map(str, command)], folder / "home", folder / "output")
            for title, command in prepare(folder, times).items()
        }


def main(chosen: list[str]) -> None:
    for prepare in (each for each in (video, messages, cases) if not chosen or each.__name__ in chosen):
        usual, large = cost(prepare, 1), cost(prepare, 10)
        for title, (seconds, megabytes) in usual.items():
            large_s, large_mb = large[title]
            print(
                f"{prepare.__name__}, {title}: {seconds:.1f} s → {large_s:.1f} s ({large_s / seconds:.1f}×); "
                f"{megabytes:.0f} MB → {large_mb:.0f} MB ({large_mb / megabytes:.1f}×)",
                flush=True,
            )


if __name__ == "__main__":
    main(sys.argv[1:])
