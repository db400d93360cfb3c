"""Finds the messages that carry each case, and those that the analyst may link by hand."""

import itertools
from collections.abc import Iterable

from core.base.messages import Message
from core.base.progress import Progress, silent
from core.case import Case
from core.chats.quoting import TextIndex
from core.measures.catalogue import CIRCULATION
from core.scoring.own_measures import refuted_passages
from core.workspace import (
    Workspace,
    attachments,
    cases,
    chat_texts,
    comparisons,
    links,
)
from core.workspace.batches import Cases, in_batches
from core.workspace.links import ASKS, DENIES, MENTION, Link
from core.workspace.memo import until_changed

_OFFERED = 8


def link_texts(workspace: Workspace, only: Cases, progress: Progress) -> None:
    latest = chat_texts.latest(workspace)
    waiting = comparisons.behind(workspace, "texts_seen", latest, only)
    if not waiting:
        return
    stage = Message("Looking for the cases in the chats")
    progress(stage, 0)
    index = _text_index(workspace)

    def link(case_id: str) -> None:
        if comparisons.advance(workspace, "texts_seen", case_id, waiting[case_id], latest):
            links.add_found(workspace, case_id, _carriers(workspace, index, cases.load(workspace, case_id)))

    in_batches(workspace, waiting, only, link, stage, progress)


def choose(workspace: Workspace, link: Link) -> None:
    with workspace.transaction():
        links.choose(workspace, link)
        cases.drop_carried(workspace, link.case_id, [measure.id for measure in CIRCULATION])


def undo(workspace: Workspace, link: Link) -> None:
    with workspace.transaction():
        links.take_back(workspace, link)
        link_texts(workspace, [link.case_id], silent)


def links_to_show(workspace: Workspace, case_id: str, query: str) -> list[tuple[Link, str]]:
    """The messages and recordings that the query finds, then the case's own links; each with its words."""
    own, stored = (
        [
            each
            for each in links.listed(workspace)
            if each.case_id == case_id and each.how not in (MENTION, DENIES, ASKS)
        ],
        attachments.listed(workspace),
    )
    offered = []
    if query:
        from core.circulation import community  # with pandas, which an analysis never needs

        sent = community.unlabelled(workspace).messages["text"]
        texts = sent[sent.isin(chat_texts.search_texts(workspace, query))].value_counts().index[:_OFFERED]
        named = [each.id for each in stored.values() if query.casefold() in each.name.casefold()][:_OFFERED]
        offered = [
            *(Link(case_id, int(each), 0, "") for each in texts),
            *(Link(case_id, 0, each, "") for each in named),
        ]
    known = {each[:3] for each in own}
    return [
        (
            each,
            stored[each.attachment_id].name
            if each.attachment_id
            else chat_texts.text_of(workspace, each.text_id),
        )
        for each in [*(each for each in offered if each[:3] not in known), *own][: 5 * _OFFERED]
    ]


def _carriers(workspace: Workspace, index: TextIndex, case: Case) -> dict[int, str]:
    def quoting(kept: Iterable[bool]) -> set[int]:
        passages = list(itertools.compress(case.content.passages, kept))
        parts = (" ".join(p.text for p in passages if p.source == each) for each in ("speech", "caption"))
        return {text_id for part in parts for text_id in index.quoting(part)}

    quoted = quoting(itertools.repeat(True))
    linked = dict.fromkeys(index.linking(f"{case.content.link} {case.content.caption}"), "link")
    if (quoted or linked) and (refuted := refuted_passages(case)).any():
        # Those who spread a hoax are no sharers of the video that debunks it.
        own = quoting(~refuted) | set(index.quoting(case.text, whole=True))
        return _plain_or_mention(workspace, case, linked | dict.fromkeys(own, "text"))
    claim = case.first_claim.text if case.first_claim else ""
    alike = dict.fromkeys(index.resembling(case.text) + index.resembling(claim), MENTION)
    return _plain_or_mention(workspace, case, alike | linked | dict.fromkeys(quoted, "text"))


def _plain_or_mention(workspace: Workspace, case: Case, found: dict[int, str]) -> dict[int, str]:
    return {
        text_id: how
        if how != MENTION and case.is_passed_on_by(chat_texts.text_of(workspace, text_id))
        else MENTION
        for text_id, how in found.items()
    }


@until_changed()
def _text_index(workspace: Workspace) -> TextIndex:
    return TextIndex(chat_texts.long_texts(workspace))
