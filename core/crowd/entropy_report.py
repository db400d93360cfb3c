"""The entropy classifier at each threshold, beside the trivial baseline."""

from collections.abc import Sequence
from itertools import compress
from typing import Any

import numpy as np

from core.base.metrics import Confusion
from core.crowd.entropy import ETAS, Network, user_entropy, verdicts


def entropy_report(
    network: Network,
    items: Sequence[str],
    labels: np.ndarray,
    gaussian: bool = False,
    window: int | None = None,
) -> list[dict[str, Any]]:
    """F1 is for "authentic", and None without labels. The labels only judge; the method never sees them."""
    known = ~np.isnan(labels)

    def f1(authentic: np.ndarray) -> float | None:
        return Confusion.of(labels[known] == 0, authentic[known]).f1 if known.any() else None

    entropies = {step: user_entropy(network, step) for step in (False, True)}
    windows = [(each, user_entropy(each, gaussian)) for each in network.windows(window)] if window else []
    lines = []
    for eta in ETAS:
        found = {step: verdicts(network, entropy, eta) for step, entropy in entropies.items()}
        by_window = [f1(verdicts(each, entropy, eta)[0]) or 0 for each, entropy in windows]
        lines.append(
            {
                "eta": eta,
                "authentic": list(compress(items, found[gaussian][0])),
                "fake": list(compress(items, found[gaussian][1])),
                "f1": f1(found[gaussian][0]),
                "baseline_f1": f1(np.ones(len(items), bool)),
                "f1_with_gaussian": f1(found[True][0]),
                "f1_without_gaussian": f1(found[False][0]),
                "f1_over_windows": float(np.mean(by_window)) if by_window and known.any() else None,
            }
        )
    return lines
