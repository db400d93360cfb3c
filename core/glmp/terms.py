"""Linguistic labels: triangles, trapezoids and curves over a node's own units."""

import itertools
from collections.abc import Callable, Sequence

import numpy as np

from core.glmp.curves import Curve

Points = tuple[float, ...]
"""Three points make a triangle, four a trapezoid."""

Term = Points | Curve

_CHUNK_CELLS = 60_000  # small enough to stay in the processor's cache
_STEPS, _STEPS_A_SIDE = 301, 25
_GAUSS_OFFSET = 0.5 / np.sqrt(3)


def default_terms(low: float, high: float) -> dict[str, Term]:
    middle = (low + high) / 2
    return {"low": (low, low, middle), "medium": (low, middle, high), "high": (middle, high, high)}


def corners(term: Term) -> Points:
    if isinstance(term, Curve):
        return term.corners
    return term if len(term) == 4 else (term[0], term[1], term[1], term[2])


def written(term: Term) -> list[float] | dict[str, list[float]]:
    """As a model file has it."""
    return {term.shape: list(term.numbers)} if isinstance(term, Curve) else list(term)


def stretched(term: Term, old: tuple[float, float], new: tuple[float, float]) -> Term:
    """The same label over another range."""
    scale = (new[1] - new[0]) / (old[1] - old[0])
    if isinstance(term, Curve):
        return term.stretched(scale, new[0] - old[0] * scale)
    return tuple(round(new[0] + (point - old[0]) * scale, 9) for point in term)


def membership(points: Term, values: np.ndarray) -> np.ndarray:
    """The degree of each value, and 0 where it is missing."""
    return np.fmin(np.fmax(_sides(points, values), 0), 1)


def _sides(points: Term, values: np.ndarray) -> np.ndarray:
    """The lower of a straight label's two sides, which run on past 0 and 1."""
    if isinstance(points, Curve):
        return points.degrees(values)
    a, b, c, d = corners(points)
    rising = (values - a) / (b - a) if b > a else values >= a
    falling = (d - values) / (d - c) if d > c else values <= d
    return np.minimum(rising, falling, dtype=float)


def clipped_union(terms: Sequence[Term], heights: np.ndarray, at: np.ndarray) -> np.ndarray:
    """Mamdani's output shape. `heights` has a row a case and a column a label."""
    shape = np.zeros(np.broadcast_shapes(at.shape, (len(heights), 1)))
    for index, points in enumerate(terms):
        np.maximum(shape, np.minimum(_sides(points, at), heights[:, index, None]), out=shape)
    return shape


def centroid(terms: Sequence[Term], heights: np.ndarray, span: tuple[float, float]) -> np.ndarray:
    """The centroid of each case's clipped union, NaN where it is empty.

    Straight labels give a shape that is straight between its kinks, so two Gauss points a piece integrate it
    without error, vertical edges included.
    """
    if any(isinstance(term, Curve) for term in terms):
        return sampled_centroid(terms, heights, span, lambda part, at: clipped_union(terms, part, at))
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


def sampled_centroid(
    terms: Sequence[Term],
    heights: np.ndarray,
    span: tuple[float, float],
    shape: Callable[[np.ndarray, np.ndarray], np.ndarray],
) -> np.ndarray:
    """For any output shape: `shape` takes some rows of `heights`, and where to sample. Steps follow the labels."""
    along = [np.linspace(a, b, _STEPS_A_SIDE) for term in terms for a, b in itertools.pairwise(corners(term))]
    edges = np.unique(np.clip(np.concatenate([np.linspace(*span, _STEPS), *along]), *span))
    at, widths = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
    result, step = np.full(len(heights), np.nan), max(4 * _CHUNK_CELLS // len(at), 1)
    for start in range(0, len(heights), step):
        area, moment = (shape(heights[start : start + step], at) @ np.column_stack([widths, widths * at])).T
        np.divide(moment, area, out=result[start : start + step], where=area > 0)
    return result


def term_centroids(terms: Sequence[Term], span: tuple[float, float]) -> np.ndarray:
    return centroid(terms, np.eye(len(terms)), span)


def _crossings(edges: list[tuple[float, float]]) -> list[float]:
    found = []
    for (foot, top), (other_foot, other_top) in itertools.combinations(edges, 2):
        difference = (top - foot) - (other_top - other_foot)
        if difference and 0 < (height := (other_foot - foot) / difference) < 1:
            found.append(foot + height * (top - foot))
    return found
