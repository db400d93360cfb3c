import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.pages.dashboard import Dashboard
from tests.support import require

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="package")
def browser():
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    require(path, "Chromium is not on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture
def dashboard(browser, tmp_path):
    context = browser.new_context(viewport={"width": 1440, "height": 1000})
    running = Dashboard(context.new_page(), tmp_path / "server.log")
    yield running
    running.stop()
    context.close()
