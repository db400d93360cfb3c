"""One scale for suspicion everywhere: blue through yellow to dark red, which the colour-blind can follow."""

import numpy as np

from core.glmp.explanation import NodeResult
from core.workspace.verdicts import Verdict

INK = "#1c2530"
ACCENT = "#1f5673"
FAINT = "#d5dae0"
NOT_MEASURED = "#e9ebee"
ADDS_NOTHING = "#ffffff"
_CALM = 0.2
SCALE = ((0.0, "#9ccbe8"), (0.4, "#fbf0bf"), (0.7, "#f4a259"), (1.0, "#a82a20"))
VERDICT_COLOURS = {"fake": "#a82a20", "misleading": "#a85a00", "true": "#1b6b8f", "unproven": "#55606c"}
"""Each carries white text."""
SERIES = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#7a7a7a")
"""Okabe and Ito's palette, for things that are not suspicion."""


def level_colour(level: float | None) -> str:
    if level is None or np.isnan(level):
        return NOT_MEASURED
    stops = [stop for stop, _ in SCALE]
    channels = np.array([list(bytes.fromhex(colour[1:])) for _, colour in SCALE]).T
    return "#" + bytes(round(np.interp(level, stops, channel)) for channel in channels).hex()


def node_colours(result: NodeResult) -> tuple[str, str]:
    """Fill and ink. A high level that adds nothing to the score is no alarm, and stays white."""
    if result.adds_nothing and (result.level or 0) > _CALM:
        return ADDS_NOTHING, INK
    return level_colour(result.level), ink_on(result.level)


def rating_colours(given: Verdict) -> tuple[str, str]:
    """Fill and ink."""
    fill = given.colour or VERDICT_COLOURS[given.verdict or "unproven"]
    brightness = np.dot(list(bytes.fromhex(fill[1:])), (0.299, 0.587, 0.114))
    return fill, INK if brightness > 140 else "#ffffff"


def ink_on(level: float | None) -> str:
    return "#ffffff" if level is not None and level > 0.8 else INK
