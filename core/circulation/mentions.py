"""The wordings that carry or resemble a case without plainly passing it on, and what each seems to do."""

from typing import NamedTuple

import pandas as pd

from core.base.ratings import AS_LABEL
from core.circulation import community
from core.claims.differences import are_opposed
from core.text import entailment
from core.text.doubts import corrects
from core.text.markup import bare_words
from core.workspace import Workspace, chat_texts, links, verdicts
from core.workspace.links import ADDED, ASKS, DENIES, MENTION

_FOLLOWS = _CONTRADICTS = 0.7


class Wording(NamedTuple):
    text_id: int
    text: str
    messages: int
    how: str
    """A mention until the analyst decides that it passes it on, denies it or asks."""


def senders(workspace: Workspace, case_id: str, text_id: int) -> list[tuple[str, str, int]]:
    """Who sent that wording, in which group and when, the first first."""
    found, corpus = community.stories(workspace), community.unlabelled(workspace)
    both = pd.concat([found.mentions, found.shares])
    own = both[(both["case"] == case_id) & (both["text"] == text_id)].sort_values("time")
    rows = own.drop_duplicates("user")[["user", "group", "time"]].to_numpy(int).tolist()
    return [(corpus.users[user], corpus.groups[group], time) for user, group, time in rows]


def wordings(workspace: Workspace, case_id: str) -> list[Wording]:
    """The undecided ones first, and the commonest of those."""
    found = community.stories(workspace)
    decided = {each.text_id: each.how for each in links.listed(workspace) if each.case_id == case_id}
    sent = found.mentions.loc[found.mentions["case"] == case_id, "text"].value_counts().to_dict()
    passed = found.shares.loc[found.shares["case"] == case_id, "text"].value_counts()
    sent |= {text_id: times for text_id, times in passed.items() if text_id and decided.get(text_id) == ADDED}
    listed = [
        Wording(
            text_id,
            chat_texts.text_of(workspace, text_id),
            times,
            how if how in (ADDED, DENIES, ASKS) else MENTION,
        )
        for text_id, times in sent.items()
        for how in [decided.get(text_id, MENTION)]
    ]
    return sorted(listed, key=lambda each: (each.how != MENTION, -each.messages, each.text_id))


def suggestion(text: str, claim: str) -> str | None:
    """Only shown, and never acted on. It downloads no model."""
    if corrects(text) or are_opposed(text, claim):
        return DENIES
    if "?" in text and "?" not in claim:
        return ASKS
    if not (entails := entailment.load() if entailment.is_installed() else None):
        return None
    forth, back = entails(bare_words(text), claim), entails(claim, bare_words(text))
    if forth.contradicts >= _CONTRADICTS:
        return DENIES
    # A comment on the claim entails it too, so only a wording that says nothing more is taken to pass it on.
    return ADDED if min(forth.follows, back.follows) >= _FOLLOWS else None


def corrections_by(workspace: Workspace, user: int) -> int:
    """How many of their messages deny a case that was judged fake or misleading."""
    sent, judged = community.stories(workspace).mentions, verdicts.current(workspace)
    hoaxes = [case_id for case_id, each in judged.items() if AS_LABEL.get(each.verdict or "")]
    own = sent[(sent["user"] == user) & (sent["how"] == DENIES) & sent["case"].isin(hoaxes)]
    return own["message"].nunique()
