"""Text areas that keep what each person types, through any click, reload or restart."""

import hashlib
import re
from pathlib import Path
from typing import Any

import streamlit as st

from core.workspace import Workspace, form_fields
from pages.widgets.person import person

_SCRIPT = Path(__file__).with_name("typed.js").read_text(encoding="utf-8")
_KEY = re.compile(r"typed_([0-9a-f]*)_([0-9a-f]+)_\d+")


class Typed:
    """One field, of a case or (with an empty id) of the desk. Its page calls `keep_typing`."""

    def __init__(self, workspace: Workspace, case_id: str, name: str) -> None:
        self._workspace, self._case_id = workspace, case_id
        self._field = hashlib.sha256(name.encode()).hexdigest()[:12]

    def area(self, label: str, saved: str = "", **options: Any) -> str:
        """Shows the person's unsaved text, else the `saved` one."""
        if self._key not in st.session_state:
            st.session_state[self._key] = saved if self.unsaved is None else self.unsaved
        return str(st.text_area(label, key=self._key, **options))

    @property
    def text(self) -> str:
        return str(st.session_state.get(self._key, ""))

    @property
    def unsaved(self) -> str | None:
        return form_fields.get(self._workspace, person(), self._case_id, self._field)

    def append(self, text: str) -> None:
        """For a button's callback."""
        before = self.text if self.unsaved is None else self.unsaved
        self.replace("\n".join(filter(None, [before.rstrip(), text])))

    def replace(self, text: str | None) -> None:
        """None goes back to the saved text."""
        _replace(self._workspace, self._case_id, self._field, text)

    @property
    def _key(self) -> str:
        return _key(self._case_id, self._field)


@st.fragment
def keep_typing(workspace: Workspace) -> None:
    def store() -> None:
        sent = st.session_state["typing"].get("typed") or {"texts": {}}
        st.session_state["typing_heard"] = sent["texts"]
        for key, text in sent["texts"].items():
            if (found := _KEY.fullmatch(key)) and sent["isLeftOver"]:
                _replace(workspace, found[1], found[2], str(text))
                st.session_state["typing_recovered"] = True
            elif found and key == _key(found[1], found[2]):  # else it was saved meanwhile
                form_fields.put(workspace, person(), found[1], found[2], str(text))

    with st.container(key="unseen_typing"):
        st.components.v2.component("typing", js=_SCRIPT)(
            data={"person": person(), "heard": st.session_state.get("typing_heard", {})},
            key="typing",
            on_typed_change=store,
        )
    if st.session_state.pop("typing_recovered", False):
        st.rerun()


def _key(case_id: str, field: str) -> str:
    """A new round makes a new widget, which starts from the stored text."""
    return f"typed_{case_id}_{field}_{st.session_state.get(f'round_{case_id}_{field}', 0)}"


def _replace(workspace: Workspace, case_id: str, field: str, text: str | None) -> None:
    form_fields.put(workspace, person(), case_id, field, text)
    name = f"round_{case_id}_{field}"
    st.session_state[name] = st.session_state.get(name, 0) + 1
