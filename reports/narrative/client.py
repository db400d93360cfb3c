"""Talks to any server that speaks OpenAI's Chat Completions."""

import contextlib
import json
import re
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

import openai
from openai.types.chat import ChatCompletion
from openai.types.chat.chat_completion_chunk import ChoiceDelta

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import shorten
from reports.narrative.endpoint import Endpoint
from reports.narrative.prompt import Prompt

MAX_REPLY_CHARACTERS = 40_000

_TIMEOUTS_A_REPLY = 10
# Some servers put the opening tag in the prompt, so that the reply has only the closing one.
_THINKING = re.compile(r"\A.*</think(?:ing)?>|<think(?:ing)?>.*", re.DOTALL)
_COMPLETE = {"stop", "eos", "eos_token", "end_turn", "stop_sequence", "end", "complete", "completed"}
_TOO_LONG = re.compile(r"context[ _](?:size|length|window)|exceed_context|too many tokens", re.IGNORECASE)


class LlmError(FactloomError):
    pass


def list_llms(endpoint: Endpoint) -> list[str]:
    with _client(endpoint) as client:
        reply = json.loads(client.models.with_raw_response.list().text)
        listed = reply if isinstance(reply, list) else reply["data"] or []
        return sorted(str(each["id"] if isinstance(each, dict) else each) for each in listed)


def with_llm(endpoint: Endpoint) -> Endpoint:
    """Where none is chosen, a server's only model will do."""
    offered = [endpoint.llm] if endpoint.llm else list_llms(endpoint)
    if len(offered) != 1:
        raise LlmError("No LLM is chosen; choose one in Settings or in FACTLOOM_LLM_MODEL.")
    return replace(endpoint, llm=offered[0])


def complete(endpoint: Endpoint, prompt: Prompt, on_text: Callable[[str], None] | None = None) -> str:
    """The whole reply. `on_text` sees it grow.

    No temperature or token limit is sent: reasoning models reject them and some servers ignore them.
    """
    messages = [{"role": "system", "content": prompt.system}, {"role": "user", "content": prompt.user}]
    deadline = time.monotonic() + _TIMEOUTS_A_REPLY * endpoint.timeout_s
    raw, text, ending = "", "", None
    with _client(endpoint) as client:
        for part, reason in _parts(client, endpoint.llm, messages, prompt.reply_schema):
            raw += _words(part.content)
            text = _without_key(_THINKING.sub("", raw), endpoint).strip()
            ending = "content_filter" if getattr(part, "refusal", None) else ending or reason
            if on_text:
                on_text(text)
            if len(raw) > MAX_REPLY_CHARACTERS or time.monotonic() > deadline:
                raise LlmError(
                    "The LLM's reply went on too long; ask for a shorter text or choose another model."
                )
    if ending == "content_filter":
        raise LlmError("The LLM refused to write about this case; reword the prompt or choose another model.")
    if ending and ending.lower() not in _COMPLETE and "length" not in ending and "max_tokens" not in ending:
        raise LlmError(
            "The server broke off the LLM's reply (it says “{ending}”); try again.",
            ending=shorten(ending, 30),
        )
    if (ending or text) and (ending or "").lower() not in _COMPLETE:
        raise LlmError(
            "The LLM's reply was cut off; ask for a shorter text, or raise the server's context size or length limit."
        )
    if not text:
        raise LlmError("The LLM's reply was empty; try again or choose another model.")
    return text


def _words(content: Any) -> str:
    """A string, or a list of parts, of which reasoning is one kind."""
    if not isinstance(content, list):
        return content or ""
    parts = ({"text": part} if isinstance(part, str) else dict(part) for part in content)
    return "".join(
        part.get("text") or "" for part in parts if part.get("type", "text") in ("text", "output_text")
    )


def _parts(
    client: Any, llm: str, messages: list[dict[str, str]], schema: dict[str, object] | None
) -> Iterator[tuple[Any, str | None]]:
    form = {"type": "json_schema", "json_schema": {"name": "reply", "schema": schema, "strict": True}}
    try:
        stream = client.chat.completions.create(
            model=llm, messages=messages, stream=True, response_format=form if schema else openai.omit
        )
    except openai.BadRequestError as error:
        if schema:  # not every server takes one
            yield from _parts(client, llm, messages, None)
            return
        if error.param != "stream":
            raise
        stream = None
    if stream is None or "json" in stream.response.headers.get("content-type", ""):  # it cannot stream
        whole = (
            ChatCompletion.construct(**json.loads(stream.response.read()))
            if stream
            else client.chat.completions.create(model=llm, messages=messages)
        )
        yield whole.choices[0].message, whole.choices[0].finish_reason
        return
    with stream:
        for chunk in stream:
            for choice in (chunk.choices or [])[:1]:
                yield choice.delta or ChoiceDelta(), choice.finish_reason


@contextlib.contextmanager
def _client(endpoint: Endpoint) -> Iterator[Any]:
    if not endpoint.key.isascii() or not endpoint.key.isprintable():
        raise LlmError("The key holds characters that no key has; copy it again.")
    # A redirect would carry the case to an address that the analyst never saw.
    transport = openai.DefaultHttpxClient(follow_redirects=False, trust_env=not endpoint.is_local)
    # The client refuses an empty key, and would otherwise take one from the environment.
    key = endpoint.key or "no-key"
    try:
        with openai.OpenAI(
            base_url=endpoint.address,
            api_key=key,
            timeout=endpoint.timeout_s,
            max_retries=0,
            http_client=transport,
        ) as client:
            yield client
    except LlmError:
        raise
    except (
        Exception
    ) as error:  # mid-stream, the HTTP library's and the JSON parser's errors come through bare
        raise LlmError(_explained(error, endpoint)) from None


def _without_key(text: str, endpoint: Endpoint) -> str:
    """Servers echo a wrong key. A very short one is a dummy, and would match ordinary words."""
    return text.replace(endpoint.key, "[key]") if len(endpoint.key) >= 8 else text


def _explained(error: Exception, endpoint: Endpoint) -> Message:
    host, status = endpoint.host, getattr(error, "status_code", None)
    body = getattr(error, "body", None)
    detail = shorten(
        _without_key(str(body.get("message", "") if isinstance(body, dict) else body or ""), endpoint), 160
    )
    if "Timeout" in type(error).__name__:
        return Message(
            "{host} timed out after {timeout_s:g} seconds; try again, or allow longer in Settings.",
            host=host,
            timeout_s=endpoint.timeout_s,
        )
    if isinstance(error, openai.APIConnectionError):
        return Message(
            "{host} could not be reached or broke off; check the address and that the server is running.",
            host=host,
        )
    if status in (401, 403):
        return Message(
            "{host} did not accept the key; enter the right one in Settings or in OPENAI_API_KEY.", host=host
        )
    if status == 404 or getattr(error, "code", None) == "model_not_found":
        unknown = Message("the model “{llm}”", llm=endpoint.llm) if endpoint.llm else Message("this address")
        return Message(
            "{host} does not know {unknown}; "
            "choose a model in Settings, and check that the address ends in /v1.",
            host=host,
            unknown=unknown,
        )
    if status == 429:
        return Message(
            "{host} says that its rate limit or your quota is used up; wait a little, or check your plan.",
            host=host,
        )
    if _TOO_LONG.search(str(body)):
        return Message(
            "The prompt does not fit the context of the LLM at {host}; "
            "raise the server's context size, or give its true size in Settings or in FACTLOOM_LLM_CONTEXT.",
            host=host,
        )
    if status in (400, 413, 422):
        return Message(
            "{host} rejected a parameter of the request ({detail}); shorten the prompt or choose another model.",
            host=host,
            detail=detail,
        )
    if status and 300 <= status < 400:
        return Message(
            "{host} redirects to another address, which is not followed; enter the final address in Settings.",
            host=host,
        )
    if status or isinstance(error, openai.APIError):
        return Message(
            "{host} reported an error ({detail}); try again later.", host=host, detail=detail or status
        )
    return Message(
        "The reply from {host} was cut off or unreadable; check that it is an OpenAI-compatible server.",
        host=host,
    )
