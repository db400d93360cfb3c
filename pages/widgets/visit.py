"""What one browser tab holds between the runs of its pages."""

import threading
import uuid
from collections import Counter
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal
from urllib.parse import unquote

import streamlit as st

from core.base.messages import Words

if TYPE_CHECKING:
    from pages.widgets.forms.actions import Ask

Tone = Literal["info", "success", "warning", "error"]
HAS_DIALOG = "has_dialog"
NAME_COOKIE, BROWSER_COOKIE = "factloom_name", "factloom_browser"


@dataclass
class Visit:
    browser: str
    """A random id, which the browser keeps."""
    name: str
    page: str = ""
    has_edited_model: bool = False
    """Those who give no name share one draft. It follows only somebody who worked on it."""
    messages: list[tuple[Words, Tone]] = field(default_factory=list)
    """For the top of the next run."""
    refusal: tuple[str, Words] | None = None
    """Why the last action failed, with the form or button that it belongs beside."""
    is_refusal_shown: bool = False
    question: "Ask | None" = None
    destination: tuple[str, dict[str, str]] | None = None
    rounds: Counter[str] = field(default_factory=Counter)
    """By button or field. Part of the widget's key, so that a new round makes a new widget."""
    acting: threading.RLock = field(default_factory=threading.RLock)


def visit() -> Visit:
    if "visit" not in st.session_state:
        st.session_state["visit"] = Visit(_cookie(BROWSER_COOKIE) or uuid.uuid4().hex, _cookie(NAME_COOKIE))
    return st.session_state["visit"]


def person() -> str:
    """The one who signed in, else the name that was given once. Empty until they have said."""
    return str(st.user.get("name") or st.user.get("email")) if st.user.get("is_logged_in") else visit().name


def owner() -> str:
    """Of what is entered in forms."""
    return person() or f"browser {visit().browser}"


def tell(message: Words, tone: Tone = "success") -> None:
    visit().messages.append((message, tone))


def go_next(page: str, **parameters: str) -> None:
    """For an action, which runs before any page is drawn."""
    visit().destination = (page, parameters)


def _cookie(name: str) -> str:
    kept = st.context.cookies.get(name)
    return unquote(kept)[:120] if isinstance(kept, str) else ""
