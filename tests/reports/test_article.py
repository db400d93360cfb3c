"""The article that a desk gets without writing, the one that it writes, and what must not go out."""

import io
import json
import zipfile

import lxml.html
import pytest

from core.base.errors import FactloomError
from core.base.translation import writing_in
from core.desk import ratings
from core.desk.newsroom import Desk, load_desk, save_desk
from core.review import attribution, claims, editorial, research
from core.review.article import is_outdated, save_article
from core.review.judging import give_verdict
from core.upkeep import catch_up
from core.workspace import cases, claim_matches
from reports import answer
from reports.article import llm_draft
from reports.article.publication import written
from reports.catalogue import EXPORTS, Order
from tests.core.texts import add_text, assessed, export_of, never_decode
from tests.support import factloom, json_lines, pdf_text

CLAIM = "O governo vai cobrar uma taxa de 15% sobre cada Pix a partir de março."
CHAIN = f"_*URGENTE!!!*_\n\n*{CLAIM}*\n\nRepasse para todos os seus contatos antes que apaguem esta mensagem."
BODY = "## O que sabemos\n\nÉ **gratuito**. <script>alert(1)</script> [veja](javascript:alert(1))\n\n- um\n- dois"


def now(workspace, case):
    return assessed(workspace, cases.load(workspace, case.id))


def texts_of(workspace, case, language="pt"):
    """The web page, the Markdown and the readers' PDF."""
    found = now(workspace, case)
    page = lxml.html.fromstring(export_of(workspace, found, "html", language).decode())
    return [
        " ".join(" ".join(page.find("body").itertext()).split()),
        export_of(workspace, found, "markdown", language).decode(),
        pdf_text(io.BytesIO(export_of(workspace, found, "pdf", language, with_method=False))),
    ]


@pytest.fixture
def case(workspace):
    case = add_text(workspace, CHAIN)
    give_verdict(workspace, case, "fake", "O Pix continua **gratuito**.\n\nNão há projeto.", author="Inês")
    return case


@pytest.fixture
def sources(workspace, case, site):
    for name, words in (("hoax", "A taxa vem aí"), ("bank", "O Pix é gratuito")):
        site.pages[f"/{name}"] = (
            200,
            {"Content-Type": "text/html; charset=utf-8"},
            f"<p>{words}, dizem.</p>".encode(),
        )
        research.add_source(workspace, case.id, f"{site.url}/{name}", never_decode)
    research.quote(workspace, case.id, 1, "A taxa vem aí", "for")
    return site.url


def test_a_desk_that_writes_nothing_gets_the_correction_first_and_a_marked_excerpt(workspace, case):
    for text in texts_of(workspace, case):
        assert "É falso que o governo vai cobrar uma taxa de 15%" in text
        assert text.index("O Pix continua") < text.index("FALSO:") < text.index("“O governo vai cobrar")
        assert (text.count("Veredito: Falso"), text.count("“O governo")) == (1, 1)
        assert not any(each in text for each in ("Repasse", "URGENTE", "_*"))
    name = EXPORTS["html"].file_name(Order(workspace, now(workspace, case), "pt"))
    assert name.startswith("e-falso-que-o-governo-vai-cobrar") and name.endswith(".html")


@pytest.mark.parametrize(
    ("text", "language", "headline"),
    [
        ("Lula raised the tax on bread by 30% in March.", "en", "It is false that Lula raised the tax"),
        ("The city has closed 40 schools since March.", "en", "It is false that the city has closed"),
        (
            "BREAKING: The city has closed 40 schools since March.",
            "en",
            "It is false that the city has closed",
        ),
        ("The city has closed 40 schools since March.", "es", "Es falsa la afirmación “The city has"),
        ("THE CITY HAS CLOSED 40 SCHOOLS SINCE MARCH.", "en", "It is false that the city has closed"),
    ],
)
def test_the_headline_is_a_correction(workspace, text, language, headline):
    case = add_text(workspace, text)
    give_verdict(workspace, case, "fake")
    with writing_in(language):
        assert written(now(workspace, case))["headline"].startswith(headline)


def test_the_desks_text_reaches_every_export_as_formatting_and_never_as_markup(workspace, case, tmp_path):
    (tmp_path / "body.md").write_text(BODY, "cp1252")
    options = ["--headline", "Pix não terá taxa", "--body", tmp_path / "body.md", "--by", "Rui", "--json"]
    (printed,) = json_lines(factloom("article", case.id, *options))
    assert printed == {"headline": "Pix não terá taxa", "lead": "O Pix continua **gratuito**.", "body": BODY}
    save_article(workspace, case.id, "Rui", reply="O banco *negou*.")
    page, markdown, pdf = texts_of(workspace, case)
    for text in (page, pdf):
        assert all(each in text for each in ("Pix não terá taxa", "<script>alert(1)</script>", "Outro lado"))
        assert "##" not in text and "**" not in text
    assert "## O que sabemos" in markdown and "<script" not in markdown and "[veja](" not in markdown
    assert "cannot approve" in factloom("approve", case.id, "--by", "rui", expect=2).stderr


def test_an_article_that_is_too_long_or_cites_nothing_is_refused_and_the_old_one_stays(
    workspace, case, sources
):
    save_article(workspace, case.id, body="Antes [1].")
    for body, why in (("x " * 110_000, "200 KB"), ("Veja [7].", "no such source")):
        with pytest.raises(FactloomError, match=why):
            save_article(workspace, case.id, body=body)
    with pytest.raises(FactloomError, match="the article cites"):
        research.remove_source(workspace, case.id, 1)
    assert written(now(workspace, case))["body"] == "Antes [1]."


def test_a_written_article_is_flagged_when_the_rating_changes_until_it_is_saved_again(workspace, case):
    save_article(workspace, case.id, headline="É falso")
    give_verdict(workspace, case, "true")
    assert is_outdated(workspace, case.id)
    save_article(workspace, case.id)
    assert not is_outdated(workspace, case.id)


def test_the_rating_and_who_said_it_reach_the_article_and_the_claimreview(workspace, case):
    ratings.put(workspace, "Falta contexto", "misleading", definition="Omite o essencial.")
    given = give_verdict(workspace, case, "FALTA CONTEXTO")
    attribution.attribute(
        workspace, case.id, given.claim_id, speaker="Pessoa X", where="Rádio Y", when="2026-03-02"
    )
    for text in texts_of(workspace, case):
        assert all(
            each in text for each in ("Falta contexto", "Omite o essencial.", "Pessoa X (Rádio Y, 2 de março")
        )
    review = json.loads(export_of(workspace, now(workspace, case), "claimreview"))
    assert (review["reviewRating"]["alternateName"], review["reviewRating"]["ratingValue"]) == (
        "Falta contexto",
        2,
    )
    assert (review["itemReviewed"]["author"]["name"], review["itemReviewed"]["datePublished"]) == (
        "Pessoa X",
        "2026-03-02",
    )


def test_read_more_never_leads_to_the_hoax(workspace, case, sources):
    give_verdict(workspace, case, "fake", "Veja [1].", sources=[f"{sources}/hoax"])
    assert "Read more" not in answer.reply(now(workspace, case), Desk())
    research.quote(workspace, case.id, 2, "O Pix é gratuito", "against")
    assert f"Read more: {sources}/bank" in answer.reply(now(workspace, case), Desk())


def test_a_reply_from_the_desks_own_unapproved_verdict_is_marked_and_translated(workspace, case):
    other = add_text(workspace, f"Olha isso. {CLAIM}")
    catch_up.on_cases(workspace)
    claims.decide(workspace, other.id, claim_matches.of_case(workspace, other.id)[0], "confirmed")
    with writing_in("pt"):
        reply = answer.reply(now(workspace, other), Desk())
        assert reply.startswith("Rascunho") and "Falso" in reply and "Fake" not in reply
        editorial.approve(workspace, case.id, "Rui")
        assert "Rascunho" not in answer.reply(now(workspace, other), Desk())


def test_a_private_note_travels_only_when_asked_for(workspace, case):
    research.add_note(workspace, case.id, "A call", "The informant lives in Marlow.", "", "Inês")
    for with_notes in (False, True):
        bundle = export_of(workspace, now(workspace, case), "bundle", with_notes=with_notes)
        with zipfile.ZipFile(io.BytesIO(bundle)) as archive:
            assert any(b"informant" in archive.read(name) for name in archive.namelist()) == with_notes


def test_what_is_no_address_is_dropped_or_refused(workspace, tmp_path):
    (tmp_path / "post.txt").write_text(CLAIM, "utf-8")
    result = factloom("analyse", tmp_path / "post.txt", "--link", "javascript:alert(1)", "--json")
    assert "left out" in result.stderr and not cases.find(workspace, "post.txt").content.link
    with pytest.raises(FactloomError, match="not a web address"):
        save_desk(workspace, Desk(url="not a url"))
    save_desk(workspace, Desk(url="example.org/checks"))
    assert load_desk(workspace).url == "https://example.org/checks"


def test_an_llms_draft_is_checked_against_the_verdicts_and_quotations(workspace, case, sources):
    found = now(workspace, case)
    prompt = llm_draft.prompt_for(workspace, found, "Write.", "pt")
    assert all(each in prompt.user for each in (CLAIM, "A taxa vem aí", "Não há projeto."))
    assert llm_draft.ungrounded(found, "## O caso\n\nA taxa de **15%** não existe [1].") == []
    assert len(llm_draft.ungrounded(found, "A taxa de 40% não existe [5].")) == 2
