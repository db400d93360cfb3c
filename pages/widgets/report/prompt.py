"""Editing the prompt, and asking the LLM."""

import streamlit as st

from core.base.messages import Message, Words, joined
from core.base.phrasing import capital
from core.base.translation import _
from core.jobs.tasks import Task
from core.review.assess import Assessment
from core.text.language import NAMES, language_code, language_name
from core.workspace import Workspace
from pages.widgets import frame
from pages.widgets.forms import Ask, Field, Form, Work
from pages.widgets.settings.endpoint import current_endpoint
from pages.widgets.view import notice, quiet, show, table
from pages.widgets.visit import tell
from reports.drawing.markup import tag
from reports.narrative import templates, writing
from reports.narrative.prompt import Prompt


def narrative_in_progress(workspace: Workspace, assessment: Assessment) -> Work:
    """Shows the LLM's reply as it grows, and then whatever went wrong."""
    work = Work(workspace, f"narrative {assessment.case.id}")
    work.show()
    if warnings := work.take():
        tell(joined(" ", warnings), "warning")
        st.rerun()
    return work


def prompt_panel(workspace: Workspace, assessment: Assessment, code: str, work: Work) -> None:
    endpoint, saved = current_endpoint(workspace), templates.load_templates(workspace)
    if endpoint is None:
        notice(
            _(
                "No LLM is connected, so the built-in narrative is used; you can edit its template here. "
                "To connect Ollama, LM Studio, OpenAI or another server, open Settings."
            )
        )

    def prompt() -> Prompt:
        return writing.prompt_for(workspace, assessment, template.value, language.value)

    def regenerate() -> None:
        asked = prompt()

        def narrate(task: Task) -> list[Words]:
            assert endpoint
            outcome = writing.narrate(workspace, assessment, endpoint, asked, task.show)
            if outcome.failed:
                return [outcome.warnings[0], Message("The narrative below is unchanged.")]
            return list(asked.warnings)

        work.start(Message("Waiting for the LLM…"), narrate)

    with Form(workspace, "choice of template", horizontal=True) as form:
        usual = templates.DEFAULT_PROMPT if endpoint else templates.BUILT_IN
        chosen = form.select("template", _("Template"), saved, usual, format_func=_title)
        name = chosen.value if chosen.value in saved else usual
        is_prompt = name != templates.BUILT_IN
        language = form.select(
            f"narrative language {code}",
            _("Write in"),
            list(NAMES.values()),
            NAMES[code],
            format_func=lambda name: (
                capital(language_name(language_code(name))) if name in NAMES.values() else name
            ),
            accept_new_options=True,
            disabled=not is_prompt,
        )
    with Form(workspace, f"template {name}") as form:
        label = _("Prompt") if is_prompt else _("Its text")
        template = form.area(f"template {name}", label, saved[name], height=280, on_change="rerun")
        with st.container(horizontal=True):
            if is_prompt:
                form.button(
                    _("Regenerate"),
                    regenerate,
                    clears=False,
                    type="primary",
                    disabled=work.is_running or not endpoint,
                )
            _template_buttons(workspace, form, chosen, name, template)
    if endpoint and is_prompt:
        show(quiet(endpoint.destination, _(" Sharers' names and phone numbers are replaced first.")))
    with st.expander(_("Placeholders")):
        rows = [(f"{{{placeholder}}}", _(meaning)) for placeholder, meaning in templates.PLACEHOLDERS.items()]
        show(table([], rows), quiet(_("A transcript is cut to fit the LLM's context, evidence first.")))
    if is_prompt:
        with st.expander(_("Preview exactly what will be sent")), frame.explained():
            show(tag("p", prompt().whole, class_="prose quiet"))


def _title(name: str) -> str:
    return _(name) if name in templates.SHIPPED else name


def _template_buttons(
    workspace: Workspace, form: Form, chosen: Field[str], name: str, template: Field[str]
) -> None:
    def store(under: str) -> None:
        templates.save_template(workspace, under, template.value)
        for field in (template, Field(workspace, "", f"template {under}", "")):
            field.fill(None)
        chosen.fill(under)
        tell(_("Saved “{name}”.", name=_title(under)))

    def save_as() -> object:
        typed = new_name.value.strip()
        known = {_title(each).casefold(): each for each in templates.load_templates(workspace)}
        if namesake := known.get(typed.casefold()):
            question = _("There is a template called “{name}” already.", name=_title(namesake))
            return Ask(question, _("Replace it"), lambda: store(namesake))
        store(typed)
        return None

    form.button(_("Save template"), lambda: store(name))
    with st.popover(_("Save as")), Form(workspace, "new template") as naming:
        new_name = naming.text("new template", _("Name of the new template"))
        naming.button(_("Save"), save_as)
    label = _("Reset") if name in templates.SHIPPED else _("Remove")
    question = _("The desk's own text of “{name}” will go.", name=_title(name))
    form.button(label, lambda: Ask(question, label, lambda: templates.save_template(workspace, name, None)))
