"""Connecting an LLM."""

from dataclasses import replace
from functools import partial

import streamlit as st

from core.base.messages import Message
from core.base.translation import _
from core.jobs.tasks import Task
from core.workspace import Workspace
from pages.widgets.forms import Form, Work, button
from pages.widgets.view import notice, quiet, show
from reports.narrative import endpoint as endpoints
from reports.narrative.endpoint import Endpoint
from reports.narrative.prompt import Prompt

_MODELS, _TEST = "llm models", "llm test"


def current_endpoint(workspace: Workspace) -> Endpoint | None:
    return endpoints.configured_endpoint(workspace, st.session_state.get("llm_keys"))


def endpoint_settings(workspace: Workspace) -> None:
    endpoint, fixed = current_endpoint(workspace), bool(endpoints.environment_address())
    if fixed:
        notice(
            _(
                "The address is set by this server's environment (OPENAI_BASE_URL), so it cannot be changed here."
            )
        )

    def save() -> None:
        checked = address.value.strip() and endpoints.checked_address(address.value)
        llm = endpoint.llm if endpoint and endpoint.address == checked else ""
        endpoints.save_endpoint(workspace, checked, llm, timeout_s.value, context.value)
        if key.value:
            st.session_state["llm_keys"] = {checked: key.value}
        for name in (_MODELS, _TEST):
            Work(workspace, name).forget()

    with Form(workspace, "llm") as form:
        example = "http://localhost:11434/v1"
        address = form.text(
            "llm address",
            _("Address"),
            endpoint.address if endpoint else "",
            placeholder=example,
            disabled=fixed,
        )
        key = form.secret("llm key", _("Key (a local server needs none)"))
        seconds = max(int(endpoint.timeout_s), 1) if endpoint else 60
        timeout_s = form.number(
            "llm timeout", _("Seconds to wait for an answer"), seconds, min_value=1, max_value=3600
        )
        context = form.number(
            "llm context",
            _("The model's context, in tokens"),
            endpoint.context if endpoint else endpoints.DEFAULT_CONTEXT,
            min_value=1,
            help=_("A long transcript is cut to fit. Ollama has 4,096 unless you raise it."),
        )
        form.button(_("Save the address"), save, type="primary")
    show(
        quiet(
            _(
                "Ollama listens at http://localhost:11434/v1 and LM Studio at http://localhost:1234/v1; "
                "OpenAI is {openai_address}. Leave the address empty to use no LLM. The key is held in "
                "memory until you reload or close this tab; to keep one, set OPENAI_API_KEY.",
                openai_address=endpoints.OPENAI_ADDRESS,
            )
        )
    )
    if endpoint:
        _choose_llm(workspace, endpoint)


def _choose_llm(workspace: Workspace, endpoint: Endpoint) -> None:
    from reports.narrative.client import complete, list_llms

    def choose() -> None:
        llm = st.session_state["llm"] or ""
        endpoints.save_endpoint(workspace, endpoint.address, llm, endpoint.timeout_s, endpoint.context)

    def answer(_task: Task) -> Message:
        if endpoint.llm:
            complete(endpoint, Prompt("This is a connection test.", "Reply with one word."))
        else:
            list_llms(endpoint)
        return Message("{llm} answered. No case was sent.", llm=endpoint.llm or Message("The server"))

    if not Work(workspace, _MODELS).is_known:
        unchosen = replace(endpoint, llm="", timeout_s=min(endpoint.timeout_s, 5))
        Work(workspace, _MODELS).start(
            Message("Asking the server for its models"), lambda _task: list_llms(unchosen)
        )
    listing, test = Work(workspace, _MODELS), Work(workspace, _TEST)
    listing.show()
    st.session_state["llm"] = endpoint.llm or None
    offered = list(dict.fromkeys(filter(None, [endpoint.llm, *(listing.result or ())])))
    st.selectbox(_("Language model"), offered, key="llm", on_change=choose, accept_new_options=True)
    show(quiet(endpoint.destination))
    button(_("Test the connection"), partial(test.start, Message("Asking the server"), answer))
    test.show()
    if test.result:
        notice(test.result, "success")
