"""The whole `factloom analyse` command against the plain pipeline: time, memory, words and captions.

Takes the Python of an environment with torch, transformers, rapidocr, onnxruntime and av.
"""

import json
import re
import statistics
import sys
import tempfile
from pathlib import Path

from rapidfuzz import fuzz
from rapidfuzz.distance import Levenshtein

from benchmarks.common import FACTLOOM, run_measured
from core.base.words import words
from scripts.public_data import DATA

VIDEO = DATA / "videos" / "en_speech_720p.mp4"
CAPTIONED = DATA / "videos" / "en_w3c_captions.mp4"


def run(command: list[str], path: Path) -> tuple[float, float, dict[str, str]]:
    with tempfile.TemporaryDirectory() as name:
        output = Path(name) / "output.json"
        seconds, megabytes = run_measured([*command, str(path)], Path(name) / "home", output)
        return seconds, megabytes, json.loads(output.read_text("utf-8").splitlines()[-1])


def found(captions: list[str], shown: str) -> int:
    plain = " ".join(words(shown))
    return sum(fuzz.partial_ratio(" ".join(words(caption)), plain) >= 85 for caption in captions)


def main(peer_python: str) -> None:
    commands = {
        "plain": [peer_python, str(Path(__file__).with_name("plain_pipeline.py"))],
        "factloom": [*FACTLOOM, "analyse", "--json"],
    }
    spoken = json.loads((DATA / "speech" / "references.json").read_text("utf-8"))
    references = {DATA / "speech" / name: text for name, text in spoken.items()}
    captions = re.findall(r"-->.*\n((?:.+\n?)+)", CAPTIONED.with_suffix(".vtt").read_text("utf-8"))
    references[CAPTIONED] = " ".join(captions)
    for name, command in commands.items():  # this also downloads the models before anything is timed
        results = {path: run(command, path)[2] for path in references}
        errors = sum(
            Levenshtein.distance(words(results[path]["transcript"]), words(text))
            for path, text in references.items()
        )
        total = sum(len(words(text)) for text in references.values())
        print(
            f"{name}: {errors} word errors in {total} ({errors / total:.1%}); "
            f"{found(captions, results[CAPTIONED]['on_screen_text'])} of {len(captions)} captions"
        )
    pairs = [(run(commands["plain"], VIDEO), run(commands["factloom"], VIDEO)) for _ in range(3)]
    for (plain_s, plain_mb, _), (ours_s, ours_mb, _) in pairs:
        print(f"plain {plain_s:.1f} s, {plain_mb:.0f} MB; factloom {ours_s:.1f} s, {ours_mb:.0f} MB")
    ratios = [theirs[0] / own[0] for theirs, own in pairs]
    print(f"{statistics.median(ratios):.1f} times as fast (from {min(ratios):.1f} to {max(ratios):.1f})")
    plain, ours = (result for _, _, result in pairs[0])
    lines = [line for line in plain["on_screen_text"].splitlines() if len(words(line)) > 1]
    apart = Levenshtein.normalized_distance(words(plain["transcript"]), words(ours["transcript"]))
    print(
        f"{found(lines, ours['on_screen_text'])} of the plain pipeline's {len(lines)} lines; "
        f"transcripts differ by {apart:.1%}"
    )


if __name__ == "__main__":
    main(sys.argv[1])
