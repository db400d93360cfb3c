import contextlib
import errno
import os
import shutil
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from core import models
from core.base.errors import FactloomError
from core.base.progress import silent
from core.intake import batch
from core.jobs import background, running, submitting
from core.media.reading import FileFacts, Reading
from core.workspace import Workspace, cases, chats, files, jobs, verdicts, versions
from tests.core.media.clips import scene, write_clip
from tests.core.texts import HOAX, SOBER, add_text
from tests.support import FACTLOOM, ROOT, factloom, is_reading, json_lines

COMMAND = "from factloom.cli import main; main()"
SAVE = """
from core import models
from core.workspace import Workspace
for note in ("first", "second"):
    models.save(Workspace(), models.resolve(None).model, note)
"""
# The worst moment: everything is written and moved, and nothing is committed.
KILL_BEFORE_COMMIT = """
import os, signal, sqlite3
connect, seen = sqlite3.connect, []

def trace(statement):
    if statement.startswith("INSERT") and {!r} in statement:
        seen.append(statement)
    if seen and statement == "COMMIT":
        os.kill(os.getpid(), signal.SIGKILL)

def traced(*arguments, **options):
    connection = connect(*arguments, **options)
    connection.set_trace_callback(trace)
    return connection

sqlite3.connect = traced
"""
FULL_DISK = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, 200_000))\n"


def run(script, *arguments, expect):
    command = [sys.executable, "-c", script, *map(str, arguments)]
    result = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=300)
    assert result.returncode == expect and "Traceback" not in result.stderr, result.stderr
    return result


def reopened():
    workspace = Workspace()
    assert workspace.value("PRAGMA integrity_check") == "ok" and not workspace.rows(
        "PRAGMA foreign_key_check"
    )
    return workspace


def case_names(workspace):
    return sorted(row.file for row in cases.listed(workspace))


def group_sizes(workspace):
    return {row.name: row.messages for row in chats.groups(workspace)}


def write_chat(path, size):
    path.write_text("".join(f"25/03/2026, 10:00 - Ana: {path.stem} {index}\n" for index in range(size)))
    return path


@pytest.fixture
def inbox(tmp_path):
    (tmp_path / "inbox").mkdir()
    (tmp_path / "inbox" / "first.txt").write_text(HOAX)
    (tmp_path / "inbox" / "second.txt").write_text(SOBER)
    return tmp_path / "inbox"


def test_a_folder_carries_on_past_a_bad_file_and_then_reads_only_that_one(workspace, tmp_path):
    (tmp_path / "clips" / "deeper").mkdir(parents=True)
    for name in ("a.mp4", "b.mp4", "deeper/c.MP4", ".hidden.mp4", "notes.docx"):
        (tmp_path / "clips" / name).write_text(name)

    def names_read(bad):
        names = []

        def read(request, progress):
            names.append(request.name)
            if request.name == bad:
                raise FactloomError("The download failed; try again.")
            return Reading(facts=FileFacts(container="mov", duration_s=1))

        paths = batch.expand([tmp_path / "clips"])
        outcomes = list(batch.analyse_all(workspace, paths, read, lambda _: contextlib.nullcontext(silent)))
        return names, [str(each) for each in outcomes if isinstance(each, FactloomError)]

    assert names_read("b.mp4") == (["a.mp4", "b.mp4", "c.MP4"], ["b.mp4: The download failed; try again."])
    assert names_read(None) == (["b.mp4"], [])


def test_a_killed_analysis_keeps_what_it_printed_and_resumes(inbox, home):
    killed = run(KILL_BEFORE_COMMIT.format("second.txt") + COMMAND, "analyse", inbox, "--json", expect=-9)
    assert [case["file"] for case in json_lines(killed)] == case_names(reopened()) == ["first.txt"]
    factloom("analyse", inbox)
    assert case_names(reopened()) == ["first.txt", "second.txt"]
    assert len(list(home.glob("cases/*"))) == 2 and list(home.glob("scratch/*")) == []


def test_a_kill_while_decoding_leaves_no_process_and_no_litter(home, tmp_path):
    clip = write_clip(tmp_path / "clip.mp4", [scene(1)] * 10)
    with subprocess.Popen([*FACTLOOM, "analyse", clip], cwd=ROOT, stderr=subprocess.PIPE) as command:
        while not is_reading(command):
            assert command.poll() is None
            time.sleep(0.05)
        command.kill()
        command.communicate(timeout=120)  # returns once the decoder, too, has let go of the pipe
    files.sweep(reopened())
    assert case_names(reopened()) == list(home.glob("*/*")) == []


def test_a_killed_import_keeps_whole_files_only(tmp_path):
    exports = [write_chat(tmp_path / f"{name}.txt", 50) for name in ("first", "second")]
    killed = run(KILL_BEFORE_COMMIT.format("second 49") + COMMAND, "chat", "import", *exports, expect=-9)
    assert killed.stdout.startswith("first: 50 messages") and group_sizes(reopened()) == {"first": 50}
    factloom("chat", "import", *exports)
    assert group_sizes(reopened()) == {"first": 50, "second": 50}


def test_a_killed_save_keeps_the_versions_before_it(workspace):
    models.ensure_shipped(workspace)
    run(KILL_BEFORE_COMMIT.format('"second"') + SAVE, expect=-9)
    assert versions.listed(reopened())[0].note == "first"
    assert models.save(workspace, models.resolve(workspace, "standard").model, "again").number == 3


def test_a_job_that_is_killed_twice_says_that_it_failed(workspace):
    submitting.submit_upload(workspace, "talk.txt", SOBER.encode())
    for _ in range(jobs.MAX_ATTEMPTS):
        run(
            "import os\nfrom core.workspace import Workspace, jobs\njobs.claim(Workspace()); os.kill(os.getpid(), 9)",
            expect=-9,
        )
    assert jobs.claim(workspace) is None
    (job,) = jobs.listed(workspace)
    assert job.state == "failed" and "stopped twice" in str(job.stage)
    jobs.retry(workspace, job.id)
    running.run_next(workspace, None)
    assert case_names(workspace) == ["talk.txt"]


@pytest.mark.parametrize("command", ["chat import", "analyse", "backup"])
def test_a_full_disk_is_named_and_loses_nothing(workspace, tmp_path, command):
    add_text(workspace, HOAX, "kept.txt")
    workspace.close()
    target = tmp_path / "big.txt"
    if command == "analyse":
        target.write_text(" ".join(f"Word{index}" * 20 for index in range(2500)))
    else:
        write_chat(target, 20_000)
    before = target.read_bytes()
    told = run(FULL_DISK + COMMAND, *command.split(), target, expect=2).stderr
    assert "disk" in told.splitlines()[-1]
    assert (case_names(reopened()), group_sizes(reopened())) == (["kept.txt"], {})
    assert target.read_bytes() == before and list(tmp_path.glob(".*.partial")) == []


def test_the_dashboards_queue_and_two_commands_write_at_once(workspace, inbox, tmp_path):
    """All of them also race to store the same case."""
    commands = [("analyse", inbox), ("chat", "import", write_chat(tmp_path / "family.txt", 20_000))]
    uploads = {"first.txt": HOAX}
    with ThreadPoolExecutor() as pool:
        started = [pool.submit(factloom, *command) for command in commands]
        submitting.submit_upload(workspace, "first.txt", HOAX.encode())
        while running.run_next(workspace, None) and not all(each.done() for each in started):
            name = f"upload-{len(uploads)}.txt"
            uploads[name] = f"{SOBER} {name}"
            submitting.submit_upload(workspace, name, uploads[name].encode())
        assert all(each.result().stdout for each in started)
    while running.run_next(workspace, None):
        pass
    assert case_names(reopened()) == sorted([*uploads, "second.txt"])
    assert group_sizes(workspace) == {"family": 20_000} and "analyse" not in {
        job.kind for job in jobs.listed(workspace)
    }


def test_the_queue_outlives_a_disk_that_was_full_when_the_dashboard_started(workspace, home, monkeypatch):
    submitting.submit_upload(workspace, "talk.txt", SOBER.encode())
    scratch = files.scratch

    def full_once(_):
        monkeypatch.setattr(files, "scratch", scratch)
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(files, "scratch", full_once)
    threads = background.start(workspace)
    while all(thread.is_alive() for thread in threads) and any(
        job.state != "failed" for job in jobs.listed(workspace)
    ):
        time.sleep(0.05)
    names = case_names(workspace)
    shutil.rmtree(home)  # which ends the thread
    assert names == ["talk.txt"]


def test_a_name_in_another_encoding_does_not_stop_an_import(workspace, tmp_path):
    export = write_chat(tmp_path / "chat.txt", 3).rename(tmp_path / os.fsdecode(b"Fam\xedlia.txt"))
    factloom("chat", "import", export)
    assert list(group_sizes(workspace).values()) == [3]


def test_accents_on_the_command_line_survive_an_ascii_locale(workspace):
    case = add_text(workspace, SOBER, "eleição.txt")
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    factloom("verdict", "eleição.txt", "true", "--note", "Não há dúvida", env=ascii_only)
    assert verdicts.of_case(workspace, case.id).note == "Não há dúvida"
