"""What the rest of the workspace says of each case: its Record and its Circulation."""

from collections import defaultdict
from dataclasses import dataclass, field

import numpy as np

from core import community, connections, reputations, viral_texts
from core.crowd.reputation import share_history
from core.crowd.scs import borrowed_history
from core.factchecks.matching import ClaimMatch
from core.measures import circulation, record
from core.measures.catalogue import CIRCULATION, RECORD
from core.measures.common import Measurements, all_missing
from core.measures.record import VideoMatch
from core.ratings import AS_LABEL
from core.workspace import Workspace, checks, claim_matches, links, verdicts, videos
from core.workspace.memo import until_changed


@dataclass(frozen=True)
class Share:
    time: int
    person: int
    name: str
    group: str
    how: str
    spreader: bool
    reliability: float | None
    """From the other items that they shared; None for a newcomer."""


@dataclass(frozen=True)
class Spread:
    shares: list[Share] = field(default_factory=list)
    """In order of time."""
    measurements: Measurements = field(
        default_factory=lambda: all_missing(CIRCULATION, circulation.NOT_IN_CHATS)
    )

    @property
    def sharers(self) -> list[Share]:
        """Each person's first share."""
        first: dict[int, Share] = {}
        for each in self.shares:
            first.setdefault(each.person, each)
        return list(first.values())


@dataclass(frozen=True)
class Outside:
    claims: list[ClaimMatch]
    videos: list[VideoMatch]
    spread: Spread
    measurements: Measurements


UNCONNECTED = Outside([], [], Spread(), all_missing(RECORD, record.NOTHING_ON_RECORD) | Spread().measurements)


def outside(workspace: Workspace) -> dict[str, Outside]:
    """By case."""
    connections.refresh(workspace)
    return _of_all(workspace)


def outside_of(workspace: Workspace, case_id: str) -> Outside:
    """Costs the same however many cases there are."""
    connections.refresh(workspace)
    return _gathered(workspace, case_id).get(case_id, UNCONNECTED)


@until_changed("cases", "library", *community.TOPICS)
def _of_all(workspace: Workspace) -> dict[str, Outside]:
    return _gathered(workspace, None)


def _gathered(workspace: Workspace, only: str | None) -> dict[str, Outside]:
    judged = {case_id: each.verdict for case_id, each in verdicts.current(workspace).items()}
    claims, copies, spreads = (
        claim_matches.by_case(workspace, only),
        videos.copies_by_case(workspace, only),
        _spreads(workspace),
    )
    case_ids, vectors = checks.vectors(workspace, only)
    learned = record.learned_text(
        vectors, np.array([AS_LABEL.get(judged.get(each) or "", np.nan) for each in case_ids])
    )
    found, nowhere = {}, Spread()
    for case_id, from_text in zip(case_ids, learned, strict=True):
        if only not in (None, case_id):
            continue
        same = [
            VideoMatch(c.case_id, c.file, c.similarity, judged.get(c.case_id))
            for c in copies.get(case_id, [])
        ]
        matches, spread = claims.get(case_id, []), spreads.get(case_id, nowhere)
        on_record = record.record(same, matches, from_text)
        found[case_id] = Outside(matches, same, spread, on_record | spread.measurements)
    return found


@until_changed(*community.TOPICS)
def _spreads(workspace: Workspace) -> dict[str, Spread]:
    """Every figure leaves out the label of the case's own story, and spreaders are flagged without labels."""
    if not links.listed(workspace):
        return {}
    viral_texts.read(workspace, only_labelled=True)
    corpus, stories = community.unlabelled(workspace), community.stories(workspace)
    found, flagged = reputations.chat_crowd(workspace), community.flagged_without_labels(workspace)
    history = share_history(found.crowd, found.labels)
    votes, is_new = history.votes, history.is_new
    rows = found.items.get_indexer(list(stories.item_of_case.values()))
    borrowed = borrowed_history(found.crowd, found.labels, rows).votes
    by_case = defaultdict(list)
    for case_id, *share in stories.shares[["case", "time", "user", "group", "how"]].itertuples(index=False):
        by_case[case_id].append(share)
    spreads = {}
    for case_id, row, borrowed_vote in zip(stories.item_of_case, rows, borrowed, strict=True):
        first, end = found.crowd.shares.indptr[row : row + 2]
        entry = dict(zip(found.crowd.shares.indices[first:end], range(first, end), strict=True))
        shares = [
            Share(
                time=time,
                person=corpus.user_ids[user],
                name=corpus.users[user],
                group=corpus.groups[group],
                how=how,
                spreader=bool(flagged[user]),
                reliability=history.earned(entry[user]),
            )
            for time, user, group, how in by_case[case_id]
        ]
        users = list({user for _, user, *_ in by_case[case_id]})
        entries = [entry[user] for user in users]
        spreads[case_id] = Spread(
            shares,
            {
                "crowd_signal": circulation.crowd_signal(votes[entries], is_new[entries], borrowed_vote),
                "spreader_share": circulation.spreader_share(flagged[users]),
                "spread_speed": circulation.spread_speed(np.array([each.time for each in shares])),
            },
        )
    return spreads
