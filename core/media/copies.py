"""Whether two fingerprints are of one video.

Copies look alike and also move alike. A title card or a blank frame does not move, so it matches nothing,
and two people filmed in one studio move differently.
"""

import numpy as np
from scipy import fft, ndimage

from core.base.vectors import unit
from core.media.reading import FINGERPRINT_RATE

_LAG = FINGERPRINT_RATE // 2
_STILL = 0.6
"""Grey levels: less change than this in half a second is compression noise."""
_FLAT = 3.0
_SAME_LOOK, _SAME_MOTION = 0.8, 0.5
_MIN_MOVING = FINGERPRINT_RATE
_MIN_OVERLAP = 0.5
_NEAR_BITS = 14
"""A smooth scene's hashes move by ten bits or so in a rough copy. `similarity` still judges each candidate."""
_MOST_PROBES = 64

MATCH = 0.6
"""From this similarity two videos are copies."""


def similarity(first: np.ndarray, second: np.ndarray) -> float:
    """The share of moving moments that agree, where the two line up best. Half of the shorter must overlap."""
    lag = min(_LAG, len(first) // 3, len(second) // 3)
    if not lag:
        return 0.0
    shorter = min(len(first), len(second)) - lag
    (look_a, motion_a, moves_a), (look_b, motion_b, moves_b) = _described(first, lag), _described(second, lag)
    size = fft.next_fast_len(len(look_a) + len(look_b), real=True)
    spectrum = fft.rfft(motion_a, size, axis=0) * fft.rfft(motion_b, size, axis=0).conj()
    offsets = np.arange(1 - len(look_b), len(look_a))
    overlaps = np.minimum(len(look_a), offsets + len(look_b)) - np.maximum(offsets, 0)
    offsets = offsets[overlaps >= _MIN_OVERLAP * shorter]
    best = 0.0
    for offset in offsets[np.argsort(-fft.irfft(spectrum.sum(axis=1), size)[offsets])[:3]]:
        a = np.arange(max(offset, 0), min(len(look_a), offset + len(look_b)))
        b = a - offset
        looks_alike = (look_a[a] * look_b[b]).sum(axis=1) > _SAME_LOOK
        moves = np.stack([moves_a[a], moves_b[b]])
        moving = (moves.min(axis=0) > _STILL) | (moves.max(axis=0) > 3 * _STILL)
        agree = moving & looks_alike & ((motion_a[a] * motion_b[b]).sum(axis=1) > _SAME_MOTION)
        # Equal stills prove nothing, but different ones do.
        differing = ~looks_alike & look_a[a].any(axis=1) & look_b[b].any(axis=1)
        if agree.sum() >= min(_MIN_MOVING, max(0.6 * shorter, 2)):
            best = max(best, float(agree[moving | differing].mean()))
    return best


def signature(miniatures: np.ndarray) -> np.ndarray:
    """The distinct 64-bit hashes of a video's frames, by which candidates are found without opening them."""
    frames = miniatures[::2].astype(np.float32)
    frames = frames[frames.std(axis=(1, 2)) > _FLAT] if len(frames) else frames
    coarse = fft.dctn(frames, axes=(1, 2))[:, :8, :8].reshape(-1, 64)
    return np.unique(np.packbits(coarse > np.median(coarse, axis=1, keepdims=True), axis=1).view("<u8"))


def candidates(wanted: np.ndarray, signatures: list[np.ndarray]) -> list[int]:
    """The positions of the signatures that hold a frame like one of the wanted video's."""
    hashes = np.concatenate([wanted[:0], *signatures])
    near = np.zeros(len(hashes), bool)
    # A short excerpt could lie between the probes of a long video, so those are many.
    for probe in wanted[:: 1 if len(wanted) <= _MOST_PROBES else 2]:
        near |= np.bitwise_count(hashes ^ probe) <= _NEAR_BITS
    return np.unique(np.repeat(np.arange(len(signatures)), list(map(len, signatures)))[near]).tolist()


def _described(miniatures: np.ndarray, lag: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each moment: its look and its motion as unit vectors, and how much it moves."""
    frames = miniatures.reshape(len(miniatures), -1).astype(np.float32)
    frames -= frames.mean(axis=1, keepdims=True)
    # A trimmed copy is sampled between the original's samples.
    frames = ndimage.convolve1d(frames, [0.2, 0.6, 0.2], axis=0, mode="nearest")
    change = frames[lag:] - frames[:-lag]
    moves = change.std(axis=1)
    looks = unit(frames[lag:]) * (frames[lag:].std(axis=1) > _FLAT)[:, None]
    return looks, unit(change) * (moves > _STILL / 2)[:, None], moves
