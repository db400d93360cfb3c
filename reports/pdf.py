"""The typeset report. Users' text reaches Typst as JSON data, never as markup."""

import json
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import typst

from core.base.phrasing import capital, clock, listing, shorten
from core.desk.privacy import pseudonym
from core.glmp.explanation import NodeResult
from core.measures.catalogue import MEASURES
from core.review.assess import Assessment
from core.review.connections import Connections
from core.review.spread import Share
from core.workspace.database import now
from reports import origin, prose
from reports.drawing.colours import ink_on, level_colour
from reports.drawing.pictures import smaller_jpeg
from reports.drawing.spread import draw_growth, draw_sharers
from reports.drawing.timeline import draw_timeline
from reports.drawing.tree import draw_tree
from reports.fonts import system_fonts, unprintable_scripts

_MOST_FRAMES = 8
_MOST_MATCHES = 5
_ONE_PAGE_CHARACTERS = 4500
_TEMPLATE = Path(__file__).with_name("report.typ")


@dataclass(frozen=True)
class Extras:
    """What a report holds besides the assessment."""

    narrative: str
    narrative_note: str = ""
    desk: str = ""
    logo: bytes | None = None
    one_page: bool = False
    with_place: bool = False
    anonymise: Callable[[str], str] | None = None
    """Replaces the names in a group's name. With it, sharers get pseudonyms too."""

    def name(self, share: Share) -> str:
        return pseudonym(share.person) if self.anonymise else share.name

    def group(self, name: str) -> str:
        return self.anonymise(name) if self.anonymise else name


def render_pdf(assessment: Assessment, extras: Extras, fonts: Any = None) -> bytes:
    fonts = fonts or system_fonts()
    frames = assessment.case.key_frames
    frames = frames[:: -(-len(frames) // _MOST_FRAMES) or 1]
    timeline, spread = draw_timeline(assessment, 760), assessment.connections.spread
    images = {
        path.name: smaller_jpeg(path, 1400 if assessment.case.reading.is_still else 640) for _, path in frames
    } | {
        "tree.svg": draw_tree(assessment.explanation, shown=assessment.applies).encode(),
        "timeline.svg": timeline.encode() if timeline else None,
        "logo.png": extras.logo,
        "growth.svg": draw_growth(spread).encode() if spread.shares else None,
        "sharers.svg": draw_sharers(spread, extras.name, extras.group).encode() if spread.shares else None,
    }
    data: dict[str, Any] = _data(assessment, extras) | {
        "frames": [{"file": path.name, "time": clock(time_s)} for time_s, path in frames],
        "images": [name for name, image in images.items() if image],
    }
    if absent := unprintable_scripts(json.dumps(data, ensure_ascii=False), fonts):
        data["cautions"].append(
            f"This machine has no font for {listing(absent, 'or')}, so those characters print as boxes; "
            "install the Noto fonts and export again."
        )
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        files = {**images, "data.json": json.dumps(data).encode(), "report.typ": _TEMPLATE.read_bytes()}
        for file, content in files.items():
            if content:
                (folder / file).write_bytes(content)
        return typst.compile(str(folder / "report.typ"), root=name, font_paths=fonts)


def _data(assessment: Assessment, extras: Extras) -> dict[str, Any]:
    case, found, text = assessment.case, assessment.explanation, assessment.text
    verdict = assessment.verdict
    # These two stand in the box above the narrative.
    narrative = extras.narrative.replace(prose.CAVEAT, "").replace(prose.confidence(assessment), "")
    if extras.one_page and len(narrative) + 80 * narrative.count("\n") > _ONE_PAGE_CHARACTERS:
        narrative = f"{shorten(narrative, _ONE_PAGE_CHARACTERS)} (Shortened; the full report has all of it.)"
    return {
        "file": case.file,
        "subject": prose.subject(case),
        "desk": extras.desk,
        "one_page": extras.one_page,
        "date": prose.day(now()),
        "model": assessment.version.title,
        "sha256": case.reading.facts.sha256,
        "score": _shade(found.score)
        | {"band": capital(found.band) + " suspicion" * (found.score is not None)},
        "confidence": prose.confidence(assessment),
        "verdict": verdict
        and {"name": capital(verdict.verdict or ""), "note": verdict.note, "date": prose.day(verdict.time)},
        "caveat": prose.CAVEAT,
        "cautions": [note for note in prose.cautions(assessment) if note not in extras.narrative],
        "narrative": [part for part in narrative.split("\n") if part.strip()],
        "narrative_note": extras.narrative_note,
        "reasons": [_node(result) for result in [*assessment.reasons(), *assessment.reassurances()]],
        "nodes": [
            _node(found.nodes[node.id]) | {"depth": min(depth, 6)}
            for node, depth in found.model.outline()
            if assessment.applies(node.id)
        ],
        **_connections(assessment.connections, extras),
        "gaps": [[result.node.title, result.missing] for result in assessment.gaps()],
        "passages": [
            {
                "source": passage.source,
                "time": "" if passage.start_s is None else clock(passage.start_s),
                "text": passage.text,
                "cues": ", ".join(MEASURES[cue].title for cue in text.clear_cues(row)),
            }
            for row, passage in enumerate(text.passages)
            if not passage.subtitle
        ],
        "origin": [*origin.findings(case), origin.NO_DEEPFAKES] if case.reading.origin else [],
        "post": list(origin.post_facts(case).items()),
        "tags": list(origin.tag_facts(case, extras.with_place).items()),
        "forgeable": origin.EASY_TO_FORGE,
        "is_still": case.reading.is_still,
        "facts": list(prose.file_facts(case).items()),
    }


def _connections(around: Connections, extras: Extras) -> dict[str, Any]:
    states = {"confirmed": "Confirmed by the desk", "debunks": "This debunks it", None: "Not confirmed"}
    first = around.spread.shares[0] if around.spread.shares else None
    return {
        "copies": list(map(origin.copy_sentence, around.videos[:_MOST_MATCHES])),
        "claims": [
            vars(each.factcheck)
            | {
                "rating": capital(each.factcheck.rating or "unrated"),
                "passage": shorten(each.excerpt.passage, 300),
                "state": f"{states[each.decision]}; similarity {each.excerpt.similarity:.2f}",
            }
            for each in around.counted_claims
        ][:_MOST_MATCHES],
        "sighting": first
        and f"{prose.sighting(around.spread)} "
        f"The first sender was {extras.name(first)}, in {extras.group(first.group)}.",
        "circulation": [
            f"{each.text}."
            for name in ("crowd_signal", "spreader_share")
            for each in around.measurements[name].evidence
        ],
        "pseudonyms": extras.anonymise is not None,
    }


def _shade(level: float | None) -> dict[str, str]:
    return {
        "level": "–" if level is None else f"{level:.2f}",
        "fill": level_colour(level),
        "ink": ink_on(level),
    }


def _node(result: NodeResult) -> dict[str, Any]:
    return _shade(result.level) | {
        "title": result.node.level_title,
        "branch": bool(result.node.inputs),
        "sentence": result.missing or result.sentence,
        "value": prose.value_text(result) if result.unit and result.value is not None else "",
        "contribution": "" if result.level is None else f"{result.contribution:+.2f}",
        "evidence": [
            {"time": "" if each.start_s is None else clock(each.start_s), "text": prose.quoted(result, each)}
            for each in result.evidence[:2]
            if each is result.evidence[0] or each.is_clear
        ],
    }
