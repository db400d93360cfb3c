"""The reasons for a score: the measures that added most to it. Every page and export gives these same ones."""

from dataclasses import dataclass

from core.base.translation import _
from core.glmp.explanation import Evidence, Explanation, NodeResult

EXPLAINED_SHARE = 0.75
"""Together the reasons hold at least this much of what the score has above its baseline."""
_TELLING = 0.08
"""A measure that adds this much is always a reason. One that adds less is worded as weak."""


@dataclass(frozen=True)
class Reason:
    result: NodeResult

    @property
    def is_weak(self) -> bool:
        return self.result.contribution < _TELLING or self._has_lowest_label

    @property
    def is_faint(self) -> bool:
        """Too slight to quote anything for in a summary. The tree still lists its sentences."""
        return self.result.contribution < _TELLING and self._has_lowest_label

    @property
    def sentence(self) -> str:
        if self.evidence and self.evidence[0].is_guess:
            return _("It may repeat a claim that was checked before, but nobody has confirmed the match.")
        if self._has_lowest_label:
            return _("{title} is only a weak sign here.", title=self._title)
        if self.is_weak:
            return _("{finding}, though that adds little.", finding=self.result.sentence.rstrip("."))
        return self.result.sentence

    @property
    def evidence(self) -> tuple[Evidence, ...]:
        """The largest share first."""
        return self.result.evidence

    @property
    def _title(self) -> str:
        return f"“{self.result.node.level_title}”"

    @property
    def _has_lowest_label(self) -> bool:
        return self.result.term == self.result.node.terms_by_level[0]


def reasons_for(found: Explanation) -> list[Reason]:
    """The largest contribution first."""
    if found.score is None:
        return []
    measures = [each for each in found.nodes.values() if not each.node.inputs and each.contribution > 0]
    unexplained, reasons = EXPLAINED_SHARE * (found.score - found.baseline), []
    for result in sorted(measures, key=lambda each: -each.contribution):
        if unexplained > 0 or result.contribution >= _TELLING:
            reasons.append(Reason(result))
            unexplained -= result.contribution
    return reasons
