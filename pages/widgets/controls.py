"""Small controls that several pages need."""

import contextlib
import dataclasses
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path, PureWindowsPath
from typing import Any, TypeVar

import streamlit as st

from core.base.messages import Message
from core.base.phrasing import figure
from core.base.progress import Progress
from core.base.translation import _
from core.containment.thresholds import Settings
from core.workspace import Workspace, files
from pages.widgets.frame import dialog, explained
from pages.widgets.view import plain, show

Item = TypeVar("Item")
Edited = TypeVar("Edited", bound=Settings)


def delete_button(label: str, question: str, delete: Callable[[], None], key: str) -> None:
    @dialog(label)
    def confirm() -> None:
        show(question)
        with st.container(horizontal=True):
            if st.button(_("Delete for good"), type="primary"):
                with explained():
                    delete()
                    st.rerun()
            if st.button(_("Keep it")):
                st.rerun()

    if st.button(label, key=key):
        confirm()


def one_page_of(items: Sequence[Item], size: int, key: str) -> Sequence[Item]:
    if len(items) <= size:
        return items
    starts = range(0, len(items), size)
    start = st.selectbox(
        _("Showing"),
        starts,
        format_func=lambda first: _(
            "{first} to {first_2} of {n}",
            first=figure(first + 1, ","),
            first_2=figure(min(first + size, len(items)), ","),
            n=figure(len(items), ","),
        ),
        key=key,
        width=240,
        label_visibility="collapsed",
    )
    return items[start : start + size]


def uploader_key(name: str) -> str:
    return f"{name}_{st.session_state.get(f'{name}_round', 0)}"


def clear_uploader(name: str) -> None:
    st.session_state[f"{name}_round"] = st.session_state.get(f"{name}_round", 0) + 1


@contextlib.contextmanager
def saved(workspace: Workspace, upload: Any) -> Iterator[Path]:
    """An upload as a file under its own name, for as long as the block runs."""
    name = "".join("_" if letter in '<>:"|?*\0' else letter for letter in PureWindowsPath(upload.name).name)
    with files.scratch(workspace) as folder:
        path = folder / (name.encode()[-200:].decode(errors="ignore").strip(". ") or "upload")
        path.write_bytes(upload.getbuffer())
        yield path


@contextlib.contextmanager
def progress_bar() -> Iterator[Progress]:
    place = st.empty()

    def update(stage: Message, done: float) -> None:
        place.progress(min(max(done, 0.0), 1.0), plain(str(stage)))

    try:
        yield update
    finally:
        place.empty()


def sections(names: Sequence[str], key: str) -> str:
    """Tabs of which only the open one is computed. The choice is part of the page's address."""
    if st.session_state.get(key) not in names:
        asked = st.query_params.get("view")
        st.session_state[key] = asked if asked in names else names[0]
    chosen = st.segmented_control(
        _("Section"), names, key=key, format_func=_, required=True, label_visibility="collapsed"
    )
    st.query_params["view"] = str(chosen)
    return str(chosen)


def addressed(name: str) -> int | None:
    """A whole number in the page's address."""
    written = st.query_params.get(name, "")
    return int(written) if written.isascii() and written.isdecimal() and len(written) < 16 else None


def settings_form(current: Edited, key: str, action: str) -> Edited:
    """A field for each declared number. Gives the edited settings once they are submitted."""
    with st.form(f"{key}_{hash(current)}", border=False):
        columns, values = st.columns(3), {}
        for index, each in enumerate(dataclasses.fields(current)):
            low, high = map(float, each.metadata["range"])
            values[each.name] = columns[index % 3].number_input(
                _(each.metadata["title"]),
                low,
                high,
                float(getattr(current, each.name)),
                0.05 if high == 1 else 1.0,
                "%g",
            )
        return dataclasses.replace(current, **values) if st.form_submit_button(action) else current
