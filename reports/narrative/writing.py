"""Writing a case's narrative, and knowing which one is in use."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime

from core.base.errors import FactloomError
from core.base.messages import Words
from core.base.translation import ENGLISH, _, writing_in
from core.desk.privacy import anonymiser
from core.review.assess import Assessment, assess
from core.workspace import Workspace, narratives
from core.workspace.narratives import Narrative
from reports.markdown.tree import Node, paragraphs, parse, plain, without_links
from reports.narrative import grounding
from reports.narrative.endpoint import DEFAULT_CONTEXT, Endpoint, configured_endpoint
from reports.narrative.placeholders import material
from reports.narrative.prompt import Prompt, build_prompt
from reports.narrative.templates import BUILT_IN, fill, load_templates
from reports.narrative.tokens import tokens_in


@dataclass(frozen=True)
class Outcome:
    narrative: Narrative
    warnings: Sequence[Words]
    failed: bool = False


def built_in(workspace: Workspace, assessment: Assessment, **instead: str) -> Narrative:
    """`instead` gives placeholders other words."""
    template = load_templates(workspace)[BUILT_IN]
    return _narrative(assessment, fill(template, material(assessment) | instead), "built-in", "", template)


def built_in_language(workspace: Workspace, assessment: Assessment, language: str) -> Narrative:
    with writing_in(language):
        return built_in(workspace, assess(workspace, assessment.case, assessment.version))


def parsed(narrative: Narrative) -> list[Node]:
    """The built-in one quotes the case, whose asterisks are no Markdown."""
    return (
        paragraphs(narrative.text) if narrative.source == "built-in" else without_links(parse(narrative.text))
    )


def unsupported(narrative: Narrative, assessment: Assessment) -> list[grounding.Assertion]:
    """What the case does not bear out. The built-in narrative is made of nothing else."""
    checked = [] if narrative.source == "built-in" else grounding.check(plain(parsed(narrative)), assessment)
    return [claim for claim in checked if claim.problem]


def in_use(workspace: Workspace, assessment: Assessment) -> Narrative:
    return narratives.chosen(workspace, assessment.case.id) or built_in(workspace, assessment)


@writing_in(ENGLISH)  # whatever the reader's language, since the templates are English
def prompt_for(workspace: Workspace, assessment: Assessment, template: str, language: str) -> Prompt:
    endpoint = configured_endpoint(workspace)
    context = endpoint.context if endpoint else DEFAULT_CONTEXT
    assessment = assess(workspace, assessment.case, assessment.version)
    return build_prompt(assessment, template, language, anonymiser(workspace), context)


def narrate(
    workspace: Workspace,
    assessment: Assessment,
    endpoint: Endpoint,
    prompt: Prompt,
    on_text: Callable[[str], None] | None = None,
) -> Outcome:
    """If the LLM fails, the narrative in use stays, and the first warning says why."""
    from reports.narrative.client import LlmError, complete, with_llm

    try:
        if tokens_in(prompt.whole) > endpoint.context:
            raise LlmError(
                "The prompt needs about {tokens_in:,} tokens, and the LLM's context is set to {context:,}; "
                "shorten the prompt, or raise that in Settings or in FACTLOOM_LLM_CONTEXT.",
                tokens_in=tokens_in(prompt.whole),
                context=endpoint.context,
            )
        endpoint = with_llm(endpoint)
        text = complete(endpoint, prompt, on_text)
    except LlmError as error:
        kept = in_use(workspace, assessment)
        return Outcome(kept, [error.message, *warnings_on(kept, assessment)], failed=True)
    written = _narrative(assessment, text, "llm", endpoint.llm, prompt.whole)
    narratives.add(workspace, assessment.case.id, written)
    return Outcome(written, [*prompt.warnings, *warnings_on(written, assessment)])


def save_edit(workspace: Workspace, assessment: Assessment, text: str) -> None:
    if not text.strip():
        raise FactloomError("The narrative is empty; write something, or go back to the built-in one.")
    earlier = in_use(workspace, assessment)
    narratives.add(
        workspace,
        assessment.case.id,
        _narrative(assessment, text.strip(), "edited", earlier.llm, earlier.prompt),
    )


def warnings_on(narrative: Narrative, assessment: Assessment) -> list[str]:
    problems = grounding.warnings(unsupported(narrative, assessment))
    return list(filter(None, [out_of_date(narrative, assessment), *problems]))


def out_of_date(narrative: Narrative, assessment: Assessment) -> str | None:
    score, written = assessment.explanation.score, datetime.fromisoformat(narrative.created).timestamp()
    if narrative.model_digest != assessment.version.digest:
        changed = _("the model")
    elif narrative.text_digest != assessment.case.text_digest:
        changed = _("the transcript")
    elif (score is None) != (narrative.score is None) or abs((score or 0) - (narrative.score or 0)) >= 0.005:
        changed = _("the evidence")
    elif assessment.last_judged and datetime.fromisoformat(assessment.last_judged).timestamp() > written:
        changed = _("the verdict")
    else:
        return None
    return _("This narrative is out of date: {what} has changed since it was written.", what=changed)


def authorship(narrative: Narrative) -> str:
    if narrative.source == "built-in":
        return _("Put together by Factloom from the findings, with no language model.")
    if not narrative.llm:
        return _("Written by the analyst.")
    if narrative.source == "edited":
        return _("Machine-written by {llm}, then edited by the analyst.", llm=narrative.llm)
    return _("Machine-written by {llm}.", llm=narrative.llm)


def _narrative(assessment: Assessment, text: str, source: str, llm: str, prompt: str) -> Narrative:
    version = assessment.version
    return Narrative(
        text,
        source,
        llm,
        prompt,
        version.title,
        version.digest,
        assessment.case.text_digest,
        assessment.explanation.score,
    )
