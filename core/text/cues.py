"""Finds the rhetorical cues in each sentence, from that sentence alone.

A learned model decides, and the built-in phrases are hints to it. What an expert adds to the cue book counts as it
stands, and what they remove no longer counts. The only thing that other sentences can do is to cancel a sentence's
signs, by refuting it.
"""

import functools
import json
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from core.base.words import word_count, words
from core.text.attribution import named_source
from core.text.cue_book import COUNTEREXAMPLES, HELPERS, CueBook, cue_book
from core.text.cue_model import LEARNED, CueModel, Sentence, shipped_model
from core.text.cue_phrases import PhraseBook
from core.text.examples import likeness
from core.text.findings import REASSURING, Finding, Sign
from core.text.markup import without_links
from core.text.refutation import Stance, refuted

_UNLIKELY = 0.2
"""The model's chance at which a sign's strength starts to rise from 0."""
_LISTED_STRENGTH = 0.8
_REFUTES, _PLAINLY_REFUTES = 0.3, 0.8
_CRIES = ("urgency", "share_calls")


class CueFinder:
    def __init__(self, book: CueBook, model: CueModel | None = None) -> None:
        built_in = cue_book()
        self._model = model or shipped_model()
        self._added, removed = _without(book, built_in), _without(built_in, book)
        # The model stands for the built-in examples, so it falls silent with the last of them.
        self._learned = [name for name in LEARNED if removed[name]["examples"] != built_in[name]["examples"]]
        decided_otherwise = (*self._learned, "named_sources")
        self._phrases, self._removed_phrases = PhraseBook(book), PhraseBook(removed)
        self._sure_phrases = PhraseBook(
            {name: self._added[name] if name in decided_otherwise else book[name] for name in book}
        )
        self.cues = tuple(name for name in book if name not in HELPERS)

    def find(
        self, texts: Sequence[str], vectors: np.ndarray, languages: Sequence[str | None]
    ) -> list[Finding]:
        """`texts` are sentences in reading order."""
        sentences = list(map(self.read, texts, languages))
        judged = self._model.judge(sentences, vectors)
        signs = [
            self._signs(sentence, each.chances) for sentence, each in zip(sentences, judged, strict=True)
        ]
        self._apply_examples(signs, vectors)
        is_refuted = refuted(list(map(_stance, sentences, signs)))
        counted = [REASSURING if cancelled else self.cues for cancelled in is_refuted]
        return [
            Finding(
                word_count(sentence.text),
                {cue: sign for cue, sign in signs[row].items() if cue in counted[row] and sign.strength > 0},
                None if is_refuted[row] else judged[row].hoax_odds,
                is_refuted[row],
            )
            for row, sentence in enumerate(sentences)
        ]

    def read(self, text: str, language: str | None) -> Sentence:
        return read_sentence(text, language, self._phrases)

    def _signs(self, sentence: Sentence, chances: dict[str, float]) -> dict[str, Sign]:
        """By the name of each entry of the book that the sentence shows."""
        matched = sentence.listed.phrases
        removed = self._removed_phrases.find(sentence.words, sentence.language).phrases
        silenced = (sentence.listed.negated | removed.keys()) - matched.keys()
        signs = {
            name: Sign((chances[name] - _UNLIKELY) / (1 - _UNLIKELY), next(iter(matched.get(name, ())), None))
            for name in self._learned
            if chances[name] > _UNLIKELY and name not in silenced
        }
        for name, phrase in self._sure_matches(sentence).items():
            if name not in signs or signs[name].strength < _LISTED_STRENGTH:
                signs[name] = Sign(_LISTED_STRENGTH, phrase, is_listed=True)
        return signs

    def _sure_matches(self, sentence: Sentence) -> dict[str, str]:
        """The phrases that count without the model: an expert's own, a bare cry, a hedge and a named source."""
        matched = sentence.listed.phrases
        if not matched:
            return {}
        sure = self._sure_phrases.find(sentence.words, sentence.language).phrases
        sure |= {name: matched[name] for name in _CRIES if _is_cried(sentence.text, matched.get(name, []))}
        if source := named_source(sentence.text, matched.get("named_sources", [])):
            sure["named_sources"] = [source]
        return {name: phrases[0] for name, phrases in sure.items()}

    def _apply_examples(self, signs: list[dict[str, Sign]], vectors: np.ndarray) -> None:
        """An expert's counterexamples weaken the sentences that are like them, and their examples strengthen."""
        ordinary = likeness(vectors, self._added["ordinary"]["examples"])
        for name, added in self._added.items():
            unlike = np.maximum(ordinary, likeness(vectors, added.get(COUNTEREXAMPLES, [])))
            for row in np.flatnonzero(unlike):
                if sign := signs[row].get(name):
                    signs[row][name] = replace(sign, strength=sign.strength * float(1 - unlike[row]))
            alike = likeness(vectors, added["examples"])
            for row in np.flatnonzero(alike):
                if name not in signs[row] or signs[row][name].strength < alike[row]:
                    signs[row][name] = Sign(float(alike[row]), is_listed=True)


def read_sentence(text: str, language: str | None, phrases: PhraseBook) -> Sentence:
    plain = words(text := without_links(text))
    return Sentence(text, plain, language, phrases.find(plain, language))


def finder_for(book: CueBook) -> CueFinder:
    return _finder(json.dumps(book))


@functools.lru_cache(maxsize=4)
def _finder(book: str) -> CueFinder:
    return CueFinder(json.loads(book))


def _stance(sentence: Sentence, signs: dict[str, Sign]) -> Stance:
    strength = signs["refuting"].strength if "refuting" in signs and "dismissing" not in signs else 0
    ways = max(len(sentence.listed.phrases.get("refuting", ())), 1) + (strength > _PLAINLY_REFUTES)
    return Stance("quoting" in signs, ways if strength >= _REFUTES else 0, "named_sources" in signs)


def _is_cried(sentence: str, matches: list[str]) -> bool:
    """“Urgent!” has no other words that could make it innocent, and too few for the model to go by."""
    cry = words(sentence.partition(":")[0]) if matches else []
    return any(match in " ".join(cry) and 2 * len(match.split()) >= len(cry) for match in matches)


def _without(book: CueBook, other: CueBook) -> CueBook:
    return {
        name: {
            key: [each for each in items if each not in other[name].get(key, ())]
            for key, items in entry.items()
        }
        for name, entry in book.items()
    }
