"""Background work that one person waits for, such as an LLM's reply.

Unlike a job of the queue it is never stored, since it may hold a key, and its result may be only for looking at.
"""

import logging
import threading
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any

from core.base.errors import UNEXPECTED, plain_message
from core.base.messages import Message
from core.base.translation import language, writing_in

_KEPT = 200
_tasks: dict[Hashable, "Task"] = {}
_log = logging.getLogger(__name__)


class _CancelledError(BaseException):
    """Not an `Exception`, so that the work cannot mistake it for a failure of its own."""


@dataclass
class Task:
    stage: Message
    done: float = 0.0
    preview: str = ""
    is_running: bool = True
    is_cancelled: bool = False
    result: Any = None
    failure: Message | None = None

    def progress(self, stage: Message, done: float) -> None:
        if self.is_cancelled:
            raise _CancelledError
        self.stage, self.done = stage, done

    def show(self, preview: str) -> None:
        self.progress(self.stage, self.done)
        self.preview = preview


def start(key: Hashable, stage: Message, work: Callable[[Task], object]) -> None:
    """In the language being written. While one runs under this key, another is not started."""
    if key in _tasks and _tasks[key].is_running:
        return
    task, code = Task(stage), language()

    def run() -> None:
        try:
            with writing_in(code):
                task.result = work(task)
        except _CancelledError:
            pass
        except Exception as error:  # the person who waits is told
            if not plain_message(error):
                _log.exception("A task failed")
            task.failure = plain_message(error) or UNEXPECTED
        finally:
            task.is_running = False

    for old in [each for each, other in list(_tasks.items()) if not other.is_running][:-_KEPT]:
        forget(old)
    _tasks[key] = task
    threading.Thread(target=run, name="factloom-task", daemon=True).start()


def find(key: Hashable) -> Task | None:
    return _tasks.get(key)


def forget(key: Hashable) -> None:
    """One that is running stops at its next report."""
    if task := _tasks.pop(key, None):
        task.is_cancelled = True
