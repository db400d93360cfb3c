"""A real server, and a real browser on it."""

import os
import subprocess
import time
import urllib.request

from playwright.sync_api import expect

from tests.support import FACTLOOM, ROOT, free_port

expect.set_options(timeout=30_000)


class Dashboard:
    def __init__(self, page, log):
        self.page, self.log, self.port, self.process = page, log, free_port(), None
        self.url = f"http://127.0.0.1:{self.port}"
        self.requests = []
        page.on("request", lambda request: self.requests.append(request.url))

    def start(self, *options, command=FACTLOOM, cwd=ROOT):
        with self.log.open("a") as log:
            self.process = subprocess.Popen(
                [*command, "--port", str(self.port), *options],
                cwd=cwd,
                stdout=log,
                stderr=log,
                env={**os.environ, "STREAMLIT_SERVER_HEADLESS": "true"},
            )
        for _ in range(300):
            try:
                urllib.request.urlopen(f"{self.url}/_stcore/health", timeout=2).close()
                return self
            except OSError:
                assert self.process.poll() is None, self.log.read_text()
                time.sleep(0.2)
        raise AssertionError("The server did not start")

    def stop(self):
        if self.process:
            self.process.kill()
            self.process.wait()
            self.process = None

    def open(self, address=""):
        if not self.process:
            self.start()
        self.page.goto(f"{self.url}/{address}")
        expect(self.page.locator(".brand")).to_be_visible()
        self.settle()
        return self.page

    def settle(self):
        """Waits until the page's script has run to its end, without an exception."""
        for _ in range(2):
            self.page.wait_for_timeout(350)
            expect(self.page.locator('[data-test-script-state="notRunning"]')).to_be_attached(timeout=90_000)
        assert self.page.get_by_test_id("stException").all_inner_texts() == []

    def press(self, name):
        self.page.get_by_role("button", name=name).first.click()
        self.settle()

    def section(self, name):
        self.page.get_by_test_id("stButtonGroup").get_by_text(name, exact=True).first.click()
        self.settle()

    def choose(self, label, option):
        self.page.get_by_role("combobox", name=label).first.click()
        self.page.get_by_role("option", name=option).first.click()
        self.settle()

    def download(self, name):
        with self.page.expect_download(timeout=60_000) as started:
            self.page.get_by_role("button", name=name).first.click()
        return started.value.path()
