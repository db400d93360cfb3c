"""One timeline of a case's claims, cues, voice, face and cuts."""

import itertools
import warnings
from collections.abc import Callable, Iterator

import numpy as np
from markupsafe import Markup

from core.base.phrasing import clock
from core.base.translation import _, pgettext
from core.measures.catalogue import MEASURES
from core.media.reading import Picture, Voice
from core.review.assess import Assessment
from core.text.findings import REASSURING
from reports.drawing.colours import ACCENT, INK, level_colour
from reports.drawing.markup import points, svg, tag, text

_LEFT, _LANE = 132, 22
_MOST_POINTS = 400

Lane = tuple[str, list[Markup]]
Scale = Callable[[float], float]


def draw_timeline(assessment: Assessment, width: int = 1000) -> Markup | None:
    reading = assessment.case.reading
    duration_s = reading.facts.duration_s
    if not duration_s:
        return None
    span = width - _LEFT - 20

    def x(time_s: float) -> float:
        return _LEFT + min(time_s / duration_s, 1) * span

    lanes = [
        *_claim_lane(assessment, x),
        *_unheard_lane(assessment, x),
        *_cue_lanes(assessment, x),
        *_voice_lanes(reading.voice, x),
        *_picture_lanes(reading.picture, x),
    ]
    if not lanes:
        return None
    height = len(lanes) * _LANE
    track = tag("rect", x=_LEFT, y=1, width=span, height=_LANE - 2, fill="#f3f5f7")
    rows = [
        tag("g", text(_LEFT - 8, 15, title, "end"), track, marks, transform=f"translate(0,{row * _LANE})")
        for row, (title, marks) in enumerate(lanes)
    ]
    step = next((step for step in (1, 2, 5, 10, 30, 60, 120, 300) if duration_s / step <= 12), 600)
    ticks = [
        text(x(at), height + 15, clock(at), "middle") for at in np.arange(0, duration_s + 0.01, step)[:30]
    ]
    playhead = tag("rect", x=_LEFT, width=2, height=height, fill=INK, opacity=0, class_="playhead")
    axis = f"{_LEFT} {span} {duration_s}"
    return svg(width, height + 22, _("Timeline of the video"), rows, ticks, playhead, data_axis=axis)


def _mark(x: Scale, start_s: float, end_s: float, colour: str, hint: str) -> Markup:
    size = {"x": x(start_s), "y": 4, "width": max(x(end_s) - x(start_s) - 1, 2.0), "height": _LANE - 8}
    return tag("rect", tag("title", f"{clock(start_s)} {hint}"), fill=colour, rx=2, data_seek=start_s, **size)


def _claim_lane(assessment: Assessment, x: Scale) -> Iterator[Lane]:
    said = [claim.statement for claim in assessment.claims]
    if marks := [_mark(x, s.start_s, s.end_s or 0, ACCENT, s.text) for s in said if s.start_s is not None]:
        yield _("Claims"), marks


def _unheard_lane(assessment: Assessment, x: Scale) -> Iterator[Lane]:
    if marks := [_mark(x, *span, INK, _("Speech not understood")) for span in assessment.case.unheard]:
        yield _("Not understood"), marks


def _cue_lanes(assessment: Assessment, x: Scale) -> Iterator[Lane]:
    found = assessment.text
    timed = [(p, found.findings[row].clear_cues) for row, p in enumerate(found.passages) if not p.subtitle]
    for cue in found.cues:
        colour = level_colour(0 if cue in REASSURING else 0.85)
        marks = [
            _mark(x, passage.start_s, passage.end_s or 0, colour, passage.text)
            for passage, cues in timed
            if cue in cues and passage.start_s is not None
        ]
        if marks:
            yield pgettext("model", MEASURES[cue].title), marks


def _voice_lanes(voice: Voice | None, x: Scale) -> Iterator[Lane]:
    if voice and max(voice.loudness_db, default=-90) > -70:
        yield (
            _("Loudness"),
            _curve(np.maximum(voice.loudness_db, max(voice.loudness_db) - 40), voice.step_s, x),
        )
        if any(voice.pitch_hz):
            yield _("Pitch"), _curve(np.where(voice.pitch_hz, voice.pitch_hz, np.nan), voice.step_s, x)


def _curve(values: np.ndarray, step_s: float, x: Scale) -> list[Markup]:
    every = -(-len(values) // _MOST_POINTS)
    with warnings.catch_warnings(action="ignore"):  # stretches with no pitch
        values = np.nanmean(np.append(values, [np.nan] * (-len(values) % every)).reshape(-1, every), axis=1)
    low, high = np.nanpercentile(values, [2, 98])
    heights = _LANE - 3 - np.clip((values - low) / max(high - low, 1e-6), 0, 1) * (_LANE - 6)
    placed = [(x((index + 0.5) * every * step_s), height) for index, height in enumerate(heights)]
    return [
        tag("polyline", points=points(run), fill="none", stroke=ACCENT, stroke_width=1.3)
        for is_gap, run in itertools.groupby(placed, key=lambda point: np.isnan(point[1]))
        if not is_gap
    ]


def _picture_lanes(picture: Picture | None, x: Scale) -> Iterator[Lane]:
    if picture is None:
        return
    runs: list[tuple[float, float, bool]] = []
    for face in picture.faces:
        continues = runs and runs[-1][2] == face.facing and face.time_s - runs[-1][1] < 0.6
        runs.append((runs.pop()[0] if continues else face.time_s, face.time_s + 0.5, face.facing))
    looks = {True: ("#6f95aa", _("Facing the camera")), False: ("#bccdd7", _("Turned away"))}
    if runs:
        yield _("Face"), [_mark(x, start, end, *looks[facing]) for start, end, facing in runs]
    if picture.cuts_s:
        yield _("Cuts"), [_mark(x, at, at, INK, _("A cut")) for at in picture.cuts_s]
