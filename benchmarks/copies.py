"""How many altered copies are recognised, and how many pairs of different videos match."""

import itertools
import tempfile
from pathlib import Path

import numpy as np

from benchmarks.altered import ALTERATIONS, alter
from benchmarks.common import DATA
from core.jobs.demo import HOAX, REPORT
from core.media import copies
from core.media.container import probe
from core.media.picture import fingerprint_only
from core.media.reading import FINGERPRINT_FILE

SAME_FOOTAGE = {"en_w3c_captions", "en_w3c_nocaptions"}


def fingerprint(path: Path, folder: Path) -> np.ndarray:
    fingerprint_only(path, folder, lambda _: None)
    return np.load(folder / FINGERPRINT_FILE)


def fingerprints() -> dict[tuple[str, str], np.ndarray]:
    found = {}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for path in [*sorted(p for p in (DATA / "videos").iterdir() if p.suffix != ".vtt"), HOAX, REPORT]:
            found[path.stem, ""] = fingerprint(path, folder)
            for kind, how in ALTERATIONS.items():
                copy = alter(path, folder / "copy.mp4", how, probe(path, path.name).duration_s or 0)
                found[path.stem, kind] = fingerprint(copy, folder)
    return found


def are_copies(first: np.ndarray, second: np.ndarray) -> bool:
    near = copies.candidates(copies.signature(first), [copies.signature(second)])
    return bool(near) and copies.similarity(first, second) >= copies.MATCH


def main() -> None:
    found = fingerprints()
    videos = [video for video, kind in found if not kind]
    for kind in ALTERATIONS:
        missed = [video for video in videos if not are_copies(found[video, kind], found[video, ""])]
        print(f"{kind}: {len(videos) - len(missed)} of {len(videos)} recognised; missed {missed}")
    pairs = [
        (a, b) for a, b in itertools.combinations(found, 2) if a[0] != b[0] and {a[0], b[0]} != SAME_FOOTAGE
    ]
    print(f"{sum(are_copies(found[a], found[b]) for a, b in pairs)} of {len(pairs):,} different pairs match")


if __name__ == "__main__":
    main()
