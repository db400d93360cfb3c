import importlib

import pytest

from tests.support import ROOT

FOLDERS = (ROOT / "benchmarks", ROOT / "scripts")
IN_ANOTHER_ENVIRONMENT = {"benchmarks.plain_pipeline", "scripts.make_sample_videos"}
SCRIPTS = [f"{each.name}.{path.stem}" for each in FOLDERS for path in each.glob("*.py")]


@pytest.mark.parametrize("name", sorted(set(SCRIPTS) - IN_ANOTHER_ENVIRONMENT))
def test_what_a_script_imports_still_exists(name):
    assert importlib.import_module(name).__doc__
