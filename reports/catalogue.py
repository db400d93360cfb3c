"""Every file that a case exports, declared once. The command's flags and the page's buttons are made from this."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from core.base.phrasing import shorten
from core.base.translation import N_, writing_in
from core.base.words import words

if TYPE_CHECKING:
    from core.review.assess import Assessment
    from core.workspace import Workspace


@dataclass(frozen=True)
class Order:
    """What is to be exported, and how."""

    workspace: "Workspace"
    assessment: "Assessment"
    language: str
    one_page: bool = False
    with_method: bool = True
    real_names: bool = False
    with_place: bool = False
    claim_id: str = ""
    with_notes: bool = False
    all_nodes: bool = False


@dataclass(frozen=True)
class Export:
    label: str
    description: str
    suffix: str
    mime: str
    maker: Callable[[Order], bytes]
    needs_verdict: bool = False

    def make(self, order: Order) -> bytes:
        with writing_in(order.language):
            return self.maker(order)

    def file_name(self, order: Order) -> str:
        """After the article's headline."""
        from reports.article.publication import written

        with writing_in(order.language):
            title = written(order.assessment)["headline"]
        is_file = title == order.assessment.case.file
        name = shorten(" ".join(words(Path(title).stem if is_file else title)).replace("%", ""), 70).rstrip(
            "…"
        )
        return (name.replace(" ", "-") or order.assessment.case.id) + self.suffix


# Each maker imports what it needs, so that `factloom --help` stays instant.


def _pdf(order: Order) -> bytes:
    from reports.export import case_pdf

    options = (order.one_page, order.real_names, order.with_place, order.language, order.with_method)
    return case_pdf(order.workspace, order.assessment, *options, order.all_nodes)


def _web_page(order: Order) -> bytes:
    from core.desk.newsroom import load_desk
    from reports.article.web_page import article_html

    return article_html(order.assessment, load_desk(order.workspace))


def _markdown(order: Order) -> bytes:
    from reports.article.publication import article_markdown, publication
    from reports.claimreview import demand_verdict

    demand_verdict(order.assessment)
    return article_markdown(publication(order.assessment)).encode()


def _claim_review(order: Order) -> bytes:
    from reports.export import claim_review_json

    return claim_review_json(order.workspace, order.assessment, order.language)


def _card(order: Order) -> bytes:
    from core.desk.newsroom import load_desk
    from reports.answer import card_png

    return card_png(order.assessment, load_desk(order.workspace), order.claim_id)


def _bundle(order: Order) -> bytes:
    from core.review.bundle import export_bundle

    return export_bundle(order.workspace, order.assessment, order.with_place, order.with_notes)


def _web_archive(order: Order) -> bytes:
    from reports.archive import case_wacz

    return case_wacz(order.assessment.case, order.assessment.editorial.sources, order.with_place)


EXPORTS = {
    "pdf": Export(
        N_("Download the PDF report"), N_("The report, as a PDF."), "-report.pdf", "application/pdf", _pdf
    ),
    "html": Export(
        N_("Web page"),
        N_("The article, as one web page with its ClaimReview inside."),
        ".html",
        "text/html",
        _web_page,
        needs_verdict=True,
    ),
    "markdown": Export(
        N_("Markdown"), N_("The article, as Markdown."), ".md", "text/markdown", _markdown, needs_verdict=True
    ),
    "claimreview": Export(
        N_("ClaimReview"),
        N_("The verdict as schema.org data."),
        "-claimreview.json",
        "application/ld+json",
        _claim_review,
        needs_verdict=True,
    ),
    "card": Export(
        N_("Card"),
        N_("The verdict as a square picture, for a chat."),
        "-card.png",
        "image/png",
        _card,
        needs_verdict=True,
    ),
    "bundle": Export(
        N_("Case bundle"),
        N_("The whole case with its recording, for another Factloom to import."),
        ".factloom",
        "application/zip",
        _bundle,
    ),
    "wacz": Export(
        N_("Web archive"),
        N_("The post and its sources as they were kept, in the WACZ format."),
        ".wacz",
        "application/zip",
        _web_archive,
    ),
}
"""By the command's flag."""
