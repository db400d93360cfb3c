"""Buttons and uploaders whose action runs once, and the question before one that destroys."""

import contextlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

from core.base.errors import plain_message
from core.base.messages import Words
from core.base.translation import _
from core.workspace.form_fields import digest
from pages.widgets.forms.fields import Field
from pages.widgets.view import notice, show
from pages.widgets.visit import HAS_DIALOG, visit

Action = Callable[[], object]
"""It draws nothing. It may raise a FactloomError, or return an `Ask`."""


@dataclass(frozen=True)
class Ask:
    """What an action returns instead of acting. `act` runs if the answer is yes."""

    question: Words
    yes: str
    act: Action


def button(label: str, act: Action, about: object = "", **options: Any) -> None:
    """`about` names the thing that it acts on, so that a late click cannot reach whatever took its place."""
    name = digest(f"{label} {about}")
    draw_button(name, label, act, name, **options)
    show_refusal(name)


def delete_button(label: str, question: Words, delete: Action, about: object = "", **options: Any) -> None:
    button(label, lambda: Ask(question, _("Delete for good"), delete), about, **options)


def uploader(label: str, act: Callable[[Any], object], **options: Any) -> None:
    """Acts on what is dropped, and is empty again."""
    name = digest(label)
    key, used = f"upload_{name}_{visit().rounds[name]}", visit().rounds[name]

    def dropped() -> None:
        if upload := st.session_state.get(key):
            _perform(name, used, name, lambda: act(upload))

    st.file_uploader(label, key=key, on_change=dropped, **options)
    show_refusal(name)


def message_box(field: Field[str], hint: str, act: Callable[[Any], object], **options: Any) -> None:
    """One box for words and files. `act` gets what Streamlit's chat input gives."""
    name, key = digest(hint), field.new_key()

    def send(given: Any) -> None:
        field.fill(given.text)  # the box has emptied itself, so a refusal would lose the words
        act(given)
        field.fill(None)

    def sent(used: int) -> None:
        _perform(name, used, name, partial(send, st.session_state[key]))

    if field.entered and st.session_state.get("message_box") != key:
        st.session_state[key] = field.entered
    st.session_state["message_box"] = key
    st.chat_input(hint, key=key, on_submit=sent, args=[visit().rounds[name]], **options)
    show_refusal(name)


def draw_button(name: str, label: str, act: Action, place: str, prefix: str = "act", **options: Any) -> None:
    used = visit().rounds[name]
    st.button(
        label, key=f"{prefix}_{name}_{used}", on_click=_perform, args=(name, used, place, act), **options
    )


def show_refusal(place: str | None = None) -> None:
    """Without a place: wherever it belonged, if that is no longer drawn."""
    tab = visit()
    if tab.refusal and (tab.refusal[0] == place or not (place or tab.is_refusal_shown)):
        notice(tab.refusal[1], "error")
        tab.is_refusal_shown = True


def show_question() -> None:
    tab = visit()

    def drop() -> None:
        tab.question = None

    def draw(asked: Ask) -> None:
        show(asked.question)
        with st.container(horizontal=True):
            draw_button("yes", asked.yes, asked.act, "yes", type="primary")
            draw_button("no", _("Keep it"), drop, "no")

    if tab.question:
        st.dialog(_("Are you sure?"), on_dismiss=drop)(draw)(tab.question)


def perform(place: str, act: Action) -> bool:
    """For a component that sees to it that an action comes once. False if it was refused."""
    tab = visit()
    with tab.acting, _uninterrupted():
        tab.refusal = tab.question = None
        try:
            if isinstance(outcome := act(), Ask):
                tab.question = outcome
        except Exception as error:
            if not (message := plain_message(error)):
                raise
            tab.refusal = (place, message)
        return tab.refusal is None


def _perform(name: str, drawn_in: int, place: str, act: Action) -> None:
    tab = visit()
    with tab.acting, _uninterrupted():
        if tab.rounds[name] == drawn_in:
            tab.rounds[name] += 1
            if not perform(place, act) and st.session_state.get(HAS_DIALOG):
                return  # only the dialog is drawn again, and so it stays open
    st.rerun()  # the whole page, also from a dialog


@contextlib.contextmanager
def _uninterrupted() -> Iterator[None]:
    """The next click ends a run at its next use of the session's state, which could be halfway through an action.

    Streamlit has no public way to hold that off.
    """
    context = get_script_run_ctx()
    state = vars(context.session_state) if context else {}
    check, state["_yield_callback"] = state.get("_yield_callback"), lambda: None
    try:
        yield
    finally:
        state["_yield_callback"] = check
