"""A small H.264 and AAC copy for the player, written from frames that are being decoded anyway."""

from fractions import Fraction
from pathlib import Path
from typing import Any

import av

from core.media.frames import Scaler, pixel_aspect

_MILLISECOND = Fraction(1, 1000)


class Preview:
    def __init__(self, path: Path, video: Any, audio: Any, long_side: int = 720, quality: int = 27) -> None:
        """`quality` is x264's rate factor, so lower is better."""
        self._file = av.open(str(path), "w", format="mp4", options={"movflags": "faststart"})
        self._audio = self._file.add_stream("aac", rate=44100, layout="stereo") if audio else None
        self._video: Any = None
        if video:
            self._video = self._file.add_stream(
                "libx264", 30, options={"preset": "ultrafast", "crf": str(quality)}
            )
            self._video.codec_context.time_base = _MILLISECOND
            self._scale = Scaler(long_side, "rgb24", pixel_aspect(video))
        self._resampler = av.AudioResampler("fltp", "stereo", 44100)
        self._last_ms = -1000
        self._samples: int | None = None
        self._waiting: list[Any] = []

    def add_picture(self, frame: Any, time_s: float) -> None:
        milliseconds = round(max(time_s, 0) * 1000)
        if milliseconds - self._last_ms < 30:
            return
        image = self._scale(frame)
        if self._last_ms < 0:
            self._video.height, self._video.width = image.shape[:2]
        picture = av.VideoFrame.from_ndarray(image, "rgb24")
        picture.pts, picture.time_base, self._last_ms = milliseconds, _MILLISECOND, milliseconds
        self._write(self._video.encode(picture))

    def add_sound(self, frame: Any, time_s: float) -> None:
        if self._samples is None:
            self._samples = round(max(time_s, 0) * 44100)
        frame.pts = None
        try:
            parts = self._resampler.resample(frame)
        except ValueError:  # the stream changed its layout or rate
            self._resampler = av.AudioResampler("fltp", "stereo", 44100)
            parts = self._resampler.resample(frame)
        for part in parts:
            part.pts, part.time_base = self._samples, Fraction(1, 44100)
            self._samples += part.samples
            self._write(self._audio.encode(part) if self._audio else [])

    def close(self) -> None:
        if not self._video or self._last_ms >= 0:
            for stream in filter(None, (self._video, self._audio)):
                self._write(stream.encode(None))
        self._file.close()

    def _write(self, packets: list[Any]) -> None:
        # The header needs the picture's size, so sound waits for the first frame.
        self._waiting += packets
        if not self._video or self._last_ms >= 0:
            self._file.mux(self._waiting)
            self._waiting = []
