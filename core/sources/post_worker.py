"""The fetching process: a link on standard input, progress and the outcome on standard output."""

import json
import os
import sys
import threading
import traceback
from pathlib import Path

from core.base.children import end_with_parent
from core.base.errors import plain_message
from core.base.messages import Message, to_json
from core.sources.fetcher import Fetcher
from core.web import guard

_REPORT_EVERY_S = 0.25


def main() -> None:
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "w", encoding="utf-8", buffering=1)
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    address, folder, cookies = json.loads(sys.stdin.readline())
    end_with_parent()
    finished = threading.Event()

    def report() -> None:
        while not finished.wait(_REPORT_EVERY_S):
            print(
                json.dumps({"received": fetcher.session.received, "done": fetcher.session.done}), file=replies
            )

    with Fetcher(Path(folder), cookies, guard_process=True) as fetcher:
        (reporter := threading.Thread(target=report, daemon=True)).start()
        try:
            outcome = fetcher.post(address).model_dump_json()
        except Exception as error:
            if (message := plain_message(error)) is None:
                traceback.print_exc()
                message = Message(
                    "The page at {host} could not be read; save it, and add the file.",
                    host=guard.host_of(address),
                )
            outcome = json.dumps({"error": to_json(message)})
        finished.set()
        reporter.join()
        print(outcome, file=replies)


if __name__ == "__main__":
    main()
