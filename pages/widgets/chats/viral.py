"""Viral messages, by reach, and labelling them."""

from functools import partial
from typing import Any

import pandas as pd
import plotly.graph_objects as go
import streamlit as st

from core.base.phrasing import calendar_day, count, figure, shorten
from core.base.translation import N_, _
from core.circulation import community, viral_texts
from core.intake.chat_import import import_labels
from core.jobs import submitting
from core.workspace import Workspace, chat_texts
from pages.widgets import frame
from pages.widgets.charts import chart
from pages.widgets.chats.search import found_messages
from pages.widgets.controls import addressed, one_page_of, saved
from pages.widgets.forms import button, uploader
from pages.widgets.view import chip, label_chip, notice, quiet, show, table
from pages.widgets.visit import go_next, tell
from reports.drawing.markup import tag

_LABELS = {N_("Fake"): 1.0, N_("True"): 0.0, N_("No label"): None}


def viral_messages(workspace: Workspace) -> None:
    items, query = _chosen_items(workspace)
    if not items.empty:
        _listing(workspace, items)
    elif not query:
        notice(
            _(
                "No message fits. A text is viral when it has more than five words and was sent more than once."
            )
        )
    if query:
        found_messages(workspace, query)


def _listing(workspace: Workspace, items: pd.DataFrame) -> None:
    with st.container(key="wide"):
        listing, details = st.columns([3, 2], gap="medium")
    asked = addressed("item")
    item = asked if asked in community.corpus(workspace).viral_items.index and asked else int(items.index[0])
    with listing:
        shown = items.loc[one_page_of(items.index.tolist(), 15, "viral_page")]
        rows = [
            (
                shorten(chat_texts.text_of(workspace, r.Index), 110),
                figure(r.reach, ","),
                figure(r.copies, ","),
                chip(r.rhetoric),
                label_chip(r.label),
            )
            for r in shown.itertuples()
        ]
        show(
            table(
                [_("Message"), _("Reach"), _("Copies"), _("Rhetoric"), _("Label")],
                rows,
                list(map(str, shown.index)),
                str(item),
            ),
            quiet(
                _(
                    "Reach counts the people who write in the groups that got it. Rhetoric scores the wording alone."
                )
            ),
            key="viral",
            on_pick=lambda picked: st.query_params.update(item=picked),
        )
    with details:
        _details(workspace, item)


def label_control(workspace: Workspace, item: int, label: float) -> None:
    """For a viral text. A verdict on a case that it carries comes before its own label."""
    with st.container(horizontal=True, vertical_alignment="center"):
        for title, value in _LABELS.items():
            is_current = value == label or (value is None and pd.isna(label))
            give = partial(chat_texts.label_item, workspace, item, value, community.is_loose(workspace))
            button(_(title), give, item, type="primary" if is_current else "secondary")


def _chosen_items(workspace: Workspace) -> tuple[pd.DataFrame, str]:
    with st.container(horizontal=True, vertical_alignment="center"):
        query = st.text_input(
            _("Search"), placeholder=_("Search the messages"), label_visibility="collapsed"
        ).strip()
        order = st.selectbox(
            _("Order"),
            [N_("By reach"), N_("By rhetoric"), N_("Newest first")],
            format_func=_,
            label_visibility="collapsed",
            width=150,
        )
        unlabelled = st.toggle(_("Only unlabelled"))
        st.session_state["loose"] = community.is_loose(workspace)
        st.toggle(
            _("Ignore emoji, spacing and formatting"),
            key="loose",
            on_change=lambda: community.set_loose(workspace, st.session_state["loose"]),
        )
        with st.popover(_("Import labels")):
            uploader(
                _("A table with text and label columns"),
                partial(_import_labels, workspace),
                max_upload_size=500,
            )
    ids, _vectors, rhetoric = viral_texts.vectors_and_scores(workspace)
    items = community.corpus(workspace).viral_items.assign(
        rhetoric=lambda rows: pd.Series(rhetoric, ids).reindex(rows.index)
    )
    if query:
        items = items[items.index.isin(chat_texts.search_texts(workspace, query))]
    if unlabelled:
        items = items[items["label"].isna()]
    column = {N_("By rhetoric"): "rhetoric", N_("Newest first"): "first_time"}.get(order)
    return items.sort_values(column, ascending=False) if column else items, query


def _import_labels(workspace: Workspace, upload: Any) -> None:
    with saved(workspace, upload) as path:
        tell(import_labels(workspace, path))


def _make_case(workspace: Workspace, item: int) -> None:
    st.session_state[frame.AWAITED] = submitting.submit_text(workspace, chat_texts.text_of(workspace, item))
    go_next("Cases")


def _details(workspace: Workspace, item: int) -> None:
    corpus = community.corpus(workspace)
    row = next(corpus.viral_items.loc[[item]].itertuples())
    show(
        tag("div", chat_texts.text_of(workspace, item), class_="prose quotation", dir="auto"),
        quiet(
            _(
                "First sent by {users} on {first_time}. {people} sent it to {groups}.",
                users=corpus.users[row.first_user],
                first_time=calendar_day(row.first_time, True),
                people=count(row.senders, "person", "people"),
                groups=count(row.groups, "group"),
            )
        ),
    )
    label_control(workspace, item, row.label)
    sent = corpus.messages[corpus.messages["item"] == item]
    shares = community.stories(workspace).shares
    carried = shares.loc[shares["item"] == item, "case"]
    if len(carried):
        show(quiet(_("It carries a case, whose verdict comes before a label given here.")))
    copies = go.Scatter(
        x=pd.to_datetime(sent["time"], unit="s"), y=list(range(1, len(sent) + 1)), line_shape="hv"
    )
    chart([copies], y_title=_("Copies so far"), height=240, layout={"yaxis": {"rangemode": "tozero"}})
    if not len(carried):
        button(_("Make it a case"), partial(_make_case, workspace, item), item)
    if st.button(_("See who shared it")):
        frame.go(
            "Network", view="Items", **({"case": carried.iloc[0]} if len(carried) else {"item": str(item)})
        )
