"""The reading process: a request a line on standard input, progress and the outcome on standard output."""

import json
import os
import sys
import time
import traceback

from core.base.children import end_with_parent
from core.base.errors import plain_message
from core.base.messages import Message, to_json
from core.media.request import Request


def main() -> None:
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "w", encoding="utf-8", buffering=1)
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # whatever a library prints stays out of the replies
    end_with_parent()
    last_stage, last_time = Message(""), 0.0

    def progress(stage: Message, done: float) -> None:
        nonlocal last_stage, last_time
        if stage != last_stage or time.monotonic() - last_time > 0.3:
            last_stage, last_time = stage, time.monotonic()
            print(json.dumps({"stage": to_json(stage), "done": done}), file=replies)

    from core.media.pipeline import read_media

    for line in sys.stdin:
        request = Request(**json.loads(line))
        message = None
        try:
            read_media(request, progress)
        except Exception as error:  # one file's failure is reported, and the next file is still read
            message = plain_message(error)
            if message is None:
                traceback.print_exc()
                message = Message(
                    "{name} could not be read ({fault}); convert it to MP4 with another program and try again.",
                    name=request.name,
                    fault=type(error).__name__,
                )
        print(json.dumps({"finished": True, "error": to_json(message)}), file=replies)


if __name__ == "__main__":
    main()
