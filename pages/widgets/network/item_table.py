"""A list of the crowd's items, any of which can be chosen."""

import numpy as np

from core.base.phrasing import figure, shorten
from core.base.translation import _
from core.circulation import reputations
from core.workspace import Workspace
from pages.widgets.controls import one_page_of
from pages.widgets.network.choice import choose, item_pick
from pages.widgets.view import label_chip, show, table


def item_table(workspace: Workspace, rows: np.ndarray, key: str, title: str = "") -> None:
    found = reputations.chat_crowd(workspace)
    shown, sharers = one_page_of(rows.tolist(), 8, f"{key}_page"), np.diff(found.crowd.shares.indptr)
    lines = [
        (
            (_("Case: ") if found.items[row] < 0 else "")
            + shorten(reputations.item_text(workspace, found.items[row]), 90),
            figure(sharers[row], ","),
            label_chip(found.labels[row]),
        )
        for row in shown
    ]
    show(
        table(
            [title or _("Item"), _("Sharers"), _("Label")],
            lines,
            [item_pick(workspace, row) for row in shown],
        ),
        key=key,
        on_pick=choose,
    )
