"""The errors that a user can act on."""

import errno

from core.base.messages import Message, Words, joined

DISK_FULL = Message("The disk is full, so this was not saved; free some space and try again.")


UNEXPECTED = Message("Something unexpected went wrong; see the server's log.")


class FactloomError(Exception):
    """Its message is one sentence that gives the cause and the remedy. It takes what a `Message` does, or one."""

    def __init__(self, message: Words, /, **values: object) -> None:
        self.message = message if isinstance(message, Message) else Message(message, **values)
        super().__init__(self.message)


def about(name: Words, message: Words) -> Words:
    """The message, led by the name of what failed unless it holds that already."""
    return message if str(name) in str(message) else joined(": ", [name, message])


def plain_message(error: BaseException) -> Message | None:
    """The sentence to show for a fault of the input or the machine; None for a bug."""
    if isinstance(error, FactloomError):
        return error.message
    if isinstance(error, MemoryError):
        return Message("There is not enough memory for this; close other programs, or use a smaller file.")
    code = getattr(error, "sqlite_errorname", "")
    if code == "SQLITE_FULL" or getattr(error, "errno", None) in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return DISK_FULL
    if code.startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
        return Message("The workspace is busy with another write; wait for that to finish and try again.")
    if code.startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB")):
        return Message("The workspace's database is damaged; restore a backup with 'factloom restore'.")
    if code.startswith(("SQLITE_IOERR", "SQLITE_CANTOPEN", "SQLITE_READONLY")):
        return Message(
            "The workspace could not be written; check the disk's free space and the folder's permissions."
        )
    if isinstance(error, OSError) and error.filename:
        return Message(
            "{file} could not be used ({cause}); check the path and its permissions.",
            file=error.filename,
            cause=error.strerror,
        )
    return None
