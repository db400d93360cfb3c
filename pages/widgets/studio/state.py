"""What every editor works with."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
import streamlit as st

from core.base.errors import FactloomError
from core.base.translation import language
from core.case import Case
from core.glmp.explanation import Explanation, explain
from core.glmp.model import Document, Model
from core.measures.declaration import Measurements
from core.models import studio
from core.models.wording import in_language
from core.review.assess import explained, measured
from core.scoring.ranking import measure_table
from core.workspace import Workspace, cases
from core.workspace.cases import CaseRow
from core.workspace.memo import until_changed
from pages.widgets.forms import button
from pages.widgets.visit import person, tell, visit


@dataclass(frozen=True)
class StudioState:
    workspace: Workspace
    draft: studio.Draft
    case: Case | None
    before: Explanation
    after: Explanation
    rows: list[CaseRow]
    table: dict[str, np.ndarray]
    """The stored cases' measures under the draft's cues."""

    @classmethod
    def open(cls, workspace: Workspace, case: Case | None) -> "StudioState":
        draft = studio.current(workspace, person())
        before, after = (
            explained(version, _measured(workspace, case.id, json.dumps(version.cues), language()))
            if case
            else explain(in_language(version.model), {})
            for version in (draft.base, draft.edited)
        )
        return cls(workspace, draft, case, before, after, *measure_table(workspace, draft.edited.cues))

    @property
    def model(self) -> Model:
        """For showing, with the shipped words in the reader's language. An edit gets the draft itself."""
        return in_language(self.draft.edited.model)

    def edit(self, edit: studio.Edit) -> None:
        studio.edit(self.workspace, edit, person())
        visit().has_edited_model = True

    def button(self, label: str, edit: studio.Edit, about: object = "", **options: Any) -> None:
        button(label, lambda: self.edit(edit), about, **options)

    def edit_or_tell(self, edit: studio.Edit) -> None:
        """For a widget that edits the draft as it changes, and so has no button to be refused beside."""
        try:
            self.edit(edit)
        except FactloomError as error:
            tell(error.message, "error")

    def bound(self, key: str, value: Any, edit: Callable[[Model, Any], Document]) -> dict[str, Any]:
        """Arguments that make a widget show the draft's value, and edit the draft when it changes."""

        def changed() -> None:
            self.edit_or_tell(lambda model: edit(model, st.session_state[key]))

        st.session_state[key] = value
        return {"key": key, "on_change": changed}


@until_changed()
def _measured(workspace: Workspace, case_id: str, book: str, _language: str) -> Measurements:
    """Most edits change no cue, and so no measure."""
    return measured(workspace, cases.load(workspace, case_id), json.loads(book))[2]
