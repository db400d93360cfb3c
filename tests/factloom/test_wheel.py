import os
import subprocess
import sys
import venv
import zipfile
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.pages import conftest
from tests.support import ROOT, pdf_text

browser = pytest.fixture(conftest.browser.__wrapped__)  # closed again before the pages' tests open theirs
dashboard = conftest.dashboard


def run(*command, cwd):
    result = subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8", timeout=600)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def test_the_wheel_runs_the_sample_a_pdf_and_the_dashboard_without_the_checkout(
    dashboard, tmp_path, monkeypatch
):
    monkeypatch.delenv("PYTHONPATH", raising=False)
    run(sys.executable, "-m", "build", "--wheel", "--outdir", tmp_path, cwd=ROOT)
    (wheel,) = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        assert {name.split("/")[0] for name in archive.namelist() if ".dist-info/" not in name} == {
            "factloom"
        }

    venv.create(tmp_path / "env", symlinks=os.name != "nt")
    python, factloom = (tmp_path / "env" / "bin" / name for name in ("python", "factloom"))
    run(
        sys.executable,
        "-m",
        "pip",
        "--python",
        python,
        "install",
        "--no-deps",
        "--no-compile",
        wheel,
        cwd=tmp_path,
    )
    # Borrows the dependencies, but not the .pth file beside them that points at the checkout.
    (site,) = tmp_path.glob("env/lib/*/site-packages")
    (site / "borrowed.pth").write_text("\n".join(path for path in sys.path if path.endswith("-packages")))
    script = "import sys, factloom, core, reports; print(core.__file__, *sys.path, sep='\\n')"
    core, *search_path = map(Path, run(python, "-P", "-c", script, cwd=tmp_path).splitlines())
    assert core.is_relative_to(site) and ROOT not in search_path

    names = "[n for n in ('app', 'api', 'cli', 'commands', 'pages') if importlib.util.find_spec(n)]"
    assert run(python, "-P", "-c", f"import factloom, importlib.util; print({names})", cwd=tmp_path) == "[]\n"

    case = run(factloom, "demo", cwd=tmp_path).split()[0]
    run(factloom, "report", case, "--pdf", "report.pdf", cwd=tmp_path)
    assert "Very high suspicion" in pdf_text(tmp_path / "report.pdf")

    page = dashboard.start(command=[factloom], cwd=tmp_path).open(f"case?id={case}")
    expect(page.get_by_text("Very high suspicion").first).to_be_visible()
    button = page.get_by_role("button", name="Download the PDF report")
    expect(button).to_have_css("background-color", "rgb(31, 86, 115)")  # the wheel's own settings are read
    assert [
        url for url in dashboard.requests if not url.startswith((f"{dashboard.url}/", "data:", "blob:"))
    ] == []
