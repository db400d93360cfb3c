"""The formats in which chats come. The first that recognises a file reads it."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from core.chats.export import Export
from core.files.archives import MAX_UNPACKED_BYTES
from core.files.encoding import checked_size
from core.telegram.exports import is_telegram, read_telegram
from core.whatsapp.exports import read_whatsapp

_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls")


class ChatFormat(NamedTuple):
    recognises: Callable[[Path], bool]
    read: Callable[[Path, str | None, Path | None], Export]
    """Takes the file, the order of its dates if that is known, and a folder to unpack its media into."""


def _read_table(path: Path, date_order: str | None, unpack_to: Path | None) -> Export:
    from core.whatsapp.research_table import read_research_table

    return Export(read_research_table(path, date_order))


FORMATS = (
    ChatFormat(lambda path: path.suffix.lower() in _TABLE_SUFFIXES, _read_table),
    ChatFormat(is_telegram, read_telegram),
    ChatFormat(lambda path: True, read_whatsapp),
)


def read_export(path: Path, date_order: str | None = None, unpack_to: Path | None = None) -> Export:
    if not (path.is_dir() and is_telegram(path)):
        checked_size(path, MAX_UNPACKED_BYTES)
    return next(each for each in FORMATS if each.recognises(path)).read(path, date_order, unpack_to)
