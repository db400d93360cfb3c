"""Editing the prompt, and asking the LLM."""

from typing import Any

import streamlit as st

from core.review.assess import Assessment
from core.text.language import NAMES
from core.workspace import Workspace
from pages.widgets import frame
from pages.widgets.settings.endpoint import current_endpoint
from pages.widgets.typed import Typed
from pages.widgets.view import notice, quiet, show, table
from reports.drawing.markup import tag
from reports.narrative import templates, writing


def prompt_panel(workspace: Workspace, assessment: Assessment, code: str, stream_into: Any) -> None:
    endpoint, saved = current_endpoint(workspace), templates.load_templates(workspace)
    if endpoint is None:
        notice(
            "No LLM is connected, so the built-in narrative is used; you can edit its template here. "
            "To connect Ollama, LM Studio, OpenAI or another server, open Settings."
        )
    left, right = st.columns(2)
    name = left.selectbox(
        "Template", saved, list(saved).index(templates.DEFAULT_PROMPT if endpoint else templates.BUILT_IN)
    )
    is_prompt = name != templates.BUILT_IN
    language = right.selectbox(
        "Write in",
        list(NAMES.values()),
        list(NAMES).index(code),
        accept_new_options=True,
        disabled=not is_prompt,
    )
    typed = Typed(workspace, "", f"template {name}")
    template = typed.area("Prompt" if is_prompt else "Its text", saved[name], height=280)
    with st.container(horizontal=True):
        regenerate = is_prompt and st.button("Regenerate", type="primary", disabled=endpoint is None)
        _template_buttons(workspace, name, template, typed)
    if endpoint and is_prompt:
        show(quiet(endpoint.destination, " Sharers' names and phone numbers are replaced first."))
    with st.expander("Placeholders"):
        rows = [(f"{{{placeholder}}}", meaning) for placeholder, meaning in templates.PLACEHOLDERS.items()]
        show(
            table([], rows),
            quiet("A transcript is cut to fit the LLM's context, evidence first."),
        )
    if not is_prompt:
        return
    prompt = writing.prompt_for(workspace, assessment, template, language)
    with st.expander("Preview exactly what will be sent"):
        show(tag("p", prompt.whole, class_="prose quiet"))
    if regenerate and endpoint:

        def on_text(text: str) -> None:
            stream_into.html(tag("div", text or "Waiting for the LLM…", class_="prose notice"))

        on_text("")
        outcome = writing.narrate(workspace, assessment, endpoint, prompt, on_text)
        for warning in outcome.warnings[:1] if outcome.failed else prompt.warnings:
            frame.tell(warning + " The narrative below is unchanged." * outcome.failed, "warning")
        st.rerun()


def _template_buttons(workspace: Workspace, name: str, template: str, typed: Typed) -> None:
    def store(under: str, text: str | None, message: str) -> None:
        with frame.explained():
            templates.save_template(workspace, under, text)
            typed.replace(None)
            frame.tell(message)
            st.rerun()

    if st.button("Save template"):
        store(name, template, f"Saved “{name}”.")
    with st.popover("Save as"), st.form("save_as", border=False):
        new_name = st.text_input("Name of the new template").strip()
        if st.form_submit_button("Save"):
            store(new_name, template, f"Saved “{new_name}”.")
    if st.button("Reset" if name in templates.SHIPPED else "Remove"):
        store(name, None, f"“{name}” was {'reset' if name in templates.SHIPPED else 'removed'}.")
