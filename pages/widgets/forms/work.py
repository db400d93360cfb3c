"""Long work that a form starts. It goes on through any click or reload, and its result waits."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from core.base.messages import Message
from core.base.translation import _
from core.jobs import tasks
from core.jobs.tasks import Task
from core.workspace import Workspace
from pages.widgets.forms.actions import button
from pages.widgets.view import notice, plain, show
from pages.widgets.visit import visit
from reports.drawing.markup import tag


class Work:
    """This browser's work of that name, as it stood when the page was drawn."""

    def __init__(self, workspace: Workspace, name: str, is_shared: bool = False) -> None:
        """Work that `is_shared` is the same for every browser."""
        self._name, self._key = name, (workspace.folder, "" if is_shared else visit().browser, name)
        self._task = tasks.find(self._key)
        self.is_known = self._task is not None
        self.is_running = bool(self._task and self._task.is_running)
        self.result: Any = self._task.result if self._task and not self.is_running else None

    def start(self, stage: Message, work: Callable[[Task], object]) -> None:
        """`work` runs outside the page, so it can use neither Streamlit nor the form's fields."""
        tasks.start(self._key, stage, work)

    def take(self) -> Any:
        """The result, for a page that uses it once."""
        if self.result is not None:
            self.forget()
        return self.result

    def forget(self) -> None:
        tasks.forget(self._key)

    def show(self) -> None:
        """Its progress, or why it failed."""
        with st.container():
            if self._task and self.is_running:
                st.fragment(self._progress, run_every=0.5)(self._task)
            elif self._task and self._task.failure:
                with st.container(horizontal=True, vertical_alignment="center"):
                    notice(self._task.failure, "error")
                    button(_("Dismiss"), self.forget, self._name)

    def _progress(self, task: Task) -> None:
        if not task.is_running:
            st.rerun()
        with st.container(horizontal=True, vertical_alignment="bottom"):
            st.progress(min(max(task.done, 0.0), 1.0), plain(str(task.stage)))
            button(_("Cancel"), self.forget, self._name)
        if task.preview:
            show(tag("div", task.preview, class_="prose quotation", dir="auto"))
