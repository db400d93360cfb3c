"""The card and the reply that go back into the group."""

import streamlit as st

from core.base.phrasing import shorten
from core.base.translation import _, writing_in
from core.desk.newsroom import load_desk
from pages.widgets.controls import download_button
from pages.widgets.view import heading, quiet, show
from reports import answer, story
from reports.catalogue import EXPORTS, Order


def answer_panel(order: Order) -> None:
    workspace, assessment = order.workspace, order.assessment
    heading(_("For the group"), small=True)
    desk, judged = (
        load_desk(workspace),
        {each.given.claim_id: each.claim for each in story.rulings(assessment)},
    )
    claim_id = ""
    if len(judged) > 1:
        claim_id = st.selectbox(
            _("About"),
            judged,
            format_func=lambda key: shorten(judged[key], 90),
        )
    with writing_in(order.language):
        reply = answer.reply(assessment, desk, claim_id)
        card = answer.card_png(assessment, desk, claim_id) if judged else None
    if card is None:
        st.code(reply, language=None, wrap_lines=True)
        show(quiet(_("A verdict will give you a card to send, too.")))
        return
    picture, words = st.columns([2, 3])
    picture.image(card)
    words.code(reply, language=None, wrap_lines=True)
    with words:
        export = EXPORTS["card"]
        download_button(_("Download the card"), lambda: card, export.file_name(order), export.mime)
