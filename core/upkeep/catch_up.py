"""Brings what is stored about the cases up to date with the library, the other videos and the chats.

The work is slow, so its results are stored and only what is new is compared. If it is interrupted, the next call
carries on. Pages never call this: they ask for a job.
"""

import functools

from core import models
from core.base.messages import Message
from core.base.progress import Progress, silent
from core.base.vectors import unit
from core.intake import copy_search, library, renewal
from core.intake.kinds import ReadMedia
from core.pretrained.catalogue import ENCODER
from core.review import editorial
from core.scoring import own_measures
from core.upkeep import chat_links, claim_matching, own_factchecks, vectors
from core.workspace import (
    Workspace,
    case_values,
    cases,
    chat_texts,
    claim_matches,
    comparisons,
    encoders,
    factchecks,
    links,
    settings,
    videos,
)
from core.workspace.batches import Cases, in_batches

_READ_CHATS = "caught_up_with"


def on_cases(workspace: Workspace, progress: Progress = silent, only: Cases = None) -> None:
    """Costs a few queries when nothing is new."""
    start = functools.partial(_start, workspace)
    vectors.renew(workspace, progress)
    if only is None:
        library.renew_older(workspace, progress)
    new = comparisons.unstarted(workspace, only)
    in_batches(workspace, new, only, start, Message("Looking at the new cases"), progress)
    copy_search.index_cases(workspace, only, progress)
    own_factchecks.file_verdicts(workspace, only, progress)
    claim_matching.match_claims(workspace, only, progress)
    chat_links.link_texts(workspace, only, progress)
    own_measures.store_values(workspace, models.resolve(workspace).cues, only, progress)
    editorial.settle(workspace)


def for_scores(workspace: Workspace, progress: Progress = silent, only: Cases = None) -> None:
    """What a command does before it reads, having no dashboard to do it. An import's embedding is left to that."""
    on_cases(workspace, progress, only)
    if links.listed(workspace):
        from core.circulation import viral_texts  # with pandas, which a case outside the chats never needs

        viral_texts.read(workspace, only_labelled=True, progress=progress)


def on_everything(workspace: Workspace, read: ReadMedia, progress: Progress = silent) -> None:
    """What changes scores comes first."""
    from core.circulation import moderation, viral_texts

    copy_search.index_attachments(workspace, read, progress)
    for_scores(workspace, progress)
    renewal.renew(workspace, read, progress)
    library.embed_waiting(workspace, progress)
    on_cases(workspace, progress)
    state = _chat_state(workspace)
    if settings.get(workspace, _READ_CHATS) != state:
        moderation.store_topics(workspace, progress)
        viral_texts.read(workspace, progress=progress)
        settings.put(workspace, _READ_CHATS, state)


def changed_cases(workspace: Workspace) -> set[str]:
    """Those that were just added, edited or judged."""
    return {*comparisons.unstarted(workspace), *comparisons.behind(workspace, "filed", 1)}


def waiting_cases(workspace: Workspace) -> set[str]:
    """Those for which `on_cases` has work."""
    return {
        *changed_cases(workspace),
        *comparisons.behind(workspace, "factchecks_seen", factchecks.embedded_up_to(workspace)),
        *comparisons.behind(workspace, "texts_seen", chat_texts.latest(workspace)),
        *(video.case_id or "" for video in videos.unindexed_cases(workspace)),
        *case_values.lacking(workspace, own_measures.values_key(models.resolve(workspace).cues)),
    }


def has_bulk_work(workspace: Workspace) -> bool:
    """Whether `on_everything` has more to do than `on_cases`."""
    return bool(
        encoders.has_changed(workspace)
        or factchecks.count_unembedded(workspace)
        or factchecks.without_grams(workspace, 1)
        or videos.unindexed_attachments(workspace)
        or videos.to_renew(workspace)
        or (chat_texts.latest(workspace) and settings.get(workspace, _READ_CHATS) != _chat_state(workspace))
    )


def _chat_state(workspace: Workspace) -> list[object]:
    """Differs whenever the viral texts, their scores or the stored topics could."""
    from core.circulation import community, moderation

    tables = ["messages", "people"]
    if moderation.is_large(workspace):
        tables += ["texts", "links", "copies", "verdicts", "factcheck_grams"]
    stamps = workspace.stamps()
    return [
        *map(stamps.get, tables),
        community.is_loose(workspace),
        models.resolve(workspace).digest,
        ENCODER,
    ]


def _start(workspace: Workspace, case_id: str) -> None:
    if cases.exists(workspace, case_id):
        claim_matches.forget(workspace, case_id)
        if claim_matches.of_case(workspace, case_id):
            claim_matching.follow_corrections(workspace, cases.load(workspace, case_id))
        links.forget(workspace, case_id)
        copy_search.compare_words(workspace, case_id)
        comparisons.start(workspace, case_id, unit(cases.vectors_of(workspace, case_id).sum(axis=0)))
