"""Templates: plain text with {placeholders}. Filling one in is substitution, so a template cannot run code."""

import re
from collections.abc import Mapping

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import suggestion
from core.base.translation import N_
from core.workspace import Workspace, settings

BUILT_IN = N_("Built-in narrative")

PLACEHOLDERS = {
    "file": N_("The file's name"),
    "score": N_("The score, from 0 to 1"),
    "band": N_("Its band, such as “high”"),
    "summary": N_("The score, and what is still unknown"),
    "reasons": N_("The main reasons, with quotations and times"),
    "context": N_("Earlier fact-checks and how it spread"),
    "nodes": N_("Every measured node, with its level and sentence"),
    "evidence": N_("The quoted evidence, node by node"),
    "missing": N_("What was not measured, and why"),
    "verdict": N_("The desk's verdicts with their explanations, or that there is none"),
    "claims": N_("The claims that have no verdict yet"),
    "origin": N_("Where it was posted, what the file declares, and earlier footage"),
    "cautions": N_("Warnings about this assessment"),
    "caveat": N_("A reminder that only a person gives a verdict"),
    "transcript": N_("Speech, on-screen text and caption, with times"),
    "model": N_("The model and its version"),
}

_FINDINGS = """{verdict}
{claims}
{origin}
{context}
{summary}

Findings:
{nodes}

Evidence:
{evidence}

Not measured: {missing}
{cautions}

What is said and shown:
{transcript}"""

SHIPPED = {
    N_("Editor's brief"): (
        "Write a brief of at most 200 words for a busy editor. Open with what it claims and with the desk's "
        "verdict; if there is none, say whether it deserves a fact-checker's time. Then say where it came from and who "
        "checked it before. Unless it was judged true, give up to three reasons, each with its quotation and time. "
        f"Say what could not be measured, and end with what to check first.\n\n{_FINDINGS}"
    ),
    N_("Reader's explainer"): (
        "Explain to a general reader, in at most 300 words and without jargon, what this claims, what the desk found "
        "and, unless it is true, how it tries to persuade. Be clear about what is known and what is not, "
        f"and end with one tip for recognising similar messages.\n\n{_FINDINGS}"
    ),
    N_("WhatsApp reply"): (
        "Write a kind reply of at most 60 words to someone who sent us this and asked whether to believe it. "
        "Give the verdict if there is one; if not, say that it has not been checked yet. Name at most two "
        "warning signs, and use no scores.\n\n{verdict}\n{claims}\n{origin}\n{context}\n\n{reasons}"
    ),
    BUILT_IN: "{verdict} {claims}\n\n{origin} {context}\n\n{summary} {reasons}\n\n{missing}\n\n{cautions} {caveat}",
}
DEFAULT_PROMPT = next(iter(SHIPPED))

_PLACEHOLDER = re.compile(r"\{\{\s*([A-Za-z_]+)\s*\}\}|\{([A-Za-z_]+)\}")


def placeholders_in(template: str, file: str = "") -> list[str]:
    names = [(double or single).lower() for double, single in _PLACEHOLDER.findall(template)]
    for name in names:
        if name not in PLACEHOLDERS:
            raise FactloomError(
                "{source} has an unknown placeholder {{name}}; {remedy}",
                source=file or Message("The template"),
                name=name,
                remedy=suggestion(name, PLACEHOLDERS),
            )
    return names


def with_findings(template: str) -> str:
    """A prompt that asks for nothing from the case still gets it."""
    return template if placeholders_in(template) else f"{template.rstrip()}\n\n{_FINDINGS}"


def fill(template: str, values: Mapping[str, str]) -> str:
    """One pass, so braces inside a transcript stay as they are."""
    placeholders_in(template)
    text = _PLACEHOLDER.sub(lambda found: values[(found[1] or found[2]).lower()], template)
    return re.sub(r" *\n\s*\n ?", "\n\n", text).strip()


def load_templates(workspace: Workspace) -> dict[str, str]:
    return SHIPPED | settings.get(workspace, "templates", {})


def save_template(workspace: Workspace, name: str, template: str | None) -> None:
    """None resets a shipped template, and removes any other."""
    if template is not None:
        placeholders_in(template)
        if not name or not template.strip():
            raise FactloomError("A template needs a name and some text; give both.")
    with workspace.transaction():
        own = settings.get(workspace, "templates", {}) | {name: template}
        settings.put(workspace, "templates", {key: text for key, text in own.items() if text is not None})
