"""Opens a WhatsApp export: a .txt, or a .zip with media."""

import re
import unicodedata
import zipfile
from pathlib import Path, PureWindowsPath

from core.base.errors import FactloomError
from core.base.phrasing import file_name
from core.chats.export import Export, is_recording
from core.chats.message import Chat
from core.files.archives import extract, open_zip
from core.files.encoding import MAX_TABLE_BYTES, checked_size, decode, read_text
from core.whatsapp import wording
from core.whatsapp.parser import check_length, parse_chat

_STICKER = re.compile(r"^STK-|-STICKER-")
_ANONYMOUS = re.compile(r"_?chat|whatsapp[ _-]?chat|export|upload", re.IGNORECASE)


def read_whatsapp(path: Path, date_order: str | None, unpack_to: Path | None) -> Export:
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
            if (
                unpack_to
                and name in attached
                and is_recording(name, entry.file_size)
                and not _STICKER.search(name)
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
            "{zip_name} holds no chat (.txt) file; use the zip that WhatsApp's Export chat makes.",
            zip_name=zip_name,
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
        raise FactloomError(
            "The chat in {file} is larger than the limit of 500 MB; split it.", file=path.name
        )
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
