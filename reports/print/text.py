"""The article and the narrative, as data for the PDF's template."""

import itertools
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from core.base.phrasing import shorten
from core.base.translation import _
from core.text.sentences import sentence_spans
from reports.article.publication import Publication
from reports.drawing.colours import rating_colours
from reports.markdown.tree import Node, marked, paragraphs, plain
from reports.markdown.writing import as_data

Spans = Sequence[tuple[int, int]]
_ONE_PAGE_LETTERS, _LETTERS_A_LINE = 4500, 80


def article_data(article: Publication, one_page: bool) -> dict[str, Any]:
    given = article.rating
    return {
        "notices": article.notices,
        "headline": article.headline,
        "lead": as_data(_fitted(article.lead, _ONE_PAGE_LETTERS // 4) if one_page else article.lead),
        "byline": article.byline,
        "rating": given
        and {
            "word": _("Verdict: {verdict}", verdict=given.word),
            "definition": given.definition,
            **dict(zip(("fill", "ink"), rating_colours(given), strict=True)),
        },
        "body": as_data(_fitted(article.body) if one_page else article.body),
        "references_title": article.references_title,
        "references": [vars(each) | {"label": each.label} for each in article.references],
    }


def narrative_data(
    nodes: list[Node], note: str, unsupported: Callable[[str], Spans], one_page: bool
) -> dict[str, Any]:
    """`unsupported` finds the stretches of a text that the case does not bear out."""
    nodes = _fitted(nodes) if one_page else nodes
    shown = marked(nodes, lambda text: _stretches(text, unsupported(text)))
    if shown != nodes:
        note += " " + _("The marked words are not borne out by the material that was examined.")
    return {"narrative": as_data(shown), "narrative_note": note}


def _stretches(text: str, spans: Spans) -> list[tuple[int, int, dict[str, bool]]]:
    """The tag waits for the end of its sentence, which it would otherwise break up."""
    ends = [sentence[1] for sentence in sentence_spans(text)] if spans else []
    tags = {next((end for end in ends if end >= span[1]), span[1]) for span in spans}
    edges = sorted({*tags, *(end - 1 for end in tags), *itertools.chain(*spans)})
    return [
        (
            start,
            end,
            {"unsupported": any(first <= start < last for first, last in spans), "tagged": end in tags},
        )
        for start, end in itertools.pairwise(edges)
    ]


def _fitted(nodes: list[Node], room: int = _ONE_PAGE_LETTERS) -> list[Node]:
    text = plain(nodes)
    if len(text) + _LETTERS_A_LINE * text.count("\n") <= room:
        return nodes
    if len(text) <= room:
        return paragraphs(" ".join(text.split()))
    (start,) = paragraphs(shorten(text, room))
    rest = Node("text", text=" " + _("(Shortened; the full report has all of it.)"))
    return [replace(start, children=(*start.children, rest))]
