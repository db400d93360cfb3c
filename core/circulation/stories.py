"""Cases as they travel in the chats. Cases carried by one video or one text are one story, with one label."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from core.base.ratings import AS_LABEL
from core.chats.corpus import Corpus
from core.workspace.links import ADDED, ASKS, DENIES, MENTION, REMOVED, Link
from core.workspace.verdicts import Verdict


@dataclass(frozen=True, eq=False)
class Stories:
    shares: pd.DataFrame
    """A row for each message that passes a case on, in order of time: case, how, message, and the message's columns."""
    mentions: pd.DataFrame
    """The same for those that only mention one. They count against nobody."""
    item_of_case: dict[str, int]
    """Below 0, to keep them apart from the ids of texts."""

    def cases_of(self, item: int) -> list[str]:
        return [case_id for case_id, own in self.item_of_case.items() if own == item]

    def labelled_messages(self, verdicts: dict[str, Verdict]) -> pd.DataFrame:
        """Indexed by message, a row for each story that it carries: the item, and the label from its verdicts."""
        given = pd.Series(
            {case_id: AS_LABEL.get(each.verdict or "") for case_id, each in verdicts.items()}, dtype=float
        )
        rows = self.shares[["message"]].assign(
            item=self.shares["case"].map(self.item_of_case).astype(int),
            label=given.reindex(self.shares["case"]).to_numpy(),
        )
        rows["label"] = rows.groupby("item")["label"].transform("max")
        return rows.drop_duplicates(["message", "item"]).set_index("message")


def find_stories(corpus: Corpus, links: list[Link], is_plain_caption: Callable[[str, int], bool]) -> Stories:
    """`is_plain_caption` says whether a text, by its id, adds nothing to the case whose file it was sent with."""
    table = pd.DataFrame(links, columns=["case", "text", "attachment", "how"]).astype(
        {"text": int, "attachment": int}
    )
    messages = corpus.messages.rename_axis("message").reset_index()
    is_mention = table["how"].isin([MENTION, DENIES, ASKS])
    mentions = messages.merge(table.loc[is_mention, ["case", "how", "text"]], on="text")
    passed = {(each.case_id, each.text_id) for each in links if each.how in ("text", "link", ADDED)}
    table = table[(table["how"] != REMOVED) & ~is_mention]
    # A link to a text reaches all that match it, which under the loose match are several.
    item_of_text = messages[messages["text"].isin(table["text"])].groupby("text")["item"].first()
    table = table.assign(item=table["text"].map(item_of_text).fillna(0).astype(int))
    shares = (
        pd.concat(
            messages.merge(table.loc[table[column] != 0, ["case", "how", column]], on=column)
            for column in ("attachment", "item")
        )
        .drop_duplicates(["case", "message"])
        .sort_values("message", ignore_index=True)
    )
    wordings = list(zip(shares["case"], shares["text"], strict=True))
    doubted = set(zip(mentions["case"], mentions["text"], strict=True))
    captions = {each for each, file in zip(wordings, shares["attachment"], strict=True) if file and each[1]}
    doubted |= {each for each in captions - passed - doubted if not is_plain_caption(*each)}
    is_doubted = np.array([each in doubted for each in wordings], bool)
    mentions = pd.concat([mentions, shares[is_doubted].assign(how=MENTION)]).drop_duplicates(
        ["case", "message"]
    )
    shares = shares[~is_doubted].reset_index(drop=True)
    rows, case_ids = pd.factorize(shares["case"], sort=True)
    if not len(rows):
        return Stories(shares, mentions, {})
    joining = (shares["how"] != "link").to_numpy()  # one message may link to unrelated videos
    cells = (rows[joining], shares["message"][joining])
    carries = sparse.csr_array((np.ones(joining.sum()), cells), shape=(len(case_ids), len(messages)))
    story = connected_components(sparse.block_array([[None, carries], [carries.T, None]]))[1]
    return Stories(
        shares, mentions, {case_id: -1 - int(each) for case_id, each in zip(case_ids, story, strict=False)}
    )
