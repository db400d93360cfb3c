"""Loads Whisper on the GPU where that works, and else on the CPU."""

import functools
import logging
from pathlib import Path
from typing import Any

import ctranslate2
import numpy as np
from faster_whisper import WhisperModel

from core.media.sound import SAMPLE_RATE

_FRAMES_A_SECOND = 50
_log = logging.getLogger(__name__)


class _Whisper(WhisperModel):
    """faster-whisper encodes the first half minute twice, once for the language. This keeps the first result."""

    _last: tuple[np.ndarray, Any] | None = None
    window: Any = None
    """The encoding of the half minute that is being transcribed."""

    def encode(self, features: np.ndarray) -> Any:
        last, self._last = self._last, None
        # The two differ in one frame where the sound is shorter than the window.
        if last and last[0].shape == features.shape and (last[0] != features).any(axis=-2).sum() <= 1:
            return last[1]
        self.window = super().encode(features)
        self._last = (features, self.window)
        return self.window

    def language_between(self, start_s: float, end_s: float) -> tuple[str, float]:
        """Of a part of the window, with its chance. It costs a tenth of encoding that part by itself."""
        on_cpu = self.window if self.window.device == "cpu" else self.window.to_device(ctranslate2.Device.cpu)
        part = np.asarray(on_cpu)[:, round(start_s * _FRAMES_A_SECOND) : round(end_s * _FRAMES_A_SECOND)]
        token, chance = self.model.detect_language(
            ctranslate2.StorageView.from_array(np.ascontiguousarray(part))
        )[0][0]
        return token.strip("<|>"), chance


@functools.lru_cache(maxsize=1)
def load_whisper(folder: Path, threads: int) -> WhisperModel:
    if ctranslate2.get_cuda_device_count():
        try:
            model = _Whisper(str(folder), device="cuda", compute_type="auto")
            model.detect_language(np.zeros(SAMPLE_RATE, np.float32))  # missing CUDA libraries fail only here
            return model
        except (RuntimeError, ValueError) as error:
            _log.warning("The GPU could not be used (%s), so speech is read on the CPU.", error)
    return _Whisper(str(folder), device="cpu", compute_type="int8", cpu_threads=threads)
