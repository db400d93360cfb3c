"""A leaf that is a question: its words, what it would send, and trying it before it is asked of every case."""

from collections.abc import Callable, Sequence
from functools import partial

import streamlit as st

from core.base.messages import Message
from core.base.phrasing import count
from core.base.progress import Progress
from core.base.translation import _
from core.glmp import editing
from core.glmp.model import Node
from core.workspace import cases, test_rows
from pages.widgets import frame
from pages.widgets.case.reasons import evidence_rows, objected
from pages.widgets.forms import Form, Work, button
from pages.widgets.settings.endpoint import current_endpoint
from pages.widgets.studio.state import StudioState
from pages.widgets.view import notice, quiet, show
from reports.drawing.markup import tag
from reports.narrative import asking
from reports.narrative.endpoint import Endpoint


def question_editor(state: StudioState, node: Node) -> None:
    with Form(state.workspace, f"question {node.id}", horizontal=True, vertical_alignment="bottom") as form:
        typed = form.text(f"question {node.id}", _("The question"), node.question)
        form.button(
            _("Reword it"),
            lambda: state.edit(lambda model: editing.set_fields(model, node.id, ask=typed.value)),
        )
    if case := state.case:
        rows = evidence_rows(state.after.nodes[node.id], 5)
        show(rows, key="answer", on_pick=partial(objected, state.workspace, case.id))
    with frame.explained():
        if endpoint := current_endpoint(state.workspace):
            _trials(state, node, endpoint)
        else:
            notice(_("No LLM is connected, so this is not measured; connect one in Settings."), "warning")


def _trials(state: StudioState, node: Node, endpoint: Endpoint) -> None:
    workspace, question = state.workspace, node.question
    work, asker = Work(workspace, f"question {question}"), asking.asker_for(workspace, endpoint)
    scopes = {"case": _("This case")} if state.case else {}
    scopes |= {"set": _("The test set")} if test_rows.name(workspace) else {}
    scopes |= {"all": _("Every case, and new ones")}
    scope = st.radio(_("Ask it of"), scopes, format_func=scopes.__getitem__, horizontal=True, key="asked_of")
    ids = [state.case.id] if scope == "case" and state.case else [each.id for each in state.rows]
    texts: Sequence[list[str]] = (
        list(asking.unanswered_rows(workspace, question, endpoint).values())
        if scope == "set"
        else [asking.unanswered(cases.load(workspace, each), question, endpoint) for each in ids]
    )
    requests = asking.requests_for(asker, question, texts)
    first = asker.prompts(question, next(filter(None, texts), []))[:1]
    show(
        tag("p", asking.what_is_sent(endpoint, requests) if requests else _("Nothing here is left to ask.")),
        [
            tag(
                "details",
                tag("summary", _("The first request")),
                tag("p", f"{each.system}\n\n{each.user}", class_="prose quotation"),
                open=True,
            )
            for _part, each in first
        ],
        quiet(_("The bar above then shows whether the question helps.")) if scope == "set" else None,
    )

    def send() -> None:
        run: Callable[[Progress], None] = partial(asking.ask_cases, workspace, ids, question, endpoint)
        if scope == "set":
            run = partial(asking.ask_test_set, workspace, question, endpoint)
        elif scope == "all":
            asking.allow(workspace, question, endpoint)
        work.start(Message("Asking the LLM"), lambda task: run(task.progress))

    is_allowed = asking.is_allowed(workspace, question, endpoint)
    with st.container(horizontal=True):
        label = (
            _("Send {requests}", requests=count(requests, "request"))
            if requests
            else _("Allow it for new cases")
        )
        if requests or (scope == "all" and not is_allowed):
            button(label, send, (question, scope), type="primary", disabled=work.is_running)
        if is_allowed:
            button(
                _("Stop asking it of new cases"),
                partial(asking.allow, workspace, question, endpoint, False),
                question,
            )
    work.show()
