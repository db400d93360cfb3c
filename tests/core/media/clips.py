"""Small media files with known content."""

from fractions import Fraction

import av
import numpy as np


def tone(hertz, seconds, rate=16_000, amplitude=0.3):
    return (amplitude * np.sin(2 * np.pi * hertz * np.arange(int(seconds * rate)) / rate)).astype(np.float32)


def scene(seed):
    blocks = np.random.default_rng(seed).integers(0, 256, (3, 4, 3), np.uint8)
    return np.kron(blocks, np.ones((40, 40, 1), np.uint8))


def write_clip(path, images=(), sound=None, fps=10, video="libx264", audio="aac", options=None, tags=()):
    """`sound` is mono at 16 kHz."""
    with av.open(str(path), "w", options=options or {}) as file:
        file.metadata.update(tags)
        picture = file.add_stream(video, Fraction(fps)) if len(images) else None
        track = None if sound is None else file.add_stream(audio, rate=48_000, layout="mono")
        if picture:
            picture.height, picture.width = images[0].shape[:2]
            for image in images:
                file.mux(picture.encode(av.VideoFrame.from_ndarray(image, "rgb24")))
            file.mux(picture.encode(None))
        if track:
            frame = av.AudioFrame.from_ndarray(sound[None], "flt", "mono")
            frame.sample_rate, frame.pts = 16_000, 0
            file.mux(track.encode(frame))
            file.mux(track.encode(None))
    return path
