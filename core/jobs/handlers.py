"""What each job does, by its name."""

import contextlib
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from core.base.messages import Message
from core.base.progress import Progress
from core.case import Case
from core.intake import corrections, drafts, library, subscriptions, taking_out
from core.intake.analyse import analyse_file
from core.intake.from_link import analyse_link
from core.intake.kinds import ReadMedia
from core.jobs import demo
from core.media.reading import HEARD_FILE, Reading
from core.media.request import Request
from core.pretrained.catalogue import DRAFT_WHISPER
from core.tuning import test_set
from core.upkeep import catch_up
from core.workspace import Workspace, files, jobs
from core.workspace.jobs import Job

QUICK, MEDIA, BULK = "quick", "media", "bulk"
"""The lanes. Each runs one job at a time, and the bulk lane pauses while another has work."""
UPLOAD = "upload"


@dataclass(frozen=True)
class Running:
    workspace: Workspace
    job: Job
    read: ReadMedia
    progress: Progress

    @property
    def subject(self) -> str:
        """The file's name or the address that the job is titled with."""
        return str(self.job.title)

    @property
    def folder(self) -> Path:
        return files.job_folder(self.workspace, self.job.id)


@dataclass(frozen=True)
class Handler:
    run: Callable[[Running], object]
    lane: str
    is_upkeep: bool = False
    """Factloom asks for it by itself, and it carries on from wherever it was stopped."""


def _analyse(run: Running) -> None:
    given = run.job.arguments
    path = Path(given.get("path") or run.folder / UPLOAD)
    case = analyse_file(
        run.workspace,
        path,
        _showing_speech(run),
        name=given.get("name", run.subject),
        caption=given["caption"],
        whisper=DRAFT_WHISPER,
        progress=run.progress,
    )
    _follow_up(run, [case])


def _link(run: Running) -> None:
    caption = run.job.arguments["caption"]
    found = analyse_link(
        run.workspace,
        run.subject,
        _showing_speech(run),
        caption=caption,
        whisper=DRAFT_WHISPER,
        progress=run.progress,
    )
    _follow_up(run, found)


def _follow_up(run: Running, found: list[Case]) -> None:
    catch_up.on_cases(run.workspace, run.progress, {case.id for case in found})
    jobs.note_case(run.workspace, run.job.id, found[0].id)
    improving = {job.arguments["case"] for job in jobs.listed(run.workspace) if job.kind == "improve"}
    for case in found:
        if case.reading.speech.is_draft and case.id not in improving:
            jobs.submit(run.workspace, "improve", case.title, BULK, case=case.id)


def _improve(run: Running) -> None:
    given = run.job.arguments
    drafts.improve(
        run.workspace,
        given["case"],
        run.read,
        lambda _, done: run.progress(Message("Improving the draft transcript"), done),
        given.get("asked", False),
    )


def _factchecks(run: Running) -> None:
    library.note_import(
        run.workspace, library.import_factchecks(run.workspace, run.folder / run.subject, run.progress)
    )


def _feed(run: Running) -> None:
    library.note_import(run.workspace, subscriptions.import_address(run.workspace, run.subject, run.progress))


def _transcribe(run: Running) -> None:
    given = run.job.arguments
    corrections.transcribe_again(
        run.workspace,
        given["case"],
        given["whisper"],
        _showing_speech(run),
        run.progress,
        given.get("language"),
    )


def _showing_speech(run: Running) -> ReadMedia:
    """The transcript goes into the job's preview as it grows."""

    def read(request: Request, progress: Progress) -> Reading:
        shown = ""

        def on_progress(stage: Message, done: float) -> None:
            nonlocal shown
            with contextlib.suppress(OSError):
                if (heard := Path(request.folder, HEARD_FILE).read_text("utf-8").strip()) != shown:
                    jobs.show_preview(run.workspace, run.job.id, shown := heard)
            progress(stage, done)

        return run.read(request, on_progress)

    return read


HANDLERS = {
    "analyse": Handler(_analyse, MEDIA),
    "link": Handler(_link, MEDIA),
    "transcribe": Handler(_transcribe, MEDIA),
    "improve": Handler(_improve, BULK),
    "translate": Handler(
        lambda run: taking_out.translate(run.workspace, run.job.arguments["case"], run.read, run.progress),
        MEDIA,
    ),
    "sample": Handler(lambda run: demo.load_sample(run.workspace, run.read, run.progress), MEDIA),
    "expressions": Handler(lambda run: corrections.add_expressions(run.workspace, run.progress), BULK),
    "factchecks": Handler(_factchecks, BULK),
    "feed": Handler(_feed, BULK),
    "test_set": Handler(
        lambda run: test_set.measure(run.workspace, run.job.arguments["cues"], run.progress), BULK
    ),
    "connect": Handler(
        lambda run: catch_up.on_cases(run.workspace, run.progress, set(run.job.arguments["cases"])),
        QUICK,
        is_upkeep=True,
    ),
    "catch_up": Handler(
        lambda run: catch_up.on_everything(run.workspace, run.read, run.progress), BULK, is_upkeep=True
    ),
}
