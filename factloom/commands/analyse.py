"""Commands that read files: analyse, score, demo."""

import contextlib
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from core.base.errors import FactloomError
from core.base.phrasing import count, shorten
from core.pretrained.catalogue import DEFAULT_WHISPER
from factloom.commands.questions import with_answers
from factloom.console import Json, ModelOption, caught_up, emit, progress_bar, say, warn

if TYPE_CHECKING:
    from core.factchecks.matching import ClaimMatch
    from core.media.reader import Reader
    from core.review.assess import Assessment
    from core.review.claims import Claim
    from core.workspace import Workspace

app = typer.Typer()


@app.command()
def analyse(
    files: Annotated[
        list[str],
        typer.Argument(
            metavar="THING...", help="Videos, audio, pictures, PDFs, transcripts, folders or links."
        ),
    ],
    model: ModelOption = None,
    json: Json = False,
    pdf: Annotated[
        Path | None, typer.Option(help="Write the report here; for several files, a folder.")
    ] = None,
    caption: Annotated[str, typer.Option(help="The text that was posted with the video.")] = "",
    link: Annotated[str, typer.Option(help="Where it was posted, to find that link in the chats.")] = "",
    whisper: Annotated[
        str, typer.Option(help="The speech model: a size, a name or a folder; auto goes by the language.")
    ] = DEFAULT_WHISPER,
    language: Annotated[
        str, typer.Option(help="The language that is spoken, such as pt. Overrides detection.")
    ] = "",
    cookies: Annotated[
        Path | None, typer.Option(help="A cookies.txt for posts behind a login. It is not stored.")
    ] = None,
    scheduler: Annotated[str | None, typer.Option(help="The address of a Dask scheduler to read on.")] = None,
) -> None:
    """Turn files and links into cases. A file seen before is only assessed again."""
    local_reader = _reader_for([] if scheduler else files)

    from core import models
    from core.files.encoding import MEGABYTE, read_text
    from core.files.writing import write_whole
    from core.intake import batch
    from core.intake.corrections import describe
    from core.review.assess import assess
    from core.text.language import language_code
    from core.web.cookies import hold
    from core.workspace import Workspace, urgency
    from factloom.cluster import Cluster, connect

    if cookies:
        hold(read_text(cookies, MEGABYTE), cookies.name)
    spoken, workspace = language_code(language) if language else None, Workspace()
    version = models.resolve(workspace, model)
    paths = batch.expand(files)
    into_folder = pdf is not None and (len(paths) > 1 or pdf.is_dir())
    if pdf and into_folder:
        if pdf.suffix.lower() == ".pdf":
            raise FactloomError("{pdf} cannot hold {n} reports; give --pdf a folder.", pdf=pdf, n=len(paths))
        pdf.mkdir(parents=True, exist_ok=True)
    failures, written, is_caught_up = [], set(), False
    # A person waits for one file; a folder is bulk work itself.
    waiting = urgency.urgent(workspace) if len(paths) == 1 else contextlib.nullcontext()
    with waiting, connect(scheduler) if scheduler else local_reader as reader:
        at_once = reader.slots if isinstance(reader, Cluster) else 1
        for outcome in batch.analyse_all(
            workspace,
            paths,
            reader.read,
            progress_bar,
            at_once,
            caption=caption,
            whisper=whisper,
            language=spoken,
        ):
            if isinstance(outcome, FactloomError):
                failures.append(str(outcome))
                continue
            if link:
                try:
                    outcome = describe(workspace, outcome.id, link=link)
                except FactloomError as error:
                    warn(f"The link was left out. {error}")
            outcome = with_answers(workspace, outcome, version.model, is_named=bool(model))
            # Looking over every case after each file would take the square of a folder's size.
            assessment = assess(
                caught_up(workspace, [outcome.id] if is_caught_up else None), outcome, version
            )
            is_caught_up = True
            show_case(workspace, assessment, json)
            if pdf:
                from core.desk.newsroom import load_desk
                from reports.export import case_pdf

                target = pdf / f"{Path(outcome.file).stem}-{outcome.id}.pdf" if into_folder else pdf
                if not into_folder and outcome.content.same_post and pdf in written:
                    target = pdf.with_stem(f"{pdf.stem}-{outcome.id}")
                written.add(target)
                written_in = load_desk(workspace).language_for(outcome)
                write_whole(target, case_pdf(workspace, assessment, language=written_in))
    if failures:
        heading = [f"{len(failures)} of {count(len(paths), 'file')} failed:"] if len(paths) > 1 else []
        raise FactloomError("\n".join([*heading, *failures]))


def _reader_for(files: list[str]) -> "Reader":
    from core.media.reader import Reader
    from core.media.request import AUDIO_SUFFIXES, IMAGE_SUFFIXES, VIDEO_SUFFIXES

    reader = Reader()
    if any(name.lower().endswith((*VIDEO_SUFFIXES, *AUDIO_SUFFIXES, *IMAGE_SUFFIXES)) for name in files):
        reader.started()
    return reader


@app.command()
def score(table: Path, model: ModelOption = None) -> None:
    """Score a table's text column, and print the table as CSV with a score column. Stores nothing."""
    from core import models
    from core.files.tables import TEXT_COLUMN, read_table
    from core.files.writing import safe_csv
    from core.models.scoring import score_texts
    from core.workspace import Workspace

    version = models.resolve(Workspace.existing(), model)
    rows = read_table(table, TEXT_COLUMN)
    with progress_bar() as progress:
        rows["score"] = score_texts(list(rows["text"]), version, progress).round(6)
    print(safe_csv(rows), end="")


@app.command()
def claims(table: Path, json: Json = False) -> None:
    """Weigh each row of a table's text column as one statement, and match it to the library. Stores nothing."""
    from core.claims.worth import CHECKWORTHY
    from core.files.tables import TEXT_COLUMN, read_table
    from core.review.claims import weigh_statements
    from core.workspace import Workspace
    from reports.case_json import match_json

    texts, workspace = list(read_table(table, TEXT_COLUMN)["text"]), Workspace.existing()
    with progress_bar() as progress:
        weighed = weigh_statements(workspace and caught_up(workspace), texts, progress)
    for text, (worth, found) in zip(texts, weighed, strict=True):
        if json:
            matches = list(map(match_json, found))
            emit({"text": text, "worth": worth, "checkworthy": worth >= CHECKWORTHY, "matches": matches})
        else:
            say("\n".join([f"{worth:.2f}  {shorten(text, 100)}", *map(_match_line, found)]))


@app.command()
def demo() -> None:
    """Fill the workspace with the synthetic sample."""
    from core import models
    from core.jobs.demo import load_sample
    from core.media.reader import Reader
    from core.review.assess import assess
    from core.workspace import Workspace

    workspace = Workspace()
    with Reader() as reader, progress_bar() as progress:
        added = load_sample(workspace, reader.read, progress)
    for case in added:
        show_case(workspace, assess(workspace, case, models.resolve(workspace)), json=False)
    warn("The sample is synthetic. Run 'factloom' to open it.")


def show_case(workspace: "Workspace", assessment: "Assessment", json: bool) -> None:
    from reports import prose
    from reports.case_json import case_json
    from reports.unread import unread

    found = assessment.explanation
    for sentence in unread(assessment.case):
        warn(f"{assessment.case.title}: {sentence}")
    if json:
        emit(case_json(workspace, assessment))
        return
    figure = "no score" if found.score is None else f"{found.score:.2f}"
    say(
        f"{assessment.case.id}  {assessment.case.title}: {figure} ({found.band}), by {assessment.version.title}"
    )
    for reason in assessment.reasons():
        say(f"  {prose.reason_in_words(reason)}")
    show_claims([claim for claim in assessment.claims if claim.is_leading])


def show_claims(listed: "list[Claim]") -> None:
    for claim in listed:
        judged = f" (judged {claim.verdict.verdict})" if claim.verdict else ""
        say(
            "\n".join(
                [f"  Claim {claim.id}: {shorten(claim.text, 160)}{judged}", *map(_match_line, claim.counted)]
            )
        )


def _match_line(match: "ClaimMatch") -> str:
    found, who = match.factcheck, match.factcheck.publisher or "a fact-checker"
    if match.is_confirmed:
        standing = f"Checked by {who}, {found.rating or 'unrated'}"
    elif match.decision:
        standing = "It debunks" if match.decision == "debunks" else "Not related"
    else:
        standing = f"Possibly checked by {who}" if match.counts else "Perhaps related"
    return f"      {standing}: {shorten(found.claim, 120)}"
