"""Small controls that several pages need."""

import contextlib
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path, PureWindowsPath
from typing import Any, TypeVar

import streamlit as st

from core.progress import Progress
from core.workspace import Workspace, files
from pages.widgets.frame import explained
from pages.widgets.view import plain, show

Item = TypeVar("Item")


def delete_button(label: str, question: str, delete: Callable[[], None], key: str) -> None:
    @st.dialog(label)
    def confirm() -> None:
        show(question)
        with st.container(horizontal=True):
            if st.button("Delete for good", type="primary"):
                with explained():
                    delete()
                    st.rerun()
            if st.button("Keep it"):
                st.rerun()

    if st.button(label, key=key):
        confirm()


def one_page_of(items: Sequence[Item], size: int, key: str) -> Sequence[Item]:
    if len(items) <= size:
        return items
    starts = range(0, len(items), size)
    start = st.selectbox(
        "Showing",
        starts,
        format_func=lambda first: f"{first + 1:,} to {min(first + size, len(items)):,} of {len(items):,}",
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

    def update(stage: str, done: float) -> None:
        place.progress(min(max(done, 0.0), 1.0), plain(stage))

    try:
        yield update
    finally:
        place.empty()


def sections(names: Sequence[str], key: str) -> str:
    """Tabs of which only the open one is computed. The choice is part of the page's address."""
    if st.session_state.get(key) not in names:
        asked = st.query_params.get("view")
        st.session_state[key] = asked if asked in names else names[0]
    chosen = st.segmented_control("Section", names, key=key, required=True, label_visibility="collapsed")
    st.query_params["view"] = chosen
    return str(chosen)
