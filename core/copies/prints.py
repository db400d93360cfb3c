"""A file's fingerprints, as they are stored, and what two files have in common."""

import zipfile
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

PICTURE_FILE, SOUND_FILE = "footage.npy", "sound.npy"
COARSE_FILE = "fingerprint.npy"
"""All that the first release kept."""
FRAMES_A_SECOND = 6


@dataclass(frozen=True, eq=False)
class Prints:
    layers: np.ndarray = field(default_factory=lambda: np.zeros((0, 0, 16, 16), np.uint8))
    """Miniatures by layer and frame. A still has one frame."""
    sound: np.ndarray = field(default_factory=lambda: np.zeros((0, 2), np.uint32))


@dataclass(frozen=True)
class Overlap:
    how: str
    """picture, still or sound."""
    similarity: float
    start_s: float = 0
    end_s: float = 0
    other_start_s: float = 0
    other_end_s: float = 0
    mirrored: bool = False

    def swapped(self) -> "Overlap":
        times = (self.other_start_s, self.other_end_s, self.start_s, self.end_s)
        return Overlap(self.how, self.similarity, *times, self.mirrored)


def load(folder: Path) -> Prints:
    """A file that is absent, or came in a bundle and is no fingerprint, counts as empty."""
    found, none = [_array(folder / name) for name in (PICTURE_FILE, COARSE_FILE, SOUND_FILE)], Prints()
    shapes = [(side, side) for side in (16, 48, 128)]
    pictures = [
        a for a in (found[0], found[1][None]) if a.dtype == np.uint8 and a.shape[2:] in shapes and a.size
    ]
    is_sound = found[2].dtype == np.uint32 and found[2].shape[1:] == (2,)
    return Prints(pictures[0][:4] if pictures else none.layers, found[2] if is_sound else none.sound)


def _array(path: Path) -> np.ndarray:
    try:
        found = np.load(path, mmap_mode="r")
    except (OSError, ValueError, EOFError, zipfile.BadZipFile):
        return np.zeros(0)
    return np.array(found) if isinstance(found, np.ndarray) else np.zeros(0)
