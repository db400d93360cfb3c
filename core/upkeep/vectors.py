"""Embeds again what another sentence model embedded."""

from dataclasses import replace

from core.base.messages import Message
from core.base.progress import Progress
from core.pretrained.catalogue import ENCODER
from core.sources.passage_search import vectors_of
from core.text.embeddings import embed
from core.workspace import Workspace, cases, encoders, evidence


def renew(workspace: Workspace, progress: Progress) -> None:
    if not encoders.has_changed(workspace):
        return
    encoders.drop_others(workspace)
    waiting = encoders.cases_of_others(workspace)
    for done, case_id in enumerate(waiting):
        progress(Message("Reading the cases with the new sentence model"), done / len(waiting))
        with workspace.transaction():
            if cases.exists(workspace, case_id):
                case = cases.load(workspace, case_id)
                vectors = embed([each.text for each in case.content.passages])
                cases.update(workspace, replace(case, vectors=vectors, encoder=ENCODER))
    for case_id, number in encoders.sources_of_others(workspace):
        evidence.store_vectors(
            workspace, case_id, number, vectors_of(evidence.passages(workspace, case_id, number)[0])
        )
    encoders.finish_change(workspace)
