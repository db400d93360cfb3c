"""Measures of how a case spreads. They take its shares in order of time."""

from dataclasses import dataclass

import numpy as np

from core.base.messages import Message
from core.base.phrasing import count
from core.chats.message import as_time
from core.crowd.contract import probability
from core.crowd.reputation import softened
from core.crowd.scs import NEWCOMER_CAP
from core.glmp.explanation import Evidence, Measurement
from core.measures.common import measured
from core.measures.declaration import Taken

_NOT_IN_CHATS = Message("It was not found in any imported chat.")

_DAY_S = 86_400


@dataclass(frozen=True)
class Sharing:
    """A case in the chats. `votes`, `is_new` and `flagged` have an entry a sharer, and `times` an entry a share."""

    votes: np.ndarray
    is_new: np.ndarray
    flagged: np.ndarray
    times: np.ndarray
    borrowed_vote: float


UNSHARED = Sharing(np.zeros(0), np.zeros(0, bool), np.zeros(0, bool), np.zeros(0, int), 0.0)


def circulation(sharing: Sharing) -> Taken:
    if not len(sharing.times):
        return Measurement(missing=_NOT_IN_CHATS)
    return {
        "crowd_signal": crowd_signal(sharing.votes, sharing.is_new, sharing.borrowed_vote),
        "spreader_share": spreader_share(sharing.flagged),
        "spread_speed": spread_speed(sharing.times),
    }


def crowd_signal(votes: np.ndarray, is_new: np.ndarray, borrowed_vote: float) -> Measurement:
    """SCS, softened. Newcomers alone give no signal: their vote would be the text's, not the crowd's."""
    if is_new.all():
        return Measurement(missing=Message("None of its sharers has passed on another labelled item."))
    log_odds = votes.sum() + min(is_new.sum(), NEWCOMER_CAP) * borrowed_vote
    summary = Message(
        "Sharers who passed on mostly fakes before: {fake:,}; mostly true items: {true:,}; with no record: {new:,}",
        fake=(votes > 0).sum(),
        true=(votes < 0).sum(),
        new=is_new.sum(),
    )
    return measured(float(probability(softened(log_odds))), [Evidence(None, None, summary)])


def spreader_share(flagged: np.ndarray) -> Measurement:
    summary = Message(
        "Sharers who stand out for the reach of their viral messages: {flagged:,} of {all:,}",
        flagged=flagged.sum(),
        all=len(flagged),
    )
    return measured(100 * flagged.mean(), [Evidence(None, None, summary)])


def spread_speed(times: np.ndarray) -> Measurement:
    within_a_day = np.searchsorted(times, times + _DAY_S) - np.arange(len(times))
    summary = Message(
        "{shares} in the 24 hours from {start}",
        shares=count(within_a_day.max(), "share"),
        start=as_time(times[within_a_day.argmax()]),
    )
    return measured(within_a_day.max(), [Evidence(None, None, summary)])
