"""The tabs below a case's answer."""

import streamlit as st

from core.base.translation import N_, _
from core.intake.kinds import KINDS
from core.review.assess import Assessment
from core.workspace import Workspace
from pages.widgets.case import claims, details, origin, summary
from pages.widgets.case.casework import notes_and_history
from pages.widgets.case.frames import key_frames
from pages.widgets.case.spread import who_spread_it
from pages.widgets.controls import sections
from pages.widgets.view import heading

_KEY = "case_section"
_INSIDE = {
    "Verdict": "Claims",
    N_("Not measured"): "Transcript",
    N_("Seen before"): "Origin",
    N_("Key frames"): "Origin",
    N_("File"): "Origin",
}
"""The parts that stand in another's tab. An address may still name them."""


def case_sections(workspace: Workspace, assessment: Assessment) -> None:
    case = assessment.case
    has = KINDS[case.kind].has
    parts = {
        N_("Claims"): lambda: claims.claims_section(workspace, assessment),
        N_("Transcript"): lambda: details.transcript(workspace, assessment),
        "Not measured": lambda: summary.not_measured(workspace, assessment),
        N_("Origin"): lambda: origin.origin_section(case),
        "Seen before": lambda: origin.seen_before(workspace, assessment),
        "Key frames": lambda: key_frames(case),
        "File": lambda: details.file_facts(workspace, case),
        N_("Who spread it"): lambda: who_spread_it(workspace, assessment),
        N_("Notes"): lambda: notes_and_history(workspace, case),
    }
    applies = {
        "Origin": "file" in has or bool(case.content.source),
        "Seen before": "file" in has,
        "Key frames": "picture" in has,
    }
    shown = [name for name in parts if applies.get(name, True)]
    if (asked := st.session_state.get(_KEY) or st.query_params.get("view")) in _INSIDE:
        st.session_state[_KEY] = _INSIDE[asked]
    tab = sections(list(dict.fromkeys(_INSIDE.get(name, name) for name in shown)), _KEY)
    for name in (each for each in shown if _INSIDE.get(each, each) == tab):
        if name != tab:
            heading(_(name), small=True)
        parts[name]()
