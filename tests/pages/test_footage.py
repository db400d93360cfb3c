from playwright.sync_api import expect

from core.jobs.demo import REPORT
from tests.core.media.test_stills import poster
from tests.support import pdf_text


def test_a_link_and_a_picture_each_reach_a_pdf(dashboard, site, tmp_path):
    post = b'<meta property="og:title" content="Water report"><video src="/a.mp4"></video>'
    site.pages |= {"/post": (200, {"Content-Type": "text/html"}, post), "/a.mp4": REPORT.read_bytes()}
    poster().save(tmp_path / "poster.png")
    page = dashboard.open()
    dashboard.add(files=tmp_path / "poster.png")
    page.wait_for_url("**/case?*", timeout=240_000)
    dashboard.open()
    dashboard.add(f"{site.url}/post")
    dashboard.settle()

    for name, printed, absent in (
        ("Water report", f"{site.url}/post", "poster"),
        ("poster.png", "DELETE IT", "Pitch"),
    ):
        dashboard.open()
        page.locator("[data-pick]", has_text=name).click(timeout=240_000)
        page.wait_for_url("**/case?*")
        dashboard.settle()
        expect(page.locator("video")).to_have_count(int(name != "poster.png"))
        dashboard.section("Origin")
        expect(page.get_by_text("does not detect deepfakes")).to_be_visible()
        dashboard.open(page.url.split("/")[-1].replace("case", "report"))
        text = pdf_text(dashboard.download("PDF"))
        assert printed in text
        assert absent not in text
