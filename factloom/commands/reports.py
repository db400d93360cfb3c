"""Commands that write about a case, or carry it elsewhere."""

import contextlib
import inspect
import sys
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from core.base.errors import FactloomError
from core.base.phrasing import listing
from core.base.translation import ENGLISH, LANGUAGES
from factloom.commands.questions import with_answers
from factloom.console import CaseArgument, Json, ModelOption, caught_up, emit, say, warn
from reports.catalogue import EXPORTS, Order

if TYPE_CHECKING:
    from core.review.assess import Assessment
    from core.workspace import Workspace

app = typer.Typer()


@app.command()
def narrate(
    case: CaseArgument,
    prompt: Annotated[Path | None, typer.Option(help="A file with the prompt's template.")] = None,
    language: Annotated[
        str, typer.Option(help="The language to write in [the desk's, else the case's].")
    ] = "",
    model: ModelOption = None,
    json: Json = False,
) -> None:
    """Write a case's narrative with the configured LLM, and check it against the evidence."""
    from core.desk.newsroom import load_desk
    from core.files.encoding import MEGABYTE, read_text
    from core.text.language import language_name
    from reports.narrative import templates, writing
    from reports.narrative.endpoint import configured_endpoint

    workspace, assessment = _open(case, model)
    language = language or language_name(load_desk(workspace).language_for(assessment.case))
    template = (
        read_text(prompt, MEGABYTE)
        if prompt
        else templates.load_templates(workspace)[templates.DEFAULT_PROMPT]
    )
    templates.placeholders_in(template, prompt.name if prompt else "")
    if endpoint := configured_endpoint(workspace):
        warn(endpoint.destination)
        outcome = writing.narrate(
            workspace, assessment, endpoint, writing.prompt_for(workspace, assessment, template, language)
        )
    else:
        unused = [
            "No LLM is connected, so the prompt was not used; set OPENAI_BASE_URL and FACTLOOM_LLM_MODEL."
        ]
        code = ENGLISH
        with contextlib.suppress(FactloomError):
            code = _report_language(language)
        outcome = writing.Outcome(
            writing.built_in_language(workspace, assessment, code), unused if prompt else []
        )
    if json:
        emit(
            {
                "text": outcome.narrative.text,
                "source": outcome.narrative.source,
                "warnings": outcome.warnings,
                "failed": outcome.failed,
            }
        )
        return
    say(outcome.narrative.text)
    for warning in outcome.warnings:
        warn(f"Warning: {warning}")


def _with_export_flags(command: Callable[..., None]) -> Callable[..., None]:
    """Typer reads a command's signature, in which a path for each export takes the place of `**paths`."""
    case, *options, _paths = inspect.signature(command).parameters.values()
    flags = [
        inspect.Parameter(
            flag,
            case.kind,
            default=None,
            annotation=Annotated[Path | None, typer.Option(help=export.description)],
        )
        for flag, export in EXPORTS.items()
    ]
    command.__signature__ = inspect.Signature([case, *flags, *options])  # type: ignore[attr-defined]
    return command


@app.command()
@_with_export_flags
def report(
    case: CaseArgument,
    without_method: Annotated[
        bool, typer.Option("--without-method", help="Leave the score and the tree out of the PDF.")
    ] = False,
    one_page: Annotated[bool, typer.Option("--one-page", help="Keep the PDF to one page.")] = False,
    names: Annotated[bool, typer.Option("--names", help="Name the sharers in the PDF.")] = False,
    place: Annotated[bool, typer.Option("--place", help="Include the place in the file's tags.")] = False,
    all_nodes: Annotated[bool, typer.Option("--all-nodes", help="Add every node to the PDF.")] = False,
    with_notes: Annotated[
        bool, typer.Option("--with-notes", help="Put private notes into the bundle.")
    ] = False,
    url: Annotated[str, typer.Option(help="Where the fact-check will be published; the case keeps it.")] = "",
    claims: Annotated[bool, typer.Option("--claims", help="List the case's claims with their ids.")] = False,
    language: Annotated[str | None, typer.Option(help="en, pt or es [the desk's, else the case's].")] = None,
    reply: Annotated[bool, typer.Option("--reply", help="Print a short reply to paste into a chat.")] = False,
    claim: Annotated[
        str, typer.Option(help="The claim that the card, the reply and the clip are about.")
    ] = "",
    at: Annotated[float | None, typer.Option(help="The second that the still shows.")] = None,
    yes: Annotated[bool, typer.Option("--yes", help="Do not ask about unsupported text.")] = False,
    model: ModelOption = None,
    json: Json = False,
    **paths: Path | None,
) -> None:
    """Export a case. With no path, print its narrative; with --json, the whole case."""
    from core.base.translation import writing_in
    from core.desk.newsroom import load_desk
    from core.files.writing import write_whole
    from core.review.article import OUTDATED, is_outdated
    from core.workspace import narratives
    from factloom.commands.analyse import show_claims
    from reports import answer
    from reports.case_json import case_json
    from reports.claimreview import lacking
    from reports.export import doubts_before_export
    from reports.narrative.writing import built_in_language

    asked = language and _report_language(language)
    workspace, assessment = _open(case, model, url)
    desk = load_desk(workspace)
    code = asked or desk.language_for(assessment.case)
    order = Order(
        workspace,
        assessment,
        code,
        one_page,
        not without_method,
        names,
        place,
        claim,
        with_notes,
        all_nodes,
        at,
    )
    if paths["pdf"]:
        _confirm(doubts_before_export(workspace, assessment), yes)
    # All are made before any is written, since one can be refused.
    made = {
        path: EXPORTS[flag].make(replace(order, suffix=path.suffix.lower()))
        for flag, path in paths.items()
        if path
    }
    for path, content in made.items():
        write_whole(path, content)
    for sentence in lacking(assessment, desk) if paths["claimreview"] else ():
        warn(sentence)
    if made and is_outdated(workspace, assessment.case.id):
        warn(OUTDATED)
    if json:
        translated = {"narrative": built_in_language(workspace, assessment, code).text} if asked else {}
        emit(case_json(workspace, assessment) | translated)
    elif claims:
        show_claims(assessment.claims)
    elif reply:
        with writing_in(code):
            say(answer.reply(assessment, desk, claim))
    elif not made:
        say(
            (
                narratives.chosen(workspace, assessment.case.id)
                or built_in_language(workspace, assessment, code)
            ).text
        )


@app.command("import")
def import_case(bundle: Path, json: Json = False) -> None:
    """Import a case bundle, and assess it by the model that came with it."""
    from core.review.assess import assess
    from core.review.bundle import import_bundle
    from core.workspace import Workspace
    from factloom.commands.analyse import show_case

    workspace = Workspace()
    case, version = import_bundle(workspace, bundle, warn)
    show_case(workspace, assess(caught_up(workspace), case, version), json)


def _open(case: str, model: str | None, url: str = "") -> tuple["Workspace", "Assessment"]:
    from core import models
    from core.intake.corrections import describe
    from core.review.assess import assess
    from core.workspace import Workspace, cases

    workspace = Workspace()
    if url:
        describe(workspace, cases.find(workspace, case).id, review_url=url)
    version = models.resolve(workspace, model)
    with_answers(workspace, cases.find(workspace, case), version.model, is_named=bool(model))
    caught_up(workspace)
    return workspace, assess(workspace, cases.find(workspace, case), version)


def _report_language(written: str) -> str:
    from core.text.language import language_code

    with contextlib.suppress(FactloomError):
        if (code := language_code(written)) in LANGUAGES:
            return code
    raise FactloomError(
        "Reports cannot be written in “{written}”; use {choices}.",
        written=written,
        choices=listing(LANGUAGES, "or"),
    )


def _confirm(doubts: list[str], yes: bool) -> None:
    """A script cannot answer, so it gets the warnings and the marked report."""
    for doubt in doubts:
        warn(f"Warning: {doubt}")
    if doubts and not yes and sys.stdin.isatty():
        typer.confirm("The PDF will mark these words as unsupported. Export it anyway?", abort=True, err=True)
