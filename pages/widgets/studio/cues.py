"""Editing the phrases and example sentences of a cue, and trying them."""

import functools

import streamlit as st

from core.base.translation import _
from core.glmp.model import Document, Model
from core.measures.marked_text import how_found, mark
from core.models import studio
from core.review import objections
from core.text.cue_book import COUNTEREXAMPLES, HELPERS, LISTS
from core.text.embeddings import embed
from core.text.language import language_name
from core.text.passages import text_passages
from core.workspace import cases
from pages.widgets.controls import one_page_of
from pages.widgets.studio.state import StudioState
from pages.widgets.view import heading, meter, notice, plain, quiet, show, table
from reports.drawing.markup import tag


def cue_editor(state: StudioState) -> None:
    book = state.draft.edited.cues
    lists, trial = st.columns([3, 2], gap="medium")
    with lists:
        cue = st.selectbox(
            _("Cue"),
            list(book),
            format_func=lambda name: studio.cue_title(name),
        )

        def change(key: str, model: Model, text: str) -> Document:
            return studio.set_cue_list(model, cue, key, text.splitlines())

        for key, place in zip(LISTS, [*st.columns(len(LISTS) - 1), st.container()], strict=True):
            title = (
                _("Example sentences, in any language")
                if key == "examples"
                else _("{key} phrases", key=language_name(key))
            )
            binding = state.bound(
                f"cue_{cue}_{key}", "\n".join(book[cue][key]), functools.partial(change, key)
            )
            place.text_area(plain(title), height=230, **binding)
        show(
            quiet(
                _(
                    "One a line. Case and accents are ignored; word* matches any ending, and this/that either word."
                )
            )
        )
        if cue not in HELPERS:
            binding = state.bound(
                f"cue_{cue}_{COUNTEREXAMPLES}",
                "\n".join(book[cue].get(COUNTEREXAMPLES, [])),
                functools.partial(change, COUNTEREXAMPLES),
            )
            st.text_area(_("Counterexamples: sentences like these will not count"), height=120, **binding)
    with trial:
        _try_sentence(state)
        _analysts_marks(state)


def _analysts_marks(state: StudioState) -> None:
    book = state.draft.edited.cues
    marks = {
        (each.measure, each.text): each
        for each in cases.objections(state.workspace)
        if each.measure in book and each.text not in book[each.measure].get(COUNTEREXAMPLES, [])
    }
    heading(
        _("What analysts marked as wrong"),
        _("A mark changes only its own case, until you teach it here."),
        small=True,
    )
    if not marks:
        show(quiet(_("No marks are waiting.")))
    for objection in one_page_of(list(marks.values()), 8, "marks"):
        with st.container(horizontal=True, vertical_alignment="center"):
            said = ": ".join(filter(None, [objection.author, objections.in_words(objection.measure)]))
            show(tag("div", f"“{objection.text}”", dir="auto"), quiet(said))
            add = functools.partial(studio.add_counterexample, cue=objection.measure, sentence=objection.text)
            state.button(_("Add as a counterexample"), add, (objection.measure, objection.text))


def _try_sentence(state: StudioState) -> None:
    passages = text_passages(
        st.text_input(_("Try a sentence"), placeholder=_("Share this before they delete it!"), max_chars=2000)
    )
    if not passages:
        return
    text = mark(passages, embed([passage.text for passage in passages]), state.draft.edited.cues)
    signs = [item for finding in text.findings for item in finding.signs.items()]
    found = [
        (studio.cue_title(cue), meter(sign.strength), how_found(sign))
        for cue, sign in sorted(signs, key=lambda item: -item[1].strength)
    ]
    show(table([_("Cue"), _("Strength"), _("Why")], found) if found else _("No cue was found."))
    if any(finding.is_refuted for finding in text.findings):
        notice(_("This reads as a refutation, so its cues do not count."))
