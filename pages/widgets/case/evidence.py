"""A claim's sources: adding them, reading what bears on the claim, and quoting it."""

from contextlib import nullcontext
from functools import partial
from typing import Any

import streamlit as st

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import count, shorten
from core.base.translation import N_, _
from core.case import Case
from core.jobs.tasks import Task
from core.media.reader import Reader
from core.review import research
from core.sources.evidence import STANCE_TITLES, KeptSource
from core.sources.searching import wayback_save_page
from core.web.guard import host_of
from core.workspace import Workspace, evidence
from pages.widgets import frame
from pages.widgets.case.quotation_place import in_its_place
from pages.widgets.controls import saved
from pages.widgets.forms import Ask, Field, Form, Work, button, delete_button, uploader
from pages.widgets.view import link, notice, quiet, show
from pages.widgets.visit import person
from reports import citing
from reports.drawing.markup import tag

_PASSAGES_SHOWN = 3
_QUOTING = {"for": N_("Quote for"), "against": N_("Quote against"), "context": N_("Quote as context")}


def keep_source(workspace: Workspace, case_id: str, claim_id: str, given: Any) -> None:
    """`given` is an address or an upload."""
    author = person()

    def read(task: Task) -> tuple[KeptSource, Any]:
        with (
            Reader() as reader,
            nullcontext(given) if isinstance(given, str) else saved(workspace, given) as source,
        ):
            return research.add_source(
                workspace, case_id, source, reader.read, claim_id, author, task.progress
            ), given

    work = Work(workspace, f"source {case_id}")
    if work.is_running:
        raise FactloomError("Another source is still being read; wait for it, or cancel it.")
    work.start(Message("Reading the source"), read)


def evidence_panel(workspace: Workspace, case: Case, claim_id: str, claim: str) -> None:
    work, address = Work(workspace, f"source {case.id}"), Field(workspace, case.id, "source address", "")

    def typed() -> str:
        return text if "://" in (text := address.value.strip()) or not text else f"https://{text}"

    def keep() -> None:
        host_of(typed())
        keep_source(workspace, case.id, claim_id, typed())

    if kept := work.take():
        _open(case.id, kept[0].number)
        if kept[1] == typed():
            address.fill(None)
    with Form(workspace, f"source {claim_id}", case.id, horizontal=True, vertical_alignment="bottom") as form:
        address = form.text("source address", _("A source's address"), placeholder="https://")
        form.button(_("Keep this source"), keep, clears=False)
    work.show()
    with st.container():
        for source in evidence.listed(workspace, case.id):
            _source(workspace, case, source, claim_id, claim)


def other_sources(workspace: Workspace, case: Case, claim_id: str) -> None:
    def keep_note() -> None:
        _open(
            case.id, research.add_note(workspace, case.id, whom.value, said.value, claim_id, person()).number
        )

    uploader(
        _("A PDF, picture or table"), partial(keep_source, workspace, case.id, claim_id), max_upload_size=50
    )
    with Form(workspace, f"call {claim_id}", case.id) as form:
        whom = form.area("call title", _("Or your own note: whom you asked, and how"), height="content")
        hint = _("A note is published only once you quote or cite it.")
        said = form.area("call text", _("What they said"), placeholder=hint)
        form.button(_("Keep the note as a source"), keep_note)


def _open(case_id: str, number: int | None) -> None:
    st.session_state["open_source"] = (case_id, number)


def _source(workspace: Workspace, case: Case, source: KeptSource, claim_id: str, claim: str) -> None:
    quoted = [each for each in source.quotations if each.claim_id in (claim_id, "")]
    is_begun = bool(Field(workspace, case.id, f"quotation {source.number}", "").entered)
    opened = st.session_state.get("open_source")
    is_open = opened == (case.id, source.number) if opened else is_begun
    with st.container(border=True):
        with st.container(horizontal=True, vertical_alignment="center"):
            title = tag("b", f"[{source.number}] ", link(source.url, shorten(source.title, 120)))
            show(title, quiet(citing.reference(source).removeprefix(source.title).lstrip(",. ")))
            label, to_open = (_("Close"), None) if is_open else (_("Read and quote"), source.number)
            button(label, partial(_open, case.id, to_open), (case.id, source.number))
        for each in quoted:
            with st.container(horizontal=True, vertical_alignment="center"):
                show(
                    tag(
                        "div",
                        tag("b", f"{_(STANCE_TITLES[each.stance])}: "),
                        f"“{each.text}”",
                        dir="auto",
                    )
                )
                unquote = partial(research.unquote, workspace, case.id, source.number, each)
                question = _("“{words}” will no longer be quoted.", words=shorten(each.text, 200))
                button(
                    _("Unquote"),
                    partial(Ask, question, _("Unquote"), unquote),
                    (source.number, each),
                    type="tertiary",
                )
            in_its_place(workspace, case, source, each.text)
        if is_open:
            with frame.explained():
                _reading(workspace, case, source, claim_id, claim)


def _reading(workspace: Workspace, case: Case, source: KeptSource, claim_id: str, claim: str) -> None:
    def quote(words: str, stance: str) -> None:
        research.quote(workspace, case.id, source.number, words, stance, claim_id, person())

    def quote_typed(stance: str) -> None:
        quote(typed.value, stance)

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
    for each in found:
        if each.text not in taken and each.similarity >= found[0].similarity / 2:
            show(tag("div", each.text, class_="quotation", dir="auto"))
            with st.container(horizontal=True):
                for stance, label in _QUOTING.items():
                    button(
                        _(label),
                        partial(quote, each.text, stance),
                        (case.id, claim_id, source.number, each.text),
                    )
            in_its_place(workspace, case, source, each.text)
    name = f"quotation {source.number}"
    is_begun = bool(Field(workspace, case.id, name, "").entered)
    if st.toggle(_("The whole stored copy"), is_begun, key=f"whole_{case.id}_{source.number}"):
        text = research.text_of(workspace, case.id, source)
        show(tag("div", text[:200_000], class_="quotation message", dir="auto"))
        with Form(workspace, f"{name} {claim_id}", case.id) as form:
            typed = form.area(name, _("Words to quote from it"), height="content")
            with st.container(horizontal=True):
                for stance, label in _QUOTING.items():
                    form.button(_(label), partial(quote_typed, stance))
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
                (case.id, source.number),
            )
    if st.toggle(_("Correct its title, author or date"), key=f"credit_{case.id}_{source.number}"):
        _credit(workspace, case, source)
    if source.url:
        show(
            quiet(
                link(wayback_save_page(source.url), _("Save it in the Wayback Machine too")),
                _(", which is public."),
            )
        )


def _credit(workspace: Workspace, case: Case, source: KeptSource) -> None:
    def save() -> None:
        typed = {name: field.value for name, field in fields.items()}
        research.correct_credit(workspace, case.id, source.number, person(), **typed)

    labels = {
        "title": _("Title"),
        "author": _("Author"),
        "publisher": _("Publisher"),
        "published": _("Published (year-month-day)"),
    }
    with Form(workspace, f"credit {source.number}", case.id) as form:
        fields = {
            name: form.text(f"source {source.number} {name}", label, getattr(source, name))
            for name, label in labels.items()
        }
        form.button(_("Save the correction"), save)
