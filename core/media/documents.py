"""The words of a PDF. A page that is only a picture is read as one."""

import re
from pathlib import Path
from typing import Any

import numpy as np

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.progress import Progress
from core.base.timed_text import Word
from core.base.translation import N_
from core.media.reading import Document, FileFacts, Reading, Speech
from core.media.request import Request

MAX_PAGES = 1000
_MOST_SCANNED = 30
_SCAN_SIDE = 1600
SCANS_LEFT = N_("{number} scanned pages were not read, as only the first {read} are.")


def is_pdf(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(1024).lstrip().startswith(b"%PDF-")


def read_pdf(request: Request, threads: int, progress: Progress) -> Reading:
    """Each page's text stands as one word of the reading."""
    import pypdfium2

    try:
        with pypdfium2.PdfDocument(request.path) as pdf:
            if len(pdf) > MAX_PAGES:
                raise FactloomError(
                    "{name} has more than the limit of {limit:,} pages; use a part of it.",
                    name=request.name,
                    limit=MAX_PAGES,
                )
            texts, scanned = [], 0
            for number, page in enumerate(pdf):
                progress(Message("Reading the pages"), number / len(pdf))
                text = _unbroken(page.get_textpage().get_text_range())
                if len(text.split()) < 3 and next(page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]), None):
                    scanned += 1
                    text = _scanned_text(page, threads) if scanned <= _MOST_SCANNED else ""
                texts.append(text)
            tags = pdf.get_metadata_dict()
    except pypdfium2.PdfiumError as error:
        if "password" in str(error).lower():
            raise FactloomError(
                "{name} is locked with a password; save a copy without one.", name=request.name
            ) from None
        raise FactloomError(
            "{name} is a damaged or cut-short PDF; download it again.", name=request.name
        ) from None
    made = re.match(r"D:(\d{4})(\d\d)(\d\d)", tags.get("CreationDate", ""))
    return Reading(
        facts=FileFacts(container="pdf"),
        speech=Speech(words=[Word(text=f"{text}\n\n") for text in texts]),
        document=Document(
            title=tags.get("Title", ""),
            author=tags.get("Author", ""),
            made="-".join(made.groups()) if made else "",
        ),
        unread=(
            [Message(SCANS_LEFT, number=scanned - _MOST_SCANNED, read=_MOST_SCANNED)]
            if scanned > _MOST_SCANNED
            else []
        ),
    )


def _unbroken(text: str) -> str:
    """A line that runs to the margin goes on in the next. PDFium marks a hyphen at a line's end with a control code."""
    lines = re.sub("[\x02\ufffe]\\s*", "", text).replace("\r", "").strip().split("\n")
    width = max(map(len, lines))
    return "".join(
        line.strip() + (" " if len(line) > max(0.8 * width, 40) else "\n") for line in lines
    ).strip()


def _scanned_text(page: Any, threads: int) -> str:
    from core.media.still_text import text_of_still

    image = page.render(scale=_SCAN_SIDE / max(page.get_size())).to_pil().convert("RGB")
    return "\n".join(text_of_still(np.ascontiguousarray(np.asarray(image)[:, :, ::-1]), threads)[0])
