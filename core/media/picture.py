"""One pass over the frames feeds everything that looks at them."""

import contextlib
import functools
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import cv2
import numpy as np

from core.copies.prints import FRAMES_A_SECOND, PICTURE_FILE
from core.media import fingerprint
from core.media.container import audio_stream, open_media, video_stream
from core.media.expression import read_expressions
from core.media.faces import FaceWatcher
from core.media.frames import Scaler, Ticker, decoded, pixel_aspect
from core.media.preview import Preview
from core.media.reading import (
    FACES_FILE,
    PREVIEW_FILE,
    FileFacts,
    Picture,
)
from core.media.screen_text import ScreenTextWatcher
from core.media.shots import CutWatcher, KeyFramePicker
from core.media.timeline import Timeline

_CLOSE_LOOKS_PER_SECOND = 2


def read_picture(
    path: Path, facts: FileFacts, folder: Path, threads: int, on_time: Callable[[float], None]
) -> Picture | None:
    """Also writes key frames, face crops, the fingerprint and, where browsers need one, a preview."""
    cv2.setNumThreads(threads)
    duration_s = facts.duration_s or 0
    with open_media(path) as container:
        aspect = pixel_aspect(video_stream(container))
        small, medium, colour = (
            Scaler(320, "gray", aspect),
            Scaler(640, "gray", aspect),
            Scaler(1280, "bgr24", aspect),
        )
        prints, cuts, faces = fingerprint.Fingerprinter(), CutWatcher(), FaceWatcher(duration_s)
        texts, key_frames = (
            ScreenTextWatcher(threads),
            KeyFramePicker(duration_s, Scaler(4096, "bgr24", aspect)),
        )
        glances, looks = Ticker(FRAMES_A_SECOND), Ticker(_CLOSE_LOOKS_PER_SECOND)
        for time_s, frame in _frames(container, None if facts.playable else folder / PREVIEW_FILE, on_time):
            if ticks := list(glances.due(time_s)):
                grey = small(frame)
                cuts.add_frame(ticks[-1], grey)
                for _ in ticks:
                    prints.add_frame(grey)
            if ticks := list(looks.due(time_s)):
                grey = medium(frame)
                faces.add_frame(ticks[-1], grey)
                texts.add_frame(ticks[-1], grey, functools.partial(colour, frame))
                key_frames.add_frame(ticks[-1], grey, frame)
    if not faces.samples:
        return None
    crops = np.array(list(faces.crops.values()), np.uint8)
    np.save(folder / FACES_FILE, crops)
    np.save(folder / PICTURE_FILE, prints.result())
    return Picture(
        cuts_s=cuts.cuts_s(),
        key_frames_s=key_frames.save(folder),
        screen_texts=texts.texts,
        unread_text_s=texts.unread_s,
        face_samples=faces.samples,
        faces=faces.faces,
        crops_s=list(faces.crops),
        expressions=read_expressions(crops),
    )


def fingerprint_only(path: Path, folder: Path, on_time: Callable[[float], None]) -> None:
    prints, glances = fingerprint.Fingerprinter(), Ticker(FRAMES_A_SECOND)
    with open_media(path) as container:
        small = Scaler(320, "gray", pixel_aspect(video_stream(container)))
        for time_s, frame in _frames(container, None, on_time):
            for _ in glances.due(time_s):
                prints.add_frame(small(frame))
    np.save(folder / PICTURE_FILE, prints.result())


def _frames(
    container: Any, preview_path: Path | None, on_time: Callable[[float], None]
) -> Iterator[tuple[float, Any]]:
    video, audio = video_stream(container), audio_stream(container) if preview_path else None
    if not video and not audio:
        return
    if video and not preview_path and (video.average_rate or 0) > 20:
        video.codec_context.skip_frame = "NONREF"  # still more frames than are sampled, for less work
    time_s = 0.0
    with contextlib.ExitStack() as stack:
        preview = preview_path and stack.enter_context(
            contextlib.closing(Preview(preview_path, video, audio))
        )
        for packet in Timeline(container).packets(*filter(None, (video, audio))):
            for frame in decoded(packet):
                time_s = time_s + 0.04 if frame.time is None else frame.time
                on_time(time_s)
                if preview:
                    (preview.add_picture if packet.stream is video else preview.add_sound)(frame, time_s)
                if packet.stream is video:
                    yield max(time_s, 0), frame
