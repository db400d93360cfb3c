"""Who is at this browser: the one who signed in, else the name that was given once."""

from urllib.parse import quote, unquote

import streamlit as st

from core.base.translation import _
from core.desk import casework
from core.workspace import Workspace, drafts, form_fields
from pages.widgets.view import plain

_COOKIE = "factloom_name"
_REMEMBER = """export default function ({ data }) {
  document.cookie = `${data}; path=/; max-age=31536000; samesite=strict`;
}"""


def person() -> str:
    """Empty until they have said."""
    if st.user.get("is_logged_in"):
        return str(st.user.get("name") or st.user.get("email"))
    if "person" not in st.session_state:
        kept = st.context.cookies.get(_COOKIE)
        st.session_state["person"] = unquote(kept)[:120] if isinstance(kept, str) else ""
    return st.session_state["person"]


def name_field(key: str) -> None:
    """For a form that signs something. `signer` reads it."""
    if not person():
        st.text_input(
            _("Your name"), key=f"{key}_name", help=_("Asked once. It goes with your verdicts and notes.")
        )


def signer(workspace: Workspace, key: str, adopt: bool = True) -> str:
    """Whoever gives a name for the first time keeps the draft that they began without one."""
    if typed := st.session_state.get(f"{key}_name", "").strip():
        if adopt and not person():
            drafts.adopt(workspace, casework.person(workspace, typed))
            form_fields.adopt(workspace, casework.person(workspace, typed))
        st.session_state["person"] = casework.person(workspace, typed)
    return person()


def name_control(workspace: Workspace) -> None:
    if st.user.get("is_logged_in"):
        st.button(plain(_("Sign out {person}", person=person())), type="tertiary", on_click=st.logout)
        return

    def rename() -> None:
        signer(workspace, "who")

    with (
        st.popover(plain(person()) or _("Who are you?"), type="tertiary"),
        st.form("who", border=False, clear_on_submit=True),
    ):
        st.text_input(_("Name for your verdicts, notes and model draft"), key="who_name")
        st.form_submit_button(_("Use this name"), on_click=rename)
    if person():
        remember(_COOKIE, person())


def remember(cookie: str, value: str) -> None:
    with st.container(key=f"unseen_{cookie}"):
        st.components.v2.component("remember", js=_REMEMBER)(data=f"{cookie}={quote(value)}", key=cookie)
