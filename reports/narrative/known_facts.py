"""What a narrative may say of a case without making anything up."""

import re
from collections.abc import Iterable

from rapidfuzz import fuzz

from core.base.word_lists import any_of, by_language
from core.base.words import fold, words
from core.glmp.explanation import NodeResult
from core.review.assess import Assessment
from reports.narrative.placeholders import material

NUMBER = re.compile(rf"(?<![A-Za-z\d_.,])(?:\d+(?:[.,]\d+)*|\.\d+)(?:\s?(?:%|{any_of('percent')}))?")
TIME = re.compile(r"(?<![\d:])(?:\d{1,2}:)?\d{1,2}:\d{2}(?![\d:])")

_SLACK_S = 2
_SPELLED = {fold(word): value for own in by_language("counting").values() for value, word in enumerate(own)}


def seconds_of(clock: str) -> int:
    return sum(int(part) * 60**place for place, part in enumerate(reversed(clock.split(":"))))


class KnownFacts:
    def __init__(self, assessment: Assessment) -> None:
        self.assessment = assessment
        self._found = found = assessment.explanation
        given = material(assessment)
        self._said = " ".join(passage.text for passage in assessment.text.passages)
        told = ("context", "verdict", "claims", "origin", "missing")
        self._stated = " ".join([self._said, *(given[name] for name in told)])
        names = [
            text for r in found.nodes.values() for text in (r.node.level_title, r.sentence, *r.node.terms)
        ]
        self._quotable = _plain(" ".join([self._said, *given.values(), *names]))
        self._titles = {
            t.lower(): r for r in found.nodes.values() for t in (r.node.title, r.node.level_title)
        }
        choices = "|".join(map(re.escape, sorted(self._titles, key=len, reverse=True)))
        self._title_pattern = re.compile(rf"\b(?:{choices})\b", re.IGNORECASE)

    def mentions(self, sentence: str) -> list[tuple[int, int, NodeResult]]:
        found = self._title_pattern.finditer(sentence)
        return [
            (*each.span(), self._titles[each[0].lower()]) for each in found if each[0].lower() in self._titles
        ]

    def without_names(self, sentence: str) -> str:
        """Digits in the file's or the model's name are no claim."""
        for name in (
            self.assessment.case.file,
            self.assessment.case.title,
            f"version {self.assessment.version.version}",
            "100 words",
        ):
            sentence = sentence.replace(name, "~" * len(name))
        return sentence

    def has_words(self, quotation: str) -> bool:
        """Word for word, apart from case, punctuation and marked omissions."""
        return all(
            _plain(part) in self._quotable
            for part in re.split(r"…|\.\.\.|\[[^\]]*\]", quotation)
            if words(part)
        )

    def has_address(self, address: str) -> bool:
        assessment, content = self.assessment, self.assessment.case.content
        known = [self._stated, content.link, content.review_url, assessment.case.file, assessment.case.title]
        known += [match.factcheck.url for claim in assessment.claims for match in claim.matches]
        known += [source for verdict in assessment.verdicts.values() for source in verdict.sources]
        return (
            re.sub(r"^(?:https?://)?(?:www\.)?", "", address.lower()).rstrip("/") in " ".join(known).lower()
        )

    def node_quoting(self, quotation: str) -> str | None:
        return next(
            (r.node.id for r in self._by_weight() if any(_holds(str(e.text), quotation) for e in r.evidence)),
            None,
        )

    def node_at(self, seconds: int) -> str | None:
        for result in self._by_weight():
            if any(each.start_s is not None and abs(each.start_s - seconds) < 1 for each in result.evidence):
                return result.node.id
        return None

    def has_time(self, written: str, seconds: int, quotations: list[str]) -> bool:
        """Beside a quotation, a time must be that quotation's."""
        timed = [
            (p.start_s, p.end_s or p.start_s, p.text)
            for p in self.assessment.text.passages
            if p.start_s is not None
        ]
        spans = [(start, end) for start, end, text in timed if any(_holds(text, each) for each in quotations)]
        if not spans:
            duration_s = self.assessment.case.reading.facts.duration_s
            evidence = [each.start_s for result in self._found.nodes.values() for each in result.evidence]
            spans = [(start, end) for start, end, _ in timed] + [
                (at, at) for at in (*evidence, duration_s) if at is not None
            ]
        return written in TIME.findall(self._stated) or any(
            a - _SLACK_S <= seconds <= b + 1 for a, b in spans
        )

    def has_number(
        self, written: str, near: list[NodeResult], about_score: bool, about_doubt: bool
    ) -> tuple[bool, str | None]:
        """Whether the case bears a number out, and at which node. One beside a node's name must be that node's."""
        root = self._found.root
        for result in reversed(near):
            if _matches(written, self._figures(result)):
                return True, result.node.id
        doubt = [root.coverage, 1 - root.coverage, *self._found.score_range]
        if (about_doubt or not about_score) and _matches(written, doubt):
            return True, root.node.id
        named = [result for result in near if result is not root]
        is_level = re.match(r"[01]?[.,]\d", written) is not None
        if _matches(written, self._figures(root)) and (about_score or not (named and is_level)):
            return True, root.node.id
        if not named and not about_score and is_level:
            for result in self._by_weight():
                if _matches(written, self._figures(result)):
                    return True, result.node.id
        stated = [
            value for each in NUMBER.findall(TIME.sub(" ", self._stated)) for value, _ in _values_meant(each)
        ]
        stated += [_SPELLED[word] for word in words(self._said) if word in _SPELLED]
        duration_s = self.assessment.case.reading.facts.duration_s
        return any(value in stated for value, _ in _values_meant(written)) or _matches(
            written, [duration_s], False
        ), None

    def _by_weight(self) -> list[NodeResult]:
        return sorted(self._found.nodes.values(), key=lambda result: -result.contribution)

    def _figures(self, result: NodeResult) -> list[float | None]:
        return [] if result.value is None else [result.level, result.value, abs(result.contribution)]


def _plain(text: str) -> str:
    joined = " ".join(words(text))
    return joined if re.search("[\u3040-\u9fff]", joined) and len(text) < 200 else f" {joined} "


def _holds(text: str, quotation: str) -> bool:
    return fuzz.partial_ratio(_plain(text), _plain(quotation)) > 92


def _values_meant(written: str) -> list[tuple[float, float]]:
    """Each value that the digits could mean, with half a unit of its last place."""
    digits = re.sub(r"[^\d.,]", "", written)
    meant = []
    if re.fullmatch(r"[1-9]\d{0,2}([.,]\d{3})+", digits):
        meant.append((float(re.sub("[.,]", "", digits)), 0.5))
    whole, *rest = re.split("[.,]", digits)
    if len(rest) <= 1:
        meant.append((float(f"{whole or 0}.{''.join(rest) or 0}"), 0.5 * 0.1 ** len("".join(rest))))
    return meant


def _matches(written: str, figures: Iterable[float | None], as_percent: bool = True) -> bool:
    """Rounding is allowed, and so is 0.83 written as 83 or 83%."""
    return any(
        abs(figure * scale - value) <= slack + 1e-9
        for value, slack in _values_meant(written)
        for figure in figures
        if figure is not None
        for scale in ((1, 100) if as_percent and figure <= 1 else (1,))
    )
