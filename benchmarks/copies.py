"""How many disguised copies are recognised, whether different videos match, and how a search grows.

Each video's first 12 seconds are used. The method was developed on the default videos: give a folder to try others.
"""

import functools
import io
import itertools
import sys
import tempfile
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import av
import numpy as np
from PIL import Image

from benchmarks.common import timed
from core.base.folders import cache_folder
from core.copies import index, prints
from core.copies.prints import Overlap, Prints
from core.jobs.demo import HOAX, REPORT
from core.media.fingerprint import of_still
from core.media.frames import Scaler, pixel_aspect
from core.media.picture import fingerprint_only
from core.workspace import Workspace, videos
from scripts.altered import ALTERATIONS, write_altered
from scripts.public_data import DATA

NOTHING_TO_SEE = {"no_duration"}
SAME_FOOTAGE = {"en_w3c_nocaptions"}
_SECONDS = 12


def fingerprint(path: Path, folder: Path) -> Prints:
    fingerprint_only(path, folder, lambda _: None)
    return prints.load(folder)


def found_among(wanted: Prints, known: Sequence[Prints]) -> dict[int, Overlap]:
    filed = defaultdict(list)
    for owner, each in enumerate(known):
        for key, detail in index.marks(each):
            filed[key].append((key, owner, detail))
    return index.copies(
        wanted, lambda keys: [mark for key in keys for mark in filed.get(key, ())], known.__getitem__
    )


def disguised(path: Path) -> dict[str, Prints]:
    """The copies are kept, since encoding them takes minutes."""
    folder = cache_folder() / "benchmark-copies"
    folder.mkdir(parents=True, exist_ok=True)
    with av.open(str(path)) as original:
        scale = Scaler(480, "rgb24", pixel_aspect(original.streams.video[0]))
        decoded = itertools.takewhile(lambda frame: frame.time <= _SECONDS, original.decode(video=0))
        frames = [(frame.time, scale(frame)) for frame in decoded]
    found = {}
    for kind, how in ALTERATIONS.items():
        if not (copy := folder / f"{path.stem} {kind}.mp4").is_file():
            write_altered(frames, copy, replace(how, frame_rate=min(how.frame_rate, 15)), frames[-1][0])
        found["" if kind == "muted" else kind] = fingerprint(copy, folder)
    Image.fromarray(frames[len(frames) * 3 // 7][1]).save(saved := io.BytesIO(), "JPEG", quality=50)
    shot = np.asarray(Image.open(saved).convert("L"))
    return found | {"screenshot": Prints(of_still(np.pad(shot, ((90, 120), (0, 0)), constant_values=255)))}


def search_s(size: int, wanted: Prints, known: Sequence[Prints]) -> float:
    """The others have as many marks as a minute of video with sound, at random."""
    random = np.random.default_rng(0)
    with tempfile.TemporaryDirectory() as name:
        workspace = Workspace(Path(name))
        keys = np.sort(random.integers(0, 4 << 24, 650 * size)).tolist()
        others = zip(
            keys,
            random.integers(100, size + 100, len(keys)).tolist(),
            random.integers(0, 1 << 62, len(keys)).tolist(),
            strict=True,
        )
        own = [(key, owner, detail) for owner, each in enumerate(known) for key, detail in index.marks(each)]
        workspace.write_many("INSERT OR IGNORE INTO marks VALUES (?, ?, ?)", itertools.chain(others, own))
        search = functools.partial(
            index.copies,
            wanted,
            functools.partial(videos.look_up, workspace),
            lambda owner: known[owner % len(known)],
        )
        return min(timed(search)[0] for _ in range(3))


def main() -> None:
    paths = [*sorted(p for p in (DATA / "videos").iterdir() if p.suffix != ".vtt"), HOAX, REPORT]
    paths = [path for path in paths if path.stem not in NOTHING_TO_SEE | SAME_FOOTAGE]
    paths = sorted(Path(sys.argv[1]).iterdir()) if sys.argv[1:] else paths
    versions = list(map(disguised, paths))
    originals, false_pairs = [each[""] for each in versions], 0
    for kind in list(versions[0])[1:]:
        missed = []
        for own, each in enumerate(versions):
            found = found_among(each[kind], originals)
            if own not in found:
                missed.append(own)
            false_pairs += len(found.keys() - {own})
        print(f"{kind}: {len(paths) - len(missed)} of {len(paths)}", *(paths[own].stem for own in missed))
    print(
        f"{false_pairs} of {(len(versions[0]) - 1) * len(paths) * (len(paths) - 1):,} different pairs match"
    )
    small, large = (search_s(size, versions[0]["mirrored"], originals) for size in (1000, 10_000))
    print(f"A search among 10,000 takes {large:.2f} s, {large / small:.1f} times one among 1,000")


if __name__ == "__main__":
    main()
