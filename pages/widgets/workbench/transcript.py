"""The transcript as markup: every line with its speaker, claims, warning signs and translation."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from markupsafe import Markup

from core.base.phrasing import clock
from core.base.translation import N_, _, pgettext
from core.measures.catalogue import MEASURES
from core.measures.common import why_no_speech
from core.review.assess import Assessment
from core.review.claims import Claim
from core.text.findings import REASSURING
from core.text.language import language_name
from core.text.markup import Run, runs
from core.text.passages import Passage, line_spans
from pages.widgets.view import quiet, styled
from reports.drawing.markup import tag

_SOURCES = {"caption": N_("Caption"), "screen": N_("On screen")}


def transcript(assessment: Assessment) -> Markup:
    case, lines = assessment.case, _Lines(assessment)
    passages = case.content.passages
    rows = [row for row, each in enumerate(passages) if not each.subtitle]
    timed = [(passages[row].start_s, lines.row(row)) for row in rows if passages[row].start_s is not None]
    timed += [(start_s, _unheard(start_s, end_s)) for start_s, end_s in case.unheard]

    def untimed(source: str) -> list[int]:
        return [row for row in rows if passages[row].source == source and passages[row].start_s is None]

    return tag(
        "div",
        quiet(why_no_speech(case)) if not case.transcript and not case.reading.is_still else None,
        map(lines.row, untimed("caption")),
        lines.message() if untimed("speech") else None,
        map(lines.row, untimed("screen")),
        [markup for _start, markup in sorted(timed, key=lambda pair: pair[0] or 0)],
        quiet(_("Whisper was unsure of the words with a dotted line."))
        if any(each.doubtful for each in passages)
        else None,
    )


class _Lines:
    def __init__(self, assessment: Assessment) -> None:
        self._case, self._findings = assessment.case, assessment.text.findings
        self._passages = self._case.content.passages
        self._densest = {id(each) for each in assessment.worst_stretch()}
        self._is_mixed = len(self._case.languages) > 1
        self._claims: dict[int | None, list[Claim]] = defaultdict(list)
        for claim in assessment.claims:
            self._claims[claim.statement.row].append(claim)

    def row(self, row: int) -> Markup:
        line = self._passages[row]
        time = line.start_s is not None and tag("span", clock(line.start_s), class_="time")
        source = line.source in _SOURCES and tag("span", _(_SOURCES[line.source]), class_="source")
        words = tag("span", _heard(line), class_="words")
        body = tag("span", source or None, words, self._notes(row), class_="grow", dir="auto")
        return self._turn(line) + tag("div", time or None, body, **self._attributes(row))

    def message(self) -> Markup:
        """A written text keeps its line breaks and its formatting."""
        parts, shown, end = runs(self._case.transcript), list[object](), 0
        text = "".join(part.text for part in parts)
        for row, span in line_spans(text, self._passages).items():
            words = tag("span", styled(_within(parts, *span)), class_="words")
            shown += [styled(_within(parts, end, span[0])), self._turn(self._passages[row])]
            shown.append(tag("span", words, self._notes(row), **self._attributes(row)))
            end = span[1]
        return tag("div", shown, styled(_within(parts, end, len(text))), class_="message", dir="auto")

    def _attributes(self, row: int) -> dict[str, Any]:
        line, claims = self._passages[row], self._claims[row]
        marks = {
            "claimed": claims,
            "warning": line.counts and set(self._findings[row].clear_cues) - set(REASSURING),
            "densest": id(line) in self._densest,
            "uncounted": not line.counts,
        }
        return {
            "class_": " ".join(["line", line.source, *(name for name, holds in marks.items() if holds)]),
            "data_key": self._case.line_keys[row],
            "data_start": line.start_s,
            "data_claims": " ".join(each.id for each in claims) or None,
            "tabindex": -1,
        }

    def _turn(self, line: Passage) -> Markup:
        name = line.speaker or _("Somebody else")
        return tag("div", name, class_="speaker", dir="auto") if line.opens_turn else Markup()

    def _notes(self, row: int) -> Iterator[Markup]:
        line, found, translation = self._passages[row], self._findings[row], self._case.content.translation
        if not line.counts:
            yield tag("span", " ", _("(part of the phone or the app; not counted)"), class_="note quiet")
            return
        badges = [(pgettext("model", MEASURES[cue].title), cue in REASSURING) for cue in found.clear_cues]
        if line.source == "speech" and self._is_mixed:
            badges.append((language_name(line.language), True))
        if found.is_refuted:
            badges.append((_("Part of a refutation"), True))
        for words, is_calm in badges:
            yield tag("span", words, class_="note cue calm" if is_calm else "note cue")
        if translation and (text := translation.lines.get(line.key)):
            mark = tag("span", _("Machine translation"), class_="source")
            yield tag("span", mark, text, class_="note translation", lang=translation.language, dir="auto")


def _unheard(start_s: float, end_s: float) -> Markup:
    about = _("Speech was not understood until {time}. Listen, and write it down.", time=clock(end_s))
    body = tag("span", tag("span", class_="words"), tag("span", about, class_="note"), class_="grow")
    time = tag("span", clock(start_s), class_="time")
    return tag(
        "div",
        time,
        body,
        class_="line unheard",
        data_key=f"unheard {start_s}",
        data_start=start_s,
        tabindex=-1,
    )


def _heard(line: Passage) -> list[object]:
    """With a dotted line under the words that Whisper was unsure of."""
    if not line.doubtful:
        return [line.text]
    return [
        (" " * bool(at), tag("span", word, class_="unsure") if word in line.doubtful else word)
        for at, word in enumerate(line.text.split())
    ]


def _within(parts: Sequence[Run], start: int, end: int) -> Iterator[Run]:
    at = 0
    for part in parts:
        if text := part.text[max(start - at, 0) : max(end - at, 0)]:
            yield Run(text, part.styles)
        at += len(part.text)
