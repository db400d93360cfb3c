"""Writes the sample's groups as WhatsApp would export them."""

import random
import zipfile
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

import yaml

_START = datetime(2026, 3, 2, 7)
_HOAX_DAY = 24
USER = "Sample user"
_USERS = 90
_LOUD, _CARELESS, _CAREFUL = range(3), range(3, 22), range(22, 60)
"""The rest only chat, and so are newcomers when a few of them pass on the hoax."""

_Post = tuple[float, int, int, str]
"""Days since the start, user, group and text."""


def wording() -> dict[str, Any]:
    return yaml.safe_load(Path(__file__).with_name("chats.yaml").read_text(encoding="utf-8"))


def group_names() -> list[str]:
    return [f"{name} (synthetic)" for name in wording()["groups"]]


def write_exports(folder: Path, hoax: Path, report: Path) -> list[Path]:
    texts = wording()
    posts = sorted(_posts(texts, *(f"{video.name} (file attached)" for video in (hoax, report))))
    paths = [folder / f"WhatsApp Chat with {name}.zip" for name in group_names()]
    for group, path in enumerate(paths):
        chat = "".join(
            f"{_START + timedelta(days):%d/%m/%Y, %H:%M} - {USER} {user + 1:02}: {text}\n"
            for days, user, own, text in posts
            if own == group
        )
        with zipfile.ZipFile(path, "w", strict_timestamps=False) as archive:
            archive.writestr(f"{path.stem}.txt", chat)
            for video in (hoax, report):
                archive.write(video, video.name)
    return paths


def _posts(texts: dict[str, Any], hoax: str, report: str) -> Iterator[_Post]:
    draw, size = random.Random(7), len(texts["groups"])
    groups = [
        {(user + step) % size for step in range(4 if user in _LOUD else 1 + (user % 3 == 0))}
        for user in range(_USERS)
    ]

    def wave(text: str, day: float, hours: float, users: Sequence[int]) -> Iterator[_Post]:
        for user in users:
            for group in sorted(groups[user])[: None if user in _LOUD else 1]:
                yield day + draw.uniform(0, hours / 24), user, group, text

    for user in range(_USERS):
        for group in sorted(groups[user]):
            for _ in range(draw.randint(1, 8)):
                yield draw.randrange(28) + draw.uniform(0, 0.6), user, group, draw.choice(texts["chatter"])
    for day, text in enumerate([*texts["fake"], texts["unlabelled"][0]]):
        senders = [
            *draw.sample(_LOUD, day % 2),
            *draw.sample(_CARELESS, 3),
            *draw.sample(_CAREFUL, day % 3 == 0),
        ]
        yield from wave(text, 1.75 * day // 1, 12 if day % 4 == 1 else 90, senders)
    for day, text in enumerate([*texts["true"], texts["unlabelled"][1]]):
        yield from wave(
            text, 1.75 * day // 1, 90, [*draw.sample(_CAREFUL, 5), *draw.sample(_CARELESS, day % 2)]
        )
    yield from wave(hoax, _HOAX_DAY, 1, _LOUD[:2])
    yield from wave(hoax, _HOAX_DAY + 0.05, 12, [*_CARELESS[:7], _CAREFUL[0], 70, 71])
    yield from wave(texts["hoax_texts"][0], _HOAX_DAY + 0.1, 12, [_LOUD[0], *_CARELESS[7:11]])
    yield from wave(texts["hoax_texts"][1], _HOAX_DAY + 0.3, 5, [72])
    yield from wave(texts["hoax_texts"][2], _HOAX_DAY + 0.4, 10, _CARELESS[11:13])
    yield from wave(texts["correction"], _HOAX_DAY + 1, 8, _CAREFUL[1:4])
    yield from wave(report, _HOAX_DAY - 6, 120, _CAREFUL[4:9])
