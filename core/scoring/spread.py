"""How each case travelled through the chats."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from core.crowd.reputation import share_history
from core.crowd.scs import borrowed_history
from core.measures.circulation import UNSHARED, Sharing
from core.workspace import Workspace, links
from core.workspace.memo import until_changed

_DAY_S = 86_400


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
    sharing: Sharing = UNSHARED

    @property
    def sharers(self) -> list[Share]:
        """Each person's first share."""
        first: dict[int, Share] = {}
        for each in self.shares:
            first.setdefault(each.person, each)
        return list(first.values())


@dataclass(frozen=True)
class Arrival:
    """How a case fared in one group."""

    first: Share
    shares: int
    before: int | None
    """Shares in the day before the group's first correction. None without one."""
    after: int | None


def by_group(spread: Spread, corrected: Mapping[str, int]) -> list[Arrival]:
    """In the order in which it reached them. `corrected` has the time of each group's first correction."""
    groups: dict[str, list[Share]] = defaultdict(list)
    for each in spread.shares:
        groups[each.group].append(each)

    def between(name: str, start_s: int) -> int | None:
        since = [each.time - corrected[name] for each in groups[name]] if name in corrected else None
        return None if since is None else sum(start_s < each <= start_s + _DAY_S for each in since)

    return [
        Arrival(own[0], len(own), between(name, -_DAY_S), between(name, 0)) for name, own in groups.items()
    ]


@until_changed()
def spreads_by_case(workspace: Workspace) -> dict[str, Spread]:
    """Every figure leaves out the label of the case's own story, and spreaders are flagged without labels."""
    if not links.listed(workspace):
        return {}
    from core.circulation import (
        community,
        reputations,
    )  # with pandas, which a case outside the chats never needs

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
        times = np.array([each.time for each in shares])
        spreads[case_id] = Spread(
            shares, Sharing(votes[entries], is_new[entries], flagged[users], times, borrowed_vote)
        )
    return spreads
