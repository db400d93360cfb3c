"""Whisper, on the GPU where that works and else on the CPU: the language and the words of windows of speech."""

import functools
import logging
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import ctranslate2
import numpy as np
from faster_whisper import WhisperModel
from faster_whisper.audio import pad_or_trim
from faster_whisper.tokenizer import Tokenizer
from faster_whisper.transcribe import get_compression_ratio, get_suppressed_tokens, merge_punctuations

from core.base.timed_text import Word
from core.media.sound import SAMPLE_RATE

_STATES_A_SECOND = 50
_MOST_TOKENS_A_SECOND = 14
_LOOPING = 2.4
"""A text that compresses this well is one phrase over and over."""
_log = logging.getLogger(__name__)


class _Whisper(WhisperModel):
    """Each window is encoded once, and its encoding serves for the language, the words and their times."""

    def encoding(self, sound: np.ndarray) -> np.ndarray:
        features = pad_or_trim(self.feature_extractor(sound)[..., :-1])
        return np.array(self.model.encode(_view(features[None]), to_cpu=True))[0]

    def language_in(self, encoding: np.ndarray, span: tuple[float, float] = (0, 30)) -> tuple[str, float]:
        """With its chance. Of a part of a window, it costs a tenth of encoding that part by itself."""
        if not self.model.is_multilingual:
            return "en", 1.0
        part = encoding[round(span[0] * _STATES_A_SECOND) : round(span[1] * _STATES_A_SECOND) + 1]
        token, chance = self.model.detect_language(_view(part[None]))[0][0]
        return token.strip("<|>"), chance

    def words_in(
        self, encodings: Sequence[np.ndarray], lengths_s: Sequence[float], language: str, beams: int
    ) -> list[list[Word]]:
        """Of each window, timed from its start. Decoded together, which reads the weights once for all."""
        tokenizer = Tokenizer(self.hf_tokenizer, self.model.is_multilingual, "transcribe", language)
        prompt, states = self.get_prompt(tokenizer, [], without_timestamps=True), _view(np.stack(encodings))
        results = self.model.generate(
            states,
            [prompt] * len(encodings),
            beam_size=beams,
            max_length=min(2 * round(20 + _MOST_TOKENS_A_SECOND * max(lengths_s)), self.max_length),
            suppress_tokens=get_suppressed_tokens(tokenizer, [-1]),
            return_no_speech_prob=True,
        )
        tokens = [[token for token in each.sequences_ids[0] if token < tokenizer.eot] for each in results]
        frames = [max(round(each * self.frames_per_second), 2) for each in lengths_s]
        # An empty text cannot be aligned, so a full stop stands in for it.
        aligned = self.find_alignment(
            tokenizer, [each or tokenizer.encode(".") for each in tokens], states, frames
        )
        return [
            _believable(_words(timed, language), result.no_speech_prob) if own else []
            for own, timed, result in zip(tokens, aligned, results, strict=True)
        ]

    def in_english(self, sound: np.ndarray) -> str:
        encoding = self.encoding(sound)
        tokenizer = Tokenizer(self.hf_tokenizer, True, "translate", self.language_in(encoding)[0])
        (result,) = self.model.generate(
            _view(encoding[None]),
            [self.get_prompt(tokenizer, [], without_timestamps=True)],
            beam_size=3,
            suppress_tokens=get_suppressed_tokens(tokenizer, [-1]),
        )
        text = tokenizer.decode(result.sequences_ids[0]).strip()
        return "" if get_compression_ratio(text) > _LOOPING else text


def _view(array: np.ndarray) -> Any:
    return ctranslate2.StorageView.from_array(np.ascontiguousarray(array))


def _words(timed: list[dict[str, Any]], language: str) -> list[Word]:
    merge_punctuations(timed, "\"'“¿([{-", "\"'.。,，!！?？:：”)]}、")
    return [
        Word(
            text=each["word"],
            start_s=float(each["start"]),
            end_s=float(each["end"]),
            confidence=round(float(each["probability"]), 2),
            language=language,
        )
        for each in timed
        if each["word"]
    ]


def _believable(words: list[Word], no_speech: float) -> list[Word]:
    confidence = np.mean([word.confidence or 0 for word in words] or [0])
    is_invented = confidence < 0.25 or (no_speech > 0.6 and confidence < 0.5)
    return (
        [] if is_invented or get_compression_ratio("".join(word.text for word in words)) > _LOOPING else words
    )


@functools.lru_cache(maxsize=2)
def load_whisper(folder: Path, threads: int) -> _Whisper:
    if ctranslate2.get_cuda_device_count():
        try:
            model = _Whisper(str(folder), device="cuda", compute_type="auto")
            model.detect_language(np.zeros(SAMPLE_RATE, np.float32))  # missing CUDA libraries fail only here
            return model
        except (RuntimeError, ValueError) as error:
            _log.warning("The GPU could not be used (%s), so speech is read on the CPU.", error)
    return _Whisper(str(folder), device="cpu", compute_type="int8", cpu_threads=threads)
