"""A case as the command line prints it. These field names are public."""

from typing import Any

from core.factchecks.matching import ClaimMatch
from core.glmp.explanation import NodeResult
from core.media.reading import Origin
from core.review.assess import Assessment
from core.review.claims import Claim
from core.scoring.connections import Connections
from core.scoring.reasons import Reason
from core.workspace import Workspace, tracking
from core.workspace.verdicts import Verdict
from reports.narrative.writing import built_in
from reports.unread import unread


def case_json(workspace: Workspace, assessment: Assessment) -> dict[str, Any]:
    case, found = assessment.case, assessment.explanation
    return {
        "id": case.id,
        "file": case.file,
        "title": case.title,
        "kind": case.kind,
        "duration_s": case.reading.facts.duration_s,
        "language": case.language,
        "languages": case.languages,
        "transcript": case.transcript,
        "passages": [
            passage.model_dump(exclude={"opens_turn"}) | {"speaker": case.speaker_of(passage) or None}
            for passage in case.content.passages
        ],
        "on_screen_text": case.on_screen_text,
        "caption": case.content.caption,
        "facts": case.reading.facts.model_dump(exclude={"playable"}),
        "source": case.content.source and case.content.source.model_dump(),
        "provenance": _provenance(case.reading.origin or Origin()),
        "model": assessment.version.model.name,
        "model_version": assessment.version.version,
        "score": found.score,
        "score_range": list(found.score_range),
        "coverage": found.coverage,
        "baseline": found.baseline,
        "label": found.band,
        "reasons": list(map(_reason_json, assessment.reasons())),
        "unread": unread(case),
        "same_post": case.content.same_post,
        "narrative": built_in(workspace, assessment).text,
        "verdict": _verdict_json(assessment.verdict),
        **tracking.of_case(workspace, case.id)._asdict(),
        "claims": list(map(_claim_json, assessment.claims)),
        "factchecks": list(map(match_json, assessment.factchecks)),
        "nodes": [_node_json(found.nodes[node.id]) for node, _ in found.model.outline()],
        "matches": _matches(assessment.connections),
        "sharers": [share.name for share in assessment.connections.spread.sharers],
    }


def _provenance(origin: Origin) -> dict[str, Any]:
    return origin.model_dump(exclude={"declared_by", "unread"}) | {"declared_ai": bool(origin.declared_by)}


def _matches(around: Connections) -> list[dict[str, Any]]:
    videos = [
        {
            "kind": "video",
            "id": each.case_id,
            "how": each.overlap.how,
            "similarity": each.overlap.similarity,
            **{
                name: getattr(each.overlap, name)
                for name in ("start_s", "end_s", "other_start_s", "other_end_s")
            },
            "earlier": each.is_earlier,
            "new_words": each.new_words or None,
            "file": each.file,
            "rating": each.verdict,
        }
        for each in around.videos
    ]
    return videos + [{"kind": "claim", **match_json(each)} for each in around.counted_claims]


def match_json(match: ClaimMatch) -> dict[str, Any]:
    found = {**vars(match.factcheck), **vars(match.excerpt), "decision": match.decision}
    return found | {"differences": list(map(str, match.excerpt.differences))}


def _claim_json(claim: Claim) -> dict[str, Any]:
    return {
        **{
            name: getattr(claim.statement, name)
            for name in ("id", "text", "said", "start_s", "end_s", "worth")
        },
        "leading": claim.is_leading,
        "main": claim.is_main,
        "speaker": claim.speaker or None,
        **{name: getattr(claim.statement.kept, name, "") or None for name in ("where", "when")},
        "matches": list(map(match_json, claim.matches)),
        "verdict": _verdict_json(claim.verdict),
    }


def _verdict_json(given: Verdict | None) -> dict[str, Any] | None:
    if given is None:
        return None
    plain = {name: getattr(given, name) for name in ("verdict", "note", "time", "claim", "author")}
    return plain | {"sources": list(given.sources), "rating": given.rating or None}


def _reason_json(reason: Reason) -> dict[str, Any]:
    """Evidence that is not made of parts, such as a broken signature, shares its measure equally."""
    return {
        "node": reason.result.node.id,
        "contribution": reason.result.contribution,
        "sentence": reason.sentence,
        "evidence": [
            {
                "text": each.passage or str(each.text),
                "start_s": each.start_s,
                "end_s": each.end_s,
                "share": 1 / len(reason.evidence) if each.share is None else each.share,
            }
            for each in reason.evidence
        ],
    }


def _node_json(result: NodeResult) -> dict[str, Any]:
    return {
        "id": result.node.id,
        "title": result.node.title,
        "kind": result.node.kind,
        "inputs": list(result.node.inputs),
        "value": result.value,
        "level": result.level,
        "labels": result.terms,
        "coverage": result.coverage,
        "contribution": result.contribution,
        "sentence": result.sentence,
        "missing": result.missing and str(result.missing),
        "evidence": [
            vars(each) | {"text": str(each.text), "note": str(each.note)} for each in result.evidence
        ],
    }
