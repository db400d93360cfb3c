"""Copies streams into a new file, without their metadata and without decoding them."""

import contextlib
import heapq
from collections.abc import Sequence
from pathlib import Path

import av

from core.media.container import audio_stream, open_media, video_stream


def remux(sources: Sequence[Path], target: Path, container: str) -> None:
    with contextlib.ExitStack() as stack:
        opened = [stack.enter_context(open_media(path)) for path in sources]
        # Bit-exact, so that the same streams give the same case.
        copy = stack.enter_context(
            av.open(str(target), "w", format=container, container_options={"fflags": "+bitexact"})
        )
        chosen = [list(filter(None, (video_stream(each), audio_stream(each)))) for each in opened]
        twins = {
            id(stream): copy.add_stream_from_template(stream) for streams in chosen for stream in streams
        }
        packets = [
            (p for p in each.demux(streams) if p.size) for each, streams in zip(opened, chosen, strict=True)
        ]
        for packet in heapq.merge(*packets, key=lambda packet: (packet.dts or 0) * packet.time_base):
            packet.stream = twins[id(packet.stream)]
            copy.mux(packet)
