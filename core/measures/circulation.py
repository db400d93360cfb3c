"""Measures of how a case spreads. They take its shares in order of time."""

import numpy as np

from core.crowd.contract import probability
from core.crowd.reputation import softened
from core.crowd.scs import NEWCOMER_CAP
from core.glmp.explanation import Evidence, Measurement
from core.measures.common import measured
from core.phrasing import calendar_day, count

NOT_IN_CHATS = "It was not found in any imported chat."

_DAY_S = 86_400


def crowd_signal(votes: np.ndarray, is_new: np.ndarray, borrowed_vote: float) -> Measurement:
    """SCS, softened. Newcomers alone give no signal: their vote would be the text's, not the crowd's."""
    if is_new.all():
        return Measurement(missing="None of its sharers has passed on another labelled item.")
    log_odds = votes.sum() + min(is_new.sum(), NEWCOMER_CAP) * borrowed_vote
    record = (
        f"Of {count(len(votes), 'sharer')}, {(votes > 0).sum():,} passed on mostly fakes before, "
        f"{(votes < 0).sum():,} mostly true items, and {is_new.sum():,} had no record"
    )
    return measured(float(probability(softened(log_odds))), [Evidence(None, None, record)])


def spreader_share(flagged: np.ndarray) -> Measurement:
    record = f"{flagged.sum():,} of {count(len(flagged), 'sharer')} stand out for the reach of their viral messages"
    return measured(100 * flagged.mean(), [Evidence(None, None, record)])


def spread_speed(times: np.ndarray) -> Measurement:
    within_a_day = np.searchsorted(times, times + _DAY_S) - np.arange(len(times))
    record = (
        f"{count(within_a_day.max(), 'share')} in the 24 hours from "
        f"{calendar_day(times[within_a_day.argmax()], True)}"
    )
    return measured(within_a_day.max(), [Evidence(None, None, record)])
