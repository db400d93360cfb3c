"""Commands that judge a case, say who spoke, write its article and approve it."""

from pathlib import Path
from typing import Annotated

import typer

from core.base.errors import FactloomError
from factloom.console import CaseArgument, Json, caught_up, emit, say, warn

app = typer.Typer()


@app.command()
def verdict(
    case: CaseArgument,
    verdict: Annotated[
        str,
        typer.Argument(help="fake, misleading, true, unproven or a rating of the desk's; none withdraws it."),
    ],
    note: Annotated[str, typer.Option(help="The explanation, in Markdown.")] = "",
    claim: Annotated[str, typer.Option(help="A claim's id. Without it, the main claim is judged.")] = "",
    main: Annotated[
        bool | None, typer.Option(help="Whether it is the main claim [a short post's first verdict is].")
    ] = None,
    source: Annotated[list[str] | None, typer.Option(help="A source's address; give one for each.")] = None,
    by: Annotated[str, typer.Option(help="Who judged it.")] = "",
) -> None:
    """Record a verdict on a claim. The main claim's is the case's. Earlier ones stay in the history."""
    from core.desk.ratings import NO_VERDICT
    from core.review.judging import give_verdict
    from core.workspace import Workspace, cases, verdicts

    workspace = caught_up(Workspace()) if claim else Workspace()
    found, rating = cases.find(workspace, case), None if verdict.lower() == NO_VERDICT else verdict
    given = give_verdict(
        workspace, found, rating, note, claim_id=claim, is_main=main, sources=source or (), author=by
    )
    say(f"{found.title}: {given.name if rating else 'the verdict was withdrawn'}. The claim: “{given.claim}”")
    if rating and main is None and not verdicts.of_case(workspace, found.id):
        say("The case itself has no verdict. If it stands or falls with this claim, add --main.")


@app.command()
def speaker(
    case: CaseArgument,
    name: Annotated[str, typer.Argument(help="Empty for nobody.")],
    claim: Annotated[str, typer.Option(help="The id of the claim that they make.")] = "",
    start: Annotated[float | None, typer.Option("--from", help="The second from which they speak.")] = None,
    end: Annotated[float | None, typer.Option("--to", help="Until this second [the next speaker].")] = None,
    where: Annotated[str | None, typer.Option(help="Where the claim was made.")] = None,
    when: Annotated[str | None, typer.Option(help="The day on which it was made, as 2026-03-31.")] = None,
) -> None:
    """Say who makes a claim, or who speaks in a stretch. With neither, they are the only speaker."""
    from core.review import attribution
    from core.workspace import Workspace, cases

    occasion = {key: text for key, text in (("where", where), ("when", when)) if text is not None}
    if claim and (start, end) != (None, None):
        raise FactloomError("--claim and a stretch exclude each other; give one of them.")
    if occasion and not claim:
        raise FactloomError("--where and --when belong to a claim; give its id with --claim.")
    workspace = caught_up(Workspace()) if claim else Workspace()
    found = cases.find(workspace, case)
    if claim:
        attribution.attribute(workspace, found.id, claim, speaker=name, **occasion)
    else:
        attribution.mark_speaker(workspace, found.id, name, start, end)
    say(f"{found.title}: the speaker is {name.strip() or 'not named'}.")


@app.command()
def article(
    case: CaseArgument,
    headline: Annotated[str | None, typer.Option(help="Empty for the one that follows the verdict.")] = None,
    lead: Annotated[str | None, typer.Option(help="The opening paragraph.")] = None,
    body: Annotated[Path | None, typer.Option(help="A file of Markdown.")] = None,
    reply: Annotated[str | None, typer.Option(help="What whoever was checked replied.")] = None,
    by: Annotated[str, typer.Option(help="Who wrote it.")] = "",
    json: Json = False,
) -> None:
    """Change parts of a case's article, and print it. A part that nobody wrote follows the verdicts."""
    from core import models
    from core.base.translation import writing_in
    from core.desk.newsroom import load_desk
    from core.files.encoding import MEGABYTE, read_text
    from core.review.article import OUTDATED, is_outdated, save_article
    from core.review.assess import assess
    from core.workspace import Workspace, cases
    from reports.article.publication import article_markdown, publication, written

    workspace = Workspace()
    found = cases.find(workspace, case)
    given = {
        "headline": headline,
        "lead": lead,
        "body": read_text(body, MEGABYTE) if body else None,
        "reply": reply,
    }
    if parts := {name: text for name, text in given.items() if text is not None}:
        save_article(workspace, found.id, by, **parts)
    assessment = assess(caught_up(workspace), found, models.resolve(workspace))
    if is_outdated(workspace, found.id):
        warn(OUTDATED)
    with writing_in(load_desk(workspace).language_for(found)):
        if json:
            emit({name: text for name, text in written(assessment).items() if text or name != "reply"})
        else:
            say(article_markdown(publication(assessment)).rstrip())


@app.command()
def approve(
    case: CaseArgument,
    by: Annotated[str, typer.Option(help="Who approves; not the author of a verdict or of the article.")],
) -> None:
    """Approve a case's verdicts and article as they stand. Any later change to what is published withdraws this."""
    from core.review import editorial
    from core.workspace import Workspace, cases

    workspace = Workspace()
    found = cases.find(workspace, case)
    say(f"{found.title}: approved by {editorial.approve(workspace, found.id, by).by}.")
