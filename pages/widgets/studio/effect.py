"""What the draft changes, and what the chosen case's score hangs on."""

import numpy as np
import streamlit as st

from core.base.phrasing import capital, count, figure, listing, number
from core.base.translation import _, pgettext, uncapital
from core.glmp import sensitivity
from core.glmp.evaluation import evaluate
from core.glmp.explanation import Measurement, bands, explain, label_in_words
from core.scoring.ranking import measure_table
from pages.widgets.studio import test_set
from pages.widgets.studio.state import StudioState
from pages.widgets.view import chip, meter, notice, plain, quiet, show, table
from reports.drawing.markup import tag
from reports.drawing.tree import draw_tree

_MOST_ROWS = 50


def effect_strip(state: StudioState) -> None:
    base, changes = state.draft.base, state.draft.changes
    before = evaluate(base.model, measure_table(state.workspace, base.cues)[1] if changes else state.table)
    after = evaluate(state.model, state.table)
    was, now = bands(before), bands(after)
    moved = np.flatnonzero(was != now) if state.rows else np.zeros(0, int)
    lost = int((~np.isnan(before.score) & np.isnan(after.score)).sum()) if state.rows else 0
    with st.container(horizontal=True, vertical_alignment="center", border=True):
        test_set.figures(state)
        if not state.case:
            return
        show(
            tag(
                "span",
                _("This case: "),
                chip(state.before.score),
                f" {label_in_words(state.before.band)} → ",
                chip(state.after.score),
                f" {label_in_words(state.after.band)}",
            ),
            tag(
                "span",
                _(" (moved {score})", score=figure(state.after.score - state.before.score, "+.3f")),
                class_="quiet movement",
            )
            if state.after.score is not None and state.before.score is not None
            else None,
        )
        losing = _("; :red[**{lost} would lose their score**]", lost=figure(lost, ",")) if lost else ""
        with st.popover(
            _(
                "{n} of {cases} change band{losing}",
                n=figure(len(moved), ","),
                cases=count(len(state.rows), "case"),
                losing=losing,
            )
        ):
            rows = [
                (
                    state.rows[i].title,
                    [chip(before.score[i]), f" {label_in_words(was[i])}"],
                    [chip(after.score[i]), f" {label_in_words(now[i])}"],
                )
                for i in moved[:_MOST_ROWS]
            ]
            show(
                table([_("Case"), _("Before"), _("After")], rows)
                if rows
                else _("No stored case changes band.")
            )
        with st.popover(str(count(len(changes), "unsaved change"))):
            show([tag("p", change) for change in changes] or _("The draft is the same as the saved version."))


def before_and_after(state: StudioState) -> None:
    for column, title, found in zip(
        st.columns(2), (_("Before"), _("After")), (state.before, state.after), strict=True
    ):
        with column:
            show(tag("b", title), draw_tree(found, before=state.before))


def what_if(state: StudioState) -> None:
    if state.after.score is None:
        notice(_("Choose a case that has a score, to see what that score hangs on."))
        return
    values, model = state.after.measure_values(), state.model
    swings = sensitivity.swings(model, values)[:8]
    left, right = st.columns(2, gap="medium")
    with left:
        rows = [
            (s.node.title, meter(s.highest - s.lowest), [chip(s.lowest), " – ", chip(s.highest)])
            for s in swings
        ]
        show(
            tag("div", _("What the score is most sensitive to"), class_="subheading"),
            table([_("Measure"), _("Swing"), _("Score across its range")], rows),
            tag("div", _("The smallest change of band"), class_="subheading"),
            [tag("p", _band_change(state, direction)) for direction in (-1, 1)],
        )
    with right:
        show(tag("div", _("What if"), class_="subheading"))
        nodes = {node.measure: node for node, _depth in model.outline() if node.measure}
        suggested = [swing.node.measure for swing in swings[:3]]
        label = _("Measures to move")
        for name in st.multiselect(
            label, nodes, suggested, lambda name: nodes[name].title, placeholder=label
        ):
            low, high = nodes[name].range
            start = float(np.clip(np.nan_to_num(values[name], nan=(low + high) / 2), low, high))
            values[name] = st.slider(plain(nodes[name].title), low, high, start, (high - low) / 100)
        found = explain(
            model, {name: Measurement(value) for name, value in values.items() if not np.isnan(value)}
        )
        show(
            _("The score would be "),
            chip(found.score),
            f" {label_in_words(found.band)}.",
            quiet(_("These sliders change nothing that is stored.")),
        )


def _band_change(state: StudioState, direction: int) -> str:
    values = state.after.measure_values()
    change = sensitivity.band_change(state.model, values, direction)
    if change is None:
        return _(
            "No small change of its measures would take it to a {value} band.",
            value=_("higher") if direction > 0 else _("lower"),
        )
    moves = listing(
        _(
            "{title} from {values} to {to}",
            title=uncapital(n.title),
            values=number(values[n.measure]),
            to=number(to),
        )
        for n, to in change.moves
    )
    return _(
        "{band} ({score}): move {moves}.",
        band=capital(pgettext("label", change.band)),
        score=figure(change.score),
        moves=moves,
    )
