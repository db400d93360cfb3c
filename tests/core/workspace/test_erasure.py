import sqlite3

from core.workspace import Workspace, settings


def test_erasure_that_a_reader_holds_up_is_pending_and_then_finished(workspace):
    def on_disk():
        return any(b"a private remark" in path.read_bytes() for path in workspace.folder.glob("*.sqlite3*"))

    settings.put(workspace, "note", "a private remark")
    reader = sqlite3.connect(workspace.folder / "factloom.sqlite3", isolation_level=None)
    reader.execute("BEGIN").execute("SELECT * FROM settings").fetchall()
    workspace.write("DELETE FROM settings")
    workspace.scrub()
    assert workspace.erasure_is_pending
    reader.execute("COMMIT")
    assert not Workspace(workspace.folder).erasure_is_pending and not on_disk()
