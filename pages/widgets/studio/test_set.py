"""The test set: keeping one, and its figures beside every edit."""

from functools import partial
from typing import Any

import streamlit as st

from core.base.messages import Message
from core.base.phrasing import count, figure
from core.base.translation import _
from core.jobs import submitting
from core.scoring.own_measures import values_key
from core.tuning import learning, test_set
from core.workspace import jobs, test_rows
from pages.widgets import frame
from pages.widgets.controls import saved
from pages.widgets.forms import Ask, delete_button, uploader
from pages.widgets.studio.learn import roc_and_errors
from pages.widgets.studio.state import StudioState
from pages.widgets.view import quiet, show
from pages.widgets.visit import tell
from reports.drawing.markup import tag


def figures(state: StudioState) -> None:
    """The saved version's, then the draft's. Asks for whatever is not measured yet."""
    workspace, versions = state.workspace, (state.draft.base, state.draft.edited)
    if not test_rows.name(workspace):
        return
    tables = [test_set.measured(workspace, version.cues) for version in versions]
    if not (tables[0] and tables[1]):
        _ask(state, next(each.cues for each, table in zip(versions, tables, strict=True) if not table))
        return
    before, after = learning.quality(versions[0], tables[0]), learning.quality(versions[1], tables[1])

    def change(name: str, form: str) -> str:
        return " → ".join(
            figure(getattr(each, name), form) if each else _("none") for each in (before, after)
        )

    caught, alarms = change("hits", ".1%"), change("false_alarms", ".1%")
    words = _(
        "AUC {value}, fakes caught {caught}, false alarms {alarms}",
        value=change("auc", ".3f"),
        caught=caught,
        alarms=alarms,
    )
    show(tag("span", _("Test set: "), words, class_="test-set"))


def section(state: StudioState) -> None:
    workspace, name = state.workspace, test_rows.name(state.workspace)
    left, right = st.columns(2, gap="medium")
    with left, frame.explained():
        show(
            _(
                "A test set is a table of texts, each labelled fake or true. It is read once and kept. "
                "After that, the bar above shows what each edit does to it."
            ),
            quiet(
                _(
                    "AUC is the chance that a fake scores above a true text. "
                    "A false alarm is a true text that scores high."
                )
            ),
        )
        if name:
            labels = test_rows.labels(workspace)
            show(
                tag("b", name),
                _(
                    ": {texts}, {n} of them fake.",
                    texts=count(len(labels), "text"),
                    n=figure(int(labels.sum()), ","),
                ),
            )
            delete_button(
                _("Remove the test set"),
                _("The texts of {name} will be removed.", name=name),
                lambda: test_set.remove(workspace),
                name,
            )
        title = _("Replace it") if name else _("Keep a table with a text column and a label column")

        def keep(upload: Any) -> None:
            with saved(workspace, upload) as path:
                if left_out := test_set.keep(workspace, path):
                    tell(left_out, "warning")
            st.session_state.pop("measuring", None)

        def replace(upload: Any) -> Ask:
            return Ask(
                _("The texts of {name} will be removed.", name=name), _("Replace it"), partial(keep, upload)
            )

        uploader(title, replace if name else keep, max_upload_size=200)
    if labelled := test_set.measured(workspace, state.draft.edited.cues):
        with right:
            roc_and_errors(state.draft.edited, labelled)


def _ask(state: StudioState, cues: dict) -> None:
    """Once by itself, so that a cancelled job stays cancelled."""
    if any(job.kind == "test_set" for job in jobs.listed(state.workspace)):
        show(quiet(_("The test set is being measured.")))
    elif st.session_state.get("measuring") != values_key(cues) or st.button(_("Measure the test set")):
        st.session_state["measuring"] = values_key(cues)
        submitting.submit(state.workspace, "test_set", Message("The test set"), cues=cues)
