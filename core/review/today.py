"""What is rising in the imported chats, with each story's score, case and earlier checks."""

import functools
import itertools
from dataclasses import dataclass
from datetime import datetime

import numpy as np
import pandas as pd

from core import models
from core.base.phrasing import shorten
from core.chats import rising
from core.chats.message import EPOCH
from core.chats.rising import EARLIER_PERIODS, Wave
from core.circulation import community
from core.claims.differences import differences
from core.claims.worth import CHECKWORTHY, worth
from core.factchecks.matching import ClaimMatch
from core.models.scoring import score_texts
from core.review.claims import weigh_statements
from core.text.embeddings import embed
from core.text.markup import bare_words
from core.text.sentences import sentences
from core.workspace import Workspace, attachments, cases, chat_texts, chats, videos
from core.workspace.attachments import Attachment
from core.workspace.memo import until_changed

_TEXTS_NOW, _TEXTS_BEFORE, _READ_FOR_MEANING, _SENTENCES_MATCHED = 2000, 4000, 40, 4
_LETTERS_OF_A_CASE = 2000
_SAME_MEANING, _LIKE_A_GREETING = 0.85, 0.45
_GREETINGS = (
    "Good morning everyone, have a wonderful day!",
    "Good night, family, sleep well and may God bless you all.",
    "Happy birthday, I wish you health and happiness!",
    "A blessed week full of peace and love to all of you.",
    "Merry Christmas and a happy new year to the group!",
    "Welcome to the group, and thank you all for your kindness.",
)


@dataclass(frozen=True)
class Story:
    text: str
    """Its commonest wording, or its case's words, or its file's name."""
    shares: int
    groups: int
    growth: float
    trend: list[int]
    score: float | None
    """Of the wording alone."""
    case: str | None
    matches: list[ClaimMatch]
    """Guesses, which nobody has confirmed."""
    attachment: Attachment | None


def period_end(workspace: Workspace, hours: float) -> tuple[int, bool]:
    """Now, on the chats' clock, and False. Where the chats are older than a period: their end, and True."""
    last = max((each.last for each in chats.groups(workspace)), default=0) + 1
    now = int((datetime.now() - EPOCH).total_seconds()) // 600 * 600  # so that the result can be remembered
    return (last, True) if last < now - 3600 * hours else (max(now, last), False)


@until_changed("chats", "links", "library", "cases")
def stories(workspace: Workspace, end: int, hours: float, most: int) -> list[Story]:
    """Of the `hours` before `end`, the most pressing first."""
    waves = _waves(workspace, end, round(3600 * hours))[:most]
    files, carried = attachments.listed(workspace), community.stories(workspace).shares
    case_ids = [_case_of(each, carried) for each in waves]
    texts = [_words(workspace, wave, case_id) for wave, case_id in zip(waves, case_ids, strict=True)]
    scores = score_texts(texts, models.resolve(workspace)) if any(texts) else [np.nan] * len(texts)
    found = []
    for wave, case_id, text, score in zip(waves, case_ids, texts, scores, strict=True):
        file = files.get(-wave.thing)
        found.append(
            Story(
                text=text or (file.name if file else ""),
                shares=len(wave.latest),
                groups=wave.latest["group"].nunique(),
                growth=round(wave.growth, 2),
                trend=wave.trend,
                score=None if np.isnan(score) else float(score),
                case=case_id,
                matches=_checks(workspace, text),
                attachment=file,
            )
        )
    return found


def _case_of(wave: Wave, carried: pd.DataFrame) -> str | None:
    found = carried.loc[carried["message"].isin(wave.messages.index), "case"]
    return found.mode().iloc[0] if len(found) else None


def _words(workspace: Workspace, wave: Wave, case_id: str | None) -> str:
    """A file has none until it is made a case."""
    if wave.thing > 0:
        return chat_texts.text_of(workspace, wave.thing)
    return shorten(cases.load(workspace, case_id).text, _LETTERS_OF_A_CASE) if case_id else ""


def _waves(workspace: Workspace, end: int, period_s: int) -> list[Wave]:
    everything = community.unlabelled(workspace).messages
    rows = everything.assign(ago=(end - 1 - everything["time"]) // period_s)
    before = int(np.clip(rows["ago"].max(), 0, EARLIER_PERIODS)) if len(rows) else 0
    rows = rows[rows["ago"].between(0, before) & (rows["is_long"] | (rows["attachment"] > 0))]
    rows = rows.assign(thing=rows["text"].where(rows["attachment"] == 0, -rows["attachment"]))
    if not (rows["ago"] == 0).any():
        return []
    story = _stories_of(workspace, rows)

    def ranked(story: pd.Series) -> dict[int, Wave]:
        first = rising.pressing(rows, story, before).index[:_READ_FOR_MEANING]
        return {number: Wave(rows[story == number], before) for number in first}

    worded = {number: each.thing for number, each in ranked(story).items() if each.thing > 0}
    texts = [bare_words(chat_texts.text_of(workspace, each)) for each in worded.values()]
    numbers, vectors = list(worded), embed(texts)
    alike = np.argwhere(np.triu(vectors @ vectors.T, 1) >= _SAME_MEANING)
    pairs = [(numbers[a], numbers[b]) for a, b in alike if not differences(texts[a], texts[b])]
    is_greeting = (vectors @ _greetings().T).max(axis=1) >= _LIKE_A_GREETING
    greetings = np.array(numbers)[is_greeting & (worth(texts, vectors) < CHECKWORTHY)] if texts else []
    story = story[~story.isin(greetings)]
    rows = rows.loc[story.index]
    return list(ranked(rising.joined(story, pairs)).values()) if len(rows) else []


def _stories_of(workspace: Workspace, rows: pd.DataFrame) -> pd.Series:
    """Only the most shared texts are compared for rewordings. Equal texts are always one story."""
    worded = rows[rows["thing"] > 0]
    now = worded.loc[worded["ago"] == 0, "thing"].value_counts().index[:_TEXTS_NOW]
    earlier = worded.loc[~worded["thing"].isin(now), "thing"].value_counts().index[:_TEXTS_BEFORE]
    texts = {each: chat_texts.text_of(workspace, each) for each in (*now, *earlier)}
    copies = [(-first, -second) for first, second in videos.copies_among_attachments(workspace)]
    return rising.joined(
        rows["thing"], [*rising.rewordings(texts, len(now)), *copies, *_of_one_case(workspace, rows)]
    )


def _of_one_case(workspace: Workspace, rows: pd.DataFrame) -> list[tuple[int, int]]:
    """Pairs of things that carry the same case, such as its video and its words."""
    shares = community.stories(workspace).shares
    shares = shares[
        shares["message"].isin(rows.index) & (shares["how"] != "link")
    ]  # a message may hold many links
    things = rows.loc[shares["message"], "thing"].groupby(shares["case"].to_numpy()).unique()
    return [pair for each in things for pair in itertools.pairwise(each)]


def _checks(workspace: Workspace, text: str) -> list[ClaimMatch]:
    weighed = weigh_statements(workspace, sentences(text)[:_SENTENCES_MATCHED]) if text else []
    return list({match.key: match for _, found in weighed for match in found if match.counts}.values())


@functools.cache
def _greetings() -> np.ndarray:
    return embed(_GREETINGS)
