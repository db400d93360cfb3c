"""Editing the phrases and example sentences of a cue, and trying them."""

import functools

import streamlit as st

from core.glmp.model import Document, Model
from core.measures.marked_text import mark
from core.models import studio
from core.text.cue_book import LISTS
from core.text.embeddings import embed
from core.text.language import language_name
from core.text.passages import caption_passages
from pages.widgets.studio.state import StudioState
from pages.widgets.view import meter, notice, plain, quiet, show, table


def cue_editor(state: StudioState) -> None:
    book = state.draft.edited.cues
    lists, trial = st.columns([3, 2], gap="medium")
    with lists:
        cue = st.selectbox("Cue", list(book), format_func=studio.cue_title)

        def change(key: str, model: Model, text: str) -> Document:
            return studio.set_cue_list(model, cue, key, text.splitlines())

        for key, place in zip(LISTS, [*st.columns(3), st.container()], strict=True):
            title = (
                "Example sentences, in any language" if key == "examples" else f"{language_name(key)} phrases"
            )
            binding = state.bound(
                f"cue_{cue}_{key}", "\n".join(book[cue][key]), functools.partial(change, key)
            )
            place.text_area(plain(title), height=230, **binding)
        show(
            quiet(
                "One a line. Case and accents are ignored; word* matches any ending, and this/that either word."
            )
        )
    with trial:
        _try_sentence(state)


def _try_sentence(state: StudioState) -> None:
    passages = caption_passages(
        st.text_input("Try a sentence", placeholder="Share this before they delete it!", max_chars=2000)
    )
    if not passages:
        return
    text = mark(passages, embed([passage.text for passage in passages]), state.draft.edited.cues)
    found = [
        (
            studio.cue_title(cue),
            meter(strength),
            text.evidence(row, cue).note.removeprefix("in the caption, "),
        )
        for row in range(len(passages))
        for strength, cue in sorted(
            zip(text.findings.strengths[row], text.findings.cues, strict=True), reverse=True
        )
        if strength >= 0.1
    ]
    show(table(["Cue", "Strength", "Why"], found) if found else "No cue was found.")
    if text.findings.refuted.any():
        notice("This reads as a refutation, so its cues do not count.")
