"""Loads the stored chats as columns of numbers."""

import numpy as np
import pandas as pd

from core.chats.corpus import Corpus
from core.chats.message import KINDS
from core.workspace.chats import groups
from core.workspace.database import Workspace

_SYSTEM = KINDS.index("system")


def load_corpus(workspace: Workspace, loose: bool) -> Corpus:
    """Without labels. The extra column `text` is each message's own text, of which `item` may join several.

    `is_long` says whether it has enough words to count as viral.
    """
    people = workspace.rows("SELECT id, name, coalesce(merged_into, id) FROM people")
    names = {row[0]: row[1] for row in people if row[0] == row[2]}
    group_names = {row.id: row.name for row in groups(workspace)}
    messages = _frame(
        workspace,
        f"SELECT person_id, group_id, time, kind, coalesce(text_id, 0), coalesce(attachment_id, 0), place "
        f"FROM messages WHERE kind != {_SYSTEM}",
        ["user", "group", "time", "kind", "text", "attachment", "place"],
    )
    # Android's times are whole minutes, within which only the place in the file says who was first.
    messages = messages.sort_values(["time", "group", "place"], ignore_index=True).drop(columns="place")
    texts = _frame(
        workspace, "SELECT id, loose, long FROM texts UNION ALL SELECT 0, 0, 0", ["id", "loose", "long"]
    )
    texts["item"] = texts.groupby("loose")["id"].transform("min") if loose else texts["id"]
    own = texts.set_index("id").loc[messages["text"]]
    messages["user"] = pd.Index(list(names)).get_indexer(
        messages["user"].map({row[0]: row[2] for row in people})
    )
    messages["group"] = pd.Index(list(group_names)).get_indexer(messages["group"])
    messages["item"] = own["item"].to_numpy()
    counts = messages["kind"].isin([KINDS.index("text"), KINDS.index("media")]) & own["long"].to_numpy(bool)
    messages["viral"] = counts & messages["item"].where(counts, 0).duplicated(keep=False)
    messages["is_long"] = counts
    messages["label"] = np.nan
    return Corpus(messages, list(names.values()), list(names), list(group_names.values()), list(group_names))


def _frame(workspace: Workspace, sql: str, columns: list[str]) -> pd.DataFrame:
    return pd.DataFrame(workspace.integers(sql, len(columns)), columns=columns)
