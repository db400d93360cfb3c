"""Which sound track to listen to."""

from typing import Any

import av
import numpy as np

from core.media.frames import decoded

_QUIET = 1e-3


def usable_tracks(container: Any) -> list[Any]:
    """Those that can be decoded, led by the one that players choose."""
    tracks = [stream for stream in container.streams.audio if stream.codec_context]
    return sorted(tracks, key=lambda stream: not stream.disposition & av.stream.Disposition.default)


def has_sound(container: Any, index: int) -> bool:
    """Reads until it hears something."""
    for packet in container.demux(container.streams[index]):
        for frame in decoded(packet):
            samples = frame.to_ndarray()
            full = np.iinfo(samples.dtype).max if samples.dtype.kind in "iu" else 1
            if (float(samples.max()) - float(samples.min())) / full > _QUIET:
                return True
    return False
