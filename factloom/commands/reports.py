"""Commands that write about a case, or carry it elsewhere."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from factloom.console import CaseArgument, Json, ModelOption, caught_up, emit, say, warn

if TYPE_CHECKING:
    from core.review.assess import Assessment
    from core.workspace import Workspace

app = typer.Typer()


@app.command()
def narrate(
    case: CaseArgument,
    prompt: Annotated[Path | None, typer.Option(help="A file with the prompt's template.")] = None,
    language: Annotated[str, typer.Option(help="The language to write in.")] = "English",
    model: ModelOption = None,
    json: Json = False,
) -> None:
    """Write a case's narrative with the configured LLM, and check it against the evidence."""
    from core.files.encoding import MEGABYTE, read_text
    from reports.narrative import templates, writing
    from reports.narrative.endpoint import configured_endpoint

    workspace, assessment = _open(case, model)
    template = (
        read_text(prompt, MEGABYTE)
        if prompt
        else templates.load_templates(workspace)[templates.DEFAULT_PROMPT]
    )
    templates.placeholders_in(template, prompt.name if prompt else "The template")
    if endpoint := configured_endpoint(workspace):
        warn(endpoint.destination)
        outcome = writing.narrate(
            workspace, assessment, endpoint, writing.prompt_for(workspace, assessment, template, language)
        )
    else:
        unused = [
            "No LLM is connected, so the prompt was not used; set OPENAI_BASE_URL and FACTLOOM_LLM_MODEL."
        ]
        outcome = writing.Outcome(writing.built_in(workspace, assessment), unused if prompt else [])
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


@app.command()
def report(
    case: CaseArgument,
    pdf: Annotated[Path | None, typer.Option(help="Write the PDF report here.")] = None,
    claimreview: Annotated[Path | None, typer.Option(help="Write the verdict as ClaimReview here.")] = None,
    bundle: Annotated[Path | None, typer.Option(help="Write a bundle for another Factloom here.")] = None,
    one_page: Annotated[bool, typer.Option("--one-page", help="Keep the PDF to one page.")] = False,
    names: Annotated[bool, typer.Option("--names", help="Name the sharers in the PDF.")] = False,
    place: Annotated[bool, typer.Option("--place", help="Include the place in the file's tags.")] = False,
    url: Annotated[str, typer.Option(help="Where the fact-check will be published; the case keeps it.")] = "",
    claims: Annotated[bool, typer.Option("--claims", help="List the case's claims with their ids.")] = False,
    model: ModelOption = None,
    json: Json = False,
) -> None:
    """Export a case. With no path, print its narrative; with --json, the whole case."""
    from core.desk.newsroom import load_desk
    from core.files.writing import write_whole
    from core.review.bundle import export_bundle
    from factloom.commands.analyse import show_claims
    from reports.case_json import case_json
    from reports.claimreview import lacking
    from reports.export import case_pdf, claim_review_json
    from reports.narrative.writing import in_use

    workspace, assessment = _open(case, model, url)
    if claimreview:  # first, since it alone can be refused
        write_whole(claimreview, claim_review_json(workspace, assessment))
        for sentence in lacking(assessment.case, load_desk(workspace)):
            warn(sentence)
    if pdf:
        write_whole(pdf, case_pdf(workspace, assessment, one_page, names, place))
    if bundle:
        write_whole(bundle, export_bundle(workspace, assessment, place))
    if json:
        emit(case_json(workspace, assessment))
    elif claims:
        show_claims(assessment.claims)
    elif not (pdf or claimreview or bundle):
        say(in_use(workspace, assessment).text)


@app.command("import")
def import_case(bundle: Path, json: Json = False) -> None:
    """Import a case bundle, and assess it by the model that came with it."""
    from core.review.assess import assess
    from core.review.bundle import import_bundle
    from core.workspace import Workspace
    from factloom.commands.analyse import show_case

    workspace = Workspace()
    case, version = import_bundle(workspace, bundle)
    show_case(workspace, assess(caught_up(workspace), case, version), json)


def _open(case: str, model: str | None, url: str = "") -> tuple["Workspace", "Assessment"]:
    from core import models
    from core.intake.corrections import describe
    from core.review.assess import assess
    from core.workspace import Workspace, cases

    workspace = Workspace()
    if url:
        describe(workspace, cases.find(workspace, case).id, review_url=url)
    caught_up(workspace)
    return workspace, assess(workspace, cases.find(workspace, case), models.resolve(workspace, model))
