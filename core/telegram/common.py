"""What Telegram's two formats share."""

from datetime import datetime

from core.chats.message import EPOCH

UNNAMED = "Deleted Account"
NOT_INCLUDED = "(File "
"""How the JSON begins the sentence that stands in for a file that was left out."""


def seconds_of(written: str) -> int | None:
    """An ISO time, which is on the exporting computer's clock."""
    try:
        return int((datetime.fromisoformat(written).replace(tzinfo=None) - EPOCH).total_seconds())
    except ValueError:
        return None
