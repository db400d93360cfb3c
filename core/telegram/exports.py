"""Opens a Telegram export: its result.json or messages.html, its folder, or a zip of that."""

import posixpath
import re
import shutil
import zipfile
from collections import defaultdict
from collections.abc import Callable, Collection
from pathlib import Path, PurePosixPath

from core.base.errors import FactloomError
from core.chats.export import Export, is_recording
from core.chats.message import MAX_MESSAGES, Chat
from core.files.archives import extract, open_zip
from core.files.encoding import MAX_TABLE_BYTES, decode, read_text

_PAGE = re.compile(r"messages(\d*)\.html", re.IGNORECASE)
_LIST_OF_CHATS = "lists/chats.html"
_RESULT = "result.json"


def is_telegram(path: Path) -> bool:
    if path.is_dir():
        return bool(_chat_files(_inside(path)))
    if path.suffix.lower() in (".json", ".html", ".htm"):
        return True
    if not path.is_file() or not zipfile.is_zipfile(path):
        return False
    with open_zip(path) as archive:
        return bool(_chat_files(archive.namelist()))


def read_telegram(path: Path, date_order: str | None, unpack_to: Path | None) -> Export:
    """Media is taken only from within the export's own folder."""
    if path.is_file() and zipfile.is_zipfile(path):
        with open_zip(path) as archive:
            sizes = {each.filename: each.file_size for each in archive.infolist()}

            def text_of(name: str) -> str:
                if name not in sizes:
                    return ""
                if sizes[name] > MAX_TABLE_BYTES:
                    raise FactloomError(
                        "The chat in {file} is larger than the limit of 500 MB; split it.", file=path.name
                    )
                return decode(archive.read(name), path.name)

            chats = _chats(_chat_files(sizes), text_of, path.name, date_order)
            return _with_media(chats, sizes.get, lambda name, to: extract(archive, name, to), unpack_to)
    folder = (path if path.is_dir() else path.parent).resolve()
    if path.is_dir():
        names = _chat_files(_inside(folder))
    elif path.name.lower() == "messages.html":
        names = [
            path.name,
            *(each.name for each in folder.glob("messages?*.html") if _PAGE.fullmatch(each.name)),
        ]
    else:
        names = [path.name]

    def size_of(name: str) -> int | None:
        file = (folder / name).resolve() if name.isprintable() and len(name) < 250 else folder
        return file.stat().st_size if file.is_relative_to(folder) and file.is_file() else None

    chats = _chats(
        names,
        lambda name: read_text(folder / name) if size_of(name) or name in names else "",
        path.name,
        date_order,
    )
    return _with_media(chats, size_of, lambda name, to: shutil.copyfile(folder / name, to), unpack_to)


def _inside(folder: Path) -> list[str]:
    places = ("*", "chats/*/*.html")
    return [each.relative_to(folder).as_posix() for place in places for each in folder.glob(place)]


def _chat_files(names: Collection[str]) -> list[str]:
    """The JSON tells more, so it is read where there are both."""
    own = [name for name in names if "__MACOSX" not in name]
    results = [name for name in own if PurePosixPath(name).name == _RESULT]
    return results or [name for name in own if _PAGE.fullmatch(PurePosixPath(name).name)]


def _chats(
    names: list[str], text_of: Callable[[str], str], file_name: str, date_order: str | None
) -> list[tuple[PurePosixPath, Chat]]:
    """Each with the folder from which its attachments' paths start."""
    from core.telegram.html_export import open_chats, read_html
    from core.telegram.json_export import read_json

    found, pages = [], defaultdict(list)
    for name in names:
        folder = PurePosixPath(name).parent
        if name.lower().endswith(".json"):
            found += [(folder, chat) for chat in read_json(text_of(name), file_name, date_order)]
        else:
            pages[folder].append(name)
    for folder, own in pages.items():
        chat = read_html(map(text_of, sorted(own, key=lambda name: (len(name), name))), file_name)
        if folder.parent.name == "chats":  # of a whole account
            listing = text_of(str(folder.parent.parent / _LIST_OF_CHATS))
            # Without that list, only a chat in which three people write is surely no private one.
            is_crowded = len({each.author for each in chat.messages} - {None}) > 2
            chat.is_private = not (folder.name in open_chats(listing) if listing else is_crowded)
        found.append((folder, chat))
    if sum(len(chat.messages) for _, chat in found) > MAX_MESSAGES:
        raise FactloomError(
            "{file_name} has more than the limit of 2 million messages; export a shorter period.",
            file_name=file_name,
        )
    return found


def _with_media(
    chats: list[tuple[PurePosixPath, Chat]],
    size_of: Callable[[str], int | None],
    copy: Callable[[str, Path], object],
    unpack_to: Path | None,
) -> Export:
    export = Export([chat for _, chat in chats])
    for folder, chat in chats:
        for at, message in enumerate(chat.messages):
            if not message.attachment:
                continue
            name = posixpath.normpath(folder / message.attachment)
            if len(chats) > 1:  # the chats of an account number their files alike
                chat.messages[at] = message = message._replace(attachment=name)
            is_wanted = unpack_to and message.attachment not in export.recordings and "stickers/" not in name
            if unpack_to and is_wanted and is_recording(name, size_of(name) or 0):
                export.recordings[message.attachment or name] = kept = unpack_to / str(len(export.recordings))
                copy(name, kept)
    return export
