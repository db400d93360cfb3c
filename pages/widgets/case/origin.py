"""Is the footage what it seems? The post, what the file says of itself, and its copies."""

import streamlit as st

from core.case import Case
from core.intake.copy_search import MUSIC
from core.measures.record import VideoMatch
from core.review.assess import Assessment
from core.workspace import Workspace, cases, videos
from pages.widgets import frame
from pages.widgets.controls import one_page_of
from pages.widgets.view import heading, link, notice, quiet, show, table
from reports import origin
from reports.drawing.markup import tag


def origin_section(case: Case) -> None:
    if post := origin.post_facts(case):
        heading("The post", small=True)
        show(table([], [(name, link(value, value)) for name, value in post.items()]))
    if case.kind == "text":
        return
    heading("What the file says of itself", small=True)
    show(
        [tag("p", each) for each in origin.findings(case)]
        or "This case's file has not been looked at for this yet."
    )
    if tags := origin.tag_facts(case, with_place=True):
        show(
            table([], tags.items()),
            quiet(origin.EASY_TO_FORGE, " Exports leave the place out unless you ask." * ("Place" in tags)),
        )
    notice(origin.NO_DEEPFAKES)


def seen_before(workspace: Workspace, assessment: Assessment) -> None:
    case, found = assessment.case, assessment.connections.videos
    if not found:
        notice("No copy of it is among your cases. That does not make it new: look further under Key frames.")
    elif (match := one_page_of(found, 1, "copy_page")[0]) and cases.exists(workspace, match.case_id):
        _side_by_side(case, cases.load(workspace, match.case_id), match)
    if music := [
        c.file for c in videos.copies_by_case(workspace, case.id).get(case.id, []) if c.overlap.how == MUSIC
    ]:
        show(quiet(f"The same music or noise is in: {', '.join(music[:10])}. That passes on no verdict."))
    learned = assessment.connections.measurements["learned_text"]
    if learned.evidence:
        show(quiet(f"The desk's text model puts it at {learned.value:.2f}. {learned.evidence[0].text}."))


def _side_by_side(case: Case, other: Case, match: VideoMatch) -> None:
    notice(origin.copy_sentence(match), "warning" if match.new_words else "info")
    starts = (match.overlap.start_s, match.overlap.other_start_s)
    for column, each, start_s, date in zip(st.columns(2), (case, other), starts, match.dates, strict=True):
        with column, st.container(key=f"side_{each is case}"):
            how = "Posted" if each.content.source and each.content.source.published else "Added"
            show(
                tag("b", "This case" if each is case else each.title),
                quiet(f"{how} {date[:16].replace('T', ' ')}"),
            )
            if each.playable and each.kind == "video":
                st.video(str(each.playable), "video/mp4", int(start_s), muted=each is not case)
            elif each.playable:
                st.audio(str(each.playable), "audio/mp4", int(start_s))
            elif each.key_frames:
                st.image(str(each.key_frames[0][1]))
            said = " ".join(passage.text for passage in each.content.passages if not passage.subtitle)
            show(tag("div", said[:1500] or "It has no words.", class_="quotation", dir="auto"))
    if st.button("Open the other case"):
        frame.go("Case", id=other.id)
