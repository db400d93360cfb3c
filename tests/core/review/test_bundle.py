import io
import json
import zipfile
from pathlib import Path

import pytest

from core import models
from core.base.errors import FactloomError
from core.factchecks.factcheck import FactCheck
from core.glmp.editing import set_fields
from core.intake.analyse import analyse_file
from core.media.container import probe
from core.media.origin import read_origin
from core.media.reading import Reading
from core.models import studio
from core.review import claims
from core.review.assess import assess
from core.review.bundle import export_bundle, import_bundle
from core.review.judging import give_verdict
from core.workspace import Workspace, cases, narratives, verdicts, versions
from reports.narrative.writing import save_edit, warnings_on
from tests.core.media.clips import scene, write_clip
from tests.transcript_cases import again, assessed


@pytest.fixture
def other(tmp_path):
    return Workspace(tmp_path / "other")


def imported(other, data):
    path = other.folder.parent / "case.zip"
    path.write_bytes(data)
    return assess(other, *import_bundle(other, path))


def repacked(data, change=lambda manifest: None, parts=()):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        whole = {name: archive.read(name) for name in archive.namelist()}
    manifest = json.loads(whole["case.json"])
    change(manifest)
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in (whole | {"case.json": json.dumps(manifest)} | dict(parts)).items():
            archive.writestr(name, content)
    return buffer.getvalue()


def test_a_retuned_case_arrives_with_its_score_and_replaces_no_model(workspace, other):
    shipped = assessed(workspace)
    studio.edit(workspace, lambda model: set_fields(model, "rhetoric", weights={"emotive": 1}))
    studio.save(workspace, "", make_default=True)
    sent = again(workspace, shipped.case)
    assert imported(other, export_bundle(workspace, sent)).explanation.score == sent.explanation.score
    assert sent.explanation.score != shipped.explanation.score
    assert models.resolve(other, "standard").digest == shipped.version.digest


def test_histories_arrive_once_however_often_it_is_imported(workspace, other):
    sent = assessed(workspace)
    for verdict in ("unproven", "fake"):
        give_verdict(workspace, sent.case, verdict, "A note")
        save_edit(workspace, sent, f"Draft for {verdict}.")
    narratives.choose(workspace, sent.case.id, min(narratives.listed(workspace, sent.case.id)))
    for _ in range(2):
        assert imported(other, export_bundle(workspace, sent)).version.reference == "standard@1"
    assert verdicts.history(other, sent.case.id) == verdicts.history(workspace, sent.case.id)
    assert narratives.chosen(other, sent.case.id).text == "Draft for unproven."
    assert len(narratives.listed(other, sent.case.id)) == len(versions.listed(other)) == 2


def test_a_narrative_is_not_out_of_date_under_the_model_that_came_with_it(workspace, other):
    studio.edit(workspace, lambda model: set_fields(model, "fear", title="Dread"))
    studio.save(workspace, "", make_default=True)
    sent = assessed(workspace)
    save_edit(workspace, sent, "It deserves a look.")
    arrived = imported(other, export_bundle(workspace, sent))
    assert warnings_on(narratives.chosen(other, sent.case.id), arrived) == []


def first_passage(**fields):
    return lambda manifest: manifest["content"]["passages"][0].update(fields)


DAMAGE = {
    "no zip": lambda data: b"Hello",
    "cut short": lambda data: data[: len(data) // 2],
    "a flipped byte": lambda data: data[:200] + bytes([data[200] ^ 255]) + data[201:],
    "no object": lambda data: repacked(data, parts={"case.json": "[]"}),
    "too few vectors": lambda data: repacked(data, parts={"vectors.f16": b"00"}),
    "a later format": lambda data: repacked(data, lambda m: m.update(format=99)),
    "a broken model": lambda data: repacked(data, lambda m: m["model"].update(root="absent")),
    "a path for an id": lambda data: repacked(
        data, lambda m: m["content"]["reading"]["facts"].update(sha256="../escaped")
    ),
    "an unknown verdict": lambda data: repacked(
        data, lambda m: m.update(verdicts=[{"verdict": "odd", "note": "", "time": "2026-01-01"}])
    ),
    "an unknown source": lambda data: repacked(data, first_passage(source="radio")),
    "an unknown carried measure": lambda data: repacked(
        data, lambda m: m["content"].update(carried={"aura": {"value": 1}})
    ),
    "a carried measure that the case itself gives": lambda data: repacked(
        data, lambda m: m["content"].update(carried={"secrecy": {"value": 0}})
    ),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_bad_bundle_is_refused_by_name_and_leaves_nothing(workspace, other, damage):
    data = DAMAGE[damage](export_bundle(workspace, assessed(workspace)))
    with pytest.raises(FactloomError, match=r"case\.zip"):
        imported(other, data)
    assert cases.listed(other) == []


def test_stray_files_in_a_bundle_are_not_unpacked(workspace, other, tmp_path):
    sent = assessed(workspace)
    arrived = imported(other, repacked(export_bundle(workspace, sent), parts={"stray.txt": "Hello"}))
    assert arrived.case.id == sent.case.id
    assert list(tmp_path.rglob("stray.txt")) == []


@pytest.mark.parametrize("is_looked_at", [True, False])
def test_a_file_that_tells_its_place_travels_only_when_asked(workspace, tmp_path, is_looked_at):
    def read(request, progress):
        reading = Reading(facts=probe(Path(request.path), request.name))
        reading.origin = read_origin(Path(request.path), reading, "") if is_looked_at else None
        return reading

    clip = write_clip(tmp_path / "a.mp4", [scene(1)] * 5, tags={"location": "-23.5000-046.2500/"})
    found = again(workspace, analyse_file(workspace, clip, read))
    for with_place in (False, True):
        with zipfile.ZipFile(io.BytesIO(export_bundle(workspace, found, with_place))) as archive:
            assert ("source" in archive.namelist()) == with_place
            assert with_place or b"23.5" not in archive.read("case.json")


def test_a_confirmed_match_travels_and_what_cannot_is_said(workspace, other):
    sent = assessed(workspace)
    checked = FactCheck("1", "Another wording altogether", publisher="Synthetic", rating="fake")
    claims.attach(workspace, sent.case.id, sent.claims[0], checked)
    arrived = imported(other, export_bundle(workspace, again(workspace, sent.case)))
    assert [each.confirmed.factcheck.claim for each in arrived.claims if each.confirmed] == [checked.claim]

    give_verdict(workspace, sent.case, "fake")
    (path := other.folder.parent / "later.zip").write_bytes(
        export_bundle(workspace, again(workspace, sent.case))
    )
    warnings = []
    import_bundle(other, path, warnings.append)
    assert "were left out" in str(warnings[0])
