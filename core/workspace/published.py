"""All that people decided of a case and readers see, which is what an approval is given for."""

import hashlib
import json

from core.base.translation import N_
from core.case import Case
from core.sources.evidence import KeptSource, cited_numbers
from core.workspace import articles, claim_matches, evidence, narratives, verdicts
from core.workspace.database import Workspace


def sources(workspace: Workspace, case_id: str) -> list[KeptSource]:
    """The analyst's own note is among them only once it is quoted or cited."""
    cited = cited_sources(workspace, case_id)
    return [
        each
        for each in evidence.listed(workspace, case_id)
        if not each.is_note or each.quotations or each.number in cited
    ]


def cited_sources(workspace: Workspace, case_id: str) -> set[int]:
    texts = [each.note for each in verdicts.standing(workspace, case_id).values()]
    return {*cited_numbers("\n".join([*texts, articles.of_case(workspace, case_id).text]))}


def digests(workspace: Workspace, case: Case) -> dict[str, str]:
    """By part. The published address is left out: it is often known only later."""
    narrative, kept = narratives.chosen(workspace, case.id), sources(workspace, case.id)
    judged = verdicts.standing(workspace, case.id)
    parts = {
        N_("the verdicts"): [vars(each) for each in verdicts.history(workspace, case.id)],
        N_("the main claim"): case.content.main_claim,
        N_("who said it"): sorted(
            (each.id, case.speaker_of(each), each.kept.where, each.kept.when)
            for each in case.statements
            if each.kept and each.id in judged
        ),
        N_("the article"): articles.of_case(workspace, case.id).parts,
        N_("the sources"): [each.model_dump(exclude={"quotations", "parts_sha256"}) for each in kept],
        N_("the quotations"): [(each.number, q.model_dump()) for each in kept for q in each.quotations],
        N_("the confirmed fact-checks"): sorted(
            (each.claim_id, found.url, found.claim, found.rating or "", each.decision)
            for each in claim_matches.of_case(workspace, case.id)
            for found in [each.factcheck]
            if each.decision in ("confirmed", "debunks")
        ),
        N_("the title"): case.title,  # the ClaimReview names the post by it
        N_("the post's address"): case.content.link,
        N_("the transcript"): case.text_digest,
        N_("the narrative"): narrative and narrative.text,
    }
    return {name: hashlib.sha256(json.dumps(part).encode()).hexdigest()[:24] for name, part in parts.items()}
