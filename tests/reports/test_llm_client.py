import threading

import pytest

from core.base.errors import FactloomError
from reports.narrative.client import LlmError, complete, list_llms
from reports.narrative.endpoint import Endpoint, configured_endpoint, save_endpoint
from reports.narrative.prompt import Prompt
from tests.llm_server import LlmServer
from tests.support import free_port

KEY = "made-up-key-0123456789"
PROMPT = Prompt("Be brief.", "Describe it.")


def ask(llm, on_text=None, **options):
    return complete(Endpoint(llm.address, "small-llm", KEY, **options), PROMPT, on_text)


def test_the_reply_streams_in(llm):
    seen = []
    assert ask(llm, seen.append) == "It is short."
    assert seen[:3] == ["It", "It is", "It is short."]
    (request,) = llm.requests
    assert [message["content"] for message in request["body"]["messages"]] == [PROMPT.system, PROMPT.user]
    assert request["headers"]["Authorization"] == f"Bearer {KEY}"


def test_a_local_server_lists_its_models_without_a_key(llm):
    assert list_llms(Endpoint(llm.address)) == ["large-llm", "small-llm"]


@pytest.mark.parametrize(
    ("status", "words"),
    [
        (401, "did not accept the key"),
        (404, "does not know the model “small-llm”"),
        (429, "rate limit"),
        (400, "rejected a parameter"),
        (500, "reported an error"),
    ],
)
def test_an_error_gets_a_plain_message_without_the_key(llm, status, words):
    llm.respond = lambda handler: handler.send_json(status, {"error": {"message": f"No luck with {KEY}"}})
    with pytest.raises(LlmError, match=words) as caught:
        ask(llm)
    assert KEY not in str(caught.value)


@pytest.mark.parametrize(
    ("delta", "ending", "words"),
    [
        ({"content": " "}, "stop", "empty"),
        ({"content": "<think>Hmm.</think>"}, "stop", "empty"),
        ({"refusal": "I cannot."}, "stop", "refused"),
        ({"content": "It"}, "content_filter", "refused"),
        ({"content": "It"}, "length", "cut off"),
        ({"content": "It"}, None, "cut off"),
        ({"content": "It " * 20_000}, "stop", "too long"),
    ],
)
def test_a_reply_that_is_not_whole_is_not_used(llm, delta, ending, words):
    llm.respond = lambda handler: handler.send_stream([delta], ending)
    with pytest.raises(LlmError, match=words):
        ask(llm)


def test_a_silent_server_times_out(llm):
    done = threading.Event()
    llm.respond = lambda handler: done.wait(30)
    with pytest.raises(LlmError, match="timed out"):
        ask(llm, timeout_s=0.2)
    done.set()


def test_a_server_that_is_not_running_is_said_to_be_out_of_reach():
    with pytest.raises(LlmError, match="could not be reached"):
        list_llms(Endpoint(f"http://127.0.0.1:{free_port()}/v1"))


@pytest.mark.parametrize("objects", [True, False], ids=["rejects streaming", "ignores streaming"])
def test_a_server_that_cannot_stream_still_answers(llm, objects):
    def respond(handler):
        if objects and handler.body.get("stream"):
            handler.send_json(400, {"error": {"message": "Unsupported", "param": "stream"}})
        else:
            handler.send_json(200, {"choices": [{"message": {"content": "Whole."}, "finish_reason": "stop"}]})

    llm.respond = respond
    assert ask(llm) == "Whole."


def test_a_key_echoed_in_the_reply_is_removed(llm):
    llm.reply = f"You sent {KEY} to me."
    assert ask(llm) == "You sent [key] to me."


def test_a_redirect_is_not_followed(llm):
    def redirect(handler):
        handler.send_response(307)
        handler.send_header("Location", f"{other.address}/chat/completions")
        handler.end_headers()

    llm.respond = redirect
    with LlmServer() as other, pytest.raises(LlmError, match="redirects"):
        ask(llm)
    assert other.requests == []


def test_a_key_goes_only_to_the_address_that_it_was_given_for(workspace, llm, monkeypatch):
    monkeypatch.setenv("OPENAI_API_KEY", KEY)
    with LlmServer() as other:
        for server in (llm, other):
            save_endpoint(workspace, server.address, "small-llm")
            complete(configured_endpoint(workspace, {llm.address: "typed-key"}), PROMPT)
    assert llm.requests[0]["headers"]["Authorization"] == "Bearer typed-key"
    assert not any(key in str(other.requests[0]["headers"]) for key in (KEY, "typed-key"))


def test_a_key_inside_an_address_is_not_stored(workspace, llm):
    for address in (f"{llm.address}?key={KEY}", llm.address.replace("//", f"//me:{KEY}@")):
        with pytest.raises(FactloomError, match="give the key separately"):
            save_endpoint(workspace, address)
    assert configured_endpoint(workspace) is None
