"""Deciding what each wording that mentions a case does with it."""

from functools import partial

import streamlit as st

from core.base.phrasing import calendar_day, count, shorten
from core.base.translation import N_, _
from core.case import Case
from core.circulation import mentions
from core.upkeep import chat_links
from core.workspace import Workspace
from core.workspace.links import ADDED, ASKS, DENIES, MENTION, Link
from pages.widgets.controls import one_page_of
from pages.widgets.forms import button
from pages.widgets.view import heading, quiet, show
from reports.drawing.markup import tag

_CHOICES = {ADDED: N_("Passes it on"), DENIES: N_("Denies it"), ASKS: N_("Asks or jokes")}


def mention_list(workspace: Workspace, case: Case) -> None:
    if not (listed := mentions.wordings(workspace, case.id)):
        return
    claim = case.first_claim.text if case.first_claim else shorten(case.text, 300)
    heading(
        _("Messages that mention it"),
        _(
            "They count against nobody until you say that one passes it on. That holds for all who sent those words."
        ),
        small=True,
    )
    for each in one_page_of(listed, 6, "mention_page"):
        guess = mentions.suggestion(each.text, claim) if each.how == MENTION else None
        state = _("Suggested: {choice}.", choice=_(_CHOICES[guess])) if guess else ""
        link, about = Link(case.id, each.text_id, 0, each.how), (case.id, each.text_id)
        with st.container(border=True):
            show(
                tag("div", shorten(each.text, 500), dir="auto"),
                quiet(
                    count(each.messages, "message"),
                    ". ",
                    _first_sent(workspace, case, each.text_id),
                    " ",
                    state,
                ),
            )
            with st.container(horizontal=True):
                for how, title in _CHOICES.items():
                    decide = partial(chat_links.choose, workspace, link._replace(how=how))
                    button(_(title), decide, about, type="primary" if each.how == how else "secondary")
                if each.how != MENTION:
                    button(_("Undo"), partial(chat_links.undo, workspace, link), about, type="tertiary")


def _first_sent(workspace: Workspace, case: Case, text_id: int) -> str:
    (name, group, time), *others = mentions.senders(workspace, case.id, text_id)
    first = _(
        "First from {name} in {group}, on {time}.", name=name, group=group, time=calendar_day(time, True)
    )
    names = shorten(", ".join(each[0] for each in others), 120)
    return first + (_(" Also from {names}.", names=names) if others else "")
