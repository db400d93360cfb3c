"""Who is both loud and unreliable."""

import numpy as np
import pandas as pd

UNRELIABLE_BELOW = 0.5
_LOUD_FROM_SHARE = 0.75


def loud_from(reach: pd.Series) -> float:
    return float(reach.quantile(_LOUD_FROM_SHARE))


def loud_and_unreliable(reach: pd.Series, reliability: np.ndarray) -> pd.Index:
    """The loudest first."""
    return (
        reach[(reach >= loud_from(reach)) & (reliability < UNRELIABLE_BELOW)]
        .sort_values(ascending=False, kind="stable")
        .index
    )
