import errno
import gzip
import hashlib
import io
import json
import zipfile

import pandas as pd
import pytest
import typst
from hypothesis import given
from hypothesis import strategies as st

from core.base.errors import FactloomError
from core.base.source_text import paragraphs_of
from core.base.words import words
from core.media.reader import Reader
from core.review import bundle, research
from core.review.judging import give_verdict
from core.sources import searching
from core.sources.evidence import as_it_stands
from core.sources.passage_search import pieces_of
from core.workspace import Workspace, cases, evidence, files, form_fields
from reports.archive import case_wacz
from tests.core.texts import add_text, never_decode
from tests.support import factloom, json_lines

CLAIM = "The bridge in Marlow cost 90 million."
ANSWER = "A ponte de Marlow custou 9 milhões, segundo a prefeitura."
PAGE = f"""<title>Contas</title><meta property="og:site_name" content="Diário Sintético">
<meta name="author" content="Redação"><meta property="article:published_time" content="2026-03-02">
<nav>Ponte Marlow 90</nav><p>O mercado abre às sextas.</p><p>{ANSWER}</p><p>A obra não é ilegal.</p>"""


@pytest.fixture
def case(workspace):
    return add_text(workspace, CLAIM)


@pytest.fixture
def address(site):
    site.pages["/contas"] = (200, {"Content-Type": "text/html; charset=iso-8859-1"}, PAGE.encode("latin-1"))
    return f"{site.url}/contas"


def test_the_commands_keep_a_page_as_fetched_and_quote_only_its_words(case, address, site):
    (added,) = json_lines(factloom("sources", "add", case.id, address, "--json"))
    assert (added["title"], added["publisher"], added["published"]) == (
        "Contas",
        "Diário Sintético",
        "2026-03-02",
    )
    assert added["sha256"] == hashlib.sha256(PAGE.encode("latin-1")).hexdigest()
    assert added["passages"][0]["text"] == ANSWER
    site.pages.clear()
    factloom("sources", "quote", case.id, added["id"], "custou  9 MILHÕES", "--stance", "against")
    refused = factloom(
        "sources", "quote", case.id, added["id"], "custou 90 milhões", "--stance", "for", expect=2
    )
    assert "does not stand in the stored copy" in refused.stderr
    (listed,) = json_lines(factloom("sources", "list", case.id, "--json"))
    assert [(each["text"], each["stance"]) for each in listed["quotations"]] == [
        ("custou 9 milhões", "against")
    ]


@pytest.mark.parametrize("quoted", ["legal", "It cost 9", "5 million", "", "…", "It million"])
def test_a_part_of_a_word_or_number_is_no_quotation(quoted):
    assert as_it_stands(quoted, "It is illegal… It cost 9.5 million.") is None


@given(
    st.lists(
        st.lists(st.sampled_from(["Dr.", "ponte", "9,5", "(Fim).", "“Sim”", "Não!"]), max_size=150),
        max_size=4,
    )
)
def test_passages_lose_no_word_and_can_each_be_quoted(paragraphs):
    text = "\n".join(map(" ".join, paragraphs))
    pieces = pieces_of(paragraphs_of(text))
    assert words(" ".join(each.text for each in pieces)) == words(text)
    assert all(as_it_stands(each.text, text) for each in pieces if words(each.text))


def test_tables_read_alike_and_a_pdf_is_read(workspace, case, tmp_path):
    table = pd.DataFrame({"Obra": ["Mercado", "Ponte de Marlow"], "Custo": ["2", "9,5 milhões"]})
    table.to_csv(tmp_path / "a.csv", index=False)
    table.to_excel(tmp_path / "b.xlsx", index=False)
    (tmp_path / "c.CSV").write_text("Contas\n\n" + table.to_csv(index=False, sep=";"), "utf-16")
    (tmp_path / "d.pdf").write_bytes(typst.compile("Ponte de Marlow | 9,5 milhões".encode()))
    with Reader() as reader:
        for name in ("a.csv", "b.xlsx", "c.CSV", "d.pdf"):
            source = research.add_source(workspace, case.id, tmp_path / name, reader.read)
            assert (
                research.passages(workspace, case.id, source, CLAIM, 1)[0].text
                == "Ponte de Marlow | 9,5 milhões"
            )
    assert len(research.search(workspace, "the bridge of Marlow")) == 4
    assert research.search(workspace, "vaccines and autism") == []


def test_what_cannot_be_kept_leaves_nothing(workspace, case, site, address, monkeypatch):
    site.pages |= {"/big": (200, {"Content-Length": 10**9}, b""), "/empty": b""}
    for path, cause in (
        ("big", "limit"),
        ("gone", "404|no longer|not found|no page|nothing"),
        ("empty", "empty"),
    ):
        with pytest.raises(FactloomError, match=cause):
            research.add_source(workspace, case.id, f"{site.url}/{path}", never_decode)
    monkeypatch.delenv("FACTLOOM_ALLOW_PRIVATE_LINKS")
    with pytest.raises(FactloomError, match="private address"):
        research.add_source(workspace, case.id, address, never_decode)
    assert evidence.listed(workspace, case.id) == list(case.folder.glob("evidence-*")) == []


def test_a_number_is_never_given_twice_and_a_cited_source_stays(workspace, case, address):
    def add():
        return research.add_source(workspace, case.id, address, never_decode).number

    assert (add(), add()) == (1, 1)
    research.remove_source(workspace, case.id, 1)
    assert add() == 2
    with pytest.raises(FactloomError, match=r"cites \[1\]"):
        give_verdict(workspace, case, "fake", "See [1].")
    give_verdict(workspace, case, "fake", "See [2].")
    with pytest.raises(FactloomError, match="cites source 2"):
        research.remove_source(workspace, case.id, 2)


def test_sources_and_unsent_text_go_with_their_case(workspace, case):
    research.add_note(workspace, case.id, "A call", "The word is quuxleberry.", "", "Ana")
    form_fields.put(workspace, "Ana", case.id, "note", "quuxleberry")
    assert form_fields.get(workspace, "Rui", case.id, "note") is None
    cases.delete(workspace, case.id)
    stored = (path for path in workspace.folder.rglob("*") if path.is_file())
    assert [path for path in stored if b"quuxleberry" in path.read_bytes()] == []


def test_the_searches_send_only_the_query(site, monkeypatch):
    assert {"Marlow", "90", "million"} <= set(searching.keywords(CLAIM, "en").split())
    monkeypatch.setattr(searching, "WIKIPEDIA", site.url)
    site.pages["/w/rest.php/v1/search/page"] = (
        b'{"pages": [{"key": "A_b", "title": "A b", "excerpt": "<span>A</span> &amp; b"}]}'
    )
    assert searching.wikipedia("a b", "en") == [("A b", f"{site.url}/wiki/A_b", "A & b")]

    monkeypatch.delenv("FACTLOOM_ALLOW_PRIVATE_LINKS")
    site.pages["/search"] = (
        b'{"results": [{"url": "javascript:x"}, {"url": "https://example.org", "title": "T"}]}'
    )
    assert searching.searxng("a b", "en", site.url) == [("T", "https://example.org", "")]
    assert [each.path.partition("?")[2] for each in site.requests] == [
        "q=a+b&limit=8",
        "q=a+b&format=json&language=en",
    ]
    site.pages["/search"] = (403, {}, b"")
    with pytest.raises(FactloomError, match="add json"):
        searching.searxng("a", "en", site.url)


@pytest.mark.parametrize(
    ("text", "quoted", "stands"),
    [
        ("It can’t harm", "It can", False),
        ("It is non-toxic", "toxic", False),
        ("Growth was -5% then", "5% then", False),
        ("About 5 000 came", "About 5", False),
        ("असुरक्षित है", "रक्षित है", False),
        ("In 2021 500 came—and left", "500 came", True),
        ("Illegal, then legal", "legal", True),
        ("vac\xadcination for COVID‑19 is ﬁne…", "vaccination for COVID-19 is fine...", True),
    ],
)
def test_a_quotation_keeps_the_sources_meaning_and_not_its_typography(text, quoted, stands):
    assert bool(as_it_stands(quoted, text)) == stands


def test_an_empty_cell_keeps_its_column_and_citations_can_be_grouped(workspace, case, tmp_path):
    (tmp_path / "a.csv").write_text("state,deaths,cases\nAcre,,500\n")
    source = research.add_source(workspace, case.id, tmp_path / "a.csv", never_decode)
    assert research.text_of(workspace, case.id, source).split()[-4:] == ["Acre", "|", "|", "500"]
    research.add_note(workspace, case.id, "A call", "It was nine.", "", "Ana")
    assert give_verdict(workspace, case, "fake", "See [1, 2].").note == "See [1][2]."
    with pytest.raises(FactloomError, match=r"cites \[3\]"):
        give_verdict(workspace, case, "fake", "See [1-3].")


def test_searxng_is_asked_as_its_limiter_wants_and_its_failed_engines_are_named(site):
    failed = b'{"results": [], "unresponsive_engines": [["google", "CAPTCHA"]]}'
    site.pages["/search"] = (200, {"Content-Encoding": "gzip"}, gzip.compress(failed))
    with pytest.raises(FactloomError, match="google: CAPTCHA"):
        searching.searxng("a", "pt", site.url)
    headers = site.requests[0].headers
    assert "text/html" in headers["Accept"] and headers["Accept-Language"] == "pt"


def test_the_archive_and_the_bundle_keep_a_pages_pictures_and_styles(workspace, case, site, tmp_path):
    page = f'<link rel=stylesheet href=a.css><p>{ANSWER}<img src="chart.png?y=\'24"><img src=gone.png>'
    site.pages |= {"/": page.encode(), "/chart.png": b"chart", "/paper.png": b"paper"}
    site.pages["/a.css"] = (200, {"Content-Type": "text/css"}, b"p { background: url('paper.png') }")
    source = research.add_source(workspace, case.id, site.url, never_decode)
    assert [str(each)[-2:] for each in source.unread] == ["1."]
    factloom("report", case.id, "--bundle", tmp_path / "a.zip")
    other = Workspace(tmp_path / "other")
    imported, _ = bundle.import_bundle(other, tmp_path / "a.zip")
    files.sweep(other)
    with zipfile.ZipFile(io.BytesIO(case_wacz(imported, evidence.listed(other, case.id)))) as archive:
        index = [
            json.loads(each.split(" ", 2)[2])
            for each in archive.read("indexes/index.cdx").decode().splitlines()
        ]
    served = {each["url"].removeprefix(site.url) for each in index if site.url in each["url"]}
    assert served == {"/", "/a.css", "/paper.png", "/chart.png?y=%2724"}


def test_a_source_that_fails_leaves_no_file(workspace, case, address, monkeypatch):
    def fill_the_disk(*_):
        raise OSError(errno.ENOSPC, "full")

    monkeypatch.setattr(research.tracking, "record", fill_the_disk)
    with pytest.raises(OSError, match="full"):
        research.add_source(workspace, case.id, address, never_decode)
    assert list(case.folder.glob("evidence-*")) == []
