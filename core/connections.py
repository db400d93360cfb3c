"""Connects cases to earlier fact-checks, to copies of them and to the chats, whichever arrived first.

The work is slow, so its results are stored and only what is new is compared.
"""

import functools
import itertools
from collections.abc import Callable, Iterable

import numpy as np

from core import copy_search
from core.case import Case
from core.desk import load_desk
from core.factchecks import matching
from core.factchecks.record import FactCheck
from core.measures import rhetoric
from core.phrasing import capital
from core.progress import Progress, silent
from core.text.cue_book import cue_book
from core.text.doubts import corrects
from core.text.embeddings import embed, unit
from core.whatsapp.quoting import TextIndex
from core.workspace import (
    Workspace,
    cases,
    chat_texts,
    checks,
    claim_matches,
    factchecks,
    links,
    verdicts,
)
from core.workspace.memo import until_changed

_CASES_AT_ONCE = 100


def refresh(workspace: Workspace, progress: Progress = silent) -> None:
    """Costs a few queries when nothing is new. If it is interrupted, the next call carries on."""
    _in_batches(workspace, checks.unstarted(workspace), functools.partial(_start, workspace))
    copy_search.index_cases(workspace, progress)
    _in_batches(workspace, checks.behind(workspace, "filed", 1), functools.partial(_file_verdict, workspace))
    _match_claims(workspace, functools.partial(progress, "Comparing cases with the library"))
    _link_texts(workspace, functools.partial(progress, "Looking for the cases in the chats"))


def _start(workspace: Workspace, case_id: str) -> None:
    if cases.exists(workspace, case_id):
        claim_matches.forget(workspace, case_id)
        links.forget(workspace, case_id)
        checks.start(workspace, case_id, unit(cases.vectors_of(workspace, case_id).sum(axis=0)))


def _file_verdict(workspace: Workspace, case_id: str) -> None:
    """The desk's own verdicts join the library."""
    if not checks.advance(workspace, "filed", case_id, 0, 1):
        return
    given = verdicts.of_case(workspace, case_id)
    if given is None or given.verdict is None:
        factchecks.amend_own(workspace, case_id, None)
        return
    case, desk = cases.load(workspace, case_id), load_desk(workspace).title
    published = (case.content.review_url, given.time[:10], capital(given.verdict), given.verdict)
    entry = FactCheck(case.id, case.claim, "", desk, *published)
    if not factchecks.amend_own(workspace, case_id, entry):
        # Until the analyst words a claim, its text stands for one, without what it quotes to refute.
        vector = (
            embed([entry.claim])
            if case.content.claim
            else unit(case.vectors[~_refuted(case)].sum(axis=0))[None]
        )
        factchecks.add(workspace, [entry], vector, np.zeros_like(vector), case_id)


def _match_claims(workspace: Workspace, on_done: Callable[[float], None]) -> None:
    latest = workspace.value("SELECT max(key) FROM factchecks") or 0
    waiting = checks.behind(workspace, "factchecks_seen", latest)
    if not waiting:
        return
    keys, claims = factchecks.vectors(workspace, "claim", min(waiting.values()))

    entry_of, desk = functools.cache(functools.partial(factchecks.load, workspace)), load_desk(workspace)

    def claim_of(case: Case, key: int) -> str | None:
        """None for the case's own verdict, which may come back in a feed."""
        entry = entry_of(key)
        if entry is None or (entry.url and entry.url == case.content.review_url):
            return None
        return None if (entry.publisher, entry.claim) == (desk.title, case.claim) else entry.claim

    def match(case_id: str) -> None:
        if not checks.advance(workspace, "factchecks_seen", case_id, waiting[case_id], latest):
            return
        first = np.searchsorted(keys, waiting[case_id], "right")
        if near := matching.candidates(cases.vectors_of(workspace, case_id), claims[first:]):
            case = cases.load(workspace, case_id)
            by_key = [(span, int(keys[first + position]), cosine) for span, position, cosine in near]
            if echoes := matching.echoes(
                case.content.passages, _refuted(case), by_key, functools.partial(claim_of, case)
            ):
                claim_matches.add(workspace, case_id, echoes)

    _in_batches(workspace, waiting, match, on_done)


def _link_texts(workspace: Workspace, on_done: Callable[[float], None]) -> None:
    latest = workspace.value("SELECT max(id) FROM texts") or 0
    waiting = checks.behind(workspace, "texts_seen", latest)
    if not waiting:
        return
    on_done(0)
    index = _text_index(workspace)

    def link(case_id: str) -> None:
        if checks.advance(workspace, "texts_seen", case_id, waiting[case_id], latest):
            links.add_found(workspace, case_id, _carriers(workspace, index, cases.load(workspace, case_id)))

    _in_batches(workspace, waiting, link, on_done)


def _carriers(workspace: Workspace, index: TextIndex, case: Case) -> dict[int, str]:
    def quoting(kept: Iterable[bool]) -> set[int]:
        passages = list(itertools.compress(case.content.passages, kept))
        parts = (" ".join(p.text for p in passages if p.source == each) for each in ("speech", "caption"))
        return {text_id for part in parts for text_id in index.quoting(part)}

    quoted = quoting(itertools.repeat(True))
    linked = dict.fromkeys(index.linking(f"{case.content.link} {case.content.caption}"), "link")
    if (quoted or linked) and (refuted := _refuted(case)).any():
        # Those who spread a hoax are no sharers of the video that debunks it.
        return linked | dict.fromkeys(quoting(~refuted) | set(index.quoting(case.text, whole=True)), "text")
    found = linked | dict.fromkeys(quoted, "text")
    # Nor are those who correct a hoax its sharers.
    return {
        text_id: how for text_id, how in found.items() if not corrects(chat_texts.text_of(workspace, text_id))
    }


@until_changed("chats")
def _text_index(workspace: Workspace) -> TextIndex:
    return TextIndex(chat_texts.long_texts(workspace))


def _refuted(case: Case) -> np.ndarray:
    return rhetoric.mark(case.content.passages, case.vectors, cue_book()).findings.refuted


def _in_batches(
    workspace: Workspace,
    case_ids: Iterable[str],
    work: Callable[[str], None],
    on_done: Callable[[float], None] = lambda _: None,
) -> None:
    """Each batch is one transaction: few enough to be quick, and short enough to let other writers in."""
    listed = list(case_ids)
    for first in range(0, len(listed), _CASES_AT_ONCE):
        on_done(first / len(listed))
        with workspace.transaction():
            for case_id in listed[first : first + _CASES_AT_ONCE]:
                work(case_id)
