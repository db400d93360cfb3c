"""The parts of the Library page."""

import streamlit as st
from markupsafe import Markup

from core.base.phrasing import count, figure
from core.base.ratings import VERDICTS
from core.base.translation import N_, _
from core.factchecks.factcheck import FactCheck
from core.intake import library
from core.jobs import submitting
from core.workspace import Workspace, claim_matches, factchecks
from pages.widgets import frame
from pages.widgets.controls import clear_uploader, delete_button, one_page_of, saved, uploader_key
from pages.widgets.view import link, meter, notice, quiet, rating_chip, show, table, worded
from reports.drawing.markup import tag
from reports.export import labelled_pairs_csv

_PAGE = 25


def intake(workspace: Workspace) -> None:
    dropped = st.file_uploader(
        _("Drop ClaimReview JSON, Google Fact Check API replies, or a table with a claim column."),
        accept_multiple_files=True,
        key=uploader_key("factchecks"),
        max_upload_size=500,
    )
    for upload in dropped:
        with saved(workspace, upload) as path:
            submitting.submit_factchecks(workspace, path)
    if dropped:
        clear_uploader("factchecks")
        st.rerun()


def meaning_progress(workspace: Workspace, total: int) -> None:
    def draw() -> None:
        if waiting := factchecks.count_unembedded(workspace):
            notice(
                _(
                    "All can be searched by their words. {total} of {total_2} have been read for their "
                    "meaning, which finds other wordings and languages.",
                    total=figure(total - waiting, ","),
                    total_2=figure(total, ","),
                )
            )

    if factchecks.count_unembedded(workspace):
        st.fragment(draw, run_every=3)()


def browse(workspace: Workspace) -> None:
    shown = {N_("All ratings"): None, **{each: each for each in VERDICTS}, N_("Unrated"): ""}
    counts = factchecks.by_rating(workspace)
    with st.container(horizontal=True, vertical_alignment="center"):
        query = st.text_input(
            _("Search"), placeholder=_("Describe a claim, in any language"), label_visibility="collapsed"
        )
        rating = shown[
            st.selectbox(_("Rating"), shown, format_func=worded, label_visibility="collapsed", width=220)
        ]
        total = sum(counts.values()) if rating is None else counts.get(rating or None, 0)
        page = one_page_of(range(0 if query.strip() else total), _PAGE, "library_page")
    if query.strip():
        with st.spinner(_("Searching")):
            found = library.search(workspace, [query], 10 * _PAGE)[0]
        rows = [
            factcheck_row(each, meter(score)) for each, score in found if rating in (None, each.rating or "")
        ][:_PAGE]
    else:
        rows = [
            factcheck_row(each)
            for each in factchecks.listed(workspace, rating, _PAGE, page[0] if page else 0).values()
        ]
    show(rows or quiet(_("No fact-check has that rating.")))


def factcheck_card(found: FactCheck) -> Markup:
    source = [
        found.shown_publisher or _("Unknown publisher"),
        found.date,
        found.publisher_rating and f"“{found.publisher_rating}”",
    ]
    return tag(
        "div",
        tag("div", tag("b", found.claim), dir="auto"),
        tag("div", found.title, dir="auto"),
        quiet(" · ".join(filter(None, source)), found.url and [" · ", link(found.url, _("Read it"))]),
        class_="grow",
    )


def ratings(workspace: Workspace) -> None:
    unmapped, own = factchecks.unmapped(workspace), library.own_ratings(workspace)
    show(quiet(_("Publishers rate in their own words. Say what these mean; it holds for later imports too.")))
    if not unmapped:
        notice(_("Every rating in the library is mapped."))
    for written in one_page_of(list(unmapped), 15, "rating_page"):
        with st.container(horizontal=True, vertical_alignment="center"):
            show(
                tag("div", f"“{written}”", dir="auto"),
                quiet(count(unmapped[written], "fact-check")),
            )
            for verdict in VERDICTS:
                if st.button(worded(verdict), key=f"rate_{hash(written)}_{verdict}"):
                    library.map_rating(workspace, written, verdict)
                    st.rerun()
    for words, verdict in own.items():
        with st.container(horizontal=True, vertical_alignment="center"):
            show(_("You mapped “{words}” to ", words=words), rating_chip(verdict))
            if st.button(_("Undo"), key=f"unrate_{hash(words)}"):
                library.map_rating(workspace, words, None)
                st.rerun()


def publishers(workspace: Workspace) -> None:
    for index, name in enumerate(library.muted(workspace)):
        with st.container(horizontal=True, vertical_alignment="center"):
            show(_("{name} is muted.", name=name))
            if st.button(_("Let it back in"), key=f"unmute_{index}"):
                library.unmute(workspace, name)
                st.rerun()
    found = factchecks.publishers(workspace)
    if not found:
        notice(_("The library holds only this desk's own verdicts."))
        return
    rows = [
        (name or _("Unknown publisher"), figure(found[name], ","))
        for name in one_page_of(list(found), 50, "publisher_page")
    ]
    show(table([_("Publisher"), _("Fact-checks")], rows))
    with st.container(horizontal=True, vertical_alignment="bottom"):
        chosen = st.selectbox(
            _("Publisher"), found, format_func=lambda name: name or _("Unknown publisher"), width=340
        )

        def delete() -> None:
            factchecks.delete_publisher(workspace, chosen)
            frame.tell(_("Deleted {fact_checks}.", fact_checks=count(found[chosen], "fact-check")))

        question = _(
            "{fact_checks} will be removed, with your decisions on their matches.",
            fact_checks=count(found[chosen], "fact-check"),
        )
        delete_button(_("Delete its fact-checks"), question, delete, "delete_publisher")
        if st.button(
            _("Mute it"),
            help=_(
                "Removes its fact-checks, but for those you decided on, and keeps it out of later imports."
            ),
        ):
            library.mute(workspace, chosen)
            st.rerun()


def decisions(workspace: Workspace) -> None:
    decided = [each for found in claim_matches.decided(workspace).values() for each in found]
    rejected = sum(each.decision == "rejected" for each in decided)
    show(
        _(
            "The desk has accepted {matches} and rejected {rejected}.",
            matches=count(len(decided) - rejected, "match", "matches"),
            rejected=figure(rejected, ","),
        )
    )
    st.download_button(
        _("Export them as labelled pairs"),
        lambda: labelled_pairs_csv(workspace),
        "pairs.csv",
        on_click="ignore",
        disabled=not decided,
    )


def factcheck_row(found: FactCheck, *more: Markup) -> Markup:
    return tag("div", factcheck_card(found), more, rating_chip(found.rating), class_="row lined")
