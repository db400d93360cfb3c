"""The methods that need labels, by their public names."""

from core.base.translation import N_
from core.crowd.best import best
from core.crowd.contract import Method
from core.crowd.hcs_f import hcs_f
from core.crowd.hcs_i import hcs_i
from core.crowd.scs import scs

METHODS: dict[str, Method] = {"hcs-i": hcs_i, "scs": scs, "hcs-f": hcs_f, "best": best}

TITLES = {
    "hcs-i": N_("Sharers' history (HCS-I)"),
    "scs": N_("With newcomers inferred (SCS)"),
    "hcs-f": N_("With machine voters (HCS-F)"),
    "best": N_("All together, calibrated"),
}
