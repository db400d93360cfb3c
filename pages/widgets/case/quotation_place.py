"""A quotation in its place: on the PDF's own page, among its paragraphs, or in its row under the headings."""

import zlib
from pathlib import Path

import streamlit as st
from markupsafe import Markup
from rapidfuzz import fuzz

from core.base.source_text import CELL_EDGE, Block
from core.base.translation import _
from core.case import Case
from core.intake.taking_out import pdf_page
from core.review import research
from core.sources.evidence import KeptSource
from core.sources.formats import PDF
from core.workspace import Workspace
from pages.widgets import frame
from pages.widgets.view import quiet, show
from reports.drawing.markup import tag


def in_its_place(workspace: Workspace, case: Case, source: KeptSource, words: str) -> None:
    key = f"place_{case.id}_{source.number}_{zlib.crc32(words.encode())}"
    if not st.toggle(_("See it in its place"), key=key):
        return
    place = research.place_of(workspace, case.id, source, words)
    if place is None:
        show(quiet(_("It runs over many paragraphs; read it in the whole stored copy.")))
    elif source.suffix == PDF and place.own[0].page:
        with frame.explained():
            picture = _page(workspace, str(case.folder / source.file), place.own[0].page, words)
            st.image(picture, _("Its paragraph begins on page {page}.", page=place.own[0].page))
    elif place.own[0].headings:
        show(_rows(place.own))
    else:
        own = [tag("p", _marked(each.text, words)) for each in place.own]
        before, after = (
            [tag("p", each.text, class_="quiet") for each in side] for side in (place.before, place.after)
        )
        show(tag("div", before, own, after, class_="quotation", dir="auto"))
    if place and not place.own[0].is_main:
        show(
            quiet(_("These words are outside the source's main text, as in a menu, an advert or a comment."))
        )


@st.cache_data(max_entries=20, show_spinner=False)
def _page(_workspace: Workspace, path: str, page: int, words: str) -> bytes:
    return pdf_page(_workspace, Path(path), page, words)


def _marked(paragraph: str, words: str) -> list[str | Markup]:
    """A note's mark may stand inside the words, so the nearest stretch is marked."""
    found = fuzz.partial_ratio_alignment(words, paragraph)
    start, end = (found.dest_start, found.dest_end) if found else (0, 0)
    return [paragraph[:start], tag("mark", paragraph[start:end]), paragraph[end:]]


def _rows(rows: list[Block]) -> Markup:
    def row(text: str, cell: str) -> Markup:
        return tag("tr", [tag(cell, each.strip()) for each in text.split(CELL_EDGE.strip())])

    table = tag("table", row(rows[0].headings, "th"), [row(each.text, "td") for each in rows])
    return tag("div", table, class_="quotation quoted-rows", dir="auto")
