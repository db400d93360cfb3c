"""The parts of the Library page."""

from functools import partial
from typing import Any

import streamlit as st
from markupsafe import Markup

from core.base.phrasing import count, figure
from core.base.ratings import VERDICTS
from core.base.translation import N_, _
from core.factchecks.factcheck import FactCheck
from core.intake import library
from core.jobs import submitting
from core.workspace import Workspace, claim_matches, factchecks
from pages.widgets.controls import one_page_of, saved
from pages.widgets.forms import Ask, Form, button, uploader
from pages.widgets.view import link, meter, notice, quiet, rating_chip, show, table, worded
from pages.widgets.visit import tell
from reports.drawing.markup import tag
from reports.export import labelled_pairs_csv

_PAGE = 25


def intake(workspace: Workspace) -> None:
    def submit(uploads: list[Any]) -> None:
        for upload in uploads:
            with saved(workspace, upload) as path:
                submitting.submit_factchecks(workspace, path)

    label = _("Drop ClaimReview JSON, Google Fact Check API replies, or a table with a claim column.")
    uploader(label, submit, accept_multiple_files=True, max_upload_size=500)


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
        found.publisher_rating and f"“{found.shown_rating}”",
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
                button(worded(verdict), partial(library.map_rating, workspace, written, verdict), written)
    for words, verdict in own.items():
        with st.container(horizontal=True, vertical_alignment="center"):
            show(_("You mapped “{words}” to ", words=words), rating_chip(verdict))
            button(_("Undo"), partial(library.map_rating, workspace, words, None), words)


def publishers(workspace: Workspace) -> None:
    for name in library.muted(workspace):
        with st.container(horizontal=True, vertical_alignment="center"):
            show(_("{name} is muted.", name=name))
            button(_("Let it back in"), partial(library.unmute, workspace, name), name)
    found = factchecks.publishers(workspace)
    if not found:
        notice(_("The library holds only this desk's own verdicts."))
        return
    rows = [
        (name or _("Unknown publisher"), figure(found[name], ","))
        for name in one_page_of(list(found), 50, "publisher_page")
    ]
    show(table([_("Publisher"), _("Fact-checks")], rows))

    def ask_to_delete(name: str) -> Ask:
        amount = count(found[name], "fact-check")

        def delete() -> None:
            factchecks.delete_publisher(workspace, name)
            tell(_("Deleted {fact_checks}.", fact_checks=amount))

        question = _(
            "{fact_checks} will be removed, with your decisions on their matches.", fact_checks=amount
        )
        return Ask(question, _("Delete for good"), delete)

    with Form(workspace, "publisher", horizontal=True, vertical_alignment="bottom") as form:
        chosen = form.select(
            "publisher",
            _("Publisher"),
            found,
            format_func=lambda name: name or _("Unknown publisher"),
            placeholder=_("Choose a publisher"),
            width=340,
        ).value
        hint = _(
            "Sets its fact-checks aside, but for those you decided on, and keeps it out of later imports."
        )
        form.button(
            _("Mute it"), lambda: library.mute(workspace, chosen), help=hint, disabled=chosen not in found
        )
        form.button(_("Delete its fact-checks"), lambda: ask_to_delete(chosen), disabled=chosen not in found)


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
