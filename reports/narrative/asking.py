"""Putting a model's questions to the desk's LLM: what would be sent, who allowed it, and keeping the answers."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import count
from core.base.progress import Progress, silent
from core.base.translation import _
from core.case import Answer, Case
from core.desk.privacy import anonymiser
from core.text.passages import text_passages
from core.workspace import Workspace, cases, settings, test_rows
from reports.narrative.endpoint import Endpoint
from reports.narrative.questions import Asker, NoAnswerError

_ALLOWED = "allowed_questions"
_MOST_FAILURES = 3
"""In a row. After that the server is at fault, and not the texts."""


def is_allowed(workspace: Workspace, question: str, endpoint: Endpoint) -> bool:
    """Leave to send every case holds for one question and one LLM at one address."""
    return [question, endpoint.address, endpoint.llm] in settings.get(workspace, _ALLOWED, [])


def allow(workspace: Workspace, question: str, endpoint: Endpoint, is_given: bool = True) -> None:
    with workspace.transaction():
        others = [each for each in settings.get(workspace, _ALLOWED, []) if each[0] != question]
        settings.put(workspace, _ALLOWED, others + [[question, endpoint.address, endpoint.llm]] * is_given)


def asker_for(workspace: Workspace, endpoint: Endpoint) -> Asker:
    return Asker(endpoint, anonymiser(workspace))


def what_is_sent(endpoint: Endpoint, requests: int) -> str:
    return _(
        "{destination} That makes {requests}. Each holds the question and a text's sentences, "
        "with phone numbers and the names from your chats replaced.",
        destination=endpoint.destination,
        requests=count(requests, "request"),
    )


def unanswered(case: Case, question: str, endpoint: Endpoint) -> list[str]:
    """The sentences that are still to be sent."""
    stored = _stored(case, question, endpoint.llm)
    return [] if stored and not stored.may_ask_again else [each.text for each in case.sentences]


def unanswered_rows(
    workspace: Workspace, question: str, endpoint: Endpoint
) -> dict[tuple[int, str], list[str]]:
    rows = test_rows.unanswered(workspace, question, endpoint.llm)
    return {row: [each.text for each in text_passages(row[1]) if each.counts] for row in rows}


def requests_for(asker: Asker, question: str, texts: Iterable[Sequence[str]]) -> int:
    return sum(len(asker.prompts(question, each)) for each in texts)


def ask_cases(
    workspace: Workspace,
    case_ids: Sequence[str],
    question: str,
    endpoint: Endpoint,
    progress: Progress = silent,
) -> None:
    """Each answer is stored as it comes, and so is the reason why there is none."""
    asker, failures = _ready(workspace, endpoint), 0
    for done, case_id in enumerate(case_ids):
        (tick := partial(progress, Message("Asking the LLM"), done / len(case_ids)))()
        if not cases.exists(workspace, case_id):
            continue
        case = cases.load(workspace, case_id)
        answer = _stored(case, question, asker.endpoint.llm)
        if answer is None or answer.may_ask_again:
            answer = _answer(asker, question, [each.text for each in case.sentences], tick)
        _keep(workspace, case_id, answer.model_copy(update={"digest": case.sentences_digest}))
        failures = _counted(failures, answer)


def ask_test_set(
    workspace: Workspace, question: str, endpoint: Endpoint, progress: Progress = silent
) -> None:
    asker, failures = _ready(workspace, endpoint), 0
    waiting = unanswered_rows(workspace, question, asker.endpoint)
    for done, (row, sentences) in enumerate(waiting.items()):
        tick = partial(progress, Message("Asking the LLM"), done / len(waiting))
        answer = _answer(asker, question, sentences, tick)
        if not answer.may_ask_again:
            value = None if answer.failure else float(bool(answer.sentences))
            test_rows.store_answer(workspace, row, question, answer.llm, value)
        failures = _counted(failures, answer)


def _ready(workspace: Workspace, endpoint: Endpoint) -> Asker:
    from reports.narrative.client import with_llm

    return asker_for(workspace, with_llm(endpoint))


def _answer(asker: Asker, question: str, sentences: list[str], tick: Callable[[], None]) -> Answer:
    answer = Answer(question=question, llm=asker.endpoint.llm)
    try:
        answer.sentences = asker.chosen(question, sentences, tick)
        answer.failure = "" if sentences else Message("It has no words to ask about.")
    except FactloomError as error:
        answer.failure, answer.may_ask_again = error.message, not isinstance(error, NoAnswerError)
    return answer


def _counted(failures: int, answer: Answer) -> int:
    if failures + 1 >= _MOST_FAILURES and answer.may_ask_again:
        raise FactloomError(answer.failure)
    return failures + 1 if answer.may_ask_again else 0


def _stored(case: Case, question: str, llm: str) -> Answer | None:
    """Where no LLM is chosen, the server has only one."""
    own = (each for each in case.content.answers if each.question == question and llm in ("", each.llm))
    return next((each for each in own if each.digest == case.sentences_digest), None)


def _keep(workspace: Workspace, case_id: str, answer: Answer) -> None:
    with workspace.transaction():
        if not cases.exists(workspace, case_id):
            return
        case = cases.load(workspace, case_id)
        if [each for each in case.content.answers if each.question == answer.question][-1:] != [answer]:
            others = [
                each
                for each in case.content.answers
                if (each.question, each.llm) != (answer.question, answer.llm)
            ]
            cases.update(
                workspace,
                replace(case, content=case.content.model_copy(update={"answers": [*others, answer]})),
            )
