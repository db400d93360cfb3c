"""Makes the manual's pictures from the synthetic sample. Needs Chromium: python -m scripts.make_pictures"""

import http.server
import os
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from core.jobs.demo import HOAX

DOCS = Path(__file__).resolve().parents[1] / "docs"
_PORT, _PAUSE_MS = 8599, 2500
_PAGES = {
    "/post": b'<meta property="og:title" content="Synthetic post on tap water"><video src="/a.mp4"></video>',
    "/a.mp4": HOAX.read_bytes(),
    "/report": b"""<meta property="og:site_name" content="Synthetic Waterworks"><title>Monthly water report</title>
    <p>Samples taken at every phase of the moon showed no change in the tap water, which met every standard.</p>""",
}


class _Site(http.server.BaseHTTPRequestHandler):
    def do_GET(self) -> None:
        self.send_response(200 if self.path in _PAGES else 404)
        self.end_headers()
        self.wfile.write(_PAGES.get(self.path, b""))


def _walk(page: Page, site: str) -> None:
    def press(name: str) -> None:
        page.get_by_role("button", name=name).first.click()
        page.wait_for_timeout(_PAUSE_MS)

    def picture(name: str) -> None:
        page.wait_for_timeout(_PAUSE_MS)
        page.screenshot(path=DOCS / f"{name}.png")

    page.goto(f"http://127.0.0.1:{_PORT}")
    page.get_by_role("textbox", name="Paste a link").fill(f"{site}/post")
    page.locator(".story").first.wait_for()
    picture("first-page")
    page.get_by_role("textbox", name="Paste a link").press("Enter")
    page.locator(".claim", has_text="Possibly checked").first.click()
    page.locator(".claim.chosen", has_text="Possibly checked").first.wait_for()
    page.get_by_role("textbox", name="A source's address").fill(f"{site}/report")
    picture("case")
    press("Keep this source")
    press("Quote against")
    page.get_by_role("radiogroup", name="Your verdict").get_by_text("Fake").click()
    page.get_by_role("textbox", name="Explanation").fill(
        "The waterworks found no change at any phase of the moon [1]."
    )
    page.get_by_role("textbox", name="Your name").first.fill("Sample analyst")
    picture("evidence")
    press("Record the verdict")
    page.get_by_role("link", name="Report", exact=True).click()
    page.get_by_role("button", name="Download the card").wait_for()
    picture("report")
    page.get_by_role("link", name="Studio").click()
    page.locator('g[data-pick="overclaiming"]').click()
    picture("rules")


def main() -> None:
    site = http.server.ThreadingHTTPServer(("127.0.0.1", 0), _Site)
    threading.Thread(target=site.serve_forever, daemon=True).start()
    with tempfile.TemporaryDirectory() as home, sync_playwright() as playwright:
        settings = {
            "FACTLOOM_HOME": home,
            "FACTLOOM_ALLOW_PRIVATE_LINKS": "1",
            "STREAMLIT_SERVER_HEADLESS": "true",
        }
        command, environment = [sys.executable, "-m", "factloom"], os.environ | settings
        subprocess.run([*command, "demo"], env=environment, check=True)
        with subprocess.Popen([*command, "--port", str(_PORT)], env=environment) as server:
            try:
                time.sleep(8)
                browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
                page = browser.new_page(viewport={"width": 1280, "height": 960})
                page.set_default_timeout(120_000)
                _walk(page, f"http://127.0.0.1:{site.server_port}")
            finally:
                server.kill()


if __name__ == "__main__":
    main()
