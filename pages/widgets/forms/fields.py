"""A form's field, whose value is kept for its person or browser through any click, reload or restart."""

import json
import re
from pathlib import Path
from typing import Any, Generic, TypeVar

import streamlit as st

from core.workspace import Workspace, form_fields
from core.workspace.form_fields import digest
from pages.widgets.visit import BROWSER_COOKIE, NAME_COOKIE, owner, visit

Value = TypeVar("Value")
_SCRIPT = Path(__file__).with_name("browser.js").read_text(encoding="utf-8")
_TYPED_KEY = re.compile(
    r"typed_(?P<case>[0-9a-f]*)_(?P<field>[0-9a-f]+)_(?P<saved>[0-9a-f]+)_\w+_(?P<round>\d+)"
)


class Field(Generic[Value]):
    """`name` tells it from the other fields of its case or, with an empty id, of the desk."""

    def __init__(
        self, workspace: Workspace, case_id: str, name: str, saved: Value, kind: str = "typed"
    ) -> None:
        """`saved` is what it shows until something else is entered. Its `kind` is typed, chosen, rows or unkept."""
        self._workspace, self._case_id, self._id, self._kind = workspace, case_id, digest(name), kind
        self.saved, self._drawn_as = saved, ""

    @property
    def entered(self) -> Value | None:
        text = form_fields.get(self._workspace, owner(), self._case_id, self._id)
        return text if text is None or self._kind == "typed" else json.loads(text)  # type: ignore[return-value]

    @property
    def value(self) -> Value:
        """What is on screen."""
        if self._kind != "rows" and (key := self._drawn_as or self._key()) in st.session_state:
            return st.session_state[key]
        return self.saved if (entered := self.entered) is None else entered

    @property
    def is_outdated(self) -> bool:
        """Whether the saved value has become another since they began, so that saving would undo that."""
        base = form_fields.base_of(self._workspace, owner(), self._case_id, self._id)
        return base not in ("", digest(str(self.saved))) and self.entered != self.saved

    def new_key(self) -> str:
        self._drawn_as = self._key()
        return self._drawn_as

    def _key(self) -> str:
        """Another saved value or another person makes another widget, which starts from what was kept."""
        parts = (self._kind, self._case_id, self._id, digest(str(self.saved)), digest(owner()))
        return "_".join([*parts, str(visit().rounds[self._case_id + self._id])])

    def keep(self, value: Value | None) -> None:
        if self._kind != "unkept":
            text = (
                None
                if value in (None, self.saved)
                else str(value)
                if self._kind == "typed"
                else json.dumps(value)
            )
            form_fields.put(self._workspace, owner(), self._case_id, self._id, text, digest(str(self.saved)))

    def fill(self, value: Value | None) -> None:
        """As if it had been entered. None goes back to the saved value."""
        self.keep(value)
        visit().rounds[self._case_id + self._id] += 1
        self._drawn_as = ""

    def add_line(self: "Field[str]", line: str) -> None:
        self.fill("\n".join(filter(None, [self.value.rstrip(), line])))


@st.fragment
def browser_script(workspace: Workspace) -> None:
    """Hears of text as it is typed, without running the page."""
    tab = visit()

    def store() -> None:
        sent: dict[str, Any] = st.session_state["typing"].get("typed") or {"texts": {}}
        with tab.acting:
            for key, text in sent["texts"].items():
                found = _TYPED_KEY.fullmatch(key)
                # One of an earlier round was saved meanwhile.
                if found and (
                    sent["isLeftOver"] or int(found["round"]) == tab.rounds[found["case"] + found["field"]]
                ):
                    entered = None if digest(str(text)) == found["saved"] else str(text)
                    form_fields.put(
                        workspace, owner(), found["case"], found["field"], entered, found["saved"]
                    )
                    if sent["isLeftOver"]:
                        tab.rounds[found["case"] + found["field"]] += 1
        st.session_state["typing_heard"] = sent["texts"]
        if sent.get("isLeftOver"):
            st.rerun()

    cookies = {BROWSER_COOKIE: tab.browser, NAME_COOKIE: tab.name, **st.session_state.get("cookies", {})}
    with st.container(key="unseen_typing"):
        st.components.v2.component("typing", js=_SCRIPT)(
            data={"owner": owner(), "heard": st.session_state.get("typing_heard", {}), "cookies": cookies},
            key="typing",
            on_typed_change=store,
        )
