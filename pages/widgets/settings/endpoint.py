"""Connecting an LLM."""

from dataclasses import replace

import streamlit as st

from core.base.translation import _
from core.workspace import Workspace
from pages.widgets import frame
from pages.widgets.view import notice, quiet, show
from reports.narrative import endpoint as endpoints
from reports.narrative.endpoint import Endpoint
from reports.narrative.prompt import Prompt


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
    # Cleared on submit, so that a key typed for one address is not sent again with the next.
    with st.form(f"endpoint_{endpoint and endpoint.address}", border=False, clear_on_submit=True):
        address = st.text_input(
            _("Address"),
            endpoint.address if endpoint else "",
            placeholder="http://localhost:11434/v1",
            disabled=fixed,
        )
        key = st.text_input(_("Key (a local server needs none)"), type="password", autocomplete="off")
        timeout_s = st.number_input(
            _("Seconds to wait for an answer"), 1, 3600, max(int(endpoint.timeout_s), 1) if endpoint else 60
        )
        context = st.number_input(
            _("The model's context, in tokens"),
            min_value=1,
            value=endpoint.context if endpoint else endpoints.DEFAULT_CONTEXT,
            help=_("A long transcript is cut to fit. Ollama has 4,096 unless you raise it."),
        )
        if st.form_submit_button(_("Save the address"), type="primary"):
            with frame.explained():
                address = address.strip() and endpoints.checked_address(address)
                endpoints.save_endpoint(
                    workspace,
                    address,
                    endpoint.llm if endpoint and endpoint.address == address else "",
                    timeout_s,
                    context,
                )
                if key:
                    st.session_state["llm_keys"] = {address: key}
                st.session_state.pop("llms", None)
                st.rerun()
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

    if "llms" not in st.session_state:
        st.session_state["llms"] = []
        with frame.explained(), st.spinner(_("Asking the server for its models")):
            st.session_state["llms"] = list_llms(
                replace(endpoint, llm="", timeout_s=min(endpoint.timeout_s, 5))
            )
    offered = list(dict.fromkeys(filter(None, [endpoint.llm, *st.session_state["llms"]])))
    llm = st.selectbox(_("Language model"), offered, 0 if endpoint.llm else None, accept_new_options=True)
    if llm and llm != endpoint.llm:
        endpoints.save_endpoint(workspace, endpoint.address, llm, endpoint.timeout_s, endpoint.context)
        endpoint = replace(endpoint, llm=llm)
    show(quiet(endpoint.destination))
    if st.button(_("Test the connection")):
        with frame.explained(), st.spinner(_("Asking the server")):
            if endpoint.llm:
                complete(endpoint, Prompt(_("This is a connection test."), _("Reply with one word.")))
            else:
                st.session_state["llms"] = list_llms(endpoint)
            notice(_("{llm} answered. No case was sent.", llm=endpoint.llm or _("The server")), "success")
