"""Where to look for evidence."""

import streamlit as st

from core.base.phrasing import listing, shorten
from core.base.translation import _
from core.desk.newsroom import load_desk
from core.review import research
from core.review.assess import Assessment
from core.sources import searching
from core.web.guard import host_of
from core.workspace import Workspace, cases
from pages.widgets import frame
from pages.widgets.case.evidence import add_source
from pages.widgets.view import link, quiet, show
from reports.drawing.markup import tag


def search_panel(workspace: Workspace, assessment: Assessment, claim_id: str, claim: str) -> None:
    case, server = assessment.case, load_desk(workspace).searxng
    language, key = case.language or "en", f"results_{case.id}_{claim_id}"
    seen_on = ((case.content.source and case.content.source.published) or case.created)[:10]
    suggested = searching.suggestions(claim, language, seen_on)
    show(
        quiet(_("These open in your browser:")),
        tag("ul", [tag("li", link(address, str(words))) for words, address in suggested.items()]),
    )
    query = st.text_input(
        _("Words to look for"), searching.keywords(claim, language), key=f"words_{key}"
    ).strip()
    hosts = [host_of(each) for each in (searching.WIKIPEDIA.format(language=language), server) if each]
    show(
        quiet(
            _(
                "Only these words are sent, to {hosts}, and only when you press that button.",
                hosts=listing(hosts, "or"),
            )
        )
    )
    with frame.explained(), st.container(horizontal=True):
        if st.button(_("Search our own sources"), disabled=not query):
            st.session_state[key] = research.search(workspace, query)
        if st.button(_("Search Wikipedia"), disabled=not query):
            st.session_state[key] = searching.wikipedia(query, language)
        if server and st.button(_("Search with SearXNG"), disabled=not query):
            st.session_state[key] = searching.searxng(query, language, server)
    if st.session_state.get(key) == []:
        show(quiet(_("Nothing was found; try fewer words.")))
    for at, each in enumerate(st.session_state.get(key, [])):
        if isinstance(each, research.Found):
            _own(workspace, each)
            continue
        with st.container(horizontal=True, vertical_alignment="center"):
            show(link(each.url, each.title), quiet(shorten(each.excerpt, 300)))
            is_chosen = st.button(_("Keep it"), key=f"keep_{key}_{at}")
        if is_chosen:
            add_source(workspace, case.id, claim_id, each.url)


def _own(workspace: Workspace, found: research.Found) -> None:
    if cases.exists(workspace, found.case_id):
        title, source = cases.load(workspace, found.case_id).title, found.source
        where = tag("a", shorten(title, 60), href=f"case?id={found.case_id}", target="_blank")
        show(
            link(source.url, source.credit),
            tag("div", found.passage.text, class_="quotation", dir="auto"),
            quiet(_("Source {number} of ", number=source.number), where),
        )
