"""Small controls that several pages need."""

import contextlib
import dataclasses
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path, PureWindowsPath
from typing import Any, TypeVar

import streamlit as st

from core.base.translation import _, language, writing_in
from core.containment.thresholds import Settings
from core.workspace import Workspace, files
from pages.widgets.forms import Form

Item = TypeVar("Item")
Edited = TypeVar("Edited", bound=Settings)


def download_button(
    label: str, make: Callable[[], bytes | str], name: str, mime: str | None = None, **options: Any
) -> None:
    """Streamlit makes the file outside the page's run, where the reader's language is not known."""
    st.download_button(label, writing_in(language())(make), name, mime, on_click="ignore", **options)


def one_page_of(items: Sequence[Item], size: int, key: str) -> Sequence[Item]:
    if len(items) <= size:
        return items
    starts = range(0, len(items), size)
    start = st.selectbox(
        _("Showing"),
        starts,
        format_func=lambda first: _(
            "{first:,} to {last:,} of {n:,}",
            first=first + 1,
            last=min(first + size, len(items)),
            n=len(items),
        ),
        key=key,
        width=240,
        label_visibility="collapsed",
    )
    return items[start : start + size]


@contextlib.contextmanager
def saved(workspace: Workspace, upload: Any) -> Iterator[Path]:
    """An upload as a file under its own name, for as long as the block runs."""
    name = "".join("_" if letter in '<>:"|?*\0' else letter for letter in PureWindowsPath(upload.name).name)
    with files.scratch(workspace) as folder:
        path = folder / (name.encode()[-200:].decode(errors="ignore").strip(". ") or "upload")
        path.write_bytes(upload.getbuffer())
        yield path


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


def settings_form(
    workspace: Workspace, current: Edited, label: str, save: Callable[[Edited], object]
) -> None:
    """A field for each declared number."""
    with Form(workspace, name := type(current).__name__) as form:
        columns, fields = st.columns(3), {}
        for index, each in enumerate(dataclasses.fields(current)):
            low, high = map(float, each.metadata["range"])
            with columns[index % 3]:
                fields[each.name] = form.number(
                    f"{name} {each.name}",
                    _(each.metadata["title"]),
                    float(getattr(current, each.name)),
                    min_value=low,
                    max_value=high,
                    step=0.05 if high == 1 else 1.0,
                    format="%g",
                )
        form.button(
            label,
            lambda: save(dataclasses.replace(current, **{key: each.value for key, each in fields.items()})),
        )
