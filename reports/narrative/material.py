"""What fills the placeholders."""

import math

from core.base.phrasing import clock, shorten
from core.review.assess import Assessment
from core.text.passages import Passage
from reports import prose
from reports.narrative.tokens import tokens_in

_EVIDENCE_A_NODE = 2
_SOURCES = {"speech": "", "screen": "(on screen) ", "caption": "(caption) "}


def material(assessment: Assessment) -> dict[str, str]:
    found = assessment.explanation
    measured = [
        (found.nodes[node.id], depth)
        for node, depth in found.model.outline()
        if not found.nodes[node.id].missing
    ]
    verdict = assessment.verdict
    return {
        "file": assessment.case.file,
        "score": "none" if found.score is None else f"{found.score:.2f}",
        "band": found.band,
        "summary": prose.summary(assessment),
        "reasons": prose.reasons(assessment),
        "context": prose.context(assessment),
        "nodes": "\n".join(
            f"{'  ' * depth}- {r.node.level_title} ({r.level:.2f}): {r.sentence}" for r, depth in measured
        ),
        "evidence": "\n".join(
            f"- {result.node.title}: {_stamp(each.start_s)}{prose.quoted(result, each)}"
            for result in [*assessment.reasons(10), *assessment.reassurances()]
            for each in result.evidence[:_EVIDENCE_A_NODE]
            if each.is_clear
        ),
        "missing": prose.gaps(assessment),
        "verdict": f"The desk's verdict is: {verdict.verdict}. {verdict.note}".strip()
        if verdict
        else "No person has given a verdict yet.",
        "cautions": " ".join(prose.cautions(assessment)),
        "caveat": prose.CAVEAT,
        "transcript": transcript_within_budget(assessment, math.inf)[0],
        "model": assessment.version.title,
    }


def transcript_within_budget(assessment: Assessment, room: float) -> tuple[str, str | None]:
    """`room` is in tokens. The passages with the strongest cues are kept first. Also gives the sentence that
    says what was cut."""
    text = assessment.text
    lines = {row: _line(passage) for row, passage in enumerate(text.passages) if not passage.subtitle}
    kept = []
    for row in sorted(
        lines, key=lambda row: -text.findings.strengths[row].max() * bool(text.clear_cues(row))
    ):
        if (size := tokens_in(lines[row]) + 1) <= room:
            kept.append(row)
            room -= size
    transcript = "\n".join(lines[row] for row in sorted(kept))
    if len(kept) == len(lines):
        return transcript, None
    cut = (
        "The transcript was cut to fit the LLM's context, evidence first: "
        f"{len(kept)} of {len(lines)} passages remain."
    )
    return f"{transcript}\n[{cut}]", cut


def _stamp(start_s: float | None) -> str:
    return "" if start_s is None else f"[{clock(start_s)}] "


def _line(passage: Passage) -> str:
    return _stamp(passage.start_s) + _SOURCES[passage.source] + shorten(passage.text, 600)
