"""The article's editor, beside a preview that is the export itself."""

from functools import partial

import streamlit as st

from core.base.phrasing import shorten
from core.base.translation import _, writing_in
from core.review import editorial
from core.review.article import OUTDATED, is_outdated, save_article
from core.review.assess import Assessment
from core.workspace import Workspace, articles
from core.workspace.articles import PARTS
from pages.widgets.forms import Ask, Field, Form
from pages.widgets.llm_draft import DraftOffer, draft_offer
from pages.widgets.view import notice, quiet, show, verdict_chip
from pages.widgets.visit import person, tell
from reports import story
from reports.article import llm_draft
from reports.article.publication import first_draft, publication, written
from reports.article.web_page import article_text
from reports.catalogue import EXPORTS, Order
from reports.drawing.markup import tag
from reports.markdown.tree import parse, without_links
from reports.markdown.writing import as_markdown


def article_editor(workspace: Workspace, assessment: Assessment, language: str) -> None:
    case_id = assessment.case.id
    with writing_in(language):
        shown, usual = written(assessment), first_draft(assessment).parts
    drafted_by = Field(workspace, case_id, "article llm", "")

    def save() -> Ask | None:
        editorial.demand_name(workspace, person())
        # A part that they left alone stays as it is stored, whoever has changed it meanwhile.
        edited = {name: field.value for name, field in fields.items() if field.value != shown[name]}
        parts = {name: "" if text.strip() == usual[name] else text for name, text in edited.items()}
        seen, latest = assessment.editorial.article.parts, articles.of_case(workspace, case_id).parts
        if theirs := [latest[name] for name in parts if latest[name] not in (seen[name], parts[name], "")]:
            question = _(
                "A colleague saved this while you were writing: “{text}”",
                text=shorten(" … ".join(theirs), 400),
            )
            return Ask(question, _("Replace it"), partial(store, parts))
        store(parts)
        return None

    def store(parts: dict[str, str]) -> None:
        save_article(workspace, case_id, person(), drafted_by.value, **parts)
        drafted_by.fill(None)
        tell(_("The article was saved."))

    def start_again() -> None:
        save_article(workspace, case_id, person(), headline="", lead="", body="")
        drafted_by.fill(None)

    def take(text: str, llm: str) -> None:
        fields["body"].fill(as_markdown(without_links(parse(text, numbers))))
        drafted_by.fill(llm)

    with st.container():
        if is_outdated(workspace, case_id):
            notice(OUTDATED, "warning")
            before = assessment.editorial.article.rulings
            changed = [
                each
                for each in story.rulings(assessment)
                if (each.of.id, each.given.rating or each.given.verdict, each.is_main) not in before
            ]
            show([quiet(verdict_chip(each.given), " ", shorten(each.claim, 200)) for each in changed])
    with Form(workspace, "article", case_id) as form:
        hint = _("Markdown: ## for a heading, **bold**, > for a quotation, [1] to cite a source.")
        fields = {
            "headline": form.area("article headline", _("Headline"), shown["headline"], height="content"),
            "lead": form.area("article lead", _("Lead"), shown["lead"], height="content"),
            "body": form.area("article body", _("Body"), shown["body"], height=340, help=hint),
            "reply": form.area(
                "article reply", _("The reply of whoever was checked"), shown["reply"], height="content"
            ),
        }
        form.signature()
        with st.container(horizontal=True):
            form.button(_("Save the article"), save, type="primary")
            question = _(
                "Your headline, lead and body will go, and the article will follow the verdicts again."
            )
            form.button(_("Start again"), lambda: Ask(question, _("Start again"), start_again))
        show(quiet(_("A part that you leave as it is, or empty, follows the verdicts and quotations.")))
    numbers = {each.number for each in assessment.editorial.sources}
    offer = DraftOffer(
        _("Draft the body with the LLM"),
        llm_draft.ARTICLE,
        lambda task: llm_draft.prompt_for(workspace, assessment, task, language),
        partial(llm_draft.ungrounded, assessment),
        _("Put it in place of the body"),
        take,
    )
    draft_offer(workspace, case_id, offer)


def article_preview(order: Order) -> None:
    """The frame runs no script, and has no access to the dashboard."""
    # Without that base, a citation would load the dashboard's own address into the frame.
    page = EXPORTS["html"].make(order).decode().replace("<head>", '<head><base href="about:srcdoc">', 1)
    with writing_in(order.language):
        text = str(tag("div", article_text(publication(order.assessment))))
    copying = tag("button", _("Copy with formatting"), data_copy=text)
    status = tag(
        "span", class_="quiet copied", role="status", data_done=_("Copied. Paste it into your editor.")
    )
    with st.container():
        if any(
            Field(order.workspace, order.assessment.case.id, f"article {name}", "").entered for name in PARTS
        ):
            notice(_("You have edits that are not saved, and so are in no export yet."), "warning")
    frame = tag("iframe", srcdoc=page, sandbox="allow-popups", title=_("Preview"), class_="preview")
    show(tag("div", copying, status, class_="buttons"), frame, key="article_preview")
