import os
import shutil

import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings

from core.base import translation
from core.workspace import Workspace
from tests import pseudo_language
from tests.llm_server import LlmServer
from tests.site_server import Site
from tests.support import ROOT, factloom

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=60,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


SLOW = ("tests/pages/", "tests/test_desk_sequences", "tests/factloom/", "tests/core/media/", "tests/reports/")


def pytest_collection_modifyitems(items):
    """The slow files go first, so that no worker is left with several of them at the end."""
    items.sort(
        key=lambda item: next((at for at, each in enumerate(SLOW) if item.nodeid.startswith(each)), len(SLOW))
    )


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Every test has a workspace folder of its own, and no endpoint. Downloaded models are shared."""
    monkeypatch.setenv("FACTLOOM_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("DEEPFACE_HOME", str(tmp_path / "deepface"))
    for name in [
        name
        for name in os.environ
        if name.startswith(("OPENAI_", "FACTLOOM_LLM", "FACTLOOM_GOOGLE", "FACTLOOM_ALLOW"))
    ]:
        monkeypatch.delenv(name)
    return tmp_path / "home"


@pytest.fixture
def workspace(home):
    return Workspace(home)


@pytest.fixture(scope="session")
def shared():
    if not (ROOT.parent / "shared" / "data").is_dir():
        pytest.skip("the public data in ../shared is not here")
    return ROOT.parent / "shared"


@pytest.fixture(scope="session")
def sample_original(tmp_path_factory):
    """Built once for all of a run's workers."""
    own = tmp_path_factory.getbasetemp()
    folder = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "sample"
    with FileLock(folder.with_suffix(".lock")):
        if not (folder / "built").exists():
            factloom("demo", env={"FACTLOOM_HOME": str(folder / "home"), "DEEPFACE_HOME": str(folder)})
            (folder / "built").touch()
    return folder / "home"


@pytest.fixture
def sample(sample_original, home):
    """The test's workspace, filled with a copy of the sample."""
    shutil.copytree(sample_original, home, dirs_exist_ok=True)
    return Workspace(home)


@pytest.fixture
def llm():
    with LlmServer() as server:
        yield server


@pytest.fixture
def site(monkeypatch):
    monkeypatch.setenv("FACTLOOM_ALLOW_PRIVATE_LINKS", "1")
    with Site() as server:
        yield server


@pytest.fixture(scope="session")
def pseudo_catalogue(tmp_path_factory):
    return pseudo_language.write_catalogue(tmp_path_factory.mktemp("catalogues"))


@pytest.fixture
def in_pseudo_language(pseudo_catalogue, monkeypatch):
    """For this process, and for any server that it starts."""
    monkeypatch.setenv("FACTLOOM_CATALOGUES", str(pseudo_catalogue.parent))
    monkeypatch.setitem(translation._FILES, pseudo_language.CODE, pseudo_catalogue)
    with translation.writing_in(pseudo_language.CODE):
        yield
