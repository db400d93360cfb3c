"""Synthetic pages, PDFs and tables, each of a kind that is easily misread."""

from pathlib import Path

import pytest

from core.base.errors import FactloomError
from core.intake.from_link import analyse_link
from core.media.reader import Reader
from core.review import research
from core.sources.evidence import as_it_stands
from core.workspace import evidence
from tests.core.texts import add_text, never_decode

SAMPLES = Path(__file__).parents[2] / "samples" / "sources"
QUOTED = {
    "word_in_button.html": (["was wrongly accused"], ["The mayor was accused"]),
    "struck_out.html": (["reached 3 houses"], ["reached 93 houses", "reached 9"]),
    "footnote_link.html": (["rose to 31 last winter"], ["rose to 317", "31 7"]),
    "hidden_sort_key.html": (["East Bank 845"], ["7002845"]),
    "raised_footnote.pdf": (["injured was 12"], ["injured was 123"]),
    "sentence_over_pages.pdf": (["on the east span at 640 out of some nine thousand."], ["east span at 1"]),
    "hyphen_at_line_end.pdf": (["lead-free", "2021-2024"], []),
    "two_columns.pdf": (["No shop has closed since the works began in June."], []),
    "percentages.xlsx": (["East Bank 91.4%", "Old Town 100%"], ["0.914"]),
    "title_and_decimal_commas.csv": (["Vale Fundo 4,7"], ["Vale Fundo 4"]),
    "open_quotation.csv": (["East Bank 205 9"], []),
    "date_in_sentence.html": (["taken on 21 August 2013 in another county"], []),
    "correction_note.html": (["the survey took three days, not three weeks."], []),
    "standfirst.html": (["weighs the future of its bridge", "no toll is planned."], []),
    "body_in_two_parts.html": (["The engineers found no danger of collapse."], []),
    "embedded_post.html": (["We have never asked anyone to leave their home."], []),
    "article_in_aside.html": (["The toll was abolished in 1974."], []),
    "scan_with_stamp.pdf": (["The court dismissed all charges against the mayor."], []),
    "filled_form.pdf": (["400 shares in Harrowby Ferries"], []),
    "a_sheet_a_year.xlsx": (["2025"], []),
    "mark_before_header.pdf": (["The ferry runs twice an hour."], []),
    "unclosed.html": (["Item 280 of the ministry list"], []),
    "one_stray_byte.html": (["A vacinação não será obrigatória nas escolas."], []),
    "saved_page.mhtml": (["A emergência não fechará à noite."], ["quoted-printable"]),
    "accents_apart.pdf": (["A população não recebeu água contaminada em março."], []),
    "ligatures_unmapped.pdf": (["The first flood left fifty flats unfit to live in."], []),
    "broken_font_map.pdf": (["The bridge can carry 40 tonnes."], ["Uif csjehf"]),
}


@pytest.fixture(scope="module")
def reader():
    with Reader() as running:
        yield running


@pytest.fixture
def case(workspace):
    return add_text(workspace, "The bridge at Harrowby is about to fall.")


@pytest.fixture
def kept(workspace, case, reader):
    return lambda name: research.add_source(workspace, case.id, SAMPLES / name, reader.read)


@pytest.mark.parametrize("name", QUOTED)
def test_the_copy_says_what_the_source_says(workspace, case, kept, name):
    source, (said, unsaid) = kept(name), QUOTED[name]
    text = research.text_of(workspace, case.id, source)
    assert [each for each in (*said, *unsaid) if as_it_stands(each, text)] == said, text
    assert source.unread == []
    assert all(research.place_of(workspace, case.id, source, each).own[0].is_main for each in said)


@pytest.mark.parametrize(("name", "rows"), [("corner.xlsx", 3), ("wide.xlsx", 2000)])
def test_a_sheet_costs_only_its_filled_cells(workspace, case, kept, name, rows):
    blocks = research.blocks_of(workspace, case.id, kept(name))
    assert len(blocks) in (rows, rows + 1) and max(each.text.count("|") for each in blocks) < 5


@pytest.mark.parametrize(
    ("name", "credit"),
    [
        ("photo_credit.html", {"author": "Mia Thorne", "published": "2025-11-18"}),
        ("columnist_in_sidebar.html", {"author": "Mia Thorne"}),
        ("updated_before_published.html", {"published": "2018-03-27T07:00:00+00:00"}),
        ("two_authors.html", {"author": "Mia Thorne, Raj Calloway"}),
        ("entities_in_data.html", {"title": "Bridge & ferry: what we know", "author": "Kit D'Arcy"}),
        ("journal_tags.html", {"author": "Thorne, Mia", "published": "2019-12-17"}),
        ("date_in_words.html", {"published": "2023-10-19"}),
        ("date_in_sentence.html", {"published": ""}),
    ],
)
def test_the_credit_is_the_articles_own(kept, name, credit):
    assert kept(name).model_dump(include=set(credit)) == credit


def test_an_analyst_corrects_the_credit(workspace, case, kept):
    number = kept("photo_credit.html").number
    research.correct_credit(workspace, case.id, number, author="", published="2 de março de 2024")
    with pytest.raises(FactloomError, match="not one certain date"):
        research.correct_credit(workspace, case.id, number, published="03/04/2024")
    source = research.find(workspace, case.id, number)
    assert (source.author, source.published) == ("", "2024-03-02")


@pytest.mark.parametrize(
    ("name", "cause"),
    [("consent_wall.html", "cookies"), ("not_found.html", "an error"), ("robot_check.html", "robots")],
)
def test_a_wall_is_neither_a_source_nor_a_case(workspace, case, site, name, cause):
    site.pages["/a"] = (SAMPLES / name).read_bytes()
    with pytest.raises(FactloomError, match=cause):
        research.add_source(workspace, case.id, f"{site.url}/a", never_decode)
    with pytest.raises(FactloomError, match=cause):
        analyse_link(workspace, f"{site.url}/a", never_decode)
    assert evidence.listed(workspace, case.id) == []


def test_a_menu_can_be_quoted_but_is_not_ranked_and_a_row_keeps_its_headings(workspace, case, kept):
    source = kept("hidden_sort_key.html")
    assert "Home Local" not in [
        each.text for each in research.passages(workspace, case.id, source, "Home", 99)
    ]
    assert not research.place_of(workspace, case.id, source, "Home Local").own[0].is_main
    assert research.place_of(workspace, case.id, source, "845").own[0].headings == "Ward | Votes"
