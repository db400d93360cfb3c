"""Asking the LLM for a draft of the explanation."""

import streamlit as st

from core.base.translation import _
from core.case import Case
from core.desk.newsroom import load_desk
from core.workspace import Workspace, evidence
from pages.widgets import frame
from pages.widgets.settings.endpoint import current_endpoint
from pages.widgets.typed import Typed
from pages.widgets.view import notice, quiet, show
from reports.drawing.markup import tag
from reports.narrative import explanation


def draft_offer(
    workspace: Workspace, case: Case, claim_id: str, claim: str, verdict: str | None, into: Typed
) -> None:
    """The draft is only shown, until the analyst takes it."""
    endpoint = current_endpoint(workspace)
    quoted = explanation.evidence_for(evidence.listed(workspace, case.id), claim_id)
    if not endpoint or not quoted:
        return
    key = f"drafted_{case.id}_{claim_id}"
    with st.expander(_("Draft the explanation from the quotations")), frame.explained():
        task = Typed(workspace, "", "explanation prompt").area(
            _("Prompt"), explanation.saved_prompt(workspace)
        )
        prompt = explanation.prompt_for(
            workspace, task, claim, quoted, load_desk(workspace).language_for(case)
        )
        show(
            quiet(endpoint.destination),
            tag(
                "details",
                tag("summary", _("Exactly what will be sent")),
                tag("p", prompt.whole, class_="prose quiet"),
            ),
        )
        if st.button(_("Write a draft")):
            with st.spinner(_("Asking the LLM")):
                st.session_state[key] = explanation.draft(workspace, endpoint, task, prompt)
        if text := st.session_state.get(key):
            show(
                tag("p", text, class_="prose", dir="auto"),
                quiet(_("Machine-written. Check it against the sources.")),
            )
            if problems := explanation.ungrounded(text, claim, quoted, verdict):
                notice("\n".join(problems), "warning")
            st.button(_("Add it to the explanation"), on_click=lambda: into.append(st.session_state.pop(key)))
