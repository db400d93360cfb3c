"""The PDF report, in the language being written."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from core.base.phrasing import clock, listing
from core.base.translation import _
from core.base.version import VERSION
from core.desk.privacy import pseudonym
from core.review.assess import Assessment
from core.scoring.spread import Share
from core.workspace.database import now
from reports import prose, story
from reports.article.publication import publication
from reports.drawing.pictures import smaller_jpeg
from reports.drawing.spread import draw_growth, draw_sharers
from reports.drawing.timeline import draw_timeline
from reports.drawing.tree import draw_tree
from reports.markdown.tree import Node
from reports.print import sections
from reports.print.fonts import system_fonts, unprintable_scripts
from reports.print.text import Spans, article_data, narrative_data
from reports.print.typeset import typeset

_MOST_FRAMES = 8


@dataclass(frozen=True)
class Extras:
    """What a report holds besides the assessment."""

    narrative: list[Node]
    narrative_note: str = ""
    desk: str = ""
    logo: bytes | None = None
    one_page: bool = False
    with_place: bool = False
    anonymise: Callable[[str], str] | None = None
    """Replaces the names in a group's name. With it, sharers get pseudonyms too."""
    unsupported: Callable[[str], Spans] = lambda text: ()
    """Finds the stretches of the narrative that the case does not bear out."""
    with_method: bool = True
    """Whether it shows the score, the tree and the transcript."""
    all_nodes: bool = False

    def name(self, share: Share) -> str:
        return pseudonym(share.person) if self.anonymise else share.name

    def group(self, name: str) -> str:
        return self.anonymise(name) if self.anonymise else name


def render_pdf(assessment: Assessment, extras: Extras, fonts: Any = None) -> bytes:
    case, fonts = assessment.case, fonts or system_fonts()
    frames = case.key_frames[:: -(-len(case.key_frames) // _MOST_FRAMES) or 1]
    timeline, spread = draw_timeline(assessment, 760), assessment.connections.spread
    article = publication(assessment)
    images = {
        frame[1].name: smaller_jpeg(frame[1], 1400 if case.reading.is_still else 640) for frame in frames
    } | {
        "tree.svg": draw_tree(assessment.explanation, shown=assessment.applies).encode(),
        "timeline.svg": timeline.encode() if timeline else None,
        "logo.png": extras.logo,
        "post.jpg": smaller_jpeg(article.picture, 900) if article.picture else None,
        "growth.svg": draw_growth(spread).encode() if spread.shares else None,
        "sharers.svg": draw_sharers(spread, extras.name, extras.group).encode() if spread.shares else None,
    }
    data: dict[str, Any] = {
        "title": _("Fact-check") if assessment.verdicts else _("Triage note"),
        "file": case.title,
        "desk": extras.desk or "Factloom",
        "date": prose.day(now()),
        "software": f"Factloom {VERSION}",
        "sha256": case.reading.facts.sha256,
        "one_page": extras.one_page,
        "with_method": extras.with_method,
        "is_still": case.reading.is_still,
        "frames": [{"file": path.name, "time": clock(time_s)} for time_s, path in frames],
        "headings": sections.headings(assessment),
        "judged": bool(assessment.verdicts),
        "article": article_data(article, extras.one_page),
        **narrative_data(extras.narrative, extras.narrative_note, extras.unsupported, extras.one_page),
        **sections.findings(assessment, extras.with_place),
        **_spread(assessment, extras),
        **sections.method(assessment, extras.all_nodes),
    }
    if not extras.with_method:  # it goes to readers, who are not shown a machine's guess
        data["checks"] = [each for each in data["checks"] if each["is_decided"]]
    if absent := unprintable_scripts(json.dumps(data, ensure_ascii=False), fonts):
        data["cautions"].append(
            _("Characters in {scripts} print as boxes, for lack of a font.", scripts=listing(map(_, absent)))
        )
    return typeset("report.typ", data, images, fonts)


def _spread(assessment: Assessment, extras: Extras) -> dict[str, Any]:
    around, sighting = assessment.connections, None
    for first in around.spread.shares[:1]:
        sender = _(
            "The first sender was {name}, in {group}.",
            name=extras.name(first),
            group=extras.group(first.group),
        )
        sighting = f"{story.sighting(around.spread)} {sender}"
    return {
        "sighting": sighting,
        "circulation": [
            f"{each.text}."
            for name in ("crowd_signal", "spreader_share")
            for each in around.measurements[name].evidence
        ],
        "pseudonyms": extras.anonymise is not None,
    }
