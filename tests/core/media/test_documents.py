"""PDFs that a real typesetter lays out."""

import pytest
import typst
from PIL import Image

from core.base.progress import silent
from core.media.documents import read_pdf, write_page
from core.media.request import Request
from core.sources.evidence import as_it_stands

SENTENCES = [
    f"The independent engineering inspectorate counted {number} corroded rivets underneath the northernmost "
    f"carriageway, notwithstanding considerable {kind} interruptions."
    for number, kind in zip(
        range(101, 161), ["administrative", "well-known", "meteorological"] * 20, strict=True
    )
]
FURNITURE = 'paper: "a5", header: [Inspection report, 2026], numbering: "1"'


def typeset(tmp_path, markup):
    (tmp_path / "a.typ").write_text(markup)
    typst.compile(tmp_path / "a.typ", output=tmp_path / "a.pdf")
    return Request(str(tmp_path / "a.pdf"), "a.pdf", str(tmp_path))


@pytest.mark.parametrize(
    "layout",
    [
        f"#set page({FURNITURE})",
        f"#set page({FURNITURE}, columns: 2)\n#set par(justify: true)",
        f"#set page({FURNITURE}, columns: 3, flipped: true)\n#set text(9pt, hyphenate: true)",
    ],
)
def test_every_sentence_survives_columns_pages_hyphens_and_notes(tmp_path, layout):
    noted = [
        each.replace(" corroded", "#footnote[As of May.] corroded", at % 7 == 0)
        for at, each in enumerate(SENTENCES)
    ]
    body = "\n\n".join(" ".join(noted[at : at + 6]) for at in range(0, len(noted), 6))
    blocks = read_pdf(typeset(tmp_path, f"{layout}\n{body}"), 2, silent).document.blocks
    text = "\n".join(each.text for each in blocks)
    assert [each for each in SENTENCES if not as_it_stands(each, text)] == []
    assert {each.is_main for each in blocks if "Inspection report" in each.text} == {False}


def test_a_table_reads_across_and_its_page_is_shown_with_the_words_marked(tmp_path):
    cells = "[Ward], [Votes], [Share], [East Bank and the old mill], [12], [345], [Riverside and harbour], [7], [9]"
    request = typeset(tmp_path, f"Cover page of it\n#pagebreak()\n#table(columns: 3, inset: 9pt, {cells})")
    row = read_pdf(request, 2, silent).document.blocks[2]
    assert row == ("East Bank and the old mill | 12 | 345", 2, True, "Ward | Votes | Share")
    write_page(Request(request.path, "", "", spans=[(2, 2)], marked=row.text), tmp_path / "page.png")
    assert any(
        red > 240 and blue < 190 for _, (red, _, blue) in Image.open(tmp_path / "page.png").getcolors(10**6)
    )
