"""A part of a recording to take away: a stretch as MP4, or one frame at full size."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import av
from PIL import Image

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.progress import Progress
from core.media.container import audio_stream, open_media, video_stream
from core.media.frames import Scaler, decoded, pixel_aspect
from core.media.preview import Preview
from core.media.request import Request
from core.media.timeline import Timeline

_FULL_SIZE, _CLIP_SIDE = 16_384, 1920
_SEEKS_EXACTLY = ("mov", "matroska")
"""Containers with an index. The others are read from the start, as their clocks may leap."""


def write_clip(request: Request, target: Path, progress: Progress) -> None:
    ((start_s, end_s),) = request.spans
    with open_media(Path(request.path)) as container:
        video, audio = video_stream(container), audio_stream(container)
        clip, ended = Preview(target, video, audio, _CLIP_SIDE, quality=20), set()
        streams = [each for each in (video, audio) if each]
        for stream, frame in _frames(container, streams, start_s):
            progress(Message("Cutting the clip"), min(frame.time / end_s, 1))
            if frame.time > end_s:
                ended.add(stream.index)
                if len(ended) == len(streams):
                    break
            elif frame.time >= start_s:
                (clip.add_picture if stream is video else clip.add_sound)(frame, frame.time - start_s)
        clip.close()


def write_still(request: Request, target: Path, progress: Progress) -> None:
    """The frame that a player shows at that moment."""
    ((at_s, _),) = request.spans
    with open_media(Path(request.path)) as container:
        video, shown = video_stream(container), None
        for _stream, frame in _frames(container, [video], at_s):
            progress(Message("Reading the picture"), 0)
            if shown is not None and frame.time > at_s + 0.001:
                break
            shown = frame
        if shown is None:
            raise FactloomError("{name} shows no picture at that moment; choose another.", name=request.name)
        Image.fromarray(Scaler(_FULL_SIZE, "rgb24", pixel_aspect(video))(shown)).save(target, quality=95)


def _frames(container: Any, streams: list[Any], from_s: float) -> Iterator[tuple[Any, Any]]:
    if container.format.name.startswith(_SEEKS_EXACTLY):
        container.seek(round(max(from_s - 0.5, 0) * av.time_base) + (container.start_time or 0))
    for packet in Timeline(container).packets(*streams):
        yield from ((packet.stream, frame) for frame in decoded(packet) if frame.time is not None)
