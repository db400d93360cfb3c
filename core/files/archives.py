"""Reading zip files within limits. No entry's name is ever used as a path."""

import contextlib
import errno
import lzma
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path

from core.base.errors import FactloomError

MAX_UNPACKED_BYTES = 4 * 1024**3
MAX_ENTRIES = 100_000


@contextlib.contextmanager
def open_zip(path: Path) -> Iterator[zipfile.ZipFile]:
    """Damage found at any point inside the block is refused by name."""
    try:
        with zipfile.ZipFile(path) as archive:
            entries = archive.infolist()
            if len(entries) > MAX_ENTRIES:
                raise FactloomError(
                    "{file} has more than the limit of {limit:,} entries; export less.",
                    file=path.name,
                    limit=MAX_ENTRIES,
                )
            # zipfile never yields more than an entry declares, so the declared sizes can be trusted.
            if sum(entry.file_size for entry in entries) > MAX_UNPACKED_BYTES:
                raise FactloomError(
                    "{file} unpacks to more than the limit of 4 GB; export it without media.", file=path.name
                )
            if any(entry.flag_bits & 1 for entry in entries):
                raise FactloomError(
                    "{file} is protected by a password; unpack it and zip it again without one.",
                    file=path.name,
                )
            yield archive
    except (
        zipfile.BadZipFile,
        zlib.error,
        lzma.LZMAError,
        EOFError,
        NotImplementedError,
        UnicodeDecodeError,
    ) as error:
        raise _damaged(path) from error
    except OSError as error:
        if error.errno not in (None, errno.EINVAL):  # those come from bad data and bad offsets, not the disk
            raise
        raise _damaged(path) from error


def extract(archive: zipfile.ZipFile, entry: zipfile.ZipInfo | str, target: Path) -> None:
    with archive.open(entry) as source, target.open("wb") as sink:
        shutil.copyfileobj(source, sink)


def _damaged(path: Path) -> FactloomError:
    return FactloomError("{file} is a damaged zip file; export or download it again.", file=path.name)
