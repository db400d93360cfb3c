"""How long the rising stories take at 280,000 messages, beside loading those messages, which any page on them needs."""

import functools
import tempfile
from pathlib import Path

from benchmarks.common import timed
from benchmarks.generated import write_chats
from core.circulation import community
from core.intake.chat_import import import_chat
from core.review import today
from core.workspace import Workspace


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        workspace = Workspace(Path(name, "home"))
        for path in write_chats(Path(name, "chats")):
            import_chat(workspace, path)
        loading_s = timed(lambda: community.unlabelled(workspace))[0]
        end = today.period_end(workspace, 24)[0]
        for title, until in (
            ("first, loading the models", end),
            ("after a change", end + 1),
            ("redrawn", end + 1),
        ):
            seconds = timed(functools.partial(today.stories, workspace, until, 24, 5))[0]
            print(f"{title}: {seconds:.2f} s, {seconds / loading_s:.1f} times loading the messages")


if __name__ == "__main__":
    main()
