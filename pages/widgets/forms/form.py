"""Fields, and the buttons that use them."""

import contextlib
import json
from collections.abc import Callable, Collection
from typing import Any, Self

import streamlit as st

from core.base.translation import _
from core.desk import casework
from core.workspace import Workspace, drafts, form_fields
from core.workspace.form_fields import digest
from pages.widgets.forms.actions import Action, Ask, button, draw_button, show_refusal
from pages.widgets.forms.fields import Field
from pages.widgets.view import notice, show
from pages.widgets.visit import owner, person, visit
from reports.drawing.markup import tag


class Form:
    """Each method that draws a field takes its name, its label and its saved value. Options go to Streamlit."""

    def __init__(self, workspace: Workspace, name: str, case_id: str = "", **layout: Any) -> None:
        """`name` tells it from the page's other forms, and names the thing that it is about."""
        self._workspace, self._case_id, self._id = workspace, case_id, digest(f"{case_id} {name}")
        self._layout, self._exit = layout, contextlib.ExitStack()
        self._fields: list[Field[Any]] = []
        self._signature: Field[str] | None = None
        self._has_button = False

    def __enter__(self) -> Self:
        self._place = st.container(key=f"form_{self._id}")
        self._exit.enter_context(self._place)
        self._exit.enter_context(st.container(**self._layout))
        return self

    def __exit__(self, kind: type[BaseException] | None, *_details: object) -> None:
        self._exit.close()
        if kind is None:
            with self._place:
                show_refusal(self._id)

    def text(self, name: str, label: str, saved: str = "", **options: Any) -> Field[str]:
        """The page is run when the text changes only with `on_change="rerun"`."""
        return self._typed(st.text_input, self._field(name, saved), label, options)

    def area(self, name: str, label: str, saved: str = "", **options: Any) -> Field[str]:
        return self._typed(st.text_area, self._field(name, saved), label, options)

    def secret(self, name: str, label: str) -> Field[str]:
        """It is never stored."""
        options = {"type": "password", "autocomplete": "off"}
        return self._typed(st.text_input, self._field(name, "", "unkept"), label, options)

    def upload(self, name: str, label: str, **options: Any) -> Field[Any]:
        field = self._field(name, None, "unkept")
        st.file_uploader(label, key=field.new_key(), **options)
        return field

    def radio(
        self, name: str, label: str, choices: Collection[Any], saved: Any = None, **options: Any
    ) -> Field[Any]:
        return self._one_of(st.radio, self._field(name, saved, "chosen"), label, list(choices), options)

    def select(
        self, name: str, label: str, choices: Collection[Any], saved: Any = None, **options: Any
    ) -> Field[Any]:
        return self._one_of(st.selectbox, self._field(name, saved, "chosen"), label, list(choices), options)

    def several(self, name: str, label: str, choices: Collection[Any], **options: Any) -> Field[list[Any]]:
        field = self._field(name, [], "chosen")
        chosen = [each for each in field.value if each in choices]
        options.setdefault("placeholder", label)
        st.multiselect(label, choices, chosen, **self._kept(field), **options)
        return field

    def checkbox(self, name: str, label: str, saved: bool = False, **options: Any) -> Field[bool]:
        field = self._field(name, saved, "chosen")
        st.checkbox(label, field.value, **self._kept(field), **options)
        return field

    def number(self, name: str, label: str, saved: float, **options: Any) -> Field[Any]:
        field = self._field(name, saved, "chosen")
        st.number_input(label, value=field.value, **self._kept(field), **options)
        return field

    def colour(self, name: str, label: str, saved: str) -> Field[str]:
        field = self._field(name, saved, "chosen")
        st.color_picker(label, field.value, **self._kept(field))
        return field

    def table(
        self, name: str, saved: list[dict[str, Any]], columns: dict[str, Any]
    ) -> Field[list[dict[str, Any]]]:
        """Rows that can be added and removed. Streamlit holds only the changes to the rows that it was first given."""
        import pandas as pd

        field, first = self._field(name, saved, "rows"), st.session_state.setdefault("first_rows", {})
        if (key := field.new_key()) not in st.session_state:
            first[name] = field.value
        rows = pd.DataFrame(first[name], columns=list(columns))
        edited = st.data_editor(rows, column_config=columns, num_rows="dynamic", hide_index=True, key=key)
        field.keep(json.loads(edited.to_json(orient="records")))
        return field

    def signature(self, label: str = "") -> None:
        """Asks for a name, unless they have given one. An action of this form then finds it in `person()`."""
        if label or not person():
            hint = None if label else _("Asked once. It goes with your verdicts and notes.")
            self._signature = self.text(f"name {self._id}", label or _("Your name"), help=hint)

    def button(self, label: str, act: Action, clears: bool = True, **options: Any) -> None:
        """Once its action has succeeded, the fields go back to their saved values. Enter presses the first button."""

        def using_fields(action: Action) -> object:
            self._sign()
            if isinstance(outcome := action(), Ask):
                return Ask(outcome.question, outcome.yes, lambda: using_fields(outcome.act))
            for field in self._fields if clears else ():
                field.fill(None)
            return None

        prefix, self._has_button = "act" if self._has_button else "submit", True
        draw_button(
            digest(f"{self._id} {label}"), label, lambda: using_fields(act), self._id, prefix, **options
        )

    def _sign(self) -> None:
        """Whoever gives a name for the first time keeps what they began without one."""
        if self._signature and (typed := self._signature.value.strip()):
            self._signature.fill(None)
            name = casework.person(self._workspace, typed)
            if not person() and visit().has_edited_model:
                drafts.adopt(self._workspace, name)
            if not person():
                form_fields.hand_over(self._workspace, owner(), name)
            visit().name = name

    def _field(self, name: str, saved: Any, kind: str = "typed") -> Field[Any]:
        self._fields.append(Field(self._workspace, self._case_id, name, saved, kind))
        return self._fields[-1]

    def _typed(
        self, widget: Callable[..., Any], field: Field[str], label: str, options: dict[str, Any]
    ) -> Field[str]:
        widget(label, field.value, key=field.new_key(), **{"on_change": "ignore"} | options)
        if field.is_outdated:
            with st.container():
                notice(
                    _("The saved text changed after you began this one. Saving yours replaces it."), "warning"
                )
                show(
                    tag("details", tag("summary", _("The saved text")), tag("p", field.saved, class_="prose"))
                )
                button(_("Drop mine"), lambda: field.fill(None), (self._id, label))
        return field

    def _one_of(
        self,
        widget: Callable[..., Any],
        field: Field[Any],
        label: str,
        choices: list[Any],
        options: dict[str, Any],
    ) -> Field[Any]:
        index = next((choices.index(each) for each in (field.value, field.saved) if each in choices), None)
        widget(label, choices, index, **self._kept(field), **options)
        return field

    def _kept(self, field: Field[Any]) -> dict[str, Any]:
        return {"key": field.new_key(), "on_change": lambda: field.keep(field.value)}
