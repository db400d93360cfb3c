"""The one selection that both halves share. It lives in the page's address."""

from dataclasses import dataclass

import streamlit as st

from core.circulation import community, reputations
from core.workspace import Workspace
from pages.widgets.controls import addressed

SECTION_KEY = "network_section"


@dataclass(frozen=True)
class Choice:
    user: int | None
    """A position in the corpus."""
    row: int | None
    """An item's row in the crowd."""


def current(workspace: Workspace) -> Choice:
    people, items = community.unlabelled(workspace).user_ids, reputations.chat_crowd(workspace).items
    person = addressed("user")
    item = community.stories(workspace).item_of_case.get(st.query_params.get("case", ""), addressed("item"))
    if item in items and st.session_state.get(SECTION_KEY) is None:
        st.query_params.setdefault("view", "Items")
    return Choice(
        people.index(person) if person in people and person else None,
        items.get_loc(item) if item in items else None,
    )


def item_pick(workspace: Workspace, row: int) -> str:
    item = reputations.chat_crowd(workspace).items[row]
    return f"item-{item}" if item > 0 else f"case-{community.stories(workspace).cases_of(item)[0]}"


def choose(pick: str) -> None:
    """Takes user-ID, item-ID or case-ID, or ring-ID for the ring of that person."""
    kind, _dash, value = pick.partition("-")
    sections = {"user": "People", "ring": "Rings", "item": "Items", "case": "Items"}
    if kind in sections:
        for name in ("user", "item", "case"):
            st.query_params.pop(name, None)
        st.query_params["user" if kind == "ring" else kind] = value
        st.session_state[SECTION_KEY] = sections[kind]
