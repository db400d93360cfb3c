"""A least rate and a deadline, so that no server can hold a download open."""

import time

from core.base.errors import FactloomError

LEAST_BYTES_A_SECOND = 1024
WINDOW_S = 30.0
DEADLINE_S = 3600.0


class Pace:
    def __init__(self, host: str) -> None:
        self._host = host
        self._started = self._window_started = time.monotonic()
        self._before_window = 0

    def check(self, received: int) -> None:
        """`received` counts all bytes so far."""
        now = time.monotonic()
        if now - self._started > DEADLINE_S:
            raise FactloomError(
                "The download from {host} took longer than the limit of one hour; save the file yourself.",
                host=self._host,
            )
        if now - self._window_started >= WINDOW_S:
            if received - self._before_window < LEAST_BYTES_A_SECOND * WINDOW_S:
                raise FactloomError(
                    "{host} sends too slowly, under the limit of 1 KB a second; try again later.",
                    host=self._host,
                )
            self._window_started, self._before_window = now, received
