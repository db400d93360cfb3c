"""Finds rhetorical cues in each sentence: by a learned model, by phrase and by closeness to example sentences.

The built-in phrases and examples inform the model, which decides. What an expert adds counts as it stands, and what
they remove no longer counts.
"""

import functools
import hashlib
import json
from collections.abc import Sequence

import numpy as np

from core.base.folders import cache_folder
from core.base.strength import CLEAR, QUOTABLE
from core.base.vectors import DIMENSIONS, pack, unpack
from core.base.words import word_count, words
from core.files.writing import write_whole
from core.text.attribution import named_source
from core.text.cue_book import HELPERS, LANGUAGES, CueBook, cue_book
from core.text.cue_model import LEARNED, Model, chances
from core.text.embeddings import embed
from core.text.findings import REASSURING, Findings
from core.text.phrases import PhraseIndex
from core.text.quotable import is_quotable
from core.text.refutation import refuted
from core.text.sentences import without_links

_NEGATION_REACH = 2
_PHRASE_STRENGTH = 0.8
_ORDINARY_FLOOR = 0.2
_NO_RESEMBLANCE, _FULL_RESEMBLANCE = -0.05, 0.45
_FULL_SENTENCE_WORDS = 15
_UNLIKE, _ALIKE = 0.5, 0.8
"""Cosines to an expert's own example."""
_PLAIN_REFUTATION = 0.8
_MANNER_SHARE = 0.4
_CRIES = ("urgency", "share_calls")


class CueFinder:
    def __init__(self, book: CueBook, model: Model | None = None) -> None:
        self.cues = tuple(name for name in book if name not in HELPERS)
        self._model, self._column = model, {name: at for at, name in enumerate(book)}
        shipped = cue_book()
        added, removed = _without(book, shipped), _without(shipped, book)
        # The model stands for the built-in examples, so it falls silent with the last of them.
        self._learned = [name for name in LEARNED if removed[name]["examples"] != shipped[name]["examples"]]
        own = {
            name: added[name] if name in (*self._learned, "named_sources") else book[name] for name in book
        }
        self._all, self._own, self._removed = map(_indexes, (book, own, removed))
        self._examples = [_example_vectors(tuple(entry["examples"])) for entry in book.values()]
        self._own_examples = [_example_vectors(tuple(entry["examples"])) for entry in added.values()]

    def find(
        self, sentences: Sequence[str], vectors: np.ndarray, languages: Sequence[str | None]
    ) -> Findings:
        """Sentences in reading order. An unknown language tries every list; another language, none."""
        texts, column = list(map(without_links, sentences)), self._column
        plain, lengths = list(map(words, texts)), np.array(list(map(word_count, texts)), int)
        listed = [_phrases(self._all, *each) for each in zip(plain, languages, strict=True)]
        traces = self._resemblance(vectors) * np.minimum(lengths / _FULL_SENTENCE_WORDS, 1)[:, None]
        strengths, learned = np.zeros_like(traces), chances(plain, vectors, _matched(listed), self._model)
        alone, manner = np.zeros((2, *traces.shape))
        for name in self._learned:
            for ours, given in (
                (strengths, learned.in_context),
                (alone, learned.alone),
                (manner, learned.manner),
            ):
                ours[:, column[name]] = given[:, LEARNED.index(name)]
        taught = np.column_stack([_likeness(vectors, each) for each in self._own_examples])
        strengths = np.maximum(strengths * (1 - taught[:, [column["ordinary"]]]), taught)
        alone = np.maximum(self._gated(alone, texts, [found for found, _ in listed], languages), taught)
        phrases = {}
        for row, (found, negated) in enumerate(listed):
            silenced = {*negated, *_phrases(self._removed, plain[row], languages[row])[0]} - found.keys()
            for name in silenced:
                strengths[row, column[name]] = traces[row, column[name]] = 0
            own = _phrases(self._own, plain[row], languages[row])[0] if found else {}
            own |= {
                name: found[name] for name in _CRIES if name in found and _is_cried(texts[row], found[name])
            }
            if source := named_source(texts[row], found.get("named_sources", [])):
                own["named_sources"] = [source]
            for name, matches in (found | own).items():
                phrases[row, name] = matches[0]
                for raised in (traces, strengths, alone) if name in own else (traces,):
                    raised[row, column[name]] = max(raised[row, column[name]], _PHRASE_STRENGTH)
        cancelled = self._refuted(strengths, [found for found, _ in listed])
        kept, alarming = [column[name] for name in self.cues], ~np.isin(self.cues, REASSURING)
        strengths, traces = strengths[:, kept], (traces + _MANNER_SHARE * manner)[:, kept]
        strengths[np.ix_(cancelled, alarming)] = traces[np.ix_(cancelled, alarming)] = 0
        return Findings(
            self.cues, strengths, alone[:, kept] * (strengths >= CLEAR), traces, phrases, cancelled, lengths
        )

    def matched(self, sentences: Sequence[list[str]], languages: Sequence[str | None]) -> np.ndarray:
        """As the model is given it."""
        return _matched([_phrases(self._all, *each) for each in zip(sentences, languages, strict=True)])

    def _gated(
        self,
        chances: np.ndarray,
        texts: list[str],
        found: list[dict[str, list[str]]],
        languages: Sequence[str | None],
    ) -> np.ndarray:
        """The same order, with only the quotable sentences at QUOTABLE or above."""
        names, plainness = list(self._column), chances * (QUOTABLE - 0.01)
        for row, at in np.argwhere(chances >= CLEAR):
            if is_quotable(
                names[at], texts[row], chances[row, at], found[row] if languages[row] in self._all else None
            ):
                plainness[row, at] = QUOTABLE + (1 - QUOTABLE) * chances[row, at]
        return plainness

    def _refuted(self, strengths: np.ndarray, found: list[dict[str, list[str]]]) -> np.ndarray:
        quoting, refuting, dismissing, sourced = (
            strengths[:, self._column[name]]
            for name in ("quoting", "refuting", "dismissing", "named_sources")
        )
        ways = np.maximum([len(each.get("refuting", ())) for each in found], 1) + (
            refuting > _PLAIN_REFUTATION
        )
        return refuted(
            quoting > 0, ways * (refuting >= CLEAR) * (dismissing == 0), bool((sourced >= CLEAR).any())
        )

    def _resemblance(self, vectors: np.ndarray) -> np.ndarray:
        closeness = np.column_stack([_closeness(vectors, each) for each in self._examples])
        margins = closeness - np.maximum(closeness[:, [self._column["ordinary"]]], _ORDINARY_FLOOR)
        return np.clip((margins - _NO_RESEMBLANCE) / (_FULL_RESEMBLANCE - _NO_RESEMBLANCE), 0, 1).astype(
            float
        )


def finder_for(book: CueBook) -> CueFinder:
    return _finder(json.dumps(book))


@functools.lru_cache(maxsize=4)
def _finder(book: str) -> CueFinder:
    return CueFinder(json.loads(book))


def _is_cried(sentence: str, matches: list[str]) -> bool:
    """“Urgent!” has no other words that could make it innocent, and too few for the model to go by."""
    cry = words(sentence.partition(":")[0])
    return any(match in " ".join(cry) and 2 * len(match.split()) >= len(cry) for match in matches)


def _closeness(vectors: np.ndarray, examples: np.ndarray) -> np.ndarray:
    """The mean cosine to the two nearest examples, which is steadier than the nearest alone."""
    if not len(examples):
        return np.full(len(vectors), -1.0)
    return np.sort(vectors @ examples.T, axis=1)[:, -2:].mean(axis=1)


def _likeness(vectors: np.ndarray, examples: np.ndarray) -> np.ndarray:
    return np.clip(((vectors @ examples.T).max(axis=1, initial=0) - _UNLIKE) / (_ALIKE - _UNLIKE), 0, 1)


def _without(book: CueBook, other: CueBook) -> CueBook:
    return {
        name: {key: [each for each in items if each not in other[name][key]] for key, items in entry.items()}
        for name, entry in book.items()
    }


def _indexes(book: CueBook) -> dict[str | None, PhraseIndex]:
    def index(codes: Sequence[str]) -> PhraseIndex:
        return PhraseIndex((name, phrase) for name in book for code in codes for phrase in book[name][code])

    return {None: index(LANGUAGES)} | {code: index([code]) for code in LANGUAGES}


def _matched(listed: Sequence[tuple[dict[str, list[str]], set[str]]]) -> np.ndarray:
    return np.array([[name in found for name in LEARNED] for found, _ in listed], "f").reshape(
        -1, len(LEARNED)
    )


def _phrases(
    indexes: dict[str | None, PhraseIndex], sentence: list[str], language: str | None
) -> tuple[dict[str, list[str]], set[str]]:
    """The matches that count, and the names of those that a negation cancels."""
    matches = list(indexes[language].find(sentence)) if language in indexes else []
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
