"""Asking the LLM for a draft of the explanation."""

import streamlit as st

from core.base.messages import Message
from core.base.translation import _
from core.case import Case
from core.desk.newsroom import load_desk
from core.workspace import Workspace, evidence
from pages.widgets.forms import Field, Form, Work
from pages.widgets.settings.endpoint import current_endpoint
from pages.widgets.view import notice, quiet, show
from reports.drawing.markup import tag
from reports.narrative import explanation
from reports.narrative.prompt import Prompt


def draft_offer(
    workspace: Workspace, case: Case, claim_id: str, claim: str, verdict: str | None, into: Field[str]
) -> None:
    """The draft is only shown, until the analyst takes it."""
    endpoint = current_endpoint(workspace)
    quoted = explanation.evidence_for(evidence.listed(workspace, case.id), claim_id)
    if not endpoint or not quoted:
        return
    draft = Work(workspace, f"explanation {case.id} {claim_id}")

    def prompt() -> Prompt:
        return explanation.prompt_for(
            workspace, task.value, claim, quoted, load_desk(workspace).language_for(case)
        )

    def write() -> None:
        asked = (task.value, prompt())
        draft.start(Message("Asking the LLM"), lambda _task: explanation.draft(workspace, endpoint, *asked))

    def use() -> None:
        into.add_line(draft.result)
        draft.forget()

    with (
        st.expander(_("Draft the explanation from the quotations")),
        Form(workspace, "explanation draft") as form,
    ):
        task = form.area(
            "explanation prompt", _("Prompt"), explanation.saved_prompt(workspace), on_change="rerun"
        )
        sent = tag("p", prompt().whole, class_="prose quiet")
        show(
            quiet(endpoint.destination), tag("details", tag("summary", _("Exactly what will be sent")), sent)
        )
        form.button(_("Write a draft"), write, clears=False, disabled=draft.is_running)
        draft.show()
        if draft.result:
            show(
                tag("p", draft.result, class_="prose", dir="auto"),
                quiet(_("Machine-written. Check it against the sources.")),
            )
            if problems := explanation.ungrounded(draft.result, claim, quoted, verdict):
                notice("\n".join(problems), "warning")
            form.button(_("Add it to the explanation"), use, clears=False)
