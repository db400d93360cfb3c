"""What real servers send, and what real models write."""

import pytest

from core import models
from core.review.assess import assess
from reports.narrative import grounding, templates
from reports.narrative.client import LlmError, complete, list_llms
from reports.narrative.endpoint import Endpoint
from reports.narrative.prompt import Prompt, build_prompt
from reports.narrative.tokens import tokens_in
from tests.transcript_cases import add_text


def ask(llm):
    return complete(Endpoint(llm.address, "small-llm"), Prompt("", "Write."))


def test_reasoning_without_an_opening_tag_is_dropped(llm):
    llm.reply = "Let me see. </think> It is short."
    assert ask(llm) == "It is short."


@pytest.mark.parametrize("reason", ["abort", "error", "model_length", "tool_calls"])
def test_only_a_known_ending_is_complete(llm, reason):
    llm.finish_reason = reason
    with pytest.raises(LlmError, match=r"cut off|broke off"):
        ask(llm)


def test_content_may_be_a_list_of_parts(llm):
    parts = [
        {"type": "thinking", "thinking": [{"type": "text", "text": "Hm."}]},
        {"type": "text", "text": "Short."},
    ]
    llm.respond = lambda handler: handler.send_stream([{"content": parts}], "stop")
    assert ask(llm) == "Short."


def test_models_may_be_a_bare_list(llm, monkeypatch):
    monkeypatch.setattr(
        llm.RequestHandlerClass, "do_GET", lambda handler: handler.send_json(200, [{"id": "one"}])
    )
    assert list_llms(Endpoint(llm.address)) == ["one"]


def assessed(workspace, sentences):
    text = " ".join(f"A mídia não mostra a fraude na seção {n}, repassem já." for n in range(sentences))
    return assess(workspace, add_text(workspace, text), models.resolve(workspace))


def test_a_long_case_fits_the_context_with_room_to_reply(workspace):
    assessment, template = assessed(workspace, 400), templates.SHIPPED[templates.DEFAULT_PROMPT]
    for context in (2048, 4096, 8192):
        prompt = build_prompt(assessment, template, "English", str, context)
        assert context / 2 < tokens_in(prompt.whole) < context - 500 and prompt.warnings


@pytest.mark.parametrize(
    "text",
    [
        "{:.0%} of the evidence points toward its authenticity.",
        "A fake video is going round.",
        "Um vídeo falso sobre a água.",
        "A alegação feita no vídeo é falsa.",
        "El vídeo que se comparte es falso.",
        "See www.checks.example.org/urna.",
    ],
)
def test_these_are_not_borne_out(workspace, text):
    assessment = assessed(workspace, 3)
    assert grounding.warnings(grounding.check(text.format(assessment.explanation.coverage), assessment))
