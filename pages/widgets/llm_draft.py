"""Asking the LLM for a draft, through a prompt that the desk can edit."""

from collections.abc import Callable
from dataclasses import dataclass

import streamlit as st

from core.base.messages import Message
from core.base.translation import _
from core.workspace import Workspace
from pages.widgets.forms import Form, Work
from pages.widgets.settings.endpoint import current_endpoint
from pages.widgets.view import notice, quiet, show
from reports.drawing.markup import tag
from reports.markdown.tree import parse, without_links
from reports.markdown.writing import as_html
from reports.narrative.explanation import Task, draft
from reports.narrative.prompt import Prompt


@dataclass(frozen=True)
class DraftOffer:
    title: str
    task: Task
    prompt: Callable[[str], Prompt]
    """From the task's words."""
    problems: Callable[[str], list[str]]
    """What a draft says that the evidence does not."""
    taking: str
    take: Callable[[str, str], object]
    """It gets the draft, and the LLM's name."""


def draft_offer(workspace: Workspace, about: str, offer: DraftOffer) -> None:
    """The draft is only shown, until the analyst takes it."""
    if not (endpoint := current_endpoint(workspace)):
        return
    work = Work(workspace, f"{offer.task.setting} {about}")

    def write() -> None:
        offer.task.save(workspace, task.value)
        asked = offer.prompt(task.value)
        work.start(Message("Asking the LLM"), lambda _task: draft(endpoint, asked))

    def take() -> None:
        offer.take(*work.result)
        work.forget()

    with st.expander(offer.title), Form(workspace, offer.task.setting) as form:
        task = form.area(offer.task.setting, _("Prompt"), offer.task.saved(workspace), on_change="rerun")
        sent = tag("p", offer.prompt(task.value).whole, class_="prose quiet")
        show(
            quiet(endpoint.destination), tag("details", tag("summary", _("Exactly what will be sent")), sent)
        )
        form.button(_("Write a draft"), write, disabled=work.is_running)
        work.show()
        if work.result:
            text = work.result[0]
            show(
                tag("div", as_html(without_links(parse(text))), class_="formatted"),
                quiet(_("Machine-written. Check it against the sources.")),
            )
            if problems := offer.problems(text):
                notice("\n".join(problems), "warning")
            form.button(offer.taking, take, clears=False)
