"""The desk's own scale of ratings."""

from functools import partial

import streamlit as st

from core.base.errors import FactloomError
from core.base.ratings import VERDICTS
from core.base.translation import _
from core.desk import ratings
from core.desk.ratings import Rating
from core.workspace import Workspace
from core.workspace.verdicts import Verdict
from pages.widgets.forms import Form, button, delete_button
from pages.widgets.view import quiet, show, verdict_chip, worded
from pages.widgets.visit import tell
from reports.drawing.colours import VERDICT_COLOURS


def rating_settings(workspace: Workspace) -> None:
    scale = ratings.own(workspace)
    show(
        quiet(
            _(
                "Each counts as one of Factloom's four, and takes its place in the verdict form. "
                "Changing or removing one leaves past verdicts as they are."
            )
        )
    )
    for place, each in enumerate(scale, 1):
        with st.container(horizontal=True, vertical_alignment="center"):
            sample = Verdict(each.means, "", rating=each.name, colour=each.colour)
            show(
                verdict_chip(sample),
                " ",
                _("counts as {verdict}", verdict=_(each.means)),
                quiet(each.definition),
            )
            move = partial(ratings.put, workspace, each.name, each.means, place - 1)
            button(_("Move up"), move, (each.name, place), disabled=place == 1, type="tertiary")
            with st.popover(_("Edit"), type="tertiary"):
                _form(workspace, each)
            question = _("“{name}” will leave the scale. Verdicts that have it keep it.", name=each.name)
            delete_button(
                _("Remove"),
                question,
                partial(ratings.remove, workspace, each.name),
                each.name,
                type="tertiary",
            )
    with st.expander(_("Add a rating"), not scale):
        _form(workspace, None)


def _form(workspace: Workspace, old: Rating | None) -> None:
    key, shown = f"rating {old.name if old else ''}", old or Rating("", "")

    def save() -> None:
        if not means.value:
            raise FactloomError("Choose which of the four verdicts it counts as.")
        new = Rating(name.value, means.value, "" if colour.value == usual else colour.value, definition.value)
        with workspace.transaction():
            scale = ratings.own(workspace)
            ratings.save(
                workspace, [new if each == old else each for each in scale] if old in scale else [*scale, new]
            )
        tell(_("Saved “{name}”.", name=new.name.strip()))

    with Form(workspace, key) as form:
        name = form.text(f"{key} name", _("The rating's name"), shown.name, max_chars=ratings.MAX_NAME)
        means = form.radio(
            f"{key} means",
            _("It counts as"),
            VERDICTS,
            shown.means or None,
            format_func=worded,
            horizontal=True,
        )
        definition = form.text(
            f"{key} definition", _("Its definition, in a line for readers"), shown.definition
        )
        usual = VERDICT_COLOURS[means.value or "unproven"]
        colour = form.colour(f"{key} colour", _("Colour"), shown.colour or usual)
        form.button(_("Save the rating"), save)
