"""Gathers the chats' messages into stories, and ranks them."""

import itertools

import numpy as np
import pandas as pd

from core.base.words import word_count
from core.chats import rising
from core.chats.rising import EARLIER_PERIODS, StoryMessages
from core.circulation import community
from core.claims.differences import are_opposed, differences
from core.claims.worth import CHECKWORTHY, worth
from core.text.doubts import corrects
from core.text.embeddings import embed
from core.text.greetings import greetings_among
from core.text.markup import bare_words, without_links
from core.workspace import Workspace, chat_texts, videos

_TEXTS_NOW, _TEXTS_BEFORE, _READ_FOR_MEANING = 2000, 4000, 40
_LETTERS_COMPARED = 600
_SAME_MEANING = 0.85
_SHORT_TEXTS_READ, _FEWEST_WORDS, _WORDINGS_COMPARED = 60, 3, 8


def grouped_stories(workspace: Workspace, end: int, period_s: int) -> list[StoryMessages]:
    """Those of the period before `end`, the most pressing first, without greetings."""
    everything = community.unlabelled(workspace).messages
    rows = everything.assign(ago=(end - 1 - everything["time"]) // period_s)
    before = int(np.clip(rows["ago"].max(), 0, EARLIER_PERIODS)) if len(rows) else 0
    rows = rows[rows["ago"].between(0, before)]
    rows = rows.assign(tells=rows["is_long"] | rows["text"].isin(_short_but_telling(workspace, rows)))
    rows = rows[rows["tells"] | (rows["attachment"] > 0)]
    rows = rows.assign(thing=rows["text"].where(rows["attachment"] == 0, -rows["attachment"]))
    if not (rows["ago"] == 0).any():
        return []

    def ranked(story: pd.Series) -> dict[int, StoryMessages]:
        own = rows.loc[story.index]
        first = rising.pressing(own, story, before).index[:_READ_FOR_MEANING] if len(own) else []
        return {number: StoryMessages(own[story == number], before) for number in first}

    story = stories_of(workspace, rows)
    for sent in ranked(story).values():
        denying = sent.messages["text"].isin(_denials(workspace, sent))
        story[denying.index[denying]] = story.max() + 1
    worded = {number: each.text for number, each in ranked(story).items() if each.text}
    texts = [bare_words(chat_texts.text_of(workspace, each)) for each in worded.values()]
    numbers, vectors = np.array(list(worded), int), embed(texts)
    pairs = [
        (numbers[a], numbers[b])
        for a, b in np.argwhere(np.triu(vectors @ vectors.T, 1) >= _SAME_MEANING)
        if not differences(texts[a], texts[b]) and corrects(texts[a]) == corrects(texts[b])
    ]
    greetings = (
        numbers[greetings_among(texts, vectors) & (worth(texts, vectors) < CHECKWORTHY)] if texts else []
    )
    return list(ranked(rising.joined(story[~story.isin(greetings)], pairs)).values())


def _short_but_telling(workspace: Workspace, rows: pd.DataFrame) -> list[int]:
    """Of the short texts that went to several groups, the links and the claims."""
    short = rows[(rows["ago"] == 0) & ~rows["is_long"] & (rows["text"] > 0)]
    widest = (
        short.groupby("text")["group"].nunique().loc[lambda groups: groups > 1].nlargest(_SHORT_TEXTS_READ)
    )
    texts = {each: chat_texts.text_of(workspace, each) for each in widest.index}
    links = [each for each, text in texts.items() if without_links(text) != text]
    said = {each: text for each, text in texts.items() if word_count(text) >= _FEWEST_WORDS}
    worths = worth(list(said.values()), embed(list(said.values()))) if said else np.zeros(0)
    return links + [each for each, own in zip(said, worths, strict=True) if own >= CHECKWORTHY]


def _denials(workspace: Workspace, sent: StoryMessages) -> list[int]:
    """The wordings that deny the commonest. A debunk repeats its hoax's words, and yet is another story."""
    ids = sent.messages.loc[sent.messages["tells"], "text"].value_counts().index[:_WORDINGS_COMPARED]
    texts = {each: chat_texts.text_of(workspace, each)[:_LETTERS_COMPARED] for each in ids}
    main = next(iter(texts.values()), "")
    return [
        each
        for each, text in texts.items()
        if text != main and (corrects(text) != corrects(main) or are_opposed(text, main))
    ]


def stories_of(workspace: Workspace, rows: pd.DataFrame) -> pd.Series:
    """Only the most shared texts are compared for rewordings. Equal texts are always one story."""
    worded = rows[rows["thing"] > 0]
    now = worded.loc[worded["ago"] == 0, "thing"].value_counts().index[:_TEXTS_NOW]
    earlier = worded.loc[~worded["thing"].isin(now), "thing"].value_counts().index[:_TEXTS_BEFORE]
    texts = {each: chat_texts.text_of(workspace, each) for each in (*now, *earlier)}
    copies = [(-first, -second) for first, second in videos.copies_among_attachments(workspace)]
    return rising.joined(
        rows["thing"],
        [
            *rising.rewordings(texts, len(now)),
            *copies,
            *_of_one_case(workspace, rows),
            *_of_one_caption(rows),
        ],
    )


def _of_one_case(workspace: Workspace, rows: pd.DataFrame) -> list[tuple[int, int]]:
    """Pairs of things that carry the same case, such as its video and its words."""
    shares = community.stories(workspace).shares
    shares = shares[
        shares["message"].isin(rows.index) & (shares["how"] != "link")
    ]  # a message may hold many links
    things = rows.loc[shares["message"], "thing"].groupby(shares["case"].to_numpy()).unique()
    return [pair for each in things for pair in itertools.pairwise(each)]


def _of_one_caption(rows: pd.DataFrame) -> list[tuple[int, int]]:
    """Pairs of things that were sent with the same words."""
    captions = rows.loc[rows["tells"] & (rows["attachment"] > 0), "text"]
    things = rows[rows["text"].isin(captions)].groupby("text")["thing"].unique()
    return [pair for each in things for pair in itertools.pairwise(each)]
