"""The stored groups, and the people in them."""

from collections import Counter
from functools import partial

import streamlit as st

from core.base.errors import FactloomError
from core.base.phrasing import calendar_day, figure
from core.base.translation import _
from core.circulation import community
from core.desk.privacy import pseudonym
from core.workspace import Workspace, chats
from pages.widgets.controls import one_page_of
from pages.widgets.forms import Form, button, delete_button
from pages.widgets.view import quiet, show, table
from pages.widgets.visit import tell


def group_list(workspace: Workspace) -> None:
    groups, corpus = {row.id: row for row in chats.groups(workspace)}, community.unlabelled(workspace)
    people = dict(zip(corpus.group_ids, corpus.group_sizes, strict=True))
    rows = [
        (
            row.name,
            calendar_day(row.first),
            calendar_day(row.last),
            figure(people.get(row.id, 0), ","),
            figure(row.messages, ","),
        )
        for row in one_page_of(list(groups.values()), 100, "group_page")
    ]
    show(table([_("Group"), _("From"), _("To"), _("People who wrote"), _("Messages")], rows))
    with st.container(horizontal=True, vertical_alignment="bottom"):
        chosen = groups[
            st.selectbox(_("Group"), groups, format_func=lambda each: groups[each].name, width=340)
        ]

        def delete() -> None:
            chats.delete_group(workspace, chosen.id)
            tell(_("Deleted {name}.", name=chosen.name))

        question = _(
            "{name} will be removed, with the texts, labels and recordings that no other group has.",
            name=chosen.name,
        )
        delete_button(_("Delete this group"), question, delete, chosen.id)


def merge_names(workspace: Workspace) -> None:
    corpus = community.unlabelled(workspace)
    bearers = Counter(name.casefold() for name in corpus.users)

    def told_apart(user: int, name: str) -> str:
        if bearers[name.casefold()] == 1:
            return name
        groups = ", ".join(corpus.groups[each] for each in corpus.members[[user]].indices[:2])
        return f"{name} ({groups}; {pseudonym(corpus.user_ids[user])})"

    listed = sorted(enumerate(corpus.users), key=lambda pair: pair[1].casefold())
    names = {corpus.user_ids[user]: told_apart(user, name) for user, name in listed}
    show(
        quiet(
            _(
                "One person may appear as a number in one export and under a name in another. Merge the two here."
            )
        )
    )

    def merge() -> None:
        if not (one.value and into.value) or one.value == into.value:
            raise FactloomError("Merging needs two different names; choose both.")
        chats.merge_people(workspace, one.value, into.value)

    with Form(workspace, "merge", horizontal=True, vertical_alignment="bottom") as form:
        one = form.select("merged name", _("This name"), names, format_func=names.__getitem__)
        into = form.select("merged into", _("is the same person as"), names, format_func=names.__getitem__)
        form.button(_("Merge"), merge)
    for person, (name, other) in chats.merges(workspace).items():
        with st.container(horizontal=True, vertical_alignment="center"):
            show(_("{name} is counted as {other}.", name=name, other=other))
            button(_("Separate"), partial(chats.merge_people, workspace, person, None), person)
