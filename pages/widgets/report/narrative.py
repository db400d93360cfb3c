"""The narrative in use, checked against the case, and the earlier ones."""

import difflib
import re
from functools import partial

import streamlit as st
from markupsafe import Markup

from core.base.translation import _
from core.review.assess import Assessment
from core.text.language import language_name, language_of
from core.workspace import Workspace, narratives
from core.workspace.narratives import Narrative
from pages.widgets import frame
from pages.widgets.forms import Ask, Field, Form, button
from pages.widgets.view import notice, pickable, quiet, show
from reports.drawing.markup import tag
from reports.markdown.tree import marked
from reports.markdown.writing import as_html
from reports.narrative import grounding, writing
from reports.prose import moment


def narrative_panel(workspace: Workspace, assessment: Assessment, language: str) -> None:
    written = narratives.chosen(workspace, assessment.case.id)
    narrative = written or writing.built_in_language(workspace, assessment, language)
    if written and language_of(written.text) not in (None, language):
        notice(
            _(
                "This narrative is not in {language}. The PDF will hold it as it is written.",
                language=language_name(language),
            ),
            "warning",
        )

    def stretches(text: str) -> list[tuple[int, int, grounding.Assertion]]:
        found = grounding.check(text, assessment)
        return [
            (each.start, each.end, each)
            for each in found
            if narrative.source != "built-in" or not each.problem
        ]

    words = tag(
        "div", as_html(marked(writing.parsed(narrative), stretches), _mark), class_="formatted narrative"
    )
    credit = quiet(writing.authorship(narrative), _(" Dotted words open their node."))
    if node := show(words, credit, key="narrative"):
        frame.go("Tree", id=assessment.case.id, node=node)
    if warnings := writing.warnings_on(narrative, assessment):
        notice("\n".join(warnings), "warning")
    _editor(workspace, assessment, narrative)
    _history(workspace, assessment, narrative)


def _editor(workspace: Workspace, assessment: Assessment, narrative: Narrative) -> None:
    case_id = assessment.case.id
    is_edited = Field(workspace, case_id, "narrative", narrative.text).entered is not None
    discarding = Ask(_("What you typed since the last save will go."), _("Discard my edits"), lambda: None)
    with st.expander(_("Edit the narrative"), is_edited), Form(workspace, "narrative", case_id) as form:
        text = form.area(
            "narrative", _("Narrative"), narrative.text, height=260, label_visibility="collapsed"
        )
        with st.container(horizontal=True):
            form.button(_("Save the text"), lambda: writing.save_edit(workspace, assessment, text.value))
            form.button(_("Discard my edits"), lambda: discarding)


def _mark(words: str, claim: grounding.Assertion) -> Markup:
    if claim.problem:
        return tag("mark", words, class_="unsupported", title=claim.problem)
    return tag("span", words, class_="supported" if claim.node else None, **pickable(claim.node))


def _history(workspace: Workspace, assessment: Assessment, current: Narrative) -> None:
    stored: dict[int, Narrative] = narratives.listed(workspace, assessment.case.id)
    if not stored:
        return
    stored[0] = writing.built_in(workspace, assessment)

    def title(key: int) -> str:
        return (
            f"{key}. {moment(stored[key].created)}: {writing.authorship(stored[key])}"
            if key
            else _("The built-in narrative")
        )

    with st.expander(_("Earlier narratives")):
        key = st.selectbox(_("Compare with"), stored, 1, title)
        earlier = stored[key]
        show(
            quiet(
                _(
                    "Written from {model}. Struck out: only in that one. Marked: only in the one in use.",
                    model=earlier.model,
                )
            ),
            _difference(earlier.text, current.text),
            tag("details", tag("summary", _("Its prompt")), tag("p", earlier.prompt, class_="prose quiet")),
        )
        restore = partial(narratives.choose, workspace, assessment.case.id, key or None)
        button(
            _("Restore that one"), restore, (assessment.case.id, key), disabled=earlier.text == current.text
        )


def _difference(old: str, new: str) -> Markup:
    before, after = re.findall(r"\S+\s*", old), re.findall(r"\S+\s*", new)
    parts = [
        before[i:j] if kind == "equal" else [tag("del", before[i:j]), tag("mark", after[k:m])]
        for kind, i, j, k, m in difflib.SequenceMatcher(None, before, after).get_opcodes()
    ]
    return tag("p", parts, class_="prose")
