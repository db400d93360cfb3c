"""One scale for suspicion everywhere: blue through yellow to dark red, which the colour-blind can follow."""

from collections.abc import Sequence

import numpy as np

from core.glmp.explanation import NodeResult
from core.workspace.verdicts import Verdict

INK = "#1c2530"
ACCENT = "#1f5673"
FAINT = "#d5dae0"
NOT_MEASURED = "#e9ebee"
RECEDES = "#ffffff"
_CALM_BELOW = 0.05
_STRENGTHS = ((0.0, "#fdfaec"), (0.4, "#fbf0bf"), (0.7, "#f4a259"), (1.0, "#a82a20"))
SCALE = ((0.0, "#9ccbe8"), (0.4, "#fbf0bf"), (0.7, "#f4a259"), (1.0, "#a82a20"))
VERDICT_COLOURS = {"fake": "#a82a20", "misleading": "#a85a00", "true": "#1b6b8f", "unproven": "#55606c"}
"""Each carries white text."""
SERIES = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#7a7a7a")
"""Okabe and Ito's palette, for things that are not suspicion."""


def level_colour(level: float | None, scale: Sequence[tuple[float, str]] = SCALE) -> str:
    if level is None or np.isnan(level):
        return NOT_MEASURED
    stops = [stop for stop, _ in scale]
    channels = np.array([list(bytes.fromhex(colour[1:])) for _, colour in scale]).T
    return "#" + bytes(round(np.interp(level, stops, channel)) for channel in channels).hex()


def node_colours(result: NodeResult) -> tuple[str, str]:
    """Fill and ink, by how strong the node is. A zero recedes, and so does a lack that adds nothing to the score."""
    if result.level is not None and (
        result.level < _CALM_BELOW or (result.adds_nothing and result.node.reverse)
    ):
        return RECEDES, INK
    return level_colour(result.level, _STRENGTHS), ink_on(result.level)


def rating_colours(given: Verdict) -> tuple[str, str]:
    """Fill and ink."""
    fill = given.colour or VERDICT_COLOURS[given.verdict or "unproven"]
    brightness = np.dot(list(bytes.fromhex(fill[1:])), (0.299, 0.587, 0.114))
    return fill, INK if brightness > 140 else "#ffffff"


def ink_on(level: float | None) -> str:
    return "#ffffff" if level is not None and level > 0.8 else INK
