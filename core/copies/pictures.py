"""Whether two pictures' fingerprints hold the same footage.

First the crop and mirror that lay one over the other are found, then the speed and offset. Copies look alike and also
move alike: a title card does not move, so it matches no video, and two people filmed in one studio move differently.
"""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy import fft, ndimage

from core.base.vectors import unit
from core.copies.prints import FRAMES_A_SECOND, Overlap
from core.copies.views import CROPS, WHOLE, Window, looks, seen

_SIDE = 16
_SPEEDS = (1, 1.25, 0.8, 0.75, 4 / 3, 1.1, 1 / 1.1, 1.18, 1 / 1.18)
_LAG = FRAMES_A_SECOND // 2
_STILL = 0.6
"""Grey levels: less change than this in half a second is compression noise."""
_WORTH_A_LOOK, _SAME_LOOK, _SAME_MOTION = 0.45, 0.5, 0.45
_SAME_STILL = 0.72
_AGREEING = 0.6
_EXCERPT, _TITLES = 4 * FRAMES_A_SECOND, 15 * FRAMES_A_SECOND


@dataclass(frozen=True)
class _Fit:
    """How to lay the first over the second. One of the windows is the whole frame."""

    first: Window
    second: Window
    mirrored: bool
    score: float = 0
    frames: tuple[int, int] = (0, 0)

    def laid(self, first: np.ndarray, second: np.ndarray, side: int) -> tuple[np.ndarray, np.ndarray]:
        shown = seen(first, self.first, side)
        return shown[:, :, ::-1] if self.mirrored else shown, seen(second, self.second, side)


def overlap(first_layers: np.ndarray, second_layers: np.ndarray) -> Overlap | None:
    """The inner layers are tried first, since two frames with equal borders are more alike than their footage."""
    for pair in itertools.product(first_layers[::-1], second_layers[::-1]):
        first, second = (layer.astype(np.float32) for layer in pair)
        compare = _still if min(len(first), len(second)) == 1 else _moving
        for rough in _rough_fits(first, second):
            if found := compare(first, second, _refined(first, second, rough)):
                return found
    return None


def _rough_fits(first: np.ndarray, second: np.ndarray) -> list[_Fit]:
    def likeliest(cropped: np.ndarray, whole: np.ndarray) -> Iterator[tuple[Window, bool, float, int, int]]:
        every, other_every = -(-len(cropped) // (40 if len(whole) > 1 else 400)), -(-len(whole) // 1500)
        target = looks(seen(whole[::other_every], WHOLE, _SIDE))
        for window in (WHOLE, *CROPS):
            shown = looks(seen(cropped[::every], window, _SIDE)).reshape(-1, _SIDE, _SIDE)
            for mirrored in (False, True):
                alike = (shown[:, :, ::-1] if mirrored else shown).reshape(len(shown), -1) @ target.T
                at, other = np.unravel_index(alike.argmax(), alike.shape)
                score = float(np.sort(alike.max(axis=1))[-3:].mean())
                yield window, mirrored, score, int(at) * every, int(other) * other_every

    fits = [
        _Fit(crop, WHOLE, mirrored, score, (a, b)) for crop, mirrored, score, a, b in likeliest(first, second)
    ]
    fits += [
        _Fit(WHOLE, crop, mirrored, score, (b, a)) for crop, mirrored, score, a, b in likeliest(second, first)
    ]
    return sorted((fit for fit in fits if fit.score > _WORTH_A_LOOK), key=lambda fit: -fit.score)[:3]


def _refined(first: np.ndarray, second: np.ndarray, fit: _Fit) -> _Fit:
    """Moves the crop's edges for as long as the two likest frames grow more alike."""
    pair = first[fit.frames[0]][None], second[fit.frames[1]][None]
    side, name = min(24, first.shape[1], second.shape[1]), "second" if fit.second != WHOLE else "first"

    def scored(each: _Fit) -> _Fit:
        ours, theirs = map(looks, each.laid(*pair, side))
        return replace(each, score=float(ours[0] @ theirs[0]))

    best, edges = scored(fit), np.array([[1, 0, -1, 0], [0, 1, 0, -1], [0, 0, 1, 0], [0, 0, 0, 1]])
    for step in (0.03, 0.03, 0.012, 0.012, 0.005):
        for move in (*edges, *-edges):
            window = Window(*(np.array(getattr(best, name)) + step * move))
            moved = scored(replace(best, first=window) if name == "first" else replace(best, second=window))
            best = moved if moved.score > best.score + 0.002 else best
    return best


def _still(first: np.ndarray, second: np.ndarray, fit: _Fit) -> Overlap | None:
    """Two pictures are compared finely, or any two pages of text would match."""
    side = round(0.8 * min(first.shape[1], second.shape[1], 96))
    ours, theirs = (looks(each).reshape(-1, side, side) for each in fit.laid(first, second, side))
    products, energy = (ours * theirs).sum(axis=2), (ours**2 + theirs**2).sum(axis=2) / 2
    # A caption may cover a quarter of the rows.
    kept = np.argsort(energy - products, axis=1)[:, : side * 3 // 4]
    alike, held = (np.take_along_axis(each, kept, axis=1).sum(axis=1) for each in (products, energy))
    scores = np.where((held > 0.4) & (products.sum(axis=1) > 0.55), alike / np.maximum(held, 1e-6), 0)
    at = int(scores.argmax())
    if scores[at] < _SAME_STILL + 0.1 * (side < 60) or side < 30:
        return None
    here, there = (at / FRAMES_A_SECOND * (len(each) > 1) for each in (first, second))
    how = "picture" if len(first) == len(second) else "still"
    return Overlap(how, round(float(scores[at]), 3), here, here, there, there, fit.mirrored)


def _moving(first: np.ndarray, second: np.ndarray, fit: _Fit) -> Overlap | None:
    lag = min(_LAG, len(first) // 3, len(second) // 3)
    ours, theirs = fit.laid(first, second, _SIDE)
    other, best = _described(theirs, lag) if lag else (), None
    for speed in _SPEEDS if lag else ():
        times = np.arange(0, len(ours) - 0.999, speed)
        low, share = times.astype(int), (times % 1).astype(np.float32)[:, None, None]
        if len(times) <= lag:
            continue
        own = _described(ours[low] * (1 - share) + ours[np.minimum(low + 1, len(ours) - 1)] * share, lag)
        for weight, similarity, start, end, offset in _runs(own, other):
            if best is None or weight > best[0]:
                seconds = np.array([start * speed, (end + lag) * speed, start - offset, end + lag - offset])
                best = weight, Overlap("picture", similarity, *(seconds / FRAMES_A_SECOND).round(2).tolist())
        if best and best[0] > 0.8 * min(len(times), len(theirs)):
            break
    return best and replace(best[1], mirrored=fit.mirrored)


def _runs(
    ours: tuple[np.ndarray, ...], theirs: tuple[np.ndarray, ...]
) -> Iterator[tuple[float, float, int, int, int]]:
    """At the likeliest offsets, the stretch that agrees best, if it makes a copy."""
    (look_a, motion_a, moves_a), (look_b, motion_b, moves_b) = ours, theirs
    shorter, size = min(len(look_a), len(look_b)), fft.next_fast_len(len(look_a) + len(look_b), real=True)
    spectrum = fft.rfft(motion_a, size, axis=0) * fft.rfft(motion_b, size, axis=0).conj()
    offsets = np.arange(1 - len(look_b), len(look_a))
    for offset in offsets[np.argsort(-fft.irfft(spectrum.sum(axis=1), size)[offsets])[:3]]:
        a = np.arange(max(offset, 0), min(len(look_a), offset + len(look_b)))
        b = a - offset
        looks_alike = (look_a[a] * look_b[b]).sum(axis=1) > _SAME_LOOK
        moves = np.stack([moves_a[a], moves_b[b]])
        moving = (moves.min(axis=0) > _STILL) | (moves.max(axis=0) > 3 * _STILL)
        agree = moving & looks_alike & ((motion_a[a] * motion_b[b]).sum(axis=1) > _SAME_MOTION)
        # Equal stills prove nothing, but different ones do.
        counted = moving | (~looks_alike & look_a[a].any(axis=1) & look_b[b].any(axis=1))
        totals = np.append(0, np.cumsum(np.where(agree, 1, np.where(counted, -1, 1e-3))))
        end = int((totals - np.minimum.accumulate(totals)).argmax())
        start = int(totals[: end + 1].argmin())
        agreeing = int(agree[start:end].sum())
        if agreeing < min(FRAMES_A_SECOND, max(0.6 * shorter, 2)):
            continue
        similarity = agreeing / counted[start:end].sum()
        is_most = end - start >= shorter / 2 and agreeing >= 0.4 * counted.sum()
        # Two programmes of one channel open and close alike.
        opens, closes = (
            max(a[start], b[start]) < _LAG,
            max(len(look_a) - a[end - 1], len(look_b) - b[end - 1]) <= _LAG,
        )
        if similarity >= _AGREEING and (is_most or agreeing >= (_TITLES if opens or closes else _EXCERPT)):
            yield (
                float(totals[end] - totals[start]),
                round(float(similarity), 3),
                a[start],
                a[end - 1],
                offset,
            )


def _described(frames: np.ndarray, lag: int) -> tuple[np.ndarray, ...]:
    """For each moment: its look and its motion as unit vectors, and how much it moves."""
    # A trimmed copy is sampled between the original's samples.
    frames = ndimage.convolve1d(frames, [0.2, 0.6, 0.2], axis=0, mode="nearest")
    change = (frames[lag:] - frames[:-lag]).reshape(len(frames) - lag, -1)
    change -= np.median(change, axis=1, keepdims=True)
    moves, typical = change.std(axis=1), np.abs(change).mean(axis=1, keepdims=True)
    return (
        looks(frames[lag:]),
        unit(np.tanh(change / (2 * typical + 0.2))) * (moves > _STILL / 2)[:, None],
        moves,
    )
