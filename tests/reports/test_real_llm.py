"""The protocol against llama.cpp. The small model's prose is not judged."""

import json
import urllib.request

import pytest

from core.workspace import cases
from reports.narrative import asking
from reports.narrative.endpoint import Endpoint
from reports.narrative.tokens import tokens_in
from tests.llama_server import llama_server
from tests.support import factloom, json_lines
from tests.transcript_cases import add_text

PORTUGUESE = "Atenção, a mídia não mostra, mas as urnas já vêm fraudadas desde 2018. Repassem para todos! "


@pytest.fixture(scope="module")
def address():
    with llama_server(context=640, most_tokens=40) as found:
        yield found


def narrate(tmp_path, address, prompt, **settings):
    (tmp_path / "talk.txt").write_text(PORTUGUESE * 60, "utf-8")
    (tmp_path / "prompt.txt").write_text(prompt, "utf-8")
    [case] = json_lines(factloom("analyse", tmp_path / "talk.txt", "--json"))
    asked = ("narrate", case["id"], "--prompt", tmp_path / "prompt.txt", "--json")
    return json_lines(
        factloom(*asked, env={"OPENAI_BASE_URL": address, "FACTLOOM_LLM_TIMEOUT": "300", **settings})
    )[0]


def test_it_writes_a_narrative(tmp_path, address):
    reply = narrate(
        tmp_path, address, "The band is {band}. What is the capital of France? Answer in one word."
    )
    assert (reply["source"], reply["failed"]) == ("llm", False) and reply["text"]


def test_a_context_that_is_too_small_is_named_and_a_budget_mends_it(tmp_path, address):
    reply = narrate(tmp_path, address, "{transcript}\nSay yes.")
    assert (reply["source"], reply["failed"]) == ("built-in", True) and "does not fit" in reply["warnings"][0]
    fitted = narrate(tmp_path, address, "{transcript}\nSay yes.", FACTLOOM_LLM_CONTEXT="640")
    assert "does not fit" not in str(fitted["warnings"])


@pytest.mark.parametrize(
    "text", [PORTUGUESE, "[0:12] They don't want you to know (0.83).", "Вода отравлена", "水は危険"]
)
def test_tokens_are_hardly_underestimated(address, text):
    body = json.dumps({"content": text}).encode()
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    real = json.load(opener.open(address.replace("/v1", "/tokenize"), body))["tokens"]
    assert 0.85 * len(real) <= tokens_in(text) <= 2 * len(real)


def test_a_question_gets_a_list_of_sentences(workspace, address):
    case = add_text(workspace, "The sky was grey. The election was rigged by the machines.")
    asking.ask_cases(
        workspace, [case.id], "Does it say that an election was rigged?", Endpoint(address, context=640)
    )
    (answer,) = cases.load(workspace, case.id).content.answers
    assert (answer.llm, answer.failure) == ("model.gguf", "") and set(answer.sentences) <= {1, 2}
