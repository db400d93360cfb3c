"""The player, and the strip of shots under it."""

import os

from markupsafe import Markup
from streamlit import runtime

from core.base.phrasing import clock, shorten
from core.base.translation import _
from core.case import SERVES_RECORDINGS, Case
from core.intake.kinds import KINDS
from pages.widgets.case.frames import frame_tools
from reports.drawing.markup import tag
from reports.drawing.pictures import data_address, smaller_jpeg


def player(case: Case, start_s: float = 0) -> Markup:
    if case.reading.is_still and case.key_frames:
        picture = tag(
            "img", src=data_address(smaller_jpeg(case.key_frames[0][1], 1280)), alt=_("The picture")
        )
        return tag("div", picture, class_="frame", title=_("Click for full size"))
    if not KINDS[case.kind].is_recording:
        return Markup()
    if case.playable is None:
        return tag("div", _("There is no recording to play in this case."), class_="notice")
    return tag(
        "video" if case.kind == "video" else "audio",
        src=_address(case) + (f"#t={start_s:.1f}" if start_s else ""),
        controls="",
        preload="metadata",
        playsinline="",
        data_rate=case.reading.facts.frame_rate or 25.0,
    )


def shots(case: Case) -> Markup:
    """The browser takes each picture from the recording, once it comes into view."""
    picture, length_s = case.reading.picture, case.reading.facts.duration_s or 0
    if case.kind != "video" or not picture or not case.playable:
        return Markup()
    shown = [each for each in case.content.passages if each.source == "screen" and each.counts]
    starts = [0.0, *picture.cuts_s]
    figures = []
    for start_s, end_s in zip(starts, [*starts[1:], length_s], strict=True):
        middle_s = (start_s + end_s) / 2
        own = [e.text for e in shown if (e.start_s or 0) < end_s - 0.5 and (e.end_s or 0) > start_s]
        caption = tag(
            "figcaption", tag("span", clock(start_s), class_="time"), " ", shorten(" · ".join(own), 80)
        )
        options = {"data_start": start_s, "data_middle": middle_s, "role": "button", "tabindex": 0}
        figures.append(
            tag("figure", tag("canvas", height=54, width=96), caption, title=" · ".join(own), **options)
        )
    own_tools = [
        tag("button", _("Enlarge"), data_do="enlarge"),
        tag("button", _("Save"), data_do="save-frame"),
    ]
    return tag("div", figures, class_="shots", aria_label=_("Shots")) + tag(
        "details", tag("summary", _("This frame: enlarge, save or search")), frame_tools(own_tools)
    )


def _address(case: Case) -> str:
    """Under a plain `streamlit run` there is no route of ours, and Streamlit holds the file in memory."""
    if os.environ.get(SERVES_RECORDINGS):
        return f"recordings/{case.id}"
    return runtime.get_instance().media_file_mgr.add(
        str(case.playable), case.playable_type, f"recording {case.id}"
    )
