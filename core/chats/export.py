"""What a chat format's reader gives."""

from dataclasses import dataclass, field
from pathlib import Path

from core.chats.message import Chat
from core.media.request import AUDIO_SUFFIXES, IMAGE_SUFFIXES, MAX_MEDIA_BYTES, VIDEO_SUFFIXES


@dataclass
class Export:
    chats: list[Chat]
    recordings: dict[str, Path] = field(default_factory=dict)
    """Attached videos, pictures and voice notes that were unpacked, by their names in the chat."""


def is_recording(name: str, size: int) -> bool:
    return (
        name.lower().endswith((*VIDEO_SUFFIXES, *AUDIO_SUFFIXES, *IMAGE_SUFFIXES))
        and 0 < size <= MAX_MEDIA_BYTES
    )
