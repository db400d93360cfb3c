"""Finds the chat texts that carry a given text or link, through an index of three-word runs."""

import re
from collections.abc import Sequence
from urllib.parse import parse_qsl

import numpy as np

from core.base.words import words
from core.text.markup import without_links

_RUN = 3
_MIN_SHARED = 4
_MOST_OF, _NEARLY_ALL = 0.6, 0.9
_LONG_EXCERPT = 20
_FEW, _A_PART = 3, 0.25
_ADDRESS = re.compile(
    r"(?:https?://)?(?:www\.|m\.|mobile\.)?((?:[\w-]{1,63}\.){1,6}[a-z]{2,20})(/[^\s<>\"]+)", re.I
)
_TRACKING = re.compile(
    r"utm_.*|_.*|.*clid|igsh(id)?|mibextid|si|feature|ref(_.*)?|s(rc)?|t|sfnsn|is_from_webapp|sender_device"
)


class TextIndex:
    def __init__(self, texts: Sequence[tuple[int, str]]) -> None:
        """Takes ids with their texts."""
        runs = [_runs(text) for _, text in texts]
        self._ids, self._sizes = (
            np.array([each for each, _ in texts], int),
            np.array(list(map(len, runs)), int),
        )
        keys = np.concatenate([np.zeros(0, np.int64), *runs])
        order = np.argsort(keys)
        self._keys, self._rows = (
            keys[order],
            np.repeat(np.arange(len(runs), dtype=np.int32), self._sizes)[order],
        )
        self._addresses: dict[str, list[int]] = {}
        for text_id, text in texts:
            for address in addresses(text) if "/" in text else ():
                self._addresses.setdefault(address, []).append(text_id)

    def quoting(self, text: str, whole: bool = False) -> list[int]:
        """Those that hold most of the text, or are mostly a real part of it. A stock phrase is too little."""
        wanted = _runs(text)
        rows, shared = self._sharing(wanted)
        holds_it = shared >= (_NEARLY_ALL if whole else _MOST_OF) * len(wanted)
        is_excerpt = shared >= np.maximum(_MOST_OF * self._sizes[rows], min(_LONG_EXCERPT, 0.3 * len(wanted)))
        return self._ids[rows[(shared >= _MIN_SHARED) & (holds_it | (is_excerpt & (not whole)))]].tolist()

    def resembling(self, text: str) -> list[int]:
        """Those that share a good part of their wording with it, or of its own."""
        wanted = _runs(text)
        rows, shared = self._sharing(wanted)
        return self._ids[
            rows[shared >= np.maximum(_FEW, _A_PART * np.minimum(self._sizes[rows], len(wanted)))]
        ].tolist()

    def _sharing(self, wanted: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The rows that hold any of these runs, and how many each holds."""
        spans = zip(*(np.searchsorted(self._keys, wanted, side) for side in ("left", "right")), strict=True)
        held = np.concatenate([self._rows[:0], *(self._rows[start:end] for start, end in spans)])
        return np.unique(held, return_counts=True)

    def linking(self, text: str) -> list[int]:
        """Those that hold one of the text's links."""
        return [text_id for address in addresses(text) for text_id in self._addresses.get(address, [])]


def addresses(text: str) -> set[str]:
    """Links to a page, without what differs between two shares of it."""
    found = set()
    for token in text.split():
        if "/" not in token or not (link := _ADDRESS.search(token[:2000])):
            continue
        host = link[1].lower()
        path, _, query = link[2].rstrip(".,;:!?)*_").partition("#")[0].partition("?")
        fields = dict(parse_qsl(query))
        names = ["v"] if "v" in fields else [name for name in fields if not _TRACKING.fullmatch(name)]
        kept = sorted(f"{name}={fields[name]}" for name in names)
        if host == "youtu.be" or (host == "youtube.com" and path.startswith(("/shorts/", "/live/"))):
            host, path, kept = "youtube.com", "/watch", [f"v={path.rstrip('/').rpartition('/')[2]}"]
        if path.strip("/") or kept:
            found.add(f"{host}{path.rstrip('/')}?{'&'.join(kept)}")
    return found


def _runs(text: str) -> np.ndarray:
    """Python's own hashes, which is why an index is never stored."""
    plain = words(without_links(text))
    return np.fromiter(set(map(hash, zip(*(plain[skip:] for skip in range(_RUN)), strict=False))), np.int64)
