"""Word errors and lost sentences on read speech in three languages, beside Whisper in transformers at the same size.

Each language's sentences are joined into one voice note: as they are, under noise, under music, and with every other
speaker 40 dB quieter. Takes the Python of an environment with torch and transformers; without one, only ours is
measured. With "joins" instead, it counts the sentences that are lost in 20 joins of three.
"""

import json
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import av
import numpy as np
import pandas as pd
from faster_whisper import decode_audio
from rapidfuzz import fuzz
from rapidfuzz.distance import Levenshtein

from core.base.words import words
from core.media.reader import Reader
from core.media.reading import Speech
from core.media.request import Request
from core.media.sound import SAMPLE_RATE
from core.pretrained.catalogue import DEFAULT_WHISPER, whisper_for
from scripts.public_data import DATA

_UNDER_DB, _QUIETER_DB = 10, 40
_PEER = """import json, sys, numpy, transformers
whisper = transformers.pipeline("automatic-speech-recognition", "openai/whisper-" + sys.argv[1])
options = {"return_timestamps": True, "generate_kwargs": {"num_beams": 1}}  # five beams take it many minutes
print(json.dumps([whisper(numpy.load(path), **options)["text"] for path in sys.argv[2:]]))"""


def recordings(language: str) -> tuple[dict[str, np.ndarray], list[str]]:
    paths = sorted((DATA / "read_speech").glob(f"fleurs-{language}-*.ogg"))
    clips = [clip * 0.05 / clip.std() for clip in (decode_audio(str(path)) for path in paths)]
    clean = np.concatenate(clips)
    music = np.resize(decode_audio(str(DATA / "videos/music_only.mp4")), len(clean))
    noise = np.random.default_rng(0).normal(size=len(clean))
    sounds = {
        "clean": clean,
        "noise": clean + noise * clean.std() / 10 ** (_UNDER_DB / 20),
        "music": clean + music * clean.std() / music.std() / 10 ** (_UNDER_DB / 20),
        "mixed levels": np.concatenate(
            [clip / 10 ** (at % 2 * _QUIETER_DB / 20) for at, clip in enumerate(clips)]
        ),
    }
    return sounds, [path.with_suffix(".txt").read_text("utf-8") for path in paths]


def voice_note(sound: np.ndarray, path: Path) -> Path:
    with av.open(str(path), "w") as file:
        track = file.add_stream("libopus", rate=48_000, layout="mono", bit_rate=24_000)
        frame = av.AudioFrame.from_ndarray(sound.astype(np.float32)[None], "flt", "mono")
        frame.sample_rate, frame.pts = SAMPLE_RATE, 0
        file.mux([*track.encode(frame), *track.encode(None)])
    return path


def judged(heard: str, sentences: list[str]) -> str:
    """A sentence is lost where nothing in the transcript is like it."""
    said, written = words(" ".join(sentences)), words(heard)
    lost = sum(fuzz.partial_ratio(" ".join(words(each)), " ".join(written)) < 60 for each in sentences)
    return f"{Levenshtein.distance(written, said) / len(said):.0%}, {lost} lost"


def joins(language: str, number: int, folder: Path) -> Iterator[tuple[Path, list[tuple[float, float, str]]]]:
    """Three sentences each, in seeded orders and with pauses of up to three seconds. With when each is said."""
    paths, chance = sorted((DATA / "read_speech").glob(f"fleurs-{language}-*.ogg")), np.random.default_rng(0)
    for _ in range(number):
        sound, said = np.zeros(0, np.float32), []
        for at in chance.permutation(len(paths))[:3]:
            clip, start_s = decode_audio(str(paths[at])), len(sound) / SAMPLE_RATE
            sound = np.concatenate([sound, clip, np.zeros(chance.choice([0, 1, 3]) * SAMPLE_RATE)])
            said.append(
                (start_s, start_s + len(clip) / SAMPLE_RATE, paths[at].with_suffix(".txt").read_text("utf-8"))
            )
        yield voice_note(sound, folder / "joined.ogg"), said


def fates(speech: Speech, said: list[tuple[float, float, str]]) -> list[str]:
    """Of each sentence: written, marked as not understood, or lost."""
    written = " ".join(words("".join(word.text for word in speech.words)))
    return [
        "written"
        if fuzz.partial_ratio(" ".join(words(sentence)), written) >= 60
        else "marked"
        if any(start < end_s and start_s < end for start, end in speech.unheard)
        else "lost"
        for start_s, end_s, sentence in said
    ]


def count_joins() -> None:
    with tempfile.TemporaryDirectory() as name, Reader() as reader:
        for language in ("en", "pt", "es"):
            found: Counter[str] = Counter()
            for path, said in joins(language, 20, Path(name)):
                found.update(
                    fates(reader.read(Request(str(path), path.name, name, part="speech")).speech, said)
                )
            print(language, dict(found), flush=True)


def main(peer_python: str | None) -> None:
    rows: dict[tuple[str, str], dict[str, str]] = {}
    with tempfile.TemporaryDirectory() as name, Reader() as reader:
        for language in ("en", "pt", "es"):
            sounds, sentences = recordings(language)
            notes = {kind: voice_note(sound, Path(name, f"{kind}.ogg")) for kind, sound in sounds.items()}
            for kind, path in notes.items():
                speech = reader.read(Request(str(path), path.name, name, part="speech")).speech
                heard = judged("".join(word.text for word in speech.words), sentences)
                rows[language, kind] = {"factloom": heard, "marked not understood": str(len(speech.unheard))}
                np.save(path.with_suffix(".npy"), decode_audio(str(path)))
            if peer_python:
                command = [peer_python, "-c", _PEER, whisper_for(DEFAULT_WHISPER, language)]
                printed = subprocess.check_output(
                    [*command, *(str(each.with_suffix(".npy")) for each in notes.values())]
                )
                for kind, text in zip(notes, json.loads(printed.splitlines()[-1]), strict=True):
                    rows[language, kind]["transformers"] = judged(text, sentences)
            print(pd.DataFrame(rows).T.loc[[language]].to_string(), flush=True)


if __name__ == "__main__":
    count_joins() if sys.argv[1:] == ["joins"] else main(next(iter(sys.argv[1:]), None))
