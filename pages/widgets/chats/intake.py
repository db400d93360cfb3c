"""Importing exports, and asking for the date order where a file leaves it open."""

from functools import partial
from typing import Any

import streamlit as st

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.translation import N_, _
from core.files.date_order import AmbiguousDatesError
from core.intake.chat_import import Imported, import_chat
from core.workspace import Workspace, chats
from pages.widgets.controls import saved
from pages.widgets.forms import Form, Work, button, uploader
from pages.widgets.view import notice
from pages.widgets.visit import tell

_MOST_MEGABYTES = 200
"""The server holds an upload in memory."""
_ORDERS = {"dmy": N_("Day, month, year"), "mdy": N_("Month, day, year"), "ymd": N_("Year, month, day")}


def chat_intake(workspace: Workspace) -> None:
    work = Work(workspace, "chat import")
    undated: list[tuple[Any, Message]] = st.session_state.setdefault("undated_chats", [])

    def start(uploads: list[Any], date_order: str | None = None) -> None:
        if Work(workspace, "chat import").is_running:
            raise FactloomError("Another chat is still being read; drop this one when that has finished.")
        options = {"date_order": date_order, "with_private": with_private.value, "group": into.value}
        work.start(
            Message("Reading the chat"),
            lambda _task: [(each, _read(workspace, each, options)) for each in uploads],
        )

    def dropped(uploads: list[Any]) -> None:
        start(uploads)
        into.fill(None)  # or the next file would go there too

    def answer(asked: tuple[Any, Message], date_order: str) -> None:
        if date_order:
            start([asked[0]], date_order)
        undated.remove(asked)

    for upload, outcome in work.take() or ():
        if isinstance(outcome, AmbiguousDatesError):
            undated.append((upload, outcome.doubt))
        elif isinstance(outcome, FactloomError):
            tell(outcome.message, "error")
        else:
            tell("\n".join(map(str, outcome)))
    if work.result:
        st.rerun()
    label = _(
        "Drop exports from WhatsApp (.txt) or Telegram (.json or .html), a .zip of one with its media, "
        "or a table with time, user, group and text columns."
    )
    uploader(label, dropped, max_upload_size=_MOST_MEGABYTES, accept_multiple_files=True)
    with Form(workspace, "chat import") as form:
        with_private = form.checkbox("private chats", _("Include a Telegram account's one-to-one chats"))
        groups = ["", *(each.name for each in chats.groups(workspace))]
        label = _("Import into a group that is here already")
        into = form.select(
            "into group",
            label,
            groups,
            "",
            format_func=lambda name: name or _("Let the messages decide"),
            width=360,
        )
    work.show()
    for asked in undated:
        notice(_("{question}. How does that phone write its dates?", question=asked[1]), "warning")
        with st.container(horizontal=True):
            for order, title in (_ORDERS | {"": N_("Do not import it")}).items():
                button(_(title), partial(answer, asked, order), asked[0].file_id)


def _read(workspace: Workspace, upload: Any, options: dict[str, Any]) -> list[Imported] | FactloomError:
    """One bad file does not stop the others."""
    try:
        with saved(workspace, upload) as path:
            return import_chat(workspace, path, **options)
    except FactloomError as error:
        return error
