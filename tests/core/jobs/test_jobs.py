import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

from core.base.errors import FactloomError
from core.jobs import running, submitting
from core.media.reading import FileFacts, Reading
from core.workspace import Workspace, cases, jobs
from tests.core.texts import SOBER, never_decode
from tests.support import ROOT


def run_next(workspace, read=never_decode):
    return running.run_next(workspace, read)


def silence(request, progress):
    progress("Reading", 0.5)
    return Reading(facts=FileFacts(container="mov", duration_s=1))


def test_a_bad_upload_fails_by_name_and_the_queue_goes_on(workspace):
    submitting.submit_upload(workspace, "empty.mp4", b"")
    submitting.submit_upload(workspace, "talk.txt", SOBER.encode())
    assert [run_next(workspace) for _ in range(3)] == [True, True, False]
    (failed,) = jobs.listed(workspace)
    assert failed.state == "failed" and "empty.mp4" in str(failed.stage)
    assert [row.file for row in cases.listed(workspace)] == ["talk.txt"]


def test_progress_is_seen_from_another_connection(workspace):
    seen = []

    def read(request, progress):
        reading = silence(request, progress)
        seen.extend(jobs.listed(Workspace(workspace.folder)))
        return reading

    submitting.submit_upload(workspace, "clip.mp4", b"video")
    run_next(workspace, read)
    assert [(job.state, job.stage, job.done) for job in seen] == [("running", "Reading", 0.5)]
    assert jobs.listed(workspace) == list(workspace.folder.glob("jobs/*")) == []


def test_a_failed_job_can_be_retried(workspace):
    def offline(request, progress):
        raise FactloomError("The download failed; try again.")

    submitting.submit_upload(workspace, "clip.mp4", b"video")
    run_next(workspace, offline)
    assert cases.listed(workspace) == []
    jobs.retry(workspace, jobs.listed(workspace)[0].id)
    run_next(workspace, silence)
    assert [row.file for row in cases.listed(workspace)] == ["clip.mp4"]


def test_a_cancelled_job_leaves_no_case_and_spares_the_next(workspace):
    def cancelled(request, progress):
        jobs.remove(workspace, jobs.listed(workspace)[0].id)
        submitting.submit_upload(workspace, "next.txt", SOBER.encode())
        return silence(request, progress)

    submitting.submit_upload(workspace, "clip.mp4", b"video")
    run_next(workspace, cancelled)
    assert cases.listed(workspace) == []
    assert [(job.title, job.state) for job in jobs.listed(workspace)] == [("next.txt", "waiting")]


def test_each_job_is_claimed_once(workspace):
    for index in range(10):
        submitting.submit(workspace, "analyse", str(index))
    with ThreadPoolExecutor(4) as pool:
        claimed = list(pool.map(jobs.claim, [workspace] * 14))
    assert sorted(int(job.title) for job in claimed if job) == list(range(10))


def test_the_job_of_a_dead_process_resumes(workspace):
    submitting.submit_upload(workspace, "talk.txt", SOBER.encode())
    script = "from core.workspace import Workspace, jobs; assert jobs.claim(Workspace())"
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)
    assert run_next(workspace)
    assert len(cases.listed(workspace)) == 1
