"""Packets on one steady clock that starts at 0, as a player runs it, where the file's own restarts or leaps."""

from collections.abc import Iterator
from typing import Any

import av

_BROADCAST = ("mpegts", "mpeg", "flv", "ogg")
"""Containers that are joined end to end, or cut from a stream."""
_LEAP_S, _BROADCAST_LEAP_S, _STEP_BACK_S = 600, 10, 1


class Timeline:
    def __init__(self, container: Any) -> None:
        self._container = container
        self._leap_s = _BROADCAST_LEAP_S if container.format.name in _BROADCAST else _LEAP_S
        self._shift_s = -(container.start_time or 0) / av.time_base
        self._shifts: dict[int, float] = {}
        self._ends: dict[int, float] = {}
        self.was_mended = False

    def packets(self, *streams: Any) -> Iterator[Any]:
        """Every stream keeps the clock, so that sound and picture agree though they are read apart."""
        wanted = {stream.index for stream in streams}
        for packet in self._container.demux():
            if packet.stream.type in ("audio", "video") and packet.pts is not None:
                self._move(packet)
            if packet.stream.index in wanted:
                yield packet

    def _move(self, packet: Any) -> None:
        index, unit = packet.stream.index, float(packet.time_base)
        at_s = (packet.pts if packet.dts is None else packet.dts) * unit
        shift_s, end_s = self._shifts.get(index, self._shift_s), self._ends.get(index)

        def follows(shift_s: float) -> bool:
            return end_s is None or -_STEP_BACK_S <= at_s + shift_s - end_s <= self._leap_s

        if not follows(shift_s):
            if not follows(self._shift_s):  # else another stream has met this jump already
                self._shift_s = max(self._ends.values()) - at_s
            shift_s, self.was_mended = self._shift_s, True
        self._shifts[index], self._ends[index] = shift_s, at_s + shift_s + (packet.duration or 0) * unit
        packet.pts += round(shift_s / unit)
        packet.dts = None if packet.dts is None else packet.dts + round(shift_s / unit)
