"""Marks: short keys under which a fingerprint is filed, so that a search opens only the few that share one.

A mark is a key and a detail. A search also tries each key with its least certain bits flipped.
"""

import itertools
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence

import numpy as np
from scipy import fft

from core.copies import pictures, sound
from core.copies.prints import Overlap, Prints
from core.copies.views import CROPS, WHOLE, Window, seen

LookUp = Callable[[Sequence[int]], list[tuple[int, int, int]]]
"""Gives the key, owner and detail of each mark under these keys."""
_KEY_BITS = 24
_SOUND = 3 << _KEY_BITS
_CENTRE = Window(0.2, 0.2, 0.6, 0.5)
_WINDOWS = (_CENTRE, Window(0.05, 0.03, 0.9, 0.37), Window(0.05, 0.6, 0.9, 0.37))
"""A caption can spoil one, but seldom all."""
_BETWEEN = (
    Window(left / 20, top / 20, 0.8, 0.8) for left in range(5) for top in range(5) if left % 2 or top % 2
)
_VIEWS = (WHOLE, *(view for crop in (*CROPS, *_BETWEEN) for view in (crop, crop.undone())))
_ORDER = np.array(sorted(range(1, 64), key=lambda cell: (max(divmod(cell, 8)), cell)))
_MIRROR = np.where(_ORDER % 2, -1, 1).astype(np.float32)
_SCALE = (1 + np.hypot(*np.divmod(_ORDER, 8))).astype(np.float32)
_WEAK_BITS = 3
_NEAR_BITS = 15
_MOST_FAILURES = 5


def marks(prints: Prints) -> set[tuple[int, int]]:
    found: dict[int, int] = {}
    for layer, (place, window) in itertools.product(prints.layers, enumerate(_WINDOWS)):
        bits = _bits(_spectra(layer[:: 6 if place else 2], window))
        found |= dict(
            zip((bits & ((1 << _KEY_BITS) - 1) | place << _KEY_BITS).tolist(), bits.tolist(), strict=True)
        )
    moments = np.flatnonzero(prints.sound[::4, 1]) * 4
    bits = prints.sound[moments, 0].astype(np.int64)
    keys, details = bits & ((1 << _KEY_BITS) - 1) | _SOUND, moments << 8 | bits >> _KEY_BITS
    return {*found.items(), *zip(keys.tolist(), details.tolist(), strict=True)}


def copies(prints: Prints, look_up: LookUp, load: Callable[[int], Prints | None]) -> dict[int, Overlap]:
    """By owner. `load` gives None for one that is not to be compared."""
    found: dict[int, Overlap] = {}
    by_sound = _heard(prints.sound, look_up)
    for likeliest in (_seen(prints.layers, look_up), list(by_sound)):
        failures = 0
        for owner in likeliest:
            if failures < _MOST_FAILURES and owner not in found and (other := load(owner)):
                shared = pictures.overlap(prints.layers, other.layers)
                if not shared and owner in by_sound:
                    shared = sound.overlap(prints.sound, other.sound, by_sound[owner])
                found |= {owner: shared} if shared else {}
                failures = 0 if shared else failures + 1
    return found


def _seen(layers: np.ndarray, look_up: LookUp) -> list[int]:
    sampled = layers[:, :: min(max(layers.shape[1] // 24, 1), 9)]
    wanted: dict[int, set[int]] = defaultdict(set)
    for frames, (place, window) in itertools.product(sampled, enumerate(_WINDOWS)):
        for view in _VIEWS if window is _CENTRE or len(frames) == 1 else (WHOLE,):
            spectra = _spectra(frames, window.inside(view))
            for each in (spectra, spectra * _MIRROR):
                weak = np.argsort(np.abs(each[:, :_KEY_BITS]), axis=1)[
                    :, : _WEAK_BITS + (len(frames) < 10) + 2 * (len(frames) == 1)
                ]
                for key, bits in _probes(_bits(each), 1 << weak, _bits(each)):
                    wanted[key | place << _KEY_BITS].add(bits)
    evidence = Counter[int]()
    for key, owner, detail in look_up(sorted(wanted)):
        evidence[owner] += (
            max(_NEAR_BITS + 1 - min((bits ^ detail).bit_count() for bits in wanted[key]), 0) ** 2
        )
    return [owner for owner, weight in evidence.most_common() if weight]


def _heard(own: np.ndarray, look_up: LookUp) -> dict[int, int]:
    """The likeliest owners first, each with its offset."""
    moments = np.flatnonzero(own[:, 1])
    weak = np.nonzero(own[moments, 1:] >> np.arange(_KEY_BITS, dtype=np.uint32) & 1)[1]
    wanted = defaultdict(list)
    if len(weak) == _WEAK_BITS * len(moments):
        for key, moment in _probes(
            own[moments, 0].astype(np.int64), 1 << weak.reshape(-1, _WEAK_BITS), moments
        ):
            wanted[key | _SOUND].append(moment)
    votes = Counter(
        (owner, moment - (detail >> 8))
        for key, owner, detail in look_up(sorted(wanted))
        for moment in wanted[key][:20]
        if (int(own[moment, 0]) >> _KEY_BITS ^ detail & 255).bit_count() <= 2
    )
    offsets: dict[int, int] = {}
    for (owner, offset), times in votes.most_common():
        if times > 1:
            offsets.setdefault(owner, offset)
    return offsets


def _probes(bits: np.ndarray, weak: np.ndarray, tags: np.ndarray) -> Iterator[tuple[int, int]]:
    flips = weak @ np.array(list(itertools.product((0, 1), repeat=weak.shape[1]))).T
    keys = (bits[:, None] ^ flips) & ((1 << _KEY_BITS) - 1)
    return zip(keys.ravel().tolist(), np.repeat(tags, keys.shape[1]).tolist(), strict=True)


def _spectra(frames: np.ndarray, window: Window) -> np.ndarray:
    """The coarsest waves in each frame that is not blank there."""
    if not len(frames):
        return np.zeros((0, 63), np.float32)
    shown = seen(frames.astype(np.float32), window, 12)
    waves = fft.dctn(shown[shown.std(axis=(1, 2)) > 2], axes=(1, 2))[:, :8, :8]
    return waves.reshape(-1, 64)[:, _ORDER] * _SCALE


def _bits(spectra: np.ndarray) -> np.ndarray:
    return (spectra > 0) @ (1 << np.arange(63, dtype=np.int64))
