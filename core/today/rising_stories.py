"""What is rising in the imported chats, with each story's score, case and earlier checks."""

from dataclasses import dataclass
from datetime import datetime

import numpy as np
import pandas as pd

from core import models
from core.base.phrasing import shorten
from core.chats.message import EPOCH
from core.chats.rising import StoryMessages
from core.circulation import community
from core.factchecks.matching import ClaimMatch
from core.models.scoring import score_texts
from core.review.claims import weigh_statements
from core.text.sentences import sentences
from core.today.story_grouping import grouped_stories
from core.workspace import Workspace, attachments, cases, chat_texts, chats, verdicts
from core.workspace.attachments import Attachment
from core.workspace.memo import until_changed
from core.workspace.verdicts import Verdict

_SENTENCES_MATCHED, _LETTERS_READ = 4, 2000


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
    mentions: int = 0
    """Of a story that is a case: the messages that are about it and do not pass it on, and so are no shares."""
    verdict: Verdict | None = None


def period_end(workspace: Workspace, hours: float) -> tuple[int, bool]:
    """Now, on the chats' clock, and False. Where the chats are older than a period: their end, and True."""
    last = max((each.last for each in chats.groups(workspace)), default=0) + 1
    now = int((datetime.now() - EPOCH).total_seconds()) // 600 * 600  # so that the result can be remembered
    return (last, True) if last < now - 3600 * hours else (max(now, last), False)


@until_changed()
def stories(workspace: Workspace, end: int, hours: float, most: int) -> list[Story]:
    """Of the `hours` before `end`, the most pressing first."""
    groups = grouped_stories(workspace, end, round(3600 * hours))[:most]
    files, carried = attachments.listed(workspace), community.stories(workspace).shares
    case_ids = [_case_of(each, carried) for each in groups]
    texts = [_words(workspace, sent, case_id) for sent, case_id in zip(groups, case_ids, strict=True)]
    scores = score_texts(texts, models.resolve(workspace)) if any(texts) else [np.nan] * len(texts)
    found = []
    for sent, case_id, text, score in zip(groups, case_ids, texts, scores, strict=True):
        file = files.get(sent.attachment)
        passed = sent.latest[sent.latest.index.isin(carried.loc[carried["case"] == case_id, "message"])]
        shares = passed if case_id else sent.latest
        found.append(
            Story(
                text=text or (file.name if file else ""),
                shares=len(shares),
                groups=shares["group"].nunique(),
                growth=round(sent.growth, 2),
                trend=sent.trend,
                score=None if np.isnan(score) else float(score),
                case=case_id,
                matches=_checks(workspace, text),
                attachment=file,
                mentions=len(sent.latest) - len(shares),
                verdict=verdicts.of_case(workspace, case_id) if case_id else None,
            )
        )
    return found


def _case_of(sent: StoryMessages, carried: pd.DataFrame) -> str | None:
    found = carried.loc[carried["message"].isin(sent.messages.index), "case"]
    return found.mode().iloc[0] if len(found) else None


def _words(workspace: Workspace, sent: StoryMessages, case_id: str | None) -> str:
    """A file without a caption has none until it is made a case."""
    if sent.text:
        return chat_texts.text_of(workspace, sent.text)
    return shorten(cases.load(workspace, case_id).text, _LETTERS_READ) if case_id else ""


def _checks(workspace: Workspace, text: str) -> list[ClaimMatch]:
    weighed = weigh_statements(workspace, sentences(text)[:_SENTENCES_MATCHED]) if text else []
    return list({match.key: match for _, found in weighed for match in found if match.counts}.values())
