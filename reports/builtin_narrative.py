"""The narrative that needs no LLM."""

from core.assess import Assessment
from reports import prose


def builtin_narrative(assessment: Assessment) -> str:
    closing = " ".join([*prose.cautions(assessment), prose.CAVEAT])
    parts = (prose.summary(assessment), prose.reasons(assessment), prose.gaps(assessment), closing)
    return "\n\n".join(filter(None, parts))
