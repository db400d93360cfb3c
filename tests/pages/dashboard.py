"""A real server, and a real browser on it."""

import os
import subprocess
import time
import urllib.request

from playwright.sync_api import TimeoutError as TookTooLong
from playwright.sync_api import expect

from tests.support import FACTLOOM, ROOT, free_port

expect.set_options(timeout=30_000)

WATCH = """() => {
  window.changedAt = performance.now();
  window.watcher ??= new MutationObserver(() => (window.changedAt = performance.now()));
  const attributeFilter = ["data-test-script-state"];
  window.watcher.observe(document.body, { childList: true, subtree: true, attributeFilter });
}"""
# Streamlit shows a skeleton while it fetches an element's code, which can outlast the script.
SETTLED = """() => document.querySelector('[data-test-script-state="notRunning"]')
  && !document.querySelector('[data-testid="stSkeleton"], [data-stale="true"]')
  && performance.now() - (window.changedAt ?? 0) > 450"""

STATE = """() => ({
  script: document.querySelector("[data-test-script-state]")?.dataset.testScriptState,
  skeletons: document.querySelectorAll('[data-testid="stSkeleton"]').length,
  stale: document.querySelectorAll('[data-stale="true"]').length,
  stillForMs: Math.round(performance.now() - window.changedAt),
  text: document.body.innerText.slice(0, 600),
})"""


class Dashboard:
    def __init__(self, page, log):
        self.page, self.log, self.port, self.process = page, log, free_port(), None
        self.url = f"http://127.0.0.1:{self.port}"
        self.requests, self.errors = [], []
        page.on("pageerror", lambda error: self.errors.append(error.stack or error.message))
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

    def colleague(self, **options):
        """Another browser on the same server."""
        context = self.page.context.browser.new_context(viewport=self.page.viewport_size, **options)
        other = Dashboard(context.new_page(), self.log)
        other.url, other.process = self.url, self.process
        return other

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
        """Waits until the page's script has run to its end without an exception, and the browser has drawn it all."""
        self.page.wait_for_timeout(200)  # for the click to reach the server
        self.page.evaluate(WATCH)
        try:
            self.page.wait_for_function(SETTLED, timeout=90_000, polling=50)
        except TookTooLong:
            state = self.page.evaluate(STATE)
            raise AssertionError(f"Never settled: {state}\n{self.errors}\n{self.log.read_text()}") from None
        assert self.page.get_by_test_id("stException").all_inner_texts() == []

    def press(self, name):
        self.page.get_by_role("button", name=name).first.click()
        self.settle()

    def section(self, name):
        rows = self.page.locator(".st-key-subpages, [data-testid=stButtonGroup]")
        rows.get_by_text(name, exact=True).last.click()
        self.settle()

    def sections(self):
        """A case's, apart from the tree and the report."""
        return self.page.locator('.st-key-subpages a[href^="case?"]').all_inner_texts()

    def correct(self, line, text):
        self.page.locator(".line", has_text=line).click()
        self.press("Correct")
        self.page.get_by_role("textbox", name="The line").fill(text)

    def choose(self, label, option):
        self.page.get_by_role("combobox", name=label).first.click()
        self.page.get_by_role("option", name=option).first.click()
        self.settle()

    def download(self, name):
        with self.page.expect_download(timeout=60_000) as started:
            self.page.get_by_role("button", name=name).first.click()
        return started.value.path()

    def add(self, words="", files=None):
        """Through the first page's box."""
        box = self.page.get_by_test_id("stChatInput")
        if files:
            box.locator("input[type=file]").set_input_files(files)
        box.get_by_role("textbox").fill(words)
        self.page.get_by_test_id("stChatInputSubmitButton").click()
