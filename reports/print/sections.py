"""The words of the PDF's sections, as data for its template."""

import contextlib
import itertools
import re
from typing import Any

from core.base.phrasing import capital, clock, figure, shorten
from core.base.translation import _, pgettext
from core.factchecks.matching import ClaimMatch
from core.glmp.explanation import NodeResult
from core.measures.catalogue import MEASURES
from core.review.assess import Assessment
from core.scoring.reasons import Reason
from core.text.passages import Passage
from reports import citing, origin, prose, story
from reports.drawing.colours import ink_on, level_colour, node_colours

_MOST_MATCHES = 5


def headings(assessment: Assessment) -> dict[str, Any]:
    return {
        "triage": _(
            "Nobody has judged {this} yet. This note helps the desk decide what to check. It is not a fact-check, "
            "and is not for publication.",
            this=prose.this(assessment.case),
        ),
        "claims": _("Other claims, not judged separately") if assessment.verdicts else _("What it claims"),
        "summary": _("Explanation of the score") if assessment.verdicts else _("Summary"),
        "unsupported": _("unsupported"),
        "frames": _("Picture") if assessment.case.reading.is_still else _("Key frames"),
        "origin": _("Origin"),
        "forgeable": _(origin.EASY_TO_FORGE),
        "earlier": _("Earlier fact-checks"),
        "no_earlier": _("None of the fact-checks in the desk's library matches it."),
        "said": _("What is said"),
        "checked": _("The other claim"),
        "rating": _("Rating"),
        "spread": _("Who spread it"),
        "pseudonyms": _("People are shown under pseudonyms."),
        "method": _("Method"),
        "score": _("Triage score"),
        "reasons": _("Main reasons"),
        "favour": _("In its favour"),
        "timeline": _("Timeline"),
        "gaps": _("What was not measured"),
        "no_gaps": _("Everything was measured."),
        "tree": _("How the score was reached"),
        "legend": _(
            "Each box is a node with its level, from 0 (blue, reassuring) to 1 (red, suspicious). "
            "White adds nothing to this score, and grey was not measured."
        ),
        "nodes": _("Appendix: every node"),
        "node_columns": [_("Node"), _("Level"), _("Finding"), _("Adds")],
        "caption": _("Caption"),
        "speech": _("Transcript"),
        "screen": _("On-screen text"),
        "doubtful": _("Words with a dotted line may have been misheard."),
        "file": _("The file"),
    }


def findings(assessment: Assessment, with_place: bool) -> dict[str, Any]:
    case, around, others = assessment.case, assessment.connections, story.open_claims(assessment)
    listed = [claim for claim in others if claim.is_leading] or others[:1]

    return {
        "draft": citing.draft_mark(assessment),
        "claims": [{"time": _time(c.statement.start_s), "text": _quoted(c.text, 400)} for c in listed],
        "origin": [*origin.findings(case), _(origin.NO_DEEPFAKES)] if case.reading.origin else [],
        "post": list(origin.post_facts(case).items()),
        "tags": list(origin.tag_facts(case, with_place).items()),
        "copies": list(map(origin.copy_sentence, around.videos[:_MOST_MATCHES])),
        "checks": list(map(_check, around.counted_claims[:_MOST_MATCHES])),
    }


def method(assessment: Assessment, all_nodes: bool) -> dict[str, Any]:
    found, text = assessment.explanation, assessment.text
    under_gaps = {
        node.id for gap in assessment.gaps() for node, depth in found.model.outline(gap.node.id) if depth
    }
    standing = [
        prose.nothing_stands_out(assessment),
        prose.worst_stretch(assessment),
    ]
    return {
        "score": _shade(found.score) | {"band": prose.band(found)},
        "confidence": prose.confidence(assessment),
        "caveat": _(prose.CAVEAT),
        "cautions": prose.cautions(assessment),
        "reasons": list(map(_reason, assessment.reasons())),
        "favour": list(map(_node, assessment.reassurances())),
        "standing": " ".join(filter(None, standing)),
        "gaps": [(str(things), reason) for reason, things in prose.gaps_by_reason(assessment).items()],
        "nodes": [
            _node(found.nodes[node.id]) | {"depth": min(depth, 6)}
            for node, depth in found.model.outline()
            if all_nodes and assessment.applies(node.id) and node.id not in under_gaps
        ],
        "passages": [
            {
                "source": passage.source,
                "time": _time(passage.start_s),
                "words": _heard(passage),
                "cues": ", ".join(
                    pgettext("model", MEASURES[cue].title) for cue in text.findings[row].clear_cues
                ),
            }
            for row, passage in enumerate(text.passages)
            if passage.counts
        ],
        "facts": [*origin.file_facts(assessment.case).items(), (_("Model"), assessment.version.title)],
    }


def _check(match: ClaimMatch) -> dict[str, Any]:
    states = {"confirmed": _("The desk confirmed the match"), "debunks": _("This debunks it")}
    found, date = match.factcheck, match.factcheck.date
    with contextlib.suppress(ValueError):  # a publisher's date may be anything
        date = prose.day(date)
    rating = capital(_(found.rating) if found.rating else _("unrated"))
    return vars(found) | {
        "date": date,
        "is_decided": bool(match.decision),
        "publisher": found.shown_publisher,
        # Ours is in the next column.
        "publisher_rating": (
            found.publisher_rating
            if match.decision and found.publisher_rating.lower() != found.rating
            else ""
        ),
        "rating": rating if match.decision else _("Possibly checked"),
        "passage": _quoted(match.excerpt.passage, 300),
        "state": states.get(match.decision or "") or _("Nobody has confirmed the match"),
    }


def _heard(passage: Passage) -> list[dict[str, Any]]:
    runs = itertools.groupby(re.split(r"(\s+)", passage.text), passage.doubtful.__contains__)
    return [{"text": "".join(words), "doubtful": is_doubtful} for is_doubtful, words in runs]


def _time(seconds: float | None) -> str:
    return "" if seconds is None else clock(seconds)


def _quoted(words: str, length: int) -> str:
    return f"“{shorten(words, length)}”"


def _shade(level: float | None) -> dict[str, str]:
    return {
        "level": "–" if level is None else figure(level),
        "fill": level_colour(level),
        "ink": ink_on(level),
    }


def _reason(reason: Reason) -> dict[str, Any]:
    return (
        _node(reason.result) | {"sentence": reason.sentence} | ({"evidence": []} if reason.is_faint else {})
    )


def _node(result: NodeResult) -> dict[str, Any]:
    fill, ink = node_colours(result)
    return _shade(result.level) | {
        "fill": fill,
        "ink": ink,
        "title": result.node.level_title,
        "branch": bool(result.node.inputs),
        "sentence": prose.why_missing(result) or result.sentence,
        "value": prose.value_text(result) if result.unit and result.value is not None else "",
        "contribution": "" if result.level is None else figure(result.contribution, "+.2f"),
        "evidence": [
            {
                "time": _time(each.start_s),
                "text": prose.quoted(result, each),
                "share": prose.share_in_words(each),
            }
            for each in result.evidence[:2]
        ],
    }
