"""A claim's sources: adding them, reading what bears on the claim, and quoting it."""

from pathlib import Path

import streamlit as st

from core.base.phrasing import count, shorten
from core.base.translation import N_, _
from core.case import Case
from core.media.reader import Reader
from core.review import research
from core.sources.evidence import STANCE_TITLES, KeptSource
from core.sources.searching import wayback_save_page
from core.workspace import Workspace, evidence
from pages.widgets import frame
from pages.widgets.controls import clear_uploader, delete_button, progress_bar, saved, uploader_key
from pages.widgets.person import person
from pages.widgets.typed import Typed
from pages.widgets.view import link, notice, quiet, show
from reports import citing
from reports.drawing.markup import tag

_PASSAGES_SHOWN = 3
_QUOTING = {"for": N_("Quote for"), "against": N_("Quote against"), "context": N_("Quote as context")}


def add_source(workspace: Workspace, case_id: str, claim_id: str, given: str | Path) -> None:
    with frame.explained(), progress_bar() as progress, Reader() as reader:
        source = research.add_source(workspace, case_id, given, reader.read, claim_id, person(), progress)
        st.session_state["open_source"] = (case_id, source.number)
        if isinstance(given, Path):
            clear_uploader("source")
        st.rerun()


def evidence_panel(workspace: Workspace, case: Case, claim_id: str, claim: str) -> None:
    with (
        st.form(f"source_{case.id}", clear_on_submit=True, border=False),
        st.container(horizontal=True, vertical_alignment="bottom"),
    ):
        address = st.text_input(_("A source's address"), placeholder="https://").strip()
        is_asked = st.form_submit_button(_("Keep this source")) and address
    with st.container():
        if is_asked:
            add_source(workspace, case.id, claim_id, address if "://" in address else f"https://{address}")
        for source in evidence.listed(workspace, case.id):
            _source(workspace, case, source, claim_id, claim)


def other_sources(workspace: Workspace, case: Case, claim_id: str) -> None:
    upload = st.file_uploader(_("A PDF, picture or table"), key=uploader_key("source"), max_upload_size=50)
    if upload:
        with saved(workspace, upload) as path:
            add_source(workspace, case.id, claim_id, path)
    whom, said = (Typed(workspace, case.id, f"call {name}") for name in ("title", "text"))
    with st.form(f"call_{case.id}", border=False), frame.explained():
        title = whom.area(_("Or your own note: whom you asked, and how"), height="content")
        text = said.area(
            _("What they said"), placeholder=_("A note is published only once you quote or cite it.")
        )
        if st.form_submit_button(_("Keep the note as a source")):
            source = research.add_note(workspace, case.id, title, text, claim_id, person())
            st.session_state["open_source"] = (case.id, source.number)
            whom.replace(None)
            said.replace(None)
            st.rerun()


def _source(workspace: Workspace, case: Case, source: KeptSource, claim_id: str, claim: str) -> None:
    quoted = [each for each in source.quotations if each.claim_id in (claim_id, "")]
    is_open, key = (
        st.session_state.get("open_source") == (case.id, source.number),
        f"{case.id}_{source.number}",
    )
    with st.container(border=True):
        with st.container(horizontal=True, vertical_alignment="center"):
            title = tag("b", f"[{source.number}] ", link(source.url, shorten(source.title, 120)))
            show(title, quiet(citing.reference(source).removeprefix(source.title).lstrip(",. ")))
            if st.button(_("Close") if is_open else _("Read and quote"), key=f"open_{key}"):
                st.session_state["open_source"] = None if is_open else (case.id, source.number)
                st.rerun()
        for at, each in enumerate(quoted):
            with st.container(horizontal=True, vertical_alignment="center"):
                show(
                    tag(
                        "div",
                        tag("b", f"{_(STANCE_TITLES[each.stance])}: "),
                        f"“{each.text}”",
                        dir="auto",
                    )
                )
                if st.button(_("Unquote"), key=f"unquote_{key}_{at}", type="tertiary"):
                    research.unquote(workspace, case.id, source.number, each)
                    st.rerun()
        if is_open:
            with frame.explained():
                _reading(workspace, case, source, claim_id, claim)


def _reading(workspace: Workspace, case: Case, source: KeptSource, claim_id: str, claim: str) -> None:
    key = f"{case.id}_{source.number}"

    def stance_buttons(text: str, name: str) -> None:
        with st.container(horizontal=True):
            for stance, label in _QUOTING.items():
                if st.button(
                    _(label),
                    key=f"{stance}_{key}_{name}",
                ):
                    research.quote(workspace, case.id, source.number, text, stance, claim_id, person())
                    st.rerun()

    for sentence in source.unread:
        notice(sentence, "warning")
    taken = {each.text for each in source.quotations if each.claim_id in (claim_id, "")}
    found = research.passages(workspace, case.id, source, claim, _PASSAGES_SHOWN)
    if found:
        show(
            quiet(
                _("The passages nearest to the claim. Whether one is for it or against it is yours to say.")
            )
        )
    for at, each in enumerate(found):
        if each.text not in taken and each.similarity >= found[0].similarity / 2:
            show(tag("div", each.text, class_="quotation", dir="auto"))
            stance_buttons(each.text, str(at))
    if st.toggle(_("The whole stored copy"), key=f"whole_{key}"):
        text = research.text_of(workspace, case.id, source)
        show(tag("div", text[:200_000], class_="quotation message", dir="auto"))
        stance_buttons(st.text_area(_("Words to quote from it"), key=f"own_{key}", height="content"), "own")
        show(quiet(f"{count(len(text.split()), 'word')}. SHA-256: {source.sha256}"))
        with st.container(horizontal=True, vertical_alignment="center"):
            name = f"source-{source.number}{source.suffix}"
            st.download_button(
                _("Download the copy"), (case.folder / source.file).read_bytes, name, on_click="ignore"
            )
            delete_button(
                _("Remove the source"),
                _("Remove source {number}, with its stored copy and its quotations?", number=source.number),
                lambda: research.remove_source(workspace, case.id, source.number, person()),
                f"remove_{key}",
            )
    if source.url:
        show(
            quiet(
                link(wayback_save_page(source.url), _("Save it in the Wayback Machine too")),
                _(", which is public."),
            )
        )
