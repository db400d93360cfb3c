"""Stores a small synthetic workspace in today's formats, for every later version to open.

Run it once for each new workspace version: python -m scripts.make_fixture
"""

import json
import shutil
import tempfile
from pathlib import Path

from core import models
from core.desk import casework, ratings
from core.desk.newsroom import Desk, save_desk
from core.intake import copy_search, library
from core.intake.analyse import analyse_file
from core.intake.chat_import import import_chat
from core.intake.corrections import correct_text
from core.jobs.demo import HOAX, SAMPLE_FOLDER
from core.jobs.sample.chats import wording, write_exports
from core.media.reader import Reader
from core.models import studio
from core.review import attribution, claims, editorial, research
from core.review.article import save_article
from core.review.assess import assess
from core.review.bundle import export_bundle
from core.review.judging import give_verdict
from core.tuning import test_set
from core.upkeep import catch_up
from core.workspace import Workspace, cases, chat_texts, claim_matches, form_fields
from core.workspace.backup import back_up
from core.workspace.schema import VERSION
from reports.case_json import case_json
from reports.narrative.writing import save_edit
from scripts.altered import Alteration, alter

TARGET = Path(__file__).resolve().parents[1] / "tests" / "fixtures" / f"version-{VERSION}"


def fill(workspace: Workspace, folder: Path) -> None:
    absent = folder / "absent.txt"
    absent.touch()
    clip = alter(HOAX, folder / "synthetic.mp4", Alteration(long_side=160, quality=36), duration_s=3)
    with Reader() as reader:
        case = analyse_file(workspace, clip, reader.read)
        case = correct_text(workspace, case, wording()["hoax_texts"][2], "A synthetic caption")
        for path in write_exports(folder, clip, absent)[:2]:
            import_chat(workspace, path)
        copy_search.index_attachments(workspace, reader.read)
    chat_texts.label_texts(
        workspace, dict.fromkeys(wording()["fake"], 1.0) | dict.fromkeys(wording()["true"], 0.0)
    )
    library.import_factchecks(workspace, SAMPLE_FOLDER / "synthetic-factchecks.json")
    library.map_rating(workspace, "Three crooked noses", "misleading")
    save_desk(workspace, Desk("Synthetic desk"))
    ratings.put(workspace, "Synthetic rating", "fake", colour="#553377", definition="A synthetic definition")
    given = give_verdict(workspace, case, "Synthetic rating", "A synthetic note")
    attribution.attribute(workspace, case.id, given.claim_id, where="A synthetic place", when="2026-03-01")
    attribution.mark_speaker(workspace, case.id, "Synthetic speaker")
    save_article(workspace, case.id, "Synthetic analyst", headline="A synthetic headline")
    casework.assign(workspace, case.id, "Synthetic analyst", "Synthetic editor")
    casework.add_note(workspace, case.id, "A synthetic remark", "Synthetic editor")
    (folder / "set.csv").write_text("text,label\nShare this now!,fake\nThe bridge opens today.,true\n")
    test_set.keep(workspace, folder / "set.csv")
    library.embed_waiting(workspace)
    catch_up.for_scores(workspace)
    match = claim_matches.of_case(workspace, case.id)[0]
    claim_matches.decide(workspace, case.id, match, "confirmed")
    note = research.add_note(workspace, case.id, "A synthetic call", "Nothing of the kind was found.", "", "")
    research.quote(workspace, case.id, note.number, "Nothing of the kind", "against")
    form_fields.put(workspace, "Synthetic analyst", case.id, "note", "Half a synthetic sente")
    sources = ["https://example.org/synthetic"]
    give_verdict(
        workspace,
        case,
        "fake",
        "On the claim",
        claim_id=claims.add_written(workspace, case.id, "A second synthetic claim"),
        sources=sources,
        author="Synthetic analyst",
    )
    case = cases.load(workspace, case.id)
    catch_up.for_scores(workspace)
    studio.edit(workspace, lambda model: studio.set_cue_list(model, "fear", "en", ["poison"]))
    version = studio.save(workspace, "A synthetic edit", make_default=True)
    save_edit(workspace, assess(workspace, case, version), "A synthetic narrative")
    editorial.approve(workspace, case.id, "Synthetic editor")

    assessment = assess(workspace, case, models.resolve(workspace))
    (TARGET / "case.factloom").write_bytes(export_bundle(workspace, assessment))
    test_set.measure(workspace, version.cues)
    found = case_json(workspace, assessment)
    expected = {
        name: found[name]
        for name in ("id", "transcript", "caption", "score", "sharers", "model_version", "assignee")
    }
    (TARGET / "expected.json").write_text(json.dumps(expected, indent=1) + "\n", encoding="utf-8")


def main() -> None:
    TARGET.mkdir(parents=True)  # fails if it exists: a released fixture is never replaced
    with tempfile.TemporaryDirectory() as name:
        workspace = Workspace(Path(name) / "home")
        fill(workspace, Path(name))
        workspace.write("VACUUM")
        back_up(workspace, Path(name) / "workspace.zip")
        shutil.copyfile(Path(name) / "workspace.zip", TARGET / "workspace.zip")


if __name__ == "__main__":
    main()
