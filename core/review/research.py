"""A claim's evidence: keeping sources, finding what bears on the claim, and quoting it."""

import itertools
from pathlib import Path
from typing import NamedTuple

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import listing, shorten
from core.base.progress import Progress, silent
from core.base.source_text import Block
from core.base.words import fold
from core.base.words import words as spelling
from core.intake import source_reading
from core.intake.kinds import ReadMedia
from core.sources import passage_search
from core.sources.evidence import STANCES, KeptSource, Quotation, as_it_stands, cited_numbers, one_by_one
from core.sources.page_credit import iso_date
from core.text.embeddings import embed
from core.workspace import Workspace, cases, evidence, files, published, tracking
from core.workspace.tracking import Event

MAX_QUOTATION = 2000
_NO_WORDS = Message("No words could be read in it, so nothing can be quoted.")
_LONG = Message("Its later passages are found by their spelling alone.")
_MOST_QUOTED_PARAGRAPHS = 12
_SOURCES_SEARCHED, _LEAST_FOUND = 12, 0.2


class NearPassage(NamedTuple):
    text: str
    similarity: float


class Place(NamedTuple):
    """Where some words stand in a source."""

    before: list[Block]
    own: list[Block]
    after: list[Block]


class Found(NamedTuple):
    case_id: str
    source: KeptSource
    passage: NearPassage


def add_source(
    workspace: Workspace,
    case_id: str,
    given: str | Path,
    read: ReadMedia,
    claim_id: str = "",
    author: str = "",
    progress: Progress = silent,
) -> KeptSource:
    """`given` is an address or a file. The same bytes from the same place are kept once."""
    with files.scratch(workspace) as folder:
        kept = folder / "kept"
        if isinstance(given, Path):
            source, text = source_reading.from_file(given, kept, read, progress)
        else:
            source, text = source_reading.from_address(given.strip(), kept, read, progress)
        source.claim_id = claim_id
        return _keep(workspace, case_id, source, text, kept, author, progress)


def add_note(
    workspace: Workspace, case_id: str, title: str, text: str, claim_id: str, author: str
) -> KeptSource:
    with files.scratch(workspace) as folder:
        source, blocks = source_reading.from_note(title, text, author, folder / "kept")
        source.claim_id = claim_id
        return _keep(workspace, case_id, source, blocks, folder / "kept", author, silent)


def find(workspace: Workspace, case_id: str, number: int | str) -> KeptSource:
    for each in evidence.listed(workspace, case_id):
        if str(each.number) == str(number).strip("[] "):
            return each
    raise FactloomError(
        "This case has no source “{number}”; use the number that its list of sources shows.", number=number
    )


def passages(
    workspace: Workspace, case_id: str, source: KeptSource, claim: str, most: int
) -> list[NearPassage]:
    """The nearest first."""
    pieces, vectors = evidence.passages(workspace, case_id, source.number)
    near = passage_search.similarities(claim, pieces, vectors)
    pieces = passage_search.ranked_among(pieces)
    ranked: dict[str, float] = {}
    for row in (-near).argsort(kind="stable"):
        ranked.setdefault(pieces[row].text, round(float(near[row]), 3))
    return [NearPassage(*each) for each in itertools.islice(ranked.items(), most)]


def blocks_of(workspace: Workspace, case_id: str, source: KeptSource) -> list[Block]:
    return passage_search.blocks_of(evidence.passages(workspace, case_id, source.number)[0])


def text_of(workspace: Workspace, case_id: str, source: KeptSource) -> str:
    """All that a reader of the source sees."""
    return "\n".join(each.text for each in blocks_of(workspace, case_id, source))


def place_of(workspace: Workspace, case_id: str, source: KeptSource, words: str) -> Place | None:
    """The fewest paragraphs that hold the words, and one on each side."""
    blocks, start = blocks_of(workspace, case_id, source), max(spelling(words)[:2] or [""], key=len)
    begun = [at for at, each in enumerate(blocks) if start[:4] in fold(each.text)]
    for length in range(1, _MOST_QUOTED_PARAGRAPHS + 1):
        for at in begun:
            own = blocks[at : at + length]
            if as_it_stands(words, "\n".join(each.text for each in own)):
                return Place(blocks[max(at - 1, 0) : at], own, blocks[at + length : at + length + 1])
    return None


def correct_credit(
    workspace: Workspace, case_id: str, number: int | str, by: str = "", **credit: str
) -> KeptSource:
    """Takes any of title, author, publisher and published."""
    credit = {
        name: shorten(" ".join(value.split()), source_reading.MOST_TITLE) for name, value in credit.items()
    }
    if credit.get("title") == "":
        raise FactloomError("A source needs a title; give one.")
    if written := credit.get("published"):
        credit["published"] = iso_date(written)
        if not credit["published"]:
            raise FactloomError(
                "“{written}” is not one certain date; write it as year-month-day, or with the month's name.",
                written=written,
            )
    with workspace.transaction():
        source = find(workspace, case_id, number)
        if (corrected := source.model_copy(update=credit)) != source:
            evidence.update(workspace, case_id, corrected)
            sentence = Message("Corrected the credit of source {number}.", number=source.number)
            tracking.record(workspace, case_id, Event("source", sentence, by))
    return corrected


def quote(
    workspace: Workspace,
    case_id: str,
    number: int | str,
    words: str,
    stance: str,
    claim_id: str = "",
    author: str = "",
) -> Quotation:
    """Quoting the same words again changes their stance."""
    if (stance := stance.strip().lower()) not in STANCES:
        raise FactloomError(
            "“{stance}” is not a stance; use {choices}.", stance=stance, choices=listing(STANCES, "or")
        )
    if len(words) > MAX_QUOTATION:
        raise FactloomError(
            "A quotation has at most {limit:,} characters; quote a part of it.", limit=MAX_QUOTATION
        )
    with workspace.transaction():
        source = find(workspace, case_id, number)
        if not (text := as_it_stands(words, text_of(workspace, case_id, source))):
            raise FactloomError(
                "“{words}” does not stand in the stored copy of source {number}; copy the words from it exactly.",
                words=shorten(words, 80),
                number=source.number,
            )
        fields = {"text": text, "stance": stance, "claim_id": claim_id or source.claim_id, "author": author}
        quotation = Quotation.model_validate(fields)
        source.quotations = [*_without(source, quotation), quotation]
        evidence.update(workspace, case_id, source)
    return quotation


def unquote(workspace: Workspace, case_id: str, number: int, quotation: Quotation) -> None:
    with workspace.transaction():
        source = find(workspace, case_id, number)
        source.quotations = _without(source, quotation)
        evidence.update(workspace, case_id, source)


def with_citations(workspace: Workspace, case_id: str, text: str) -> str:
    """In a case that keeps no sources, a number in brackets is the writer's own affair."""
    known = {each.number for each in evidence.listed(workspace, case_id)}
    text = one_by_one(text) if known else text
    if known and (absent := set(cited_numbers(text)) - known):
        raise FactloomError(
            "The text cites [{absent}], and the case has no such source; add it, or change the number.",
            absent=min(absent),
        )
    return text


def remove_source(workspace: Workspace, case_id: str, number: int, author: str = "") -> None:
    with workspace.transaction():
        if number in published.cited_sources(workspace, case_id):
            raise FactloomError(
                "A verdict or the article cites source {number}; take that citation out first.", number=number
            )
        evidence.remove(workspace, case_id, find(workspace, case_id, number))
        tracking.record(
            workspace, case_id, Event("source", Message("Removed source {number}.", number=number), author)
        )
    workspace.scrub()


def search(workspace: Workspace, query: str) -> list[Found]:
    """The best passage of each of the desk's sources that holds the query, or is near it in meaning."""
    vector = embed([query])[0]
    near = [
        (holds + float((vectors @ vector).max(initial=0)), holds, case_id, source)
        for case_id, source, vectors, holds in evidence.of_all_cases(workspace, query.strip())
    ]
    return [
        Found(case_id, source, best)
        for _, holds, case_id, source in sorted(near, key=lambda each: -each[0])[:_SOURCES_SEARCHED]
        for best in passages(workspace, case_id, source, query, 1)
        if holds or best.similarity >= _LEAST_FOUND
    ]


def _without(source: KeptSource, gone: Quotation) -> list[Quotation]:
    return [each for each in source.quotations if (each.text, each.claim_id) != (gone.text, gone.claim_id)]


def _keep(
    workspace: Workspace,
    case_id: str,
    source: KeptSource,
    text: list[Block],
    kept: Path,
    author: str,
    progress: Progress,
) -> KeptSource:
    pieces = passage_search.pieces_of(text, progress)
    source.unread += ([] if pieces else [_NO_WORDS]) + (
        [_LONG] if len(passage_search.ranked_among(pieces)) > passage_search.MOST_EMBEDDED else []
    )
    vectors = passage_search.vectors_of(pieces, progress)
    for name in source.files[1:]:
        kept.with_name(source_reading.PARTS_FILE).rename(kept.with_name(name))
    with files.swept_on_failure(workspace), workspace.transaction():
        cases.load(workspace, case_id)  # it may have been deleted meanwhile
        for known in evidence.listed(workspace, case_id):
            if (known.sha256, known.url) == (source.sha256, source.url):
                return known
        source = evidence.add(workspace, case_id, source, kept, pieces, vectors)
        tracking.record(
            workspace,
            case_id,
            Event("source", Message("Added source {number}.", number=source.number), author),
        )
    return source
