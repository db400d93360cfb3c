"""Finds rhetorical cues in each sentence, by phrase and by closeness to example sentences."""

import functools
import hashlib
import json
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from core.base.folders import cache_folder
from core.base.vectors import DIMENSIONS, pack, unpack
from core.base.words import word_count, words
from core.files.writing import write_whole
from core.text.cue_book import HELPERS, LANGUAGES, CueBook
from core.text.embeddings import embed
from core.text.phrases import PhraseIndex
from core.text.refutation import refuted
from core.text.sentences import without_links

REASSURING = ("hedging", "named_sources")
"""Cues of careful speech. A refutation does not cancel them."""


PRIOR_WORDS = 30
"""Added to every text's length, so that one cue in three words is no extreme rate."""

_NEGATION_REACH = 2
_PLAIN_REFUTATION = 0.5
_PHRASE_STRENGTH = 0.8
_ORDINARY_FLOOR = 0.2
_NO_RESEMBLANCE, _FULL_RESEMBLANCE = -0.05, 0.45
_FULL_SENTENCE_WORDS = 15


@dataclass(frozen=True)
class Findings:
    """A row a sentence, a column a cue."""

    cues: tuple[str, ...]
    strengths: np.ndarray
    phrases: dict[tuple[int, str], str]
    """The words that matched, by row and cue, where a phrase did."""
    refuted: np.ndarray
    lengths: np.ndarray

    def rates(self, rows: np.ndarray | slice = slice(None)) -> dict[str, float]:
        """Cues per 100 words."""
        rates = 100 * self.strengths[rows].sum(axis=0) / (self.lengths[rows].sum() + PRIOR_WORDS)
        return dict(zip(self.cues, rates.tolist(), strict=True))


class CueFinder:
    def __init__(self, book: CueBook) -> None:
        self.cues = tuple(name for name in book if name not in HELPERS)
        self._book = book
        self._indexes = {code: self._index([code]) for code in LANGUAGES} | {None: self._index(LANGUAGES)}
        self._examples = {name: _example_vectors(tuple(entry["examples"])) for name, entry in book.items()}

    def find(
        self, sentences: Sequence[str], vectors: np.ndarray, languages: Sequence[str | None]
    ) -> Findings:
        """Sentences in reading order. An unknown language tries every list; another language, none."""
        lengths = np.array([word_count(without_links(sentence)) for sentence in sentences], int)
        resemblance = self._resemblance(vectors) * np.minimum(lengths / _FULL_SENTENCE_WORDS, 1)[:, None]
        column = {name: index for index, name in enumerate(self._book)}
        strengths = np.zeros_like(resemblance)
        phrases = {}
        for row, (sentence, language) in enumerate(zip(sentences, languages, strict=True)):
            if language in self._indexes:
                resemblance[row, column["refuting"]] = 0  # a denial reads much like what it denies
                found, negated = _phrases(self._indexes[language], words(without_links(sentence)))
                for name in negated - found.keys():
                    resemblance[row, column[name]] = 0
                for name, matches in found.items():
                    strengths[row, column[name]] = len(matches) if name in HELPERS else _PHRASE_STRENGTH
                    phrases[row, name] = matches[0]
        quoting, refuting, dismissing = (
            strengths[:, column[n]] for n in ("quoting", "refuting", "dismissing")
        )
        refuting = refuting * (dismissing == 0) + 2 * (resemblance[:, column["refuting"]] > _PLAIN_REFUTATION)
        cancelled = refuted(quoting > 0, refuting, bool(strengths[:, column["named_sources"]].any()))
        strengths = np.maximum(strengths, resemblance)[:, [column[name] for name in self.cues]]
        strengths[np.ix_(cancelled, ~np.isin(self.cues, REASSURING))] = 0
        return Findings(self.cues, strengths, phrases, cancelled, lengths)

    def _index(self, languages: Sequence[str]) -> PhraseIndex:
        book = self._book.items()
        return PhraseIndex(
            (name, phrase) for name, entry in book for code in languages for phrase in entry[code]
        )

    def _resemblance(self, vectors: np.ndarray) -> np.ndarray:
        nearest = {name: _closeness(vectors, each) for name, each in self._examples.items()}
        closeness = np.column_stack(list(nearest.values()))
        margins = closeness - np.maximum(nearest["ordinary"], _ORDINARY_FLOOR)[:, None]
        return np.clip((margins - _NO_RESEMBLANCE) / (_FULL_RESEMBLANCE - _NO_RESEMBLANCE), 0, 1).astype(
            float
        )


def finder_for(book: CueBook) -> CueFinder:
    return _finder(json.dumps(book))


@functools.lru_cache(maxsize=4)
def _finder(book: str) -> CueFinder:
    return CueFinder(json.loads(book))


def _closeness(vectors: np.ndarray, examples: np.ndarray) -> np.ndarray:
    """The mean cosine to the two nearest examples, which is steadier than the nearest alone."""
    if not len(examples):
        return np.full(len(vectors), -1.0)
    return np.sort(vectors @ examples.T, axis=1)[:, -2:].mean(axis=1)


def _phrases(index: PhraseIndex, sentence: list[str]) -> tuple[dict[str, list[str]], set[str]]:
    """The matches that count, and the names of those that a negation cancels."""
    matches = list(index.find(sentence))
    negations = [end for name, _, end in matches if name == "negating"]
    found: dict[str, list[str]] = {}
    negated = set()
    for name, start, end in matches:
        # A negation that belongs to another phrase, as in "they won't tell you the secret", is spent.
        spent = {
            at for other, s, e in matches if other not in HELPERS and e <= start for at in range(s + 1, e + 1)
        }
        if name != "quoting" and any(
            0 <= start - at <= _NEGATION_REACH for at in negations if at not in spent
        ):
            negated.add(name)
        else:
            found.setdefault(name, []).append(" ".join(sentence[start:end]))
    return found, negated


@functools.lru_cache(maxsize=256)
def _example_vectors(examples: tuple[str, ...]) -> np.ndarray:
    """Kept on disk, so that assessing a stored case needs no sentence model."""
    path = cache_folder() / "examples" / hashlib.sha256(json.dumps(examples).encode()).hexdigest()[:32]
    if not examples:
        return np.zeros((0, DIMENSIONS), np.float32)
    if not path.is_file():
        vectors = pack(embed(examples))
        path.parent.mkdir(parents=True, exist_ok=True)
        write_whole(path, vectors)
    return unpack(path.read_bytes())
