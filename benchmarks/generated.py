"""Seeded synthetic inputs at the sizes that the benchmarks need."""

import csv
import itertools
import random
from datetime import datetime, timedelta
from pathlib import Path

import av
import numpy as np

PAPER_MESSAGES = 280_000


class Writer:
    """Sentences of made-up words, some far commoner than others, as in a real language."""

    def __init__(self, seed: int = 0) -> None:
        self.random = random.Random(seed)
        syllables = [first + second for first in "bcdfglmnprstv" for second in "aeiou"]
        self._words = ["".join(self.random.choices(syllables, k=2 + rank % 3)) for rank in range(30_000)]
        self._weights = list(itertools.accumulate(1 / (rank + 3) for rank in range(len(self._words))))

    def sentence(self, length: int) -> str:
        return (
            " ".join(self.random.choices(self._words, cum_weights=self._weights, k=length)).capitalize() + "."
        )


def write_chats(folder: Path, messages: int = PAPER_MESSAGES, groups: int = 59) -> list[Path]:
    """Android exports in the proportions of the spreader paper's corpus, and labels.csv for a tenth of the viral."""
    writer, users = Writer(), messages * 5400 // PAPER_MESSAGES
    draw = writer.random
    viral = [writer.sentence(draw.randint(10, 60)) for _ in range(messages // 55)]
    folder.mkdir(exist_ok=True)
    with (folder / "labels.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("text", "label"), *((text, draw.choice("01")) for text in viral[::10])])
    paths = [folder / f"WhatsApp Chat with Group {group}.txt" for group in range(groups)]
    for group, path in enumerate(paths):
        members = [*range(group, users, groups), *draw.sample(range(users), users // groups // 10)]
        size = messages // groups
        authors = draw.choices(members, [1 / (rank + 5) for rank in range(len(members))], k=size)
        with path.open("w", encoding="utf-8") as file:
            for index, author in enumerate(authors):
                time, kind = datetime(2018, 7, 2) + timedelta(days=120 * index / size), draw.random()
                text = (
                    "<Media omitted>"
                    if kind < 0.44
                    else draw.choice(viral)
                    if kind < 0.51
                    else writer.sentence(1 + int(draw.expovariate(0.12)))
                )
                file.write(f"{time:%d/%m/%Y, %H:%M} - +55 85 9{author:08}: {text}\n")
    return paths


def write_transcripts(folder: Path, amount: int) -> Path:
    writer = Writer(1)
    folder.mkdir()
    for index in range(amount):
        (folder / f"{index:05}.txt").write_text(
            " ".join(writer.sentence(8) for _ in range(3)), encoding="utf-8"
        )
    return folder


def repeat_video(source: Path, target: Path, times: int) -> Path:
    with av.open(str(source)) as first, av.open(str(target), "w") as copy:
        streams = [copy.add_stream_from_template(stream) for stream in first.streams]
        length_s = (
            first.duration / av.time_base + 3
        )  # room for the frames that an edit list hides before the start
        for turn in range(times):
            with av.open(str(source)) as original:
                for packet in original.demux():
                    if packet.dts is not None:
                        shift = int(turn * length_s / packet.time_base)
                        packet.pts, packet.dts = packet.pts + shift, packet.dts + shift
                        packet.stream = streams[packet.stream.index]
                        copy.mux(packet)
    return target


def unit_vectors(amount: int) -> np.ndarray:
    vectors = np.random.default_rng(amount).standard_normal((amount, 384), np.float32)
    return vectors / np.linalg.norm(vectors, axis=1, keepdims=True)
