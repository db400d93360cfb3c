"""Saying who made a claim, where and when."""

from datetime import date

import streamlit as st

from core.base.translation import _
from core.review.attribution import attribute, mark_speaker
from core.review.claims import Claim
from core.workspace import Workspace
from pages.widgets.forms import Form


def attribution_form(workspace: Workspace, case_id: str, claim: Claim) -> None:
    kept = claim.statement.to_keep()

    def save() -> None:
        with workspace.transaction():
            if is_only.value:
                mark_speaker(workspace, case_id, speaker.value)
            is_own = not is_only.value and (speaker.value != claim.speaker or kept.speaker)
            own = speaker.value if is_own else ""
            attribute(workspace, case_id, claim.id, speaker=own, where=where.value, when=when.value)

    with Form(workspace, f"attribution {claim.id}", case_id) as form:
        speaker = form.text(f"speaker {claim.id}", _("Who said it"), claim.speaker)
        with st.container(horizontal=True):
            where = form.text(
                f"where {claim.id}", _("Where"), kept.where, placeholder=_("A programme, a rally, a site")
            )
            when = form.text(
                f"when {claim.id}", _("When"), kept.when, placeholder=date.today().isoformat(), width=150
            )
        is_only = form.checkbox(f"only speaker {claim.id}", _("They are the only speaker in this case"))
        form.button(_("Save"), save)
