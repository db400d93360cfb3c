"""Editing the prompt, and asking the LLM."""

from typing import Any

import streamlit as st

from core.base.phrasing import capital
from core.base.translation import _
from core.review.assess import Assessment
from core.text.language import NAMES, language_code, language_name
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
            _(
                "No LLM is connected, so the built-in narrative is used; you can edit its template here. "
                "To connect Ollama, LM Studio, OpenAI or another server, open Settings."
            )
        )
    left, right = st.columns(2)
    name = left.selectbox(
        _("Template"),
        saved,
        list(saved).index(templates.DEFAULT_PROMPT if endpoint else templates.BUILT_IN),
        _,
    )
    is_prompt = name != templates.BUILT_IN
    language = right.selectbox(
        _("Write in"),
        list(NAMES.values()),
        list(NAMES).index(code),
        lambda name: capital(language_name(language_code(name))) if name in NAMES.values() else name,
        accept_new_options=True,
        disabled=not is_prompt,
    )
    typed = Typed(workspace, "", f"template {name}")
    template = typed.area(_("Prompt") if is_prompt else _("Its text"), saved[name], height=280)
    with st.container(horizontal=True):
        regenerate = is_prompt and st.button(_("Regenerate"), type="primary", disabled=endpoint is None)
        is_refused = _template_buttons(workspace, name, template, typed)
    if endpoint and is_prompt:
        show(quiet(str(endpoint.destination), _(" Sharers' names and phone numbers are replaced first.")))
    with st.expander(_("Placeholders")):
        rows = [(f"{{{placeholder}}}", _(meaning)) for placeholder, meaning in templates.PLACEHOLDERS.items()]
        show(
            table([], rows),
            quiet(_("A transcript is cut to fit the LLM's context, evidence first.")),
        )
    if not is_prompt or is_refused:
        return
    prompt = writing.prompt_for(workspace, assessment, template, language)
    with st.expander(_("Preview exactly what will be sent")):
        show(tag("p", prompt.whole, class_="prose quiet"))
    if regenerate and endpoint:

        def on_text(text: str) -> None:
            stream_into.html(tag("div", text or _("Waiting for the LLM…"), class_="prose notice"))

        on_text("")
        outcome = writing.narrate(workspace, assessment, endpoint, prompt, on_text)
        for warning in outcome.warnings[:1] if outcome.failed else prompt.warnings:
            frame.tell(
                str(warning) + (_(" The narrative below is unchanged.") if outcome.failed else ""), "warning"
            )
        st.rerun()


def _template_buttons(workspace: Workspace, name: str, template: str, typed: Typed) -> bool:
    """Whether one was pressed and refused. One that succeeds redraws the page."""
    refused: list[str] = []

    def store(under: str, text: str | None, message: str) -> None:
        with frame.explained():
            templates.save_template(workspace, under, text)
            typed.replace(None)
            frame.tell(message)
            st.rerun()
        refused.append(under)

    if st.button(_("Save template")):
        store(name, template, _("Saved “{name}”.", name=name))
    with st.popover(_("Save as")), st.form("save_as", border=False):
        new_name = st.text_input(_("Name of the new template")).strip()
        if st.form_submit_button(_("Save")):
            store(new_name, template, _("Saved “{new_name}”.", new_name=new_name))
    if st.button(_("Reset") if name in templates.SHIPPED else _("Remove")):
        store(
            name,
            None,
            _(
                "“{name}” was {value}.",
                name=name,
                value=_("reset") if name in templates.SHIPPED else _("removed"),
            ),
        )
    return bool(refused)
