"""Importing exports, and asking for the date order where a file leaves it open."""

from typing import Any

import streamlit as st

from core.base.errors import plain_message
from core.base.translation import N_, _
from core.files.date_order import AmbiguousDatesError
from core.intake.chat_import import import_chat
from core.workspace import Workspace
from pages.widgets import frame
from pages.widgets.controls import clear_uploader, saved, uploader_key
from pages.widgets.view import notice

_MOST_MEGABYTES = 200
"""The server holds an upload in memory."""
_ORDERS = {"dmy": N_("Day, month, year"), "mdy": N_("Month, day, year"), "ymd": N_("Year, month, day")}


def chat_intake(workspace: Workspace) -> None:
    dropped = st.file_uploader(
        _(
            "Drop exports from WhatsApp (.txt) or Telegram (.json or .html), a .zip of one with its media, "
            "or a table with time, user, group and text columns."
        ),
        max_upload_size=_MOST_MEGABYTES,
        accept_multiple_files=True,
        key=uploader_key("chats"),
    )
    st.checkbox(_("Include a Telegram account's one-to-one chats"), key="with_private")
    asking: list[tuple[Any, str]] = st.session_state.setdefault("ambiguous_chats", [])
    if dropped:
        for upload in dropped:
            _import(workspace, upload, None)
        clear_uploader("chats")
        st.rerun()
    for index, (upload, question) in enumerate(asking):
        notice(_("{question}. How does that phone write its dates?", question=str(question)), "warning")
        with st.container(horizontal=True):
            for order, title in (_ORDERS | {"": _("Do not import it")}).items():
                if st.button(_(title), key=f"order_{upload.file_id}_{order}"):
                    del asking[index]
                    if order:
                        _import(workspace, upload, order)
                    st.rerun()


def _import(workspace: Workspace, upload: Any, date_order: str | None) -> None:
    try:
        with st.spinner(_("Reading the chat")), saved(workspace, upload) as path:
            imported = import_chat(workspace, path, date_order, with_private=st.session_state["with_private"])
            frame.tell("\n".join(map(str, imported)))
    except AmbiguousDatesError as error:
        st.session_state["ambiguous_chats"].append((upload, str(error).rpartition(";")[0]))
    except Exception as error:
        if (message := plain_message(error)) is None:
            raise
        frame.tell(message, "error")
