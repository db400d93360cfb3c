"""Opens whatever the analyst has: a .txt, a .zip with media, or a research table."""

import re
import unicodedata
import zipfile
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath

from core.base.errors import FactloomError
from core.base.phrasing import file_name
from core.files.archives import MAX_UNPACKED_BYTES, extract, open_zip
from core.files.encoding import MAX_TABLE_BYTES, checked_size, decode, read_text
from core.media.request import AUDIO_SUFFIXES, IMAGE_SUFFIXES, MAX_MEDIA_BYTES, VIDEO_SUFFIXES
from core.whatsapp import wording
from core.whatsapp.message import Chat
from core.whatsapp.parser import check_length, parse_chat

_STICKER = re.compile(r"^STK-|-STICKER-")
_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls")
_ANONYMOUS = re.compile(r"_?chat|whatsapp[ _-]?chat|export|upload", re.IGNORECASE)


@dataclass
class Export:
    chats: list[Chat]
    recordings: dict[str, Path] = field(default_factory=dict)
    """Attached videos and voice notes that were unpacked, by their names in the chat."""


def read_export(path: Path, date_order: str | None = None, unpack_to: Path | None = None) -> Export:
    checked_size(path, MAX_UNPACKED_BYTES)
    if path.suffix.lower() in _TABLE_SUFFIXES:
        from core.whatsapp.research_table import read_research_table

        return Export(read_research_table(path, date_order))
    with path.open("rb") as file:
        is_zip = file.read(4) == b"PK\x03\x04" or path.suffix.lower() == ".zip"
    if not is_zip:
        checked_size(path, MAX_TABLE_BYTES)
        check_length(lambda: path.open("rb"), path.name)
        return Export([_named(parse_chat(read_text(path), path.name, date_order), path.stem)])
    with open_zip(path) as archive:
        entries = {
            unicodedata.normalize("NFC", PureWindowsPath(entry.filename).name): entry
            for entry in archive.infolist()
            if not entry.filename.endswith("/") and "__MACOSX" not in entry.filename
        }
        export = Export(
            [_chat_in_zip(archive, entry, path, date_order) for entry in _chat_entries(archive, path.name)]
        )
        attached = (
            {message.attachment for chat in export.chats for message in chat.messages} if unpack_to else set()
        )
        for name, entry in entries.items():
            is_recording = name.lower().endswith((*VIDEO_SUFFIXES, *AUDIO_SUFFIXES, *IMAGE_SUFFIXES))
            if (
                unpack_to
                and name in attached
                and is_recording
                and not _STICKER.search(name)
                and 0 < entry.file_size <= MAX_MEDIA_BYTES
            ):
                export.recordings[name] = unpack_to / str(len(export.recordings))
                extract(archive, entry, export.recordings[name])
    return export


def _chat_entries(archive: zipfile.ZipFile, zip_name: str) -> list[zipfile.ZipInfo]:
    """Any other .txt in an export is a document that someone sent."""
    texts = {
        e: PureWindowsPath(e.filename).name for e in archive.infolist() if e.filename.lower().endswith(".txt")
    }
    texts = {entry: name for entry, name in texts.items() if not name.startswith(".")}
    if not texts:
        raise FactloomError(
            f"{zip_name} holds no chat (.txt) file; use the zip that WhatsApp's Export chat makes."
        )
    named = [
        entry for entry, name in texts.items() if name.lower() == "_chat.txt" or wording.FILE_NAME.match(name)
    ]
    return (
        named
        or [e for e, name in texts.items() if "whatsapp" in name.lower()]
        or [max(texts, key=lambda e: e.file_size)]
    )


def _chat_in_zip(
    archive: zipfile.ZipFile, entry: zipfile.ZipInfo, path: Path, date_order: str | None
) -> Chat:
    if entry.file_size > MAX_TABLE_BYTES:
        raise FactloomError(f"The chat in {path.name} is larger than the limit of 500 MB; split it.")
    check_length(lambda: archive.open(entry), path.name)
    inside = PureWindowsPath(entry.filename)
    stem = next(
        (name for name in (inside.stem, inside.parent.name) if wording.FILE_NAME.match(name)), path.stem
    )
    return _named(parse_chat(decode(archive.read(entry), path.name), path.name, date_order), stem)


def _named(chat: Chat, stem: str) -> Chat:
    """WhatsApp's own file name says most, then the chat's notices, then any other file name."""
    stem = re.sub(r" ?\(\d+\)$", "", unicodedata.normalize("NFC", file_name(stem)))
    if wording.FILE_NAME.match(stem):
        chat.name = wording.FILE_NAME.sub("", stem)
    elif not chat.name and not _ANONYMOUS.fullmatch(stem):
        chat.name = stem
    return chat
