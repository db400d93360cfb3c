"""The errors that a user can act on."""

import errno


class FactloomError(Exception):
    """Its message is one sentence that gives the cause and the remedy."""


def plain_message(error: BaseException) -> str | None:
    """The sentence to show for a fault of the input or the machine; None for a bug."""
    if isinstance(error, FactloomError):
        return str(error)
    if isinstance(error, MemoryError):
        return "There is not enough memory for this; close other programs, or use a smaller file."
    code = getattr(error, "sqlite_errorname", "")
    if code == "SQLITE_FULL" or getattr(error, "errno", None) in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return "The disk is full, so this was not saved; free some space and try again."
    if code.startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
        return "The workspace is busy with another write; wait for that to finish and try again."
    if code.startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB")):
        return "The workspace's database is damaged; restore a backup with 'factloom restore'."
    if code.startswith(("SQLITE_IOERR", "SQLITE_CANTOPEN", "SQLITE_READONLY")):
        return "The workspace could not be written; check the disk's free space and the folder's permissions."
    if isinstance(error, OSError) and error.filename:
        return f"{error.filename} could not be used ({error.strerror}); check the path and its permissions."
    return None
