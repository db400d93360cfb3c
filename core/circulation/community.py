"""The imported chats as the methods see them: with labels, features and spreaders."""

import functools
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from core.base.errors import FactloomError
from core.base.phrasing import count
from core.base.translation import N_, _
from core.chats import spreaders
from core.chats.corpus import Corpus
from core.chats.features import user_features
from core.circulation.stories import Stories, find_stories
from core.workspace import Workspace, cases, chat_corpus, chat_texts, links, settings, verdicts
from core.workspace.memo import until_changed

METHODS = {
    "threshold": N_("Viral reach (needs no labels)"),
    "logistic": N_("Logistic regression (the paper's)"),
    "best": N_("Our best detector"),
    "labels": N_("Reach of labelled fakes"),
}


@dataclass(frozen=True)
class Scope:
    """Part of the chats: some groups (by position), between two times."""

    groups: tuple[int, ...] = ()
    period: tuple[int, int] | None = None


EVERYTHING = Scope()


def is_loose(workspace: Workspace) -> bool:
    return settings.get(workspace, "loose_match", False)


def set_loose(workspace: Workspace, loose: bool) -> None:
    settings.put(workspace, "loose_match", loose)


@until_changed()
def unlabelled(workspace: Workspace) -> Corpus:
    with workspace.snapshot():
        return chat_corpus.load_corpus(workspace, is_loose(workspace))


@until_changed()
def stories(workspace: Workspace) -> Stories:
    load = functools.cache(functools.partial(cases.load, workspace))

    def is_plain_caption(case_id: str, text_id: int) -> bool:
        return load(case_id).is_passed_on_by(chat_texts.text_of(workspace, text_id))

    return find_stories(unlabelled(workspace), links.listed(workspace), is_plain_caption)


@until_changed()
def flagged_without_labels(workspace: Workspace) -> np.ndarray:
    """For each user, whether the threshold method flags them."""
    found = unlabelled(workspace)
    table = user_features(found)
    return np.isin(np.arange(len(found.users)), table.index[spreaders.by_threshold(table).flagged])


@until_changed()
def corpus(workspace: Workspace, scope: Scope = EVERYTHING) -> Corpus:
    if scope != EVERYTHING:
        whole = corpus(workspace)
        keep = whole.messages["time"].between(*(scope.period or (-np.inf, np.inf)))
        return whole.where(
            (keep & whole.messages["group"].isin(scope.groups or range(len(whole.groups)))).to_numpy()
        )
    plain = unlabelled(workspace)
    own = plain.messages["text"].map(chat_texts.labels(workspace)).astype(float)
    own = own.groupby(plain.messages["item"]).transform("max")
    judged = stories(workspace).labelled_messages(verdicts.current(workspace))["label"].groupby(level=0).max()
    label = judged.reindex(own.index).fillna(own)
    return replace(plain, messages=plain.messages.assign(label=label, text_label=own))


@until_changed()
def users(
    workspace: Workspace, scope: Scope = EVERYTHING, method: str = "threshold", rule: str = "percentile"
) -> pd.DataFrame:
    """Each user's name, features and whether they are flagged, the likeliest spreader first."""
    if method not in METHODS:
        raise FactloomError(
            "“{method}” is not a method; use {names}.", method=method, names=", ".join(METHODS)
        )
    found = corpus(workspace, scope)
    table = user_features(found)
    if method in ("logistic", "best"):
        actual = spreaders.true_spreaders(table, rule)
        spreaders.check_enough(actual)
        detection = (spreaders.best if method == "best" else spreaders.logistic)(table, actual, table)
    else:
        detection = spreaders.by_threshold(
            table, "viral_strength" if method == "threshold" else "misinformation_strength", rule
        )
    table.insert(0, "name", [found.users[user] for user in table.index])
    table = table.assign(spreader=detection.flagged, spreader_score=detection.scores)
    return table.sort_values(["spreader", "spreader_score", "strength"], ascending=False)


def reasons(table: pd.DataFrame, user: int) -> list[str]:
    """Why a user stands out, in words."""
    row = table.loc[user]

    def rank(column: str) -> str:
        return _(
            "more than {share:.0f}% of users", share=np.floor(100 * (table[column] < row[column]).mean())
        )

    found = [
        _(
            "Sent {viral_messages} that reached {people}, making {viral_strength:,} deliveries: {rank}.",
            viral_messages=count(row["viral"], "viral message"),
            people=count(row["viral_degree"], "person", "people"),
            viral_strength=row["viral_strength"],
            rank=rank("viral_strength"),
        )
    ]
    if row["misinformation"]:
        found.append(
            _(
                "Sent {messages} labelled fake: {rank}.",
                messages=count(row["misinformation"], "message"),
                rank=rank("misinformation"),
            )
        )
    unusual = {
        "groups": _("Writes in {n:,} groups", n=row["groups"]),
        "repeated": _("Repeated their own texts {n:,} times", n=row["repeated"]),
        "daily_max": _("Sent {n:,} messages in one day", n=row["daily_max"]),
    }
    return found + [
        f"{text}: {rank(name)}." for name, text in unusual.items() if row[name] > table[name].quantile(0.9)
    ]
