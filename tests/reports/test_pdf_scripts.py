import io
import unicodedata

import pytest
import typst

from reports.markdown.tree import paragraphs
from reports.print.fonts import system_fonts, unprintable_scripts
from reports.print.report import Extras, render_pdf
from tests.support import pdf_text, require
from tests.transcript_cases import assessed

LINES = {
    "Portuguese": "Atenção: a população não está informada.",
    "Arabic": "شارك هذا الخبر قبل أن يحذف!",
    "Hindi": "यह खबर सबको तुरंत भेजें।",
    "Chinese": "请马上转发这条消息。",
}


def printed(workspace, lines, fonts=None):
    pdf = render_pdf(assessed(workspace, lines), Extras(paragraphs("\n".join(lines))), fonts)
    return unicodedata.normalize("NFKC", pdf_text(io.BytesIO(pdf)))


@pytest.mark.parametrize("language", LINES)
def test_a_script_is_printed_where_there_is_a_font(workspace, language):
    require(not unprintable_scripts(LINES[language], system_fonts()), f"There is no font for {language}")
    text = printed(workspace, [LINES[language]])
    # Shaping reorders letters, so only their presence can be read back.
    assert set(filter(str.isalpha, LINES[language])) <= set(text)
    assert "lack of a font" not in text


def test_the_report_names_the_scripts_that_have_no_font(workspace):
    text = printed(workspace, list(LINES.values()), typst.Fonts(include_system_fonts=False))
    note = text.partition("Characters in")[2].partition("print as")[0]
    assert "Chinese" in note  # the fonts inside Typst cover the other three
    assert LINES["Portuguese"] in text
