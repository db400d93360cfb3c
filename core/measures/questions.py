"""An LLM's stored answers to experts' questions, as measures. Its only say is which sentences to point at."""

from core.base.messages import Message
from core.case import Answer, Case
from core.glmp.explanation import Evidence, Measurement
from core.glmp.model import QUESTION_PREFIX
from core.measures.declaration import Measurements

NOT_ASKED = Measurement(
    missing=Message("No LLM has been asked this yet; with one connected, send the question from the Studio.")
)


def answers_as_measures(case: Case) -> Measurements:
    """Of several LLMs, the one that was asked last."""
    return {QUESTION_PREFIX + each.question: _measured(case, each) for each in case.content.answers}


def _measured(case: Case, answer: Answer) -> Measurement:
    if answer.digest != case.sentences_digest:
        return Measurement(missing=Message("The words have changed since the LLM read them."))
    if answer.failure:
        return Measurement(missing=answer.failure)
    marked = [each for each in case.content.objections if each.measure == QUESTION_PREFIX + answer.question]
    chosen = [
        each
        for number, each in enumerate(case.sentences, 1)
        if number in answer.sentences and not any(mark.is_about(each.text) for mark in marked)
    ]
    note = Message("chosen by the LLM {llm}", llm=answer.llm)
    return Measurement(
        float(bool(chosen)),
        evidence=tuple(Evidence(each.start_s, each.end_s, each.text, note) for each in chosen),
    )
