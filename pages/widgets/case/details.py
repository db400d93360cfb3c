"""What was read from a case: its words and its file."""

import streamlit as st
from markupsafe import Markup

from core.base.translation import N_, _, pgettext
from core.case import Case
from core.intake.corrections import correct_text
from core.jobs import submitting
from core.measures.catalogue import MEASURES
from core.measures.common import why_no_speech
from core.pretrained.catalogue import CAREFUL_WHISPER, WHISPER_SIZES
from core.review.assess import Assessment
from core.text.findings import REASSURING
from core.text.language import NAMES, language_name
from core.workspace import Workspace, cases
from pages.widgets.case.line_editor import heard, undo_button
from pages.widgets.forms import Ask, Form, delete_button
from pages.widgets.view import quiet, show, table, timed_row
from pages.widgets.visit import go_next, person, tell
from reports import origin
from reports.drawing.markup import tag

_SOURCES = {"caption": N_("Caption"), "speech": N_("Speech"), "screen": N_("On screen")}


def transcript(workspace: Workspace, assessment: Assessment) -> None:
    case, passages = assessment.case, assessment.text.passages
    if not case.transcript and not case.reading.is_still:
        show(quiet(why_no_speech(case)))
    densest = assessment.worst_stretch()
    if densest:
        show(quiet(_("The line in the margin marks the stretch with the most warning signs.")))
    with st.container(height=520 if len(passages) > 24 else "content", border=False):
        for source, title in _SOURCES.items():
            title = _(title)
            if rows := [
                _marked(assessment, row, each in densest)
                for row, each in enumerate(passages)
                if each.source == source
            ]:
                show(tag("b", title), rows)
    if any(passage.doubtful for passage in passages):
        show(quiet(_("Whisper was unsure of the words with a dotted line.")))
    _correction(workspace, case)
    _transcribe_again(workspace, case)


def file_facts(workspace: Workspace, case: Case) -> None:
    def delete() -> None:
        cases.delete(workspace, case.id)
        tell(_("Deleted {title}.", title=case.title))
        go_next("Cases")

    show(table([], origin.file_facts(case).items()))
    question = _(
        "{title} and all that was read from it or written about it will be removed.", title=case.title
    )
    delete_button(_("Delete this case"), question, delete, case.id)


def _marked(assessment: Assessment, row: int, is_densest: bool) -> Markup:
    passage, cues = assessment.text.passages[row], assessment.text.findings[row].clear_cues
    words = heard(passage)
    if not passage.counts:
        why = (
            _("(repeats the speech)")
            if passage.subtitle
            else _("(part of the phone or the app; not counted)")
        )
        return timed_row(passage.start_s, tag("span", words, why, class_="quiet"))
    badges = [
        tag("span", pgettext("model", MEASURES[cue].title), class_="cue calm" if cue in REASSURING else "cue")
        for cue in cues
    ]
    if passage.source == "speech" and len(assessment.case.languages) > 1:
        badges.append(tag("span", language_name(passage.language), class_="cue calm"))
    if assessment.text.findings[row].is_refuted:
        badges.append(tag("span", _("Part of a refutation"), class_="cue calm"))
    return timed_row(
        passage.start_s,
        tag("mark", words) if set(cues) - set(REASSURING) else words,
        [(b, " ") for b in badges],
        class_="row densest" if is_densest else "row",
    )


def _correction(workspace: Workspace, case: Case) -> None:
    def save() -> None:
        correct_text(workspace, case, text.value, caption.value, person())
        tell(_("The text was saved, and the score follows it."))

    with (
        st.expander(_("Replace the whole transcript, or the caption")),
        Form(workspace, "text", case.id) as form,
    ):
        text = form.area("transcript", _("Transcript"), case.transcript, height=180)
        caption = form.area("caption", _("The post's caption"), case.content.caption, height=68)
        with st.container(horizontal=True):
            form.button(_("Save and score again"), save, type="primary")
            undo_button(workspace, case, "whole")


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
