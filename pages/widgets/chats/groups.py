"""The stored groups, and the people in them."""

import streamlit as st

from core.base.phrasing import calendar_day, figure
from core.base.translation import _
from core.circulation import community
from core.workspace import Workspace, chats
from pages.widgets import frame
from pages.widgets.controls import delete_button, one_page_of
from pages.widgets.view import quiet, show, table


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
            frame.tell(_("Deleted {name}.", name=chosen.name))

        question = _(
            "{name} will be removed, with the texts, labels and recordings that no other group has.",
            name=chosen.name,
        )
        delete_button(_("Delete this group"), question, delete, "delete_group")


def merge_names(workspace: Workspace) -> None:
    corpus = community.unlabelled(workspace)
    names = dict(sorted(zip(corpus.user_ids, corpus.users, strict=True), key=lambda pair: pair[1].casefold()))
    show(
        quiet(
            _(
                "One person may appear as a number in one export and under a name in another. Merge the two here."
            )
        )
    )
    with st.form("merge", border=False), st.container(horizontal=True, vertical_alignment="bottom"):
        person = st.selectbox(_("This name"), names, None, names.__getitem__)
        into = st.selectbox(_("is the same person as"), names, None, names.__getitem__)
        if st.form_submit_button(_("Merge")) and person and into and person != into:
            chats.merge_people(workspace, person, into)
            st.rerun()
    for person, (name, other) in chats.merges(workspace).items():
        with st.container(horizontal=True, vertical_alignment="center"):
            show(_("{name} is counted as {other}.", name=name, other=other))
            if st.button(_("Separate"), key=f"separate_{person}"):
                chats.merge_people(workspace, person, None)
                st.rerun()
