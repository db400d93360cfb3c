"""What was read from a case: its words, its key frames and its file."""

from pathlib import Path

import streamlit as st
from markupsafe import Markup

from core.base.phrasing import clock
from core.case import Case
from core.intake.corrections import correct_text
from core.jobs import asking
from core.measures.catalogue import MEASURES
from core.measures.common import why_no_speech
from core.pretrained.catalogue import WHISPER_SIZES
from core.review.assess import Assessment
from core.text.cues import REASSURING
from core.workspace import Workspace, cases
from pages.widgets import frame
from pages.widgets.controls import delete_button
from pages.widgets.view import quiet, show, table, timed_row
from reports import prose
from reports.drawing.markup import tag

_UNSURE = 0.5
_SOURCES = {"caption": "Caption", "speech": "Speech", "screen": "On screen"}


def transcript(workspace: Workspace, assessment: Assessment) -> None:
    case, passages = assessment.case, assessment.text.passages
    if not case.transcript:
        show(quiet(why_no_speech(case)))
    with st.container(height=520 if len(passages) > 24 else "content", border=False):
        for source, title in _SOURCES.items():
            if rows := [
                _marked(assessment, row) for row, each in enumerate(passages) if each.source == source
            ]:
                show(tag("b", title), rows)
    if any((word.confidence or 1) < _UNSURE for word in case.content.words):
        show(quiet("Whisper was unsure of the words with a dotted line."))
    _correction(workspace, case)
    _larger_model(workspace, case)


def key_frames(case: Case) -> None:
    frames = case.key_frames
    show(quiet("Download a frame for a reverse image search." if frames else "This case has no picture."))
    for first in range(0, len(frames), 4):
        for column, (time_s, path) in zip(st.columns(4), frames[first : first + 4], strict=False):
            with column:
                st.image(str(path))
                show(timed_row(time_s, "Go to this frame"))
                name = f"{Path(case.file).stem}-{clock(time_s).replace(':', 'm')}s.jpg"
                st.download_button(
                    "Download", path.read_bytes, name, "image/jpeg", key=path.name, on_click="ignore"
                )


def file_facts(workspace: Workspace, case: Case) -> None:
    def delete() -> None:
        cases.delete(workspace, case.id)
        frame.tell(f"Deleted {case.file}.")
        frame.go("Cases")

    show(table([], prose.file_facts(case).items()))
    question = f"{case.file} and all that was read from it or written about it will be removed."
    delete_button("Delete this case", question, delete, "delete_case")


def _marked(assessment: Assessment, row: int) -> Markup:
    passage, cues = assessment.text.passages[row], assessment.text.clear_cues(row)
    doubtful = {
        word.text.strip()
        for word in (assessment.case.content.words if passage.source == "speech" and passage.end_s else ())
        if (word.confidence or 1) < _UNSURE
        and (passage.start_s or 0) <= (word.start_s or 0) < (passage.end_s or 0)
    }
    words = [(tag("span", w, class_="unsure") if w in doubtful else w, " ") for w in passage.text.split()]
    if passage.subtitle:
        return timed_row(passage.start_s, tag("span", words, "(repeats the speech)", class_="quiet"))
    badges = [
        tag("span", MEASURES[cue].title, class_="cue calm" if cue in REASSURING else "cue") for cue in cues
    ]
    if assessment.text.findings.refuted[row]:
        badges.append(tag("span", "Part of a refutation", class_="cue calm"))
    return timed_row(
        passage.start_s,
        tag("mark", words) if set(cues) - set(REASSURING) else words,
        [(b, " ") for b in badges],
    )


def _correction(workspace: Workspace, case: Case) -> None:
    with (
        st.expander("Correct the transcript or the caption"),
        st.form(f"correct_{case.id}_{case.text_digest}", border=False),
    ):
        text = st.text_area("Transcript", case.transcript, height=180)
        caption = st.text_area("The post's caption", case.content.caption, height=68)
        if st.form_submit_button("Save and score again", type="primary"):
            with frame.explained(), st.spinner("Reading the text"):
                correct_text(workspace, case, text, caption)
                frame.tell("The text was saved, and the score follows it.")
                st.rerun()


def _larger_model(workspace: Workspace, case: Case) -> None:
    if case.reading.speech.model not in WHISPER_SIZES[:-1]:
        return
    larger = WHISPER_SIZES[WHISPER_SIZES.index(case.reading.speech.model) + 1]
    replaces = " (replaces your corrections)" * (case.content.corrected is not None)
    if st.button(f"Transcribe again with Whisper {larger}{replaces}", help="Slower and more accurate."):
        asking.submit(workspace, "transcribe", case.file, case=case.id, whisper=larger)
        st.rerun()
