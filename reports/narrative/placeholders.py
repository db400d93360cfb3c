"""What fills the placeholders."""

import math

from core.base.messages import Message
from core.base.phrasing import clock, figure, shorten
from core.base.translation import N_, _
from core.glmp.explanation import label_in_words
from core.review.assess import Assessment
from core.text.passages import Passage
from reports import origin, prose, story
from reports.narrative.tokens import tokens_in

_EVIDENCE_A_NODE = 2
_SOURCES = {"speech": "", "screen": N_("(on screen) "), "caption": N_("(caption) ")}


def material(assessment: Assessment) -> dict[str, str]:
    found = assessment.explanation
    measured = [
        (found.nodes[node.id], depth)
        for node, depth in found.model.outline()
        if not found.nodes[node.id].missing
    ]
    quotable = [reason.result for reason in assessment.reasons() if not reason.is_faint]
    return {
        "file": assessment.case.content.title or assessment.case.file,
        "score": "–" if found.score is None else figure(found.score),
        "band": label_in_words(found.band),
        "summary": prose.summary(assessment),
        "reasons": prose.reasons(assessment),
        "context": story.context(assessment),
        "nodes": "\n".join(
            f"{'  ' * depth}- {r.node.level_title} ({figure(r.level or 0)}): {r.sentence}"
            for r, depth in measured
        ),
        "evidence": "\n".join(
            f"- {result.node.title}: {_stamp(each.start_s)}{prose.quoted(result, each)}"
            for result in [*quotable, *assessment.reassurances()]
            for each in result.evidence[:_EVIDENCE_A_NODE]
        ),
        "missing": prose.gaps(assessment),
        "verdict": story.verdicts(assessment),
        "claims": story.claims(assessment),
        "origin": origin.in_brief(assessment),
        "cautions": " ".join(prose.cautions(assessment)),
        "caveat": _(prose.CAVEAT),
        "transcript": transcript_within_budget(assessment, math.inf)[0],
        "model": assessment.version.title,
    }


def transcript_within_budget(assessment: Assessment, room: float) -> tuple[str, Message | None]:
    """`room` is in tokens. The passages with the strongest cues are kept first. Also gives the sentence that
    says what was cut."""
    text = assessment.text
    lines = {row: _line(passage) for row, passage in enumerate(text.passages) if not passage.subtitle}
    kept = []
    for row in sorted(lines, key=lambda row: -text.findings[row].alarm):
        if (size := tokens_in(lines[row]) + 1) <= room:
            kept.append(row)
            room -= size
    transcript = "\n".join(lines[row] for row in sorted(kept))
    if len(kept) == len(lines):
        return transcript, None
    cut = Message(
        "The transcript was cut to fit the LLM's context, evidence first: {kept} of {all} passages remain.",
        kept=len(kept),
        all=len(lines),
    )
    return f"{transcript}\n[{cut}]", cut


def _stamp(start_s: float | None) -> str:
    return "" if start_s is None else f"[{clock(start_s)}] "


def _line(passage: Passage) -> str:
    return _stamp(passage.start_s) + _(_SOURCES[passage.source]) + shorten(passage.text, 600)
