"""The four verdicts."""

from core.base.translation import N_

VERDICTS = (N_("fake"), N_("misleading"), N_("true"), N_("unproven"))

AS_LABEL = {"fake": 1.0, "misleading": 1.0, "true": 0.0}
"""For learning and for reputations. An unproven claim teaches nothing."""
FALSITY = {"fake": 1.0, "misleading": 0.95, "unproven": 0.5, "true": 0.0}
"""As a measure in the tree."""

COLOUR = "#[0-9a-f]{6}"
"""How the colour of a desk's own rating is written."""
