"""Who acts together in the imported chats. An item is a story, with its rewordings and copies."""

import pandas as pd

from core.circulation import community
from core.crowd.coordination import FEWEST_ITEMS, WITHIN_S, Coordination, coordination
from core.today.story_grouping import stories_of
from core.workspace import Workspace
from core.workspace.memo import until_changed


@until_changed()
def story_shares(workspace: Workspace) -> pd.DataFrame:
    """The messages with a long text or a file, whose `item` is their story's position. A mention is no share."""
    rows = community.unlabelled(workspace).messages
    rows = rows[
        (rows["is_long"] | (rows["attachment"] > 0))
        & ~rows.index.isin(community.stories(workspace).mentions["message"])
    ]
    rows = rows.assign(
        ago=0, tells=rows["is_long"], thing=rows["text"].where(rows["attachment"] == 0, -rows["attachment"])
    )
    return rows.assign(item=pd.factorize(stories_of(workspace, rows))[0]) if len(rows) else rows


@until_changed()
def in_the_chats(
    workspace: Workspace, within_s: float = WITHIN_S, fewest: int = FEWEST_ITEMS
) -> Coordination:
    return coordination(story_shares(workspace), within_s, fewest)
