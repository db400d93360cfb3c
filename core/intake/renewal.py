"""Looks at stored files again: those from the first release, and signed ones when the trust list changes."""

import contextlib
import math
import time

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.progress import Progress, silent, steady
from core.case import SOURCE_FILE
from core.copies.prints import COARSE_FILE, PICTURE_FILE, SOUND_FILE
from core.desk.trust import save_trust_list, trust_list
from core.intake.kinds import ReadMedia
from core.media.request import Request
from core.workspace import Workspace, cases, files, videos


def renew(
    workspace: Workspace, read: ReadMedia, progress: Progress = silent, within_s: float = math.inf
) -> None:
    """Takes fingerprints and origin alone. A file that is gone or cannot be read keeps what it had."""
    waiting, deadline = videos.to_renew(workspace), time.monotonic() + within_s
    for done, case_id in enumerate(waiting):
        if time.monotonic() > deadline:
            return
        tick = steady(progress, Message("Looking at older cases again"), done / len(waiting))
        tick(Message(""), 0)
        with files.scratch(workspace) as folder, contextlib.suppress(FactloomError):
            own = files.case_folder(workspace, case_id)
            if (own / SOURCE_FILE).is_file():
                asked = Request(
                    str(own / SOURCE_FILE),
                    case_id,
                    str(folder),
                    part="fingerprint",
                    trust=trust_list(workspace),
                )
                origin = read(asked, tick).origin
                with workspace.transaction():
                    case = cases.load(workspace, case_id)
                    for name in (PICTURE_FILE, SOUND_FILE):
                        if (folder / name).is_file() and not case.content.identity:
                            (folder / name).replace(own / name)
                    (own / COARSE_FILE).unlink(missing_ok=True)
                    case.reading.origin = origin
                    cases.update(workspace, case)
        videos.renewed(workspace, case_id)


def change_trust(workspace: Workspace, text: str, name: str) -> int:
    with workspace.transaction():
        held = save_trust_list(workspace, text, name)
        for case_id in cases.signed(workspace):
            videos.ask_to_renew(workspace, case_id)
    return held
