"""Commands on chat exports."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from core.base.errors import FactloomError
from factloom.console import Json, each_file, emit, progress_bar, say

app = typer.Typer(help="Read and keep WhatsApp and Telegram exports.", no_args_is_help=True)

_LINES_AT_ONCE = 5000
DateOrder = Annotated[str | None, typer.Option(help="dmy, mdy or ymd, where the file leaves it open.")]


@app.command()
def parse(file: Path, date_order: DateOrder = None, json: Json = False) -> None:
    """Print an export's messages. Stores nothing."""
    from core.chats.message import as_time, json_lines
    from core.intake.chat_formats import read_export

    for chat in read_export(file, date_order and date_order.lower()).chats:
        if json:
            for first in range(0, len(chat.messages), _LINES_AT_ONCE):  # standard output may be unbuffered
                sys.stdout.write("".join(json_lines(chat.messages[first : first + _LINES_AT_ONCE])))
        else:
            say(
                "\n".join(
                    f"{as_time(m.seconds)}  {m.author or '*'}: {m.text or f'({m.kind})'}"
                    for m in chat.messages
                )
            )


@app.command("import")
def import_chats(
    files: list[Path],
    date_order: DateOrder = None,
    group: Annotated[str, typer.Option(help="The group to add to, instead of the one the file names.")] = "",
    private: Annotated[
        bool, typer.Option("--private", help="Include a Telegram account's one-to-one chats.")
    ] = False,
    json: Json = False,
) -> None:
    """Store WhatsApp or Telegram exports, or research tables. Only what is new is added."""
    from core.intake import copy_search
    from core.intake.chat_import import import_chat
    from core.media.reader import Reader
    from core.upkeep import catch_up
    from core.workspace import Workspace

    workspace = Workspace()

    def store(path: Path) -> None:
        for imported in import_chat(workspace, path, date_order and date_order.lower(), group, private):
            emit(vars(imported)) if json else say(str(imported))

    try:
        each_file(files, store)
    finally:
        with Reader() as reader, progress_bar() as progress:
            copy_search.index_attachments(workspace, reader.read, progress)
            catch_up.on_cases(workspace, progress)


@app.command()
def labels(table: Path) -> None:
    """Label messages from a table with text and label columns."""
    from core.intake.chat_import import import_labels
    from core.workspace import Workspace

    say(import_labels(Workspace(), table))


@app.command("list")
def list_groups(json: Json = False) -> None:
    """List the stored groups."""
    from core.workspace import Workspace, chats

    for row in chats.groups(Workspace()):
        emit({"group": row.name, "messages": row.messages}) if json else say(
            f"{row.messages:>9,}  {row.name}"
        )


@app.command()
def delete(group: str, yes: Annotated[bool, typer.Option("--yes", help="Do not ask.")] = False) -> None:
    """Delete a group with its messages and recordings."""
    from core.workspace import Workspace, chats

    workspace = Workspace()
    found = next((row for row in chats.groups(workspace) if row.name.casefold() == group.casefold()), None)
    if found is None:
        raise FactloomError("There is no group “{group}”; list them with 'factloom chat list'.", group=group)
    if yes or typer.confirm(f"Delete {found.messages:,} messages?", abort=True, err=True):
        chats.delete_group(workspace, found.id)
        say(f"Deleted {found.name}.")
