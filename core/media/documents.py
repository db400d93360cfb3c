"""The words of a PDF, and a picture of the page on which some of them stand."""

import contextlib
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pypdfium2
from PIL import ImageDraw

from core.base.errors import FactloomError
from core.base.messages import Message, Words
from core.base.progress import Progress
from core.base.source_text import Block, main_text
from core.base.timed_text import Word
from core.base.translation import N_
from core.media.pdf_layout import blocks_of_pages
from core.media.pdf_lines import runs_of
from core.media.pdf_pictures import MOST_SCANS, PictureReader, on_picture
from core.media.reading import Document, FileFacts, Reading, Speech
from core.media.request import Request

MAX_PAGES = 1000
SCANS_LEFT = N_("{number} scanned pages were not read, as only the first {read} are.")
_SHOWN_SIDE, _HIGHLIGHT = 1400, (255, 200, 0, 90)


def read_pdf(request: Request, threads: int, progress: Progress) -> Reading:
    """Its main text stands as one word of the reading."""
    pictures, pages, scanned = PictureReader(threads), [], []
    with _opened(request) as pdf:
        for number in range(1, len(pdf) + 1):
            progress(Message("Reading the pages"), (number - 1) / len(pdf))
            page = _filled_in(pdf, number - 1)
            text_page = page.get_textpage()
            runs = runs_of(text_page)
            if read := pictures.scanned_text(page, runs):
                scanned += [Block(each, number) for each in read]
            if read or sum(len(run.text) * (1 if run.is_visible else -1) for run in runs) > 0:
                runs = [run for run in runs if run.is_visible]
            pictures.mend(page, text_page, runs, number)
            pages.append(runs)
            page.close()
        tags = pdf.get_metadata_dict()
    blocks = sorted([*scanned, *blocks_of_pages(pages)], key=lambda each: each.page)
    made = re.match(r"D:(\d{4})(\d\d)(\d\d)", tags.get("CreationDate", ""))
    return Reading(
        facts=FileFacts(container="pdf"),
        speech=Speech(words=[Word(text=main_text(blocks).replace("\n", "\n\n"))]),
        document=Document(
            title=tags.get("Title", ""),
            author=tags.get("Author", ""),
            made="-".join(made.groups()) if made else "",
            blocks=blocks,
        ),
        unread=list(_unread(pictures)),
    )


def write_page(request: Request, target: Path) -> None:
    """The marked words are highlighted. Their paragraph begins on the page that is asked for, and may run on."""
    first, words = int(request.spans[0][0]) - 1, request.marked.replace("|", " ").split()
    with _opened(request) as pdf:
        pages = [_filled_in(pdf, each) for each in range(first, min(first + 3, len(pdf)))]
        page, boxes = max(((each, _boxes(each, words)) for each in pages), key=lambda found: len(found[1]))
        image = page.render(scale=_SHOWN_SIDE / max(page.get_size())).to_pil().convert("RGB")
        for box in boxes:
            ImageDraw.Draw(image, "RGBA").rectangle(on_picture(page, box, image.size), _HIGHLIGHT)
    image.save(target, quality=85)


@contextlib.contextmanager
def _opened(request: Request) -> Iterator[Any]:
    try:
        with pypdfium2.PdfDocument(request.path) as pdf:
            if len(pdf) > MAX_PAGES:
                raise FactloomError(
                    "{name} has more than the limit of {limit:,} pages; use a part of it.",
                    name=request.name,
                    limit=MAX_PAGES,
                )
            pdf.init_forms()
            yield pdf
    except pypdfium2.PdfiumError as error:
        if "password" in str(error).lower():
            raise FactloomError(
                "{name} is locked with a password; save a copy without one.", name=request.name
            ) from None
        raise FactloomError(
            "{name} is a damaged or cut-short PDF; download it again.", name=request.name
        ) from None


def _filled_in(pdf: Any, index: int) -> Any:
    """What is typed into a form lies over the page, until it is flattened into it."""
    page = pdf[index]
    if (
        pypdfium2.raw.FPDFPage_Flatten(page, pypdfium2.raw.FLAT_NORMALDISPLAY)
        != pypdfium2.raw.FLATTEN_SUCCESS
    ):
        return page
    page.close()
    return pdf[index]


def _boxes(page: Any, words: list[str]) -> list[tuple[float, ...]]:
    """Of the longest stretches of the words that the page holds. A note's mark or a hyphen may stand between them."""
    text_page, found, start = page.get_textpage(), [], 0
    while start < len(words):
        end, place = start, None
        while end < len(words) and (longer := text_page.search(" ".join(words[start : end + 1])).get_next()):
            end, place = end + 1, longer
        if place and end - start >= min(3, len(words)):
            found += [text_page.get_rect(each) for each in range(text_page.count_rects(*place))]
        start = max(end, start + 1)
    return found


def _unread(pictures: PictureReader) -> Iterator[Words]:
    if pictures.scans > MOST_SCANS:
        yield Message(SCANS_LEFT, number=pictures.scans - MOST_SCANS, read=MOST_SCANS)
    if pictures.garbled_pages:
        yield Message(
            "Some of its text is garbled, first on page {page}; compare what you quote with the page.",
            page=pictures.garbled_pages[0],
        )
