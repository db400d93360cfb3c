"""The article, parsed once. The web page, the Markdown, the copy for pasting and the PDF are made from this."""

from dataclasses import dataclass
from pathlib import Path

from core.base.phrasing import listing
from core.base.translation import _, ngettext
from core.review.assess import Assessment
from core.web.guard import is_address
from core.workspace.articles import Article
from core.workspace.verdicts import Verdict
from reports import citing, prose, story
from reports.article.first_draft import lead_and_body
from reports.article.headline import headline
from reports.markdown.tree import Node, escaped, parse
from reports.markdown.writing import as_markdown


@dataclass(frozen=True)
class Reference:
    number: int | None
    """None for one that was typed beside a verdict, and is not kept."""
    words: str
    address: str

    @property
    def label(self) -> str:
        return "" if self.number is None else f"[{self.number}]"


@dataclass(frozen=True)
class Publication:
    notices: list[str]
    """That it is a draft, and any corrections."""
    headline: str
    lead: list[Node]
    byline: str
    rating: Verdict | None
    """The one that the headline is about."""
    picture: Path | None
    """It is never shown without that rating."""
    body: list[Node]
    """With the reply of whoever was checked."""
    references: list[Reference]

    @property
    def references_title(self) -> str:
        return ngettext("Source", "Sources", len(self.references))


def first_draft(assessment: Assessment) -> Article:
    """What stands in each part that the desk has not written, in the language being written."""
    title = headline(assessment.case, story.rulings(assessment))
    lead, body = lead_and_body(assessment, assessment.editorial.article.headline or title)
    return Article(headline=title, lead=lead, body=body)


def written(assessment: Assessment) -> dict[str, str]:
    """By part."""
    own = assessment.editorial.article.parts
    return {name: own[name] or text for name, text in first_draft(assessment).parts.items()}


def publication(assessment: Assessment) -> Publication:
    text, rulings = written(assessment), story.rulings(assessment)
    numbers, first = {each.number for each in assessment.editorial.sources}, story.headlined(rulings)
    reply = parse(text["reply"], numbers)
    heading = [Node("h2", (Node("text", text=_("The other side")),))] if reply else []
    return Publication(
        list(filter(None, [citing.draft_mark(assessment), *citing.corrections(assessment)])),
        text["headline"],
        parse(text["lead"], numbers),
        _byline(assessment),
        first.given if first else None,
        story.telling_frame(assessment.case, first) if first else None,
        [*parse(text["body"], numbers), *heading, *reply],
        _references(assessment),
    )


def article_markdown(article: Publication) -> str:
    rating = article.rating
    rated = (
        rating and f"**{escaped(_('Verdict: {verdict}', verdict=rating.word))}** {escaped(rating.definition)}"
    )
    listed = [
        " ".join(filter(None, ["-", each.label, as_markdown(parse(escaped(f"{each.words} {each.address}")))]))
        for each in article.references
    ]
    blocks = [
        *(f"> {escaped(each)}" for each in article.notices),
        f"# {escaped(article.headline)}",
        as_markdown(article.lead),
        escaped(article.byline),
        (rated or "").strip(),
        as_markdown(article.body),
        listed and f"## {article.references_title}\n\n" + "\n".join(listed),
    ]
    return "\n\n".join(str(each) for each in blocks if each) + "\n"


def _byline(assessment: Assessment) -> str:
    article, given = assessment.editorial.article, list(assessment.verdicts.values())
    names = list(dict.fromkeys(filter(None, [*(each.author for each in given), *article.authors])))
    times = [each.time for each in given] + ([article.written] if article.text else [])
    parts = [
        names and _("By {names}", names=listing(names)),
        times and prose.day(max(times)),
        citing.approved(assessment),
        article.llm and _("Drafted with {llm}, a language model", llm=article.llm),
    ]
    return " · ".join(str(each) for each in parts if each)


def _references(assessment: Assessment) -> list[Reference]:
    kept = assessment.editorial.sources
    typed = dict.fromkeys(each for ruling in story.rulings(assessment) for each in ruling.given.sources)
    return [
        *(
            Reference(each.number, citing.reference(each), each.url if is_address(each.url) else "")
            for each in kept
        ),
        *(
            Reference(None, "", each) if is_address(each) else Reference(None, each, "")
            for each in typed
            if all(each != source.url for source in kept)
        ),
    ]
