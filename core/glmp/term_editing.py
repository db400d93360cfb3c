"""Shaping labels: by their handles, by their numbers, from one shape into another, and from data."""

import numpy as np

from core.base.errors import FactloomError
from core.base.translation import N_
from core.glmp.curves import PARAMETERS, Curve
from core.glmp.terms import Points, Term, corners

SHAPES = ("triangle", "trapezoid", *PARAMETERS)
_POINT_NAMES = {
    3: (N_("start"), N_("peak"), N_("end")),
    4: ("start", N_("full from"), N_("full until"), "end"),
}
_HALF_HEIGHT = 1.1774
"""Widths from a Gaussian's centre to where its degree is a half."""
_MIN_VALUES = 10


def shape_of(term: Term) -> str:
    return term.shape if isinstance(term, Curve) else SHAPES[len(term) - 3]


def named_numbers(term: Term) -> dict[str, float]:
    if isinstance(term, Curve):
        return dict(zip(PARAMETERS[term.shape], term.numbers, strict=True))
    return dict(zip(_POINT_NAMES[len(term)], term, strict=True))


def with_number(term: Term, index: int, to: float) -> Term:
    """A point pushes its neighbours ahead of it, so that they stay in order."""
    if isinstance(term, Curve):
        return Curve(term.shape, (*term.numbers[:index], to, *term.numbers[index + 1 :]))
    return (*(min(p, to) for p in term[:index]), to, *(max(p, to) for p in term[index + 1 :]))


def handles(term: Term) -> list[tuple[float, float]]:
    """The value and the degree of each point that can be dragged. A handle stands for the number at its index."""
    if not isinstance(term, Curve):
        return [(point, float(0 < index < len(term) - 1)) for index, point in enumerate(term)]
    first, second = term.numbers[:2]
    other = (
        second if term.shape in ("s", "z") else first + (2 / second if term.shape == "sigmoid" else second)
    )
    return list(zip((first, other), term.degrees(np.array([first, other])).tolist(), strict=True))


def with_handle(term: Term, index: int, to: float) -> Term:
    if isinstance(term, Curve) and index and term.shape not in ("s", "z"):
        reach = to - term.numbers[0]
        to = float(f"{(reach and 2 / reach) if term.shape == 'sigmoid' else abs(reach):.6g}")
    return with_number(term, index, to)


def reshaped(term: Term, shape: str, span: tuple[float, float]) -> Term:
    """In about the same place. A label at an end of the range stays full there."""
    a, b, c, d = np.clip(corners(term), *span).tolist()
    if a == d:
        a, d = span
    peak = b if b == span[0] else c if c == span[1] else (b + c) / 2
    half = max(peak - (a + b) / 2, (c + d) / 2 - peak)
    rise, fall = (
        (a, b) if b > a else (c, d) if d > c else (a, d),
        (c, d) if d > c else (a, b) if b > a else (a, d),
    )
    edge, sign = (fall, -1) if b - span[0] < span[1] - c else (rise, 1)
    numbers = {
        "triangle": (a, peak, d),
        "trapezoid": (a, b, c, d),
        "gaussian": (peak, half / _HALF_HEIGHT),
        "bell": (peak, half, 2),
        "sigmoid": (sum(edge) / 2, sign * 8 / (edge[1] - edge[0])),
        "s": rise,
        "z": fall,
    }[shape]
    tidy = tuple(float(f"{each:.6g}") for each in numbers)
    return Curve(shape, tidy) if shape in PARAMETERS else tidy


def suggested(values: np.ndarray, labels: int, span: tuple[float, float]) -> list[Points]:
    """From the lowest up: a label that peaks at each centre that fuzzy c-means finds, and ends at its neighbours'."""
    from skfuzzy.cluster import cmeans

    values = np.clip(values[~np.isnan(values)], *span)
    distinct = np.unique(values.round(9))
    if len(values) < _MIN_VALUES or len(distinct) < labels or labels < 2:
        raise FactloomError(
            "Suggesting needs two labels or more, and {min_values} cases with at least as many different "
            "values as labels; add cases or a test set.",
            min_values=_MIN_VALUES,
        )
    starts = np.quantile(distinct, (np.arange(labels) + 0.5) / labels)
    nearness = 1 / ((values - starts[:, None]) ** 2 + 1e-9 * (span[1] - span[0]) ** 2)
    centres = cmeans(values[None], labels, 2, 1e-5, 300, init=nearness / nearness.sum(axis=0))[0]
    digits = 3 - int(np.floor(np.log10(span[1] - span[0])))
    peaks = np.clip(np.sort(centres.ravel()).round(digits), *span).tolist()
    if len(set(peaks)) < labels:
        raise FactloomError(
            "These values do not fall into {labels} groups; remove a label, or shape them by hand.",
            labels=labels,
        )
    inner = [tuple(peaks[at - 1 : at + 2]) for at in range(1, labels - 1)]
    return [(span[0], span[0], peaks[0], peaks[1]), *inner, (peaks[-2], peaks[-1], span[1], span[1])]
