"""Measures of the voice, the face and the cutting."""

import itertools

import numpy as np

from core.base.messages import Message
from core.base.phrasing import figure
from core.base.translation import _
from core.base.words import word_count
from core.glmp.explanation import Evidence, Measurement
from core.measures.common import measured, why_no_picture, why_no_speech
from core.measures.declaration import Measurements, Subject, Taken
from core.media.reading import Face, Picture, Voice

NO_EXPRESSION_WEIGHTS = Message(
    "DeepFace's weights have not been fetched; a case's page has a button for that."
)

_PAUSE_S = (0.4, 5.0)
_MIN_WORDS = 5
_MIN_FACES = 3
_SHOWN = 5
_TENSE = ("angry", "fear", "disgust")


def voice(subject: Subject) -> Taken:
    reading, words = subject.case.reading, subject.case.content.words
    spans = np.array([(w.start_s, w.end_s) for w in words if w.start_s is not None], float).reshape(-1, 2)
    if reading.voice is None or len(spans) < _MIN_WORDS or spans[-1, 1] - spans[0, 0] < 1:
        return Measurement(missing=why_no_speech(subject.case))
    gaps = spans[1:, 0] - spans[:-1, 1]
    pauses = np.flatnonzero((gaps >= _PAUSE_S[0]) & (gaps <= _PAUSE_S[1]))
    speaking_s = max(spans[-1, 1] - spans[0, 0] - gaps[gaps >= _PAUSE_S[0]].sum(), 1)
    total = word_count("".join(word.text for word in words))
    whole = Evidence(
        spans[0, 0],
        spans[-1, 1],
        _(
            "{words} words in {seconds} seconds of speech",
            words=figure(total, ","),
            seconds=round(speaking_s),
        ),
    )
    longest = sorted(pauses, key=lambda index: -gaps[index])[:_SHOWN]
    return {
        "speech_rate": measured(60 * total / speaking_s, [whole]),
        "pauses": measured(
            60 * len(pauses) / (speaking_s + gaps[pauses].sum()),
            [
                Evidence(
                    spans[i, 1],
                    spans[i + 1, 0],
                    _("A pause of {seconds} seconds", seconds=figure(gaps[i], ".1f")),
                )
                for i in longest
            ],
        ),
        **_variation(reading.voice, spans),
    }


def cuts(subject: Subject) -> Measurement:
    reading = subject.case.reading
    duration_s = reading.facts.duration_s or 0
    if reading.picture is None or duration_s < 3:
        reason = (
            Message("The video is too short.")
            if reading.picture and not reading.is_still
            else why_no_picture(subject.case)
        )
        return Measurement(missing=reason)
    times = reading.picture.cuts_s
    return measured(60 * len(times) / duration_s, [Evidence(t, t, _("A cut")) for t in times[:20]])


def face(subject: Subject) -> Taken:
    picture = subject.case.reading.picture
    if picture is None or subject.case.reading.is_still:
        return Measurement(missing=why_no_picture(subject.case))
    faces = picture.faces
    if len(faces) < max(_MIN_FACES, picture.face_samples / 20):  # fewer are likely false alarms
        return Measurement(missing=Message("No face was seen for long enough."))
    frontal = [seen for seen in faces if seen.facing]
    return {
        "face_presence": measured(
            100 * len(faces) / picture.face_samples, _stretches(faces, _("A face is in view"))
        ),
        "facing_camera": measured(
            100 * len(frontal) / len(faces), _stretches(frontal, _("Facing the camera"))
        ),
        "smiling": measured(
            100 * sum(seen.smiling for seen in frontal) / max(len(frontal), 1),
            _stretches([seen for seen in frontal if seen.smiling], _("Looks like a smile")),
        ),
        "head_movement": _head_movement(picture),
        "expression": _expression(picture),
    }


def _variation(series: Voice, spans: np.ndarray) -> Measurements:
    times = (np.arange(len(series.pitch_hz)) + 0.5) * series.step_s
    word = np.maximum(np.searchsorted(spans[:, 0], times, side="right") - 1, 0)
    pitch, loudness = np.array(series.pitch_hz), np.array(series.loudness_db)
    voiced = (times >= spans[word, 0]) & (times <= spans[word, 1]) & (pitch > 0)
    if voiced.sum() < 5:
        names = ("pitch_variation", "loudness_variation")
        return dict.fromkeys(
            names, Measurement(missing=Message("The voice is too faint or noisy to follow."))
        )

    def spread(values: np.ndarray, highest: str, lowest: str) -> Measurement:
        order = np.argsort(values)
        moments = (times[voiced][order[round(share * (len(order) - 1))]] for share in (0.98, 0.02))
        evidence = [
            Evidence(round(t, 1), round(t, 1), text)
            for t, text in zip(moments, (highest, lowest), strict=True)
        ]
        # From the quartiles, which an octave error or a cough does not move.
        return measured(np.subtract(*np.percentile(values, [75, 25])) / 1.349, evidence)

    return {
        "pitch_variation": spread(
            12 * np.log2(pitch[voiced]), _("The voice is high here"), _("The voice is low here")
        ),
        "loudness_variation": spread(
            loudness[voiced], _("The voice is loud here"), _("The voice is quiet here")
        ),
    }


def _head_movement(picture: Picture) -> Measurement:
    moves = [
        (np.hypot(b.x - a.x, b.y - a.y) / a.width / (b.time_s - a.time_s), a.time_s, b.time_s)
        for a, b in itertools.pairwise(picture.faces)
        if b.time_s - a.time_s <= 1 and not any(a.time_s < cut <= b.time_s for cut in picture.cuts_s)
    ]
    if len(moves) < 2:
        return Measurement(missing=Message("The face was not in view long enough to follow."))
    fastest = [Evidence(*move[1:], _("The head moves fast")) for move in sorted(moves, reverse=True)[:3]]
    return measured(float(np.median([move[0] for move in moves])), fastest)


def _expression(picture: Picture) -> Measurement:
    if not picture.crops_s:
        return Measurement(missing=Message("No face was seen from the front."))
    if picture.expressions is None:
        return Measurement(missing=NO_EXPRESSION_WEIGHTS)
    tension = np.array([sum(shares.get(name, 0) for name in _TENSE) for shares in picture.expressions])
    evidence = [
        Evidence(
            picture.crops_s[i], picture.crops_s[i], _("Looks {share} tense", share=figure(tension[i], ".0%"))
        )
        for i in np.argsort(-tension)[:3]
    ]
    return measured(100 * tension.mean(), evidence)


def _stretches(faces: list[Face], text: str) -> list[Evidence]:
    runs: list[list[float]] = []
    for seen in faces:
        if runs and seen.time_s - runs[-1][1] <= 1:
            runs[-1][1] = seen.time_s
        else:
            runs.append([seen.time_s, seen.time_s])
    longest = sorted(runs, key=lambda run: run[0] - run[1])[:_SHOWN]
    return [Evidence(start, end, text) for start, end in sorted(longest)]
