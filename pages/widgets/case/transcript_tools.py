"""What is done to a transcript as a whole: taking it away, translating it, and replacing it."""

from dataclasses import replace
from functools import partial

import streamlit as st

from core.base.messages import Message
from core.base.translation import LANGUAGES, _, language
from core.case import SOURCE_FILE, Case
from core.intake.corrections import correct_text, undo_correction
from core.jobs import submitting
from core.jobs.tasks import Task
from core.pretrained.catalogue import CAREFUL_WHISPER, WHISPER_SIZES
from core.review.assess import Assessment
from core.text.language import NAMES, language_name
from core.workspace import Workspace, cases
from pages.widgets.case import claims
from pages.widgets.downloads import export_button
from pages.widgets.forms import Ask, Form, Work, button
from pages.widgets.settings.endpoint import current_endpoint
from pages.widgets.view import quiet, show
from pages.widgets.visit import person, tell
from reports.catalogue import EXPORTS, Order
from reports.narrative import translating


def transcript_tools(workspace: Workspace, assessment: Assessment) -> None:
    case = assessment.case
    if case.transcript or case.playable:
        with st.popover(_("Take it away")):
            _downloads(workspace, assessment)
    if case.content.passages:
        with st.popover(_("Translate")):
            _translation(workspace, case)
    with st.popover(_("Whole transcript")):
        _correction(workspace, case)
        _transcribe_again(workspace, case)
    if cases.earlier_text(workspace, case):
        undo = partial(undo_correction, workspace, case, person())
        button(_("Undo the last correction"), undo, case.text_digest)


def _downloads(workspace: Workspace, assessment: Assessment) -> None:
    case, claim = assessment.case, claims.chosen(assessment)
    order = Order(workspace, assessment, language())
    spoken = [each for each in case.content.passages if each.source == "speech"]
    if spoken:
        export_button(EXPORTS["transcript"], order)
    if any(each.start_s is not None for each in spoken):
        for name, suffix in (("SRT", ".srt"), ("WebVTT", ".vtt")):
            export_button(
                EXPORTS["subtitles"], replace(order, suffix=suffix), _("Subtitles ({kind})", kind=name)
            )
    if not case.playable or not (case.folder / SOURCE_FILE).is_file():
        return
    if claim and claim.statement.end_s is not None:
        export_button(EXPORTS["clip"], replace(order, claim_id=claim.id))
    if case.kind == "video":
        length_s = case.reading.facts.duration_s or 0.0
        usual_s = min(claim.statement.start_s or 0.0, length_s) if claim else 0.0
        with st.container(horizontal=True, vertical_alignment="bottom"):
            at_s = st.number_input(
                _("A frame at full size, at second"), 0.0, length_s, usual_s, 0.5, width=220
            )
            export_button(EXPORTS["still"], replace(order, at_s=at_s))


def _translation(workspace: Workspace, case: Case) -> None:
    work, endpoint = Work(workspace, f"translation {case.id}"), current_endpoint(workspace)
    can_listen = (
        (case.folder / SOURCE_FILE).is_file() and case.reading.speech.model and case.languages != ["en"]
    )
    show(quiet(_("A machine's translation stands under each line. It is never measured or quoted.")))
    if can_listen:
        listen = partial(submitting.submit_once, workspace, "translate", case.title, case=case.id)
        button(_("Into English, by Whisper"), listen, case.id)
    if not endpoint:
        show(quiet(_("Connect an LLM under Settings to translate into English, Portuguese or Spanish.")))
    else:

        def translate(code: str, task: Task) -> None:
            found = translating.translate(workspace, case, code, endpoint, task.progress)
            cases.keep_translation(workspace, case.id, found)

        for code in (each for each in LANGUAGES if [each] != case.languages):
            start = partial(work.start, Message("Translating"), partial(translate, code))
            button(_("Into {language}, by the LLM", language=language_name(code)), start, case.id)
        show(quiet(endpoint.destination))
        work.show()
    if case.content.translation:
        show(quiet(_("The one shown is by {engine}.", engine=case.content.translation.engine)))
        button(
            _("Remove the translation"), partial(cases.keep_translation, workspace, case.id, None), case.id
        )


def _correction(workspace: Workspace, case: Case) -> None:
    def save() -> None:
        correct_text(workspace, case, text.value, caption.value, person())
        tell(_("The text was saved, and the score follows it."))

    with Form(workspace, "text", case.id) as form:
        text = form.area("transcript", _("Transcript"), case.transcript, height=180, width=520)
        caption = form.area("caption", _("The post's caption"), case.content.caption, height=68)
        form.button(_("Save and score again"), save, type="primary")


def _transcribe_again(workspace: Workspace, case: Case) -> None:
    speech = case.reading.speech
    if not speech.model:
        return

    def submit() -> None:
        options = {"case": case.id, "whisper": whisper.value, "language": language.value or None}
        submitting.submit_once(workspace, "transcribe", case.title, **options)

    losing = Ask(_("The new transcript will replace your corrections."), _("Transcribe again"), submit)
    with (
        st.expander(_("Transcribe again, in another language or with a larger model")),
        Form(workspace, "transcribe", case.id) as form,
    ):
        language = form.select(
            "spoken language",
            _("Language that is spoken"),
            ["", *NAMES],
            "",
            format_func=lambda code: language_name(code) if code else _("Detect it"),
        )
        whisper = form.select(
            "whisper",
            _("Whisper model (larger is slower and more accurate)"),
            WHISPER_SIZES,
            speech.model if speech.model in WHISPER_SIZES else CAREFUL_WHISPER,
        )
        form.button(_("Transcribe again"), submit if case.content.corrected is None else lambda: losing)
