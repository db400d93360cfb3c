"""Containment on the workspace's chats or a forum's table, against the fakes that the desk knows."""

import hashlib
from dataclasses import asdict, replace

import numpy as np
import pandas as pd

from core.base.messages import Message
from core.base.progress import Progress
from core.base.ratings import AS_LABEL
from core.case import Case
from core.chats.viral import digest
from core.circulation import community
from core.containment.activity import Activity
from core.containment.plan import Discussion, Plan, discuss, make_plan
from core.containment.thresholds import PRESETS, Thresholds
from core.text.doubts import doubts
from core.workspace import (
    Workspace,
    cases,
    chat_texts,
    chat_topics,
    chats,
    claim_matches,
    factchecks,
    settings,
    verdicts,
)
from core.workspace.links import MENTION
from core.workspace.memo import until_changed

_THRESHOLDS, _CLEARED = "containment_thresholds", "containment_cleared"
_DOUBTS = "containment_doubts"
_GROUPED_AT_ONCE = 15_000


def thresholds(workspace: Workspace, activity: Activity) -> Thresholds:
    """The analyst's own, else the preset that suits the size of the groups."""
    if saved := settings.get(workspace, _THRESHOLDS):
        return Thresholds(**saved)
    is_small = (
        not activity.has_views and activity.members.sum(axis=0).max(initial=0) < PRESETS["paper"].hot_growth
    )
    return PRESETS["small" if is_small else "large"]


def save_thresholds(workspace: Workspace, limits: Thresholds) -> None:
    settings.put(workspace, _THRESHOLDS, asdict(limits))


def cleared(workspace: Workspace) -> set[int]:
    """The digests of the texts whose addition to the known fakes was undone."""
    return set(settings.get(workspace, _CLEARED, []))


def set_cleared(workspace: Workspace, text: str, is_cleared: bool) -> None:
    with workspace.transaction():
        others = cleared(workspace) - {digest(text)}
        settings.put(workspace, _CLEARED, sorted(others | {digest(text)} if is_cleared else others))


def is_large(workspace: Workspace) -> bool:
    """Whether finding the chats' topics takes too long for a page to wait."""
    return sum(group.messages for group in chats.groups(workspace)) > _GROUPED_AT_ONCE


def has_topics(workspace: Workspace) -> bool:
    """Whether `chat_discussion` answers quickly."""
    return not is_large(workspace) or chat_topics.load(workspace, _activity(workspace)[1]) is not None


def store_topics(workspace: Workspace, progress: Progress) -> None:
    if not has_topics(workspace):
        progress(Message("Grouping the messages into topics"), 0)
        activity, key = _activity(workspace)
        chat_topics.store(workspace, key, discuss(activity).topics)
    if is_large(workspace):
        _store_doubts(workspace, progress)


def _store_doubts(workspace: Workspace, progress: Progress) -> None:
    """Which likely catches only question or correct a fake. Reading them takes too long for a page."""
    known, found, discussion = settings.get(workspace, _DOUBTS, {}), {}, chat_discussion(workspace)

    def read(text: str) -> bool:
        progress(Message("Comparing the topics with known fakes"), 0)
        key = str(digest(text))
        found[key] = known[key] if key in known else doubts(text)
        return found[key]

    make_plan(discussion, _known_fakes(workspace), read, thresholds(workspace, discussion.activity))
    settings.put(workspace, _DOUBTS, found)


@until_changed()
def plan(workspace: Workspace, discussion: Discussion, limits: Thresholds) -> Plan:
    known = settings.get(workspace, _DOUBTS, {}) | dict.fromkeys(map(str, cleared(workspace)), True)

    def is_cleared(text: str) -> bool:
        return known[key] if (key := str(digest(text))) in known else doubts(text)

    return make_plan(discussion, _known_fakes(workspace), is_cleared, limits)


@until_changed()
def chat_discussion(workspace: Workspace) -> Discussion:
    plain, messages = _discussion(workspace), community.corpus(workspace).messages
    posts = plain.activity.posts
    labels = messages["label"].loc[posts.index].groupby(posts["text"]).max().to_numpy()
    shares = community.stories(workspace).shares.query("how != 'text'")
    carried = (
        shares.assign(text=shares["message"].map(posts["text"])).dropna(subset="text").groupby("case")["text"]
    )
    from_cases = {
        int(text): _repeats_a_fake(workspace, str(case_id)) for case_id, text in carried.first().items()
    }
    mentions = community.stories(workspace).mentions
    rows = mentions["message"].map(posts["text"])
    from_cases = dict.fromkeys(map(int, rows.dropna()), False) | from_cases
    harmless = (
        rows[mentions["how"] != MENTION].dropna().astype(int)
    )  # the analyst found that they deny or ask
    labels = np.where(np.isin(np.arange(len(labels)), harmless) & np.isnan(labels), 0, labels)
    return replace(plain, activity=replace(plain.activity, labels=labels, from_cases=from_cases))


def _repeats_a_fake(workspace: Workspace, case_id: str) -> bool:
    if given := verdicts.of_case(workspace, case_id):
        return bool(AS_LABEL.get(given.verdict or ""))
    confirmed = (each for each in claim_matches.of_case(workspace, case_id) if each.decision == "confirmed")
    return any(AS_LABEL.get(each.factcheck.rating or "") for each in confirmed)


@until_changed()
def _discussion(workspace: Workspace) -> Discussion:
    activity, key = _activity(workspace)
    stored = chat_topics.load(workspace, key)
    return discuss(activity) if stored is None else Discussion(activity, stored)


@until_changed()
def _activity(workspace: Workspace) -> tuple[Activity, str]:
    """With a digest of its texts. A message that carries a case by its video or its link says what the case says."""
    corpus, shares = community.unlabelled(workspace), community.stories(workspace).shares
    words = pd.Series(dict(chat_texts.long_texts(workspace)), dtype=object)
    said = corpus.messages["item"].map(words).astype(object)
    by_media = shares[shares["how"] != "text"].drop_duplicates("message")
    texts = {case_id: _words_of(cases.load(workspace, case_id)) for case_id in set(by_media["case"])}
    said.loc[by_media["message"]] = [texts[case_id] for case_id in by_media["case"]]
    codes, distinct = pd.factorize(said.dropna())
    posts = corpus.messages.loc[said.notna(), ["user", "group", "time"]].assign(text=codes)
    key = hashlib.sha256(codes.tobytes() + "\0".join(distinct).encode()).hexdigest()
    return Activity(posts, list(distinct), np.full(len(distinct), np.nan), corpus.users, corpus.members), key


@until_changed()
def _known_fakes(workspace: Workspace) -> list[str]:
    judged = {
        each: given
        for each, given in verdicts.current(workspace).items()
        if AS_LABEL.get(given.verdict or "")
    }
    own = [cases.load(workspace, case_id) for case_id in sorted(judged)]
    checked = (
        each for rating in ("fake", "misleading") for each in factchecks.listed(workspace, rating).values()
    )
    return [
        *map(_words_of, own),
        *(judged[case.id].claim for case in own if judged[case.id].claim not in f"{case.text} {case.title}"),
        *(each.claim for each in checked if each.id not in judged),
    ]


def _words_of(case: Case) -> str:
    """A file's name would make every video from WhatsApp resemble every other."""
    return case.text or f"{case.kind.capitalize()}{case.id}"
