"""Curved labels. Their degrees come from scikit-fuzzy, which is imported only when one is used."""

from dataclasses import dataclass

import numpy as np

from core.base.messages import Message

PARAMETERS = {
    "gaussian": ("centre", "width"),
    "bell": ("centre", "width", "steepness"),
    "sigmoid": ("centre", "steepness"),
    "s": ("start", "end"),
    "z": ("start", "end"),
}
_FAINT = 0.02


@dataclass(frozen=True)
class Curve:
    shape: str
    numbers: tuple[float, ...]
    """As PARAMETERS names them."""

    @property
    def fault(self) -> Message | None:
        first, second, *rest = self.numbers
        if self.shape in ("s", "z"):
            return None if first < second else Message("whose start is not below its end")
        if self.shape == "sigmoid":
            return None if second else Message("with no steepness")
        return None if min([second, *rest]) > 0 else Message("whose width or steepness is not above 0")

    def degrees(self, values: np.ndarray) -> np.ndarray:
        from skfuzzy import membership

        flat, numbers = np.asarray(values, float).ravel(), self.numbers
        with np.errstate(over="ignore"):
            if self.shape == "bell":
                found = membership.gbellmf(flat, numbers[1], numbers[2], numbers[0])
            else:
                name = {"gaussian": "gaussmf", "sigmoid": "sigmf", "s": "smf", "z": "zmf"}[self.shape]
                found = getattr(membership, name)(flat, *numbers)
        return np.where(np.isnan(flat), 0, found).reshape(np.shape(values))

    @property
    def corners(self) -> tuple[float, ...]:
        """A trapezoid that lies where the curve does, for ordering labels and for choosing values to try."""
        first, second = self.numbers[:2]
        odds = 1 / _FAINT - 1
        if self.shape == "gaussian":
            reach = second * float(np.sqrt(-2 * np.log(_FAINT)))
            return first - reach, first, first, first + reach
        if self.shape == "bell":
            ratio = odds ** (0.5 / max(self.numbers[2], 1))
            return (
                first - second * ratio,
                first - second / ratio,
                first + second / ratio,
                first + second * ratio,
            )
        if self.shape == "sigmoid":
            reach = float(np.log(odds)) / abs(second)
            return Curve("s" if second > 0 else "z", (first - reach, first + reach)).corners
        return (first, second, second, second) if self.shape == "s" else (first, first, first, second)

    def stretched(self, scale: float, shift: float) -> "Curve":
        first, second, *rest = self.numbers
        moved = {"s": second * scale + shift, "z": second * scale + shift, "sigmoid": second / scale}
        return Curve(self.shape, (first * scale + shift, moved.get(self.shape, second * scale), *rest))
