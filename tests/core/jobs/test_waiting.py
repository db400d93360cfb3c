"""Nothing that a person waits for stands behind bulk work."""

import threading
from pathlib import Path

import pytest

from core.circulation import moderation
from core.intake import library
from core.jobs import running, submitting
from core.jobs.handlers import BULK, MEDIA, QUICK
from core.media.reading import HEARD_FILE, FileFacts, Reading
from core.upkeep import catch_up
from core.workspace import Workspace, cases, claim_matches, factchecks, files, jobs, urgency
from tests.core.texts import SOBER, add_text, never_decode

MOON = "The full moon turns tap water into poison."


def submit_checks(workspace, *claims):
    with files.scratch(workspace) as folder:
        (folder / "checks.csv").write_text("claim,rating\n" + "".join(f"{claim},False\n" for claim in claims))
        submitting.submit_factchecks(workspace, folder / "checks.csv")


def run(workspace, lane, read=never_decode):
    return running.run_next(workspace, read, lane)


def queued(workspace):
    return [(job.kind, job.state) for job in jobs.listed(workspace)]


def test_a_pasted_text_passes_an_import_and_a_video(workspace):
    submit_checks(workspace, MOON)
    submitting.submit_upload(workspace, "clip.mp4", b"video")
    assert jobs.claim(workspace, BULK) and jobs.claim(workspace, MEDIA)
    submitting.submit_upload(workspace, "talk.txt", SOBER.encode())
    assert run(workspace, QUICK)
    assert [row.file for row in cases.listed(workspace)] == ["talk.txt"]


def test_an_import_is_found_by_words_at_once_and_by_meaning_later(workspace):
    case = add_text(workspace, MOON)
    submit_checks(workspace, "Pigeons are robots.", MOON)
    run(workspace, BULK)
    assert factchecks.count_unembedded(workspace) == 2 and ("catch_up", "waiting") in queued(workspace)
    assert library.search(workspace, ["poison in tap water"])[0][0][0].claim == MOON
    before = library.search(workspace, ["Лунная вода ядовита"])[0][0][1]

    while run(workspace, None):
        pass
    found, after = library.search(workspace, ["Лунная вода ядовита"])[0][0]
    assert (found.claim, queued(workspace)) == (MOON, []) and after > before
    assert list(claim_matches.weighed_by_case(workspace)) == [case.id]


def test_bulk_work_pauses_while_something_is_urgent(workspace):
    stages, paused = [], threading.Event()

    def progress(stage, done):
        stages.append(stage)
        if len(stages) > 2:
            paused.set()

    bulk = threading.Thread(target=urgency.giving_way(workspace, progress), args=["Embedding", 0])
    with urgency.urgent(workspace):
        bulk.start()
        assert paused.wait(30) and bulk.is_alive() and "paused" in str(stages[-1])
    bulk.join(30)
    assert not bulk.is_alive()


def test_the_mark_of_a_dead_process_holds_nothing_up(workspace):
    (workspace.folder / "scratch" / "999999999-1.abcurgent").mkdir(parents=True)
    stages = []
    urgency.giving_way(workspace, lambda stage, done: stages.append(stage))("Embedding", 0)
    assert stages == ["Embedding"]


def test_catching_up_steps_aside_for_the_next_import(workspace):
    submit_checks(workspace, MOON)
    run(workspace, BULK)
    submit_checks(workspace, "Pigeons are robots.")
    run(workspace, BULK)
    assert queued(workspace) == [("factchecks", "waiting"), ("catch_up", "waiting")]
    assert factchecks.count_unembedded(workspace) == 1


def test_cancelled_upkeep_stays_cancelled_until_something_changes(workspace):
    submit_checks(workspace, MOON)
    run(workspace, BULK)
    submitting.cancel(workspace, jobs.listed(workspace)[0])
    submitting.ask_to_catch_up(workspace)
    assert queued(workspace) == []
    add_text(workspace, SOBER)
    submitting.ask_to_catch_up(workspace)
    assert ("catch_up", "waiting") in queued(workspace)


def test_a_caught_up_workspace_asks_for_nothing(sample):
    submitting.ask_to_catch_up(sample)
    assert queued(sample) == []


def test_an_unknown_job_fails_by_name_and_loads_no_sample(workspace):
    with pytest.raises(KeyError):
        submitting.submit(workspace, "polish", "Polishing")
    jobs.submit(workspace, "polish", "Polishing", QUICK)
    run(workspace, QUICK)
    (job,) = jobs.listed(workspace)
    assert job.state == "failed" and "“polish”" in str(job.stage) and cases.listed(workspace) == []


def test_the_transcript_shows_while_the_picture_is_read(workspace):
    seen = []

    def read(request, progress):
        Path(request.folder, HEARD_FILE).write_text(" Good evening")
        progress("Reading the picture", 0.5)
        seen.extend(job.preview for job in jobs.listed(Workspace(workspace.folder)))
        return Reading(facts=FileFacts(container="mov", duration_s=1))

    submitting.submit_upload(workspace, "clip.mp4", b"video")
    run(workspace, MEDIA, read)
    assert seen == ["Good evening"]


def test_the_topics_of_large_chats_are_found_by_a_job_and_kept(sample, monkeypatch):
    expected = moderation.discuss(moderation.chat_discussion(sample).activity).topics
    monkeypatch.setattr(moderation, "_GROUPED_AT_ONCE", 10)
    assert not moderation.has_topics(sample) and catch_up.has_bulk_work(sample)
    catch_up.on_everything(sample, never_decode)
    assert moderation.has_topics(sample) and not catch_up.has_bulk_work(sample)

    monkeypatch.setattr(moderation, "discuss", None)
    assert moderation._discussion.__wrapped__(sample).topics.tolist() == expected.tolist()
