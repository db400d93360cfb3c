import pytest
from playwright.sync_api import expect

from pages.widgets.frame import PAGES


@pytest.mark.parametrize("contents", ["workspace", "sample"])
def test_every_page_opens_on_a_server_that_has_not_run_the_first(request, dashboard, contents):
    request.getfixturevalue(contents)
    for title, path in reversed(PAGES.items()):
        page = dashboard.open(path.removeprefix("pages/").removesuffix("app.py").removesuffix(".py"))
        assert page.title() == f"{title} · Factloom"
        assert page.locator(".notice.error").all_inner_texts() == []
        offers_sample = page.get_by_role("button", name="Load the synthetic sample")
        expect(offers_sample, title).to_have_count(int(contents == "workspace" and title != "Settings"))
    assert "Traceback" not in dashboard.log.read_text()
