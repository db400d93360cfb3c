"""Where to look for evidence."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import listing, shorten
from core.base.translation import _
from core.desk.newsroom import load_desk
from core.review import research
from core.review.assess import Assessment
from core.sources import searching
from core.web.guard import host_of
from core.workspace import Workspace, cases
from pages.widgets.case.evidence import keep_source
from pages.widgets.forms import Form, Work, button
from pages.widgets.view import link, quiet, show
from reports.drawing.markup import tag


def search_panel(workspace: Workspace, assessment: Assessment, claim_id: str, claim: str) -> None:
    case, desk = assessment.case, load_desk(workspace)
    server = desk.searxng
    language, search = case.language or "en", Work(workspace, f"evidence {case.id} {claim_id}")
    seen_on = ((case.content.source and case.content.source.published) or case.created)[:10]
    suggested = searching.suggestions(claim, language, seen_on)
    show(
        quiet(_("These open in your browser:")),
        tag("ul", [tag("li", link(address, str(words))) for words, address in suggested.items()]),
    )

    def start(find: Callable[[str], object]) -> None:
        if not (words := query.value.strip()):
            raise FactloomError("There is nothing to look for; type some words.")
        search.start(Message("Searching"), lambda _task: find(words))

    searches: dict[str, Callable[[str], object]] = {
        _("Search our own sources"): partial(research.search, workspace),
        _("Search Wikipedia"): lambda words: searching.wikipedia(words, language, desk.url),
    }
    if server:
        searches[_("Search with SearXNG")] = lambda words: searching.searxng(words, language, server)
    hosts = [host_of(each) for each in (searching.WIKIPEDIA.format(language=language), server) if each]
    sent = _(
        "Only these words are sent, to {hosts}, and only when you press that button.",
        hosts=listing(hosts, "or"),
    )
    with Form(workspace, f"evidence search {claim_id}", case.id) as form:
        query = form.text(
            f"search words {claim_id}", _("Words to look for"), searching.keywords(claim, language)
        )
        show(quiet(sent))
        with st.container(horizontal=True):
            for label, find in searches.items():
                form.button(label, partial(start, find), clears=False, disabled=search.is_running)
    search.show()
    if search.result == []:
        show(quiet(_("Nothing was found; try fewer words.")))
    for at, each in enumerate(search.result or []):
        if isinstance(each, research.Found):
            _own(workspace, each)
            continue
        with st.container(horizontal=True, vertical_alignment="center"):
            show(link(each.url, each.title), quiet(shorten(each.excerpt, 300)))
            button(_("Keep it"), partial(keep_source, workspace, case.id, claim_id, each.url), (at, each.url))


def _own(workspace: Workspace, found: research.Found) -> None:
    if cases.exists(workspace, found.case_id):
        title, source = cases.load(workspace, found.case_id).title, found.source
        where = tag("a", shorten(title, 60), href=f"case?id={found.case_id}", target="_blank")
        show(
            link(source.url, source.credit),
            tag("div", found.passage.text, class_="quotation", dir="auto"),
            quiet(_("Source {number} of ", number=source.number), where),
        )
