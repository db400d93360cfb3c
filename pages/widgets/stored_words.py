"""Words that are stored in English, and shown through `worded` or `_`. Listed here for the catalogues."""

from core.base.translation import N_

STORED_WORDS = (
    N_("new"),
    N_("in progress"),
    N_("in review"),
    N_("done"),
    N_("all"),
    N_("viral"),
    N_("misinformation"),
    N_("remove"),
    N_("quarantine"),
    N_("remind"),
    N_("watch"),
    N_("undecided"),
    N_("unlabelled"),
    N_("implication"),
    N_("aggregation"),
    N_("start"),
    N_("peak"),
    N_("end"),
    N_("centre"),
    N_("width"),
    N_("steepness"),
)
