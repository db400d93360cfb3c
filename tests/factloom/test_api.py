import doctest
import subprocess
import sys

import numpy as np
import pytest

import factloom
from core.jobs.demo import HOAX
from core.workspace import cases
from factloom import api
from tests import support
from tests.core.texts import SOBER


def test_importing_loads_nothing_heavy():
    script = "import sys, factloom; print(sorted({'numpy', 'streamlit', 'sqlite3'} & sys.modules.keys()))"
    assert subprocess.check_output([sys.executable, "-c", script], cwd=support.ROOT).strip() == b"[]"


def test_the_documented_example_holds_and_stores_nothing(home):
    result = doctest.testmod(api)
    assert result.attempted and not result.failed
    assert not home.exists()


def test_what_was_not_measured_has_no_value():
    scores = factloom.evaluate(factloom.load_model(), {"same_video": [1, None, np.nan]})["suspicion"]
    assert np.isnan(scores).tolist() == [False, True, True]


@pytest.mark.parametrize(
    "measures",
    [{"same_video": [1, 0], "same_claim": [1, 0, 1]}, {"same_video": ["yes"]}],
    ids=["ragged", "words"],
)
def test_unusable_measures_are_refused_by_name(measures):
    with pytest.raises(factloom.FactloomError, match="values of same_"):
        factloom.evaluate(factloom.load_model(), measures)


def test_analyse_returns_what_the_command_prints(sample):
    (printed,) = support.json_lines(support.factloom("analyse", HOAX, "--json"))
    assert factloom.analyse(str(HOAX)) == printed


def test_analyse_stores_a_case_and_takes_a_model(workspace, tmp_path):
    (tmp_path / "talk.txt").write_text(SOBER)
    case = factloom.analyse(tmp_path / "talk.txt", factloom.load_model("behavioural"), caption="Read this")
    assert "behavioural" in case["model"]
    assert cases.load(workspace, case["id"]).content.caption == "Read this"


@pytest.mark.parametrize("function", [factloom.analyse, factloom.load_model])
def test_something_absent_is_refused_by_name(function):
    with pytest.raises(factloom.FactloomError, match="nowhere"):
        function("nowhere")


@pytest.mark.parametrize("order", ["core, reports, factloom", "factloom, core, reports"])
def test_a_script_may_have_modules_named_like_ours(tmp_path, order):
    for name in ("core", "reports"):
        (tmp_path / f"{name}.py").write_text(f"OWNER = 'the script\\'s {name}'")
    (tmp_path / "talk.txt").write_text(SOBER)
    (tmp_path / "script.py").write_text(
        f"import {order}\n"
        "print(core.OWNER, reports.OWNER, factloom.analyse('talk.txt')['kind'])\n"
        "try:\n    factloom.analyse('nowhere')\nexcept factloom.FactloomError:\n    print('refused')\n"
    )
    printed = subprocess.check_output([sys.executable, "script.py"], cwd=tmp_path, text=True)
    assert printed.splitlines() == ["the script's core the script's reports text", "refused"]
