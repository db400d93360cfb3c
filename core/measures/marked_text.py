"""A case's passages with the signs found in each."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from core.base.translation import N_, _
from core.glmp.explanation import Evidence
from core.text.cue_book import CueBook
from core.text.cues import CueFinder, finder_for
from core.text.findings import Finding, Findings, Sign, Total
from core.text.objections import RESEMBLANCE, Objection
from core.text.passages import Passage

_SOURCES = {"speech": "", "screen": N_("on screen"), "caption": N_("in the caption")}


@dataclass(frozen=True)
class MarkedText:
    passages: Sequence[Passage]
    findings: Sequence[Finding]
    """One for each passage."""
    cues: Sequence[str]

    @cached_property
    def counted(self) -> Findings:
        """Without subtitles, which only repeat the speech, and without a phone's own words."""
        return {row: each for row, each in enumerate(self.findings) if self.passages[row].counts}

    def evidence(self, total: Total, cues: Sequence[str] = ()) -> list[Evidence]:
        """Every sentence that has a share in the total of these cues."""
        return [self._evidence(row, share, cues) for row, share in total.shares.items()]

    def _evidence(self, row: int, share: float, cues: Sequence[str]) -> Evidence:
        passage, finding = self.passages[row], self.findings[row]
        shown = [finding.signs[cue] for cue in cues if cue in finding.signs]
        sign = max(shown, key=lambda each: each.strength, default=Sign(finding.hoax_chance))
        note = ", ".join(filter(None, [_(_SOURCES[passage.source]), how_found(sign) if shown else ""]))
        is_doubtful = passage.is_doubtful(sign.phrase or "")
        return Evidence(passage.start_s, passage.end_s, passage.text, note, sign.strength, is_doubtful, share)


def how_found(sign: Sign) -> str:
    if sign.is_listed:
        return _("matches “{phrase}”", phrase=sign.phrase) if sign.phrase else _("like an expert's example")
    return (
        _("by its meaning, and the words “{phrase}”", phrase=sign.phrase)
        if sign.phrase
        else _("by its meaning")
    )


def mark(
    passages: Sequence[Passage], vectors: np.ndarray, book: CueBook, objections: Sequence[Objection] = ()
) -> MarkedText:
    return marked_by(finder_for(book), passages, vectors, objections)


def marked_by(
    finder: CueFinder, passages: Sequence[Passage], vectors: np.ndarray, objections: Sequence[Objection] = ()
) -> MarkedText:
    findings = finder.find([each.text for each in passages], vectors, [each.language for each in passages])
    findings = [
        Finding(0) if each.furniture else found for each, found in zip(passages, findings, strict=True)
    ]
    for objection in objections:
        for row, passage in enumerate(passages):
            if objection.is_about(passage.text):
                findings[row] = _without_sign(findings[row], objection.measure)
    return MarkedText(passages, findings, finder.cues)


def _without_sign(finding: Finding, measure: str) -> Finding:
    if measure == RESEMBLANCE:
        return replace(finding, hoax_odds=None)
    return replace(finding, signs={cue: sign for cue, sign in finding.signs.items() if cue != measure})
