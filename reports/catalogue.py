"""Every file that a case exports, declared once. The command's flags and the page's buttons are made from this."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from core.base.errors import FactloomError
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
    at_s: float | None = None
    suffix: str = ""
    """Of the file that is asked for, where an export has several formats."""


@dataclass(frozen=True)
class Export:
    label: str
    description: str
    suffix: str
    mime: str
    maker: Callable[[Order], bytes]
    needs_verdict: bool = False
    is_of_recording: bool = False
    """Its button stands beside the transcript, and not on the Report page."""

    def make(self, order: Order) -> bytes:
        with writing_in(order.language):
            return self.maker(order)

    def file_name(self, order: Order) -> str:
        """After the article's headline."""
        from reports.article.publication import written

        with writing_in(order.language):
            title = (
                order.assessment.case.title if self.is_of_recording else written(order.assessment)["headline"]
            )
        is_file = title == order.assessment.case.file
        name = shorten(" ".join(words(Path(title).stem if is_file else title)).replace("%", ""), 70).rstrip(
            "…"
        )
        return (name.replace(" ", "-") or order.assessment.case.id) + (order.suffix or self.suffix)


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


def _subtitles(order: Order) -> bytes:
    from reports.transcript import subtitles

    return subtitles(order.assessment.case, order.suffix or ".srt").encode()


def _transcript(order: Order) -> bytes:
    from reports.transcript import transcript_text

    return transcript_text(order.assessment.case).encode()


def _clip(order: Order) -> bytes:
    from core.intake.taking_out import clip
    from core.review import claims

    case = order.assessment.case
    if not order.claim_id:
        raise FactloomError("A clip is of one claim; give its id with --claim.")
    said = claims.find(order.workspace, case, order.claim_id).statement
    if said.start_s is None or said.end_s is None:
        raise FactloomError(
            "That claim has no place in a recording, so it has no clip; choose one that is spoken."
        )
    return clip(order.workspace, case, said.start_s, said.end_s)


def _still(order: Order) -> bytes:
    from core.intake.taking_out import still

    if order.at_s is None:
        raise FactloomError("A still is of one moment; give its second with --at.")
    return still(order.workspace, order.assessment.case, order.at_s, order.suffix)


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
    "subtitles": Export(
        N_("Subtitles"),
        N_("The speech as SRT or WebVTT, by the suffix."),
        ".srt",
        "text/plain",
        _subtitles,
        is_of_recording=True,
    ),
    "transcript": Export(
        N_("Transcript"),
        N_("The speech as text, with times and speakers."),
        ".txt",
        "text/plain",
        _transcript,
        is_of_recording=True,
    ),
    "clip": Export(
        N_("This claim's clip"),
        N_("A claim's stretch of the recording, as MP4."),
        "-clip.mp4",
        "video/mp4",
        _clip,
        is_of_recording=True,
    ),
    "still": Export(
        N_("Still"),
        N_("One frame at full size, as JPEG or PNG."),
        ".jpg",
        "image/jpeg",
        _still,
        is_of_recording=True,
    ),
}
"""By the command's flag."""
