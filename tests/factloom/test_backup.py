import hashlib
import json
import shutil
import zipfile

import pytest

from core.base.errors import FactloomError
from core.workspace import Workspace, backup, cases, files
from core.workspace.database import DATABASE_FILE
from core.workspace.schema import VERSION
from tests.core.texts import HOAX, SOBER, add_text
from tests.support import factloom


def digests(folder, pattern="**/*"):
    found = (path for path in folder.glob(pattern) if path.is_file())
    return {path.relative_to(folder): hashlib.sha256(path.read_bytes()).digest() for path in found}


def repack(path, changes):
    with zipfile.ZipFile(path) as archive:
        entries = {name: archive.read(name) for name in archive.namelist()} | changes
    with zipfile.ZipFile(path, "w") as archive:
        for name in (name for name, content in entries.items() if content is not None):
            archive.writestr(name, entries[name])


@pytest.fixture
def archive(tmp_path):
    """The backup of another desk, which has one case."""
    other = Workspace(tmp_path / "other")
    add_text(other, HOAX, "backed-up.txt")
    backup.back_up(other, tmp_path / "desk.zip")
    return tmp_path / "desk.zip"


def test_a_restored_workspace_has_the_same_rows_and_files(sample, tmp_path):
    written = factloom("backup", tmp_path).stdout.strip()
    factloom("restore", written, env={"FACTLOOM_HOME": str(tmp_path / "new")})
    restored = Workspace(tmp_path / "new")
    assert list(restored._connection.iterdump()) == list(sample._connection.iterdump())
    assert digests(restored.folder, "*/*/*") == digests(sample.folder, "*/*/*") != {}


def test_work_is_replaced_only_on_request_and_then_kept(workspace, archive, home):
    add_text(workspace, SOBER, "mine.txt")
    workspace.close()
    assert "--replace" in factloom("restore", archive, expect=2).stderr
    told = factloom("restore", archive, "--replace").stdout
    (aside,) = home.glob("replaced-*")
    assert str(aside) in told
    assert [row.file for row in cases.listed(Workspace(home))] == ["backed-up.txt"]
    assert [row.file for row in cases.listed(Workspace(aside))] == ["mine.txt"]


def test_a_workspace_in_use_is_not_replaced(workspace, archive, home):
    with files.scratch(workspace), pytest.raises(FactloomError, match="in use"):
        backup.restore(archive, home, replace=True)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"backup.json": None}, "not a whole"),
        ({"backup.json": "[]"}, "not a whole"),
        ({"backup.json": json.dumps({"format": 1, "schema": VERSION + 1})}, "later version"),
        ({DATABASE_FILE: None}, "not a whole"),
        ({DATABASE_FILE: "not a database" * 100}, "not a whole"),
        ({DATABASE_FILE: ""}, "not a whole"),
    ],
)
def test_a_bad_backup_is_refused_and_changes_nothing(workspace, archive, home, changes, cause):
    add_text(workspace, SOBER)
    workspace.close()
    before = digests(home)
    repack(archive, changes)
    with pytest.raises(FactloomError, match=rf"desk\.zip .*{cause}"):
        backup.restore(archive, home, replace=True)
    assert digests(home) == before


def test_a_backup_cut_short_is_refused(archive, home):
    archive.write_bytes(archive.read_bytes()[:-40])
    with pytest.raises(FactloomError, match="not a whole"):
        backup.restore(archive, home)


def test_no_entry_is_unpacked_outside_the_workspace(archive, home, tmp_path):
    repack(archive, dict.fromkeys(["../stray", "cases/ab/../../../../stray", str(tmp_path / "stray")], "x"))
    backup.restore(archive, home)
    assert len(cases.listed(Workspace(home))) == 1
    assert list(tmp_path.rglob("stray")) == []


def test_a_damaged_workspace_points_to_restore_which_mends_it(archive, home):
    home.mkdir()
    (home / DATABASE_FILE).write_bytes(b"scrambled" * 1000)
    assert "factloom restore" in factloom("cases", expect=2).stderr
    factloom("restore", archive, "--replace")
    assert "backed-up.txt" in factloom("cases").stdout


def test_a_damaged_workspace_does_not_overwrite_a_good_backup(workspace, archive, home, tmp_path):
    add_text(workspace, SOBER)
    page = workspace.value("SELECT rootpage FROM sqlite_master WHERE name = 'case_contents'")
    size = workspace.value("PRAGMA page_size")
    workspace.close()
    with (home / DATABASE_FILE).open("r+b") as file:
        file.seek((page - 1) * size)
        file.write(b"\xff" * size)
    good = shutil.copy(archive, tmp_path / "good.zip")
    assert "damaged" in factloom("backup", archive, expect=2).stderr
    assert archive.read_bytes() == good.read_bytes()


@pytest.mark.parametrize("command", [["cases"], ["backup"]])
def test_a_later_workspace_is_refused_with_its_bytes_untouched(workspace, home, tmp_path, command):
    workspace.write(f"PRAGMA user_version = {VERSION + 1}")
    workspace.close()
    before = digests(home)
    assert "later version" in factloom(*command, *[tmp_path] * ("backup" in command), expect=2).stderr
    assert digests(home) == before


def test_where_there_is_no_workspace_a_good_backup_is_not_overwritten(archive, home):
    before = archive.read_bytes()
    assert str(home) in factloom("backup", archive, expect=2).stderr
    assert archive.read_bytes() == before


def test_a_backup_is_as_private_as_its_workspace(archive):
    assert archive.stat().st_mode & 0o077 == 0
