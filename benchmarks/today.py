"""How long the rising stories take at 280,000 messages, beside loading those messages, which any page on them needs."""

import functools
import tempfile
from pathlib import Path

from benchmarks.common import timed
from benchmarks.generated import write_chats
from core.circulation import community
from core.intake.chat_import import import_chat
from core.today import rising_stories
from core.workspace import Workspace


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        workspace = Workspace(Path(name, "home"))
        for path in write_chats(Path(name, "chats")):
            import_chat(workspace, path)
        loading_s = timed(lambda: community.unlabelled(workspace))[0]
        end = (
            rising_stories.period_end(workspace, 24)[0] - 3 * 86_400
        )  # the later days happen to hold hardly a story
        for title, until, hours in (
            ("A day, loading the models", end, 24),
            ("A day, after a change", end + 1, 24),
            ("A week", end, 7 * 24),
        ):
            seconds, found = timed(functools.partial(rising_stories.stories, workspace, until, hours, 5))
            ratio = seconds / loading_s
            print(f"{title}: {len(found)} stories in {seconds:.2f} s, {ratio:.1f} times loading the messages")


if __name__ == "__main__":
    main()
