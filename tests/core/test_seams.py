"""A measure and a kind of input are added by declaration alone."""

from dataclasses import replace
from email import message_from_bytes
from pathlib import Path

import pytest

from core import models
from core.base.timed_text import Word
from core.glmp.explanation import Measurement
from core.intake import batch
from core.intake.analyse import analyse_file
from core.intake.kinds import KINDS, InputKind
from core.measures.catalogue import MEASURES
from core.measures.declaration import Measure
from core.media.reading import FileFacts, Reading, Speech
from core.models.scoring import score_texts
from core.review.assess import assess
from core.review.bundle import export_bundle, import_bundle
from core.scoring.ranking import ranking
from core.upkeep import catch_up
from core.workspace import Workspace, cases
from reports.case_json import case_json
from reports.export import case_pdf
from tests.core.texts import HOAX, add_text, assessed, never_decode
from tests.support import pdf_text

MARKS = Measure(
    "marks",
    "Exclamations",
    "",
    "Exclamation marks.",
    lambda subject: Measurement(subject.case.text.count("!")),
)
MODEL = {
    "format": 1,
    "name": "loud",
    "root": "top",
    "nodes": {"top": {"weights": {"marks": 1}}, "marks": {"measure": "marks", "range": [0, 8]}},
}


def test_a_declared_measure_reaches_the_case_and_the_list_and_so_does_its_next_version(
    workspace, monkeypatch
):
    case = add_text(workspace, HOAX)
    catch_up.for_scores(workspace)
    doubled = replace(MARKS, take=lambda subject: Measurement(2 * subject.case.text.count("!")), version=2)
    for measure, score in ((MARKS, 0.25), (doubled, 0.5)):
        monkeypatch.setitem(MEASURES, "marks", measure)
        version = models.ModelVersion(models.build(MODEL))
        found = assess(workspace, case, version).explanation
        assert found.nodes["marks"].node.title == "Exclamations"
        assert found.score == ranking(workspace, version)[0].score == pytest.approx(score)
        assert score_texts([HOAX], version) == pytest.approx([score])
        catch_up.for_scores(workspace)


def test_a_declared_kind_is_found_read_stored_reported_and_bundled(workspace, monkeypatch, tmp_path):
    def read(request, decode, progress):
        body = message_from_bytes(Path(request.path).read_bytes()).get_payload()
        return Reading(facts=FileFacts(), speech=Speech(words=[Word(text=f" {w}") for w in body.split()]))

    monkeypatch.setitem(KINDS, "mail", InputKind("mail", "letter", (".eml",), 1000, read))
    (tmp_path / "inbox").mkdir()
    (tmp_path / "inbox" / "chain.eml").write_text(f"Subject: Read this\n\n{HOAX}")
    (path,) = batch.expand([tmp_path / "inbox"])
    found = assessed(workspace, analyse_file(workspace, path, never_decode))

    assert [case_json(workspace, found)[name] for name in ("kind", "transcript")] == ["mail", HOAX]
    assert cases.listed(workspace)[0].kind == "mail" and found.explanation.score > 0.5
    (tmp_path / "report.pdf").write_bytes(case_pdf(workspace, found))
    assert "letter" in pdf_text(tmp_path / "report.pdf")
    (tmp_path / "case.factloom").write_bytes(export_bundle(workspace, found))
    assert import_bundle(Workspace(tmp_path / "other"), tmp_path / "case.factloom")[0].kind == "mail"


def test_assessing_only_reads(sample):
    case, version = add_text(sample, HOAX), models.resolve(sample)
    sample.write("PRAGMA query_only = ON")
    listed = {entry.row.id: entry.score for entry in ranking(sample, version)}
    assert len(listed) == 3 and listed[case.id] == pytest.approx(
        assess(sample, case, version).explanation.score
    )
