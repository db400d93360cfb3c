"""Removing the sample."""

from core.base.translation import _
from core.jobs import demo
from core.workspace import Workspace
from pages.widgets.forms import delete_button
from pages.widgets.visit import tell


def sample_removal(workspace: Workspace) -> None:
    def remove() -> None:
        demo.remove_sample(workspace)
        tell(_("The sample was removed."))

    if demo.has_sample(workspace):
        question = _(
            "The sample's two videos, its groups and its fact-checks will go. Everything of your own stays."
        )
        delete_button(_("Remove the sample"), question, remove)
