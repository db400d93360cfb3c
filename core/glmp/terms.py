"""Linguistic labels: triangles and trapezoids over a node's own units."""

import itertools
from collections.abc import Sequence

import numpy as np

Points = tuple[float, ...]
"""Three points make a triangle, four a trapezoid."""

_CHUNK_CELLS = 60_000  # small enough to stay in the processor's cache
_GAUSS_OFFSET = 0.5 / np.sqrt(3)


def default_terms(low: float, high: float) -> dict[str, Points]:
    middle = (low + high) / 2
    return {"low": (low, low, middle), "medium": (low, middle, high), "high": (middle, high, high)}


def corners(points: Points) -> Points:
    return points if len(points) == 4 else (points[0], points[1], points[1], points[2])


def membership(points: Points, values: np.ndarray) -> np.ndarray:
    """The degree of each value, and 0 where it is missing."""
    return np.fmin(np.fmax(_sides(points, values), 0), 1)


def _sides(points: Points, values: np.ndarray) -> np.ndarray:
    """The lower of the label's two sides, which run on past 0 and 1."""
    a, b, c, d = corners(points)
    rising = (values - a) / (b - a) if b > a else values >= a
    falling = (d - values) / (d - c) if d > c else values <= d
    return np.minimum(rising, falling, dtype=float)


def clipped_union(terms: Sequence[Points], heights: np.ndarray, at: np.ndarray) -> np.ndarray:
    """Mamdani's output shape. `heights` has a row a case and a column a label."""
    shape = np.zeros(np.broadcast_shapes(at.shape, (len(heights), 1)))
    for index, points in enumerate(terms):
        np.maximum(shape, np.minimum(_sides(points, at), heights[:, index, None]), out=shape)
    return shape


def centroid(terms: Sequence[Points], heights: np.ndarray, span: tuple[float, float]) -> np.ndarray:
    """The exact centroid of each case's clipped union, NaN where it is empty.

    The shape is straight between its kinks, so two Gauss points a piece integrate it without error,
    vertical edges included.
    """
    shapes = [corners(points) for points in terms]
    edges = [(foot, top) for a, b, c, d in shapes for foot, top in ((a, b), (d, c)) if foot != top]
    fixed = np.unique([*span, *itertools.chain(*shapes), *_crossings(edges)])
    cuts = [
        (foot, top - foot, index)
        for foot, top in edges
        for index, (a, _, _, d) in enumerate(shapes)
        if a < max(foot, top) and d > min(foot, top)
    ]
    feet, runs, owners = np.array(cuts).reshape(-1, 3).T
    result = np.full(len(heights), np.nan)
    step = max(_CHUNK_CELLS // (2 * (len(fixed) + len(cuts))), 1)
    for start in range(0, len(heights), step):
        part = heights[start : start + step]
        moving = feet + runs * part[:, owners.astype(int)]
        kinks = np.sort(np.clip(np.hstack([np.tile(fixed, (len(part), 1)), moving]), *span), axis=1)
        widths, middles = np.diff(kinks), (kinks[:, 1:] + kinks[:, :-1]) / 2
        at = np.hstack([middles - widths * _GAUSS_OFFSET, middles + widths * _GAUSS_OFFSET])
        mass = clipped_union(terms, part, at) * np.hstack([widths, widths])
        area = mass.sum(axis=1)
        np.divide((mass * at).sum(axis=1), area, out=result[start : start + step], where=area > 0)
    return result


def term_centroids(terms: Sequence[Points], span: tuple[float, float]) -> np.ndarray:
    return centroid(terms, np.eye(len(terms)), span)


def _crossings(edges: list[tuple[float, float]]) -> list[float]:
    found = []
    for (foot, top), (other_foot, other_top) in itertools.combinations(edges, 2):
        difference = (top - foot) - (other_top - other_foot)
        if difference and 0 < (height := (other_foot - foot) / difference) < 1:
            found.append(foot + height * (top - foot))
    return found
