"""A model's questions to the LLM, from the command line."""

from typing import TYPE_CHECKING, Annotated

import typer

from core.base.errors import FactloomError
from factloom.console import Reference, progress_bar, say, warn

if TYPE_CHECKING:
    from core.case import Case
    from core.glmp.model import Model
    from core.workspace import Workspace


def ask(
    model: Reference,
    test_set: Annotated[
        bool, typer.Option("--test-set", help="Ask about the test set, not the cases.")
    ] = False,
    yes: Annotated[
        bool, typer.Option("--yes", help="Send it. For the cases, also allow it for new ones.")
    ] = False,
) -> None:
    """Show what a model's questions would send to the LLM, and with --yes, ask them."""
    from core import models
    from core.workspace import Workspace, cases
    from reports.narrative import asking
    from reports.narrative.endpoint import configured_endpoint

    workspace = Workspace()
    found, endpoint = models.resolve(workspace, model).model, configured_endpoint(workspace)
    if not found.questions:
        raise FactloomError(
            "{name} has no question; add a node like {example}.", name=found.name, example="{ask: …}"
        )
    if endpoint is None:
        raise FactloomError("No LLM is connected; connect one in Settings, or set OPENAI_BASE_URL.")
    asker, ids = asking.asker_for(workspace, endpoint), [each.id for each in cases.listed(workspace)]
    for question in found.questions:
        texts = (
            list(asking.unanswered_rows(workspace, question, endpoint).values())
            if test_set
            else [asking.unanswered(cases.load(workspace, each), question, endpoint) for each in ids]
        )
        say(f"“{question}” {asking.what_is_sent(endpoint, asking.requests_for(asker, question, texts))}")
        if not yes:
            for _part, prompt in asker.prompts(question, next(filter(None, texts), []))[:1]:
                say(f"The first is:\n{prompt.system}\n{prompt.user}")
            say("Nothing was sent; add --yes to send.")
            continue
        with progress_bar() as progress:
            if test_set:
                asking.ask_test_set(workspace, question, endpoint, progress)
            else:
                asking.allow(workspace, question, endpoint)
                asking.ask_cases(workspace, ids, question, endpoint, progress)


def announce_questions(workspace: "Workspace", model: "Model") -> None:
    """Whoever makes a model the default is told what it will send, which allows that."""
    from reports.narrative import asking
    from reports.narrative.endpoint import configured_endpoint

    if model.questions and (endpoint := configured_endpoint(workspace)):
        for question in model.questions:
            asking.allow(workspace, question, endpoint)
            warn(f"“{question}” will be asked of each case, in one request or for a long case several.")
        warn(f"{endpoint.destination} To see what is sent, run: factloom model ask {model.name}")


def with_answers(workspace: "Workspace", case: "Case", model: "Model", is_named: bool) -> "Case":
    """Asks what is allowed, or all the questions of a model that the command names. A failure is only a warning."""
    if not model.questions:
        return case
    from core.workspace import cases
    from reports.narrative import asking
    from reports.narrative.endpoint import configured_endpoint

    try:
        endpoint = configured_endpoint(workspace)
        for question in model.questions:
            if endpoint and (is_named or asking.is_allowed(workspace, question, endpoint)):
                texts = [asking.unanswered(case, question, endpoint)]
                if requests := asking.requests_for(asking.asker_for(workspace, endpoint), question, texts):
                    warn(f"Asking “{question}” {asking.what_is_sent(endpoint, requests)}")
                asking.ask_cases(workspace, [case.id], question, endpoint)
    except FactloomError as error:
        warn(error.message)
    return cases.load(workspace, case.id)
