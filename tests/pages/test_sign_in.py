from playwright.sync_api import expect

from tests.core.texts import HOAX, add_text
from tests.oidc_provider import OidcProvider, write_secrets
from tests.support import ROOT

PAGES = ["", *sorted(path.stem for path in (ROOT / "pages").glob("[a-z]*.py"))]


def test_only_a_listed_address_gets_past_any_page(workspace, dashboard, tmp_path):
    case, page = add_text(workspace, HOAX, "private.txt"), dashboard.page

    def is_stopped(name, by):
        page.goto(f"{dashboard.url}/{name}?id={case.id}")
        expect(page.get_by_text(by)).to_be_visible()
        expect(page.locator('[data-test-script-state="notRunning"]')).to_be_attached()
        return not page.locator(".brand").count() and "private.txt" not in page.content()

    with OidcProvider() as provider:
        write_secrets(
            tmp_path,
            redirect_uri=f"{dashboard.url}/oauth2callback",
            server_metadata_url=f"{provider.address}/metadata",
        )
        dashboard.start(cwd=tmp_path)
        assert [name for name in PAGES if not is_stopped(name, "cases are private")] == []

        provider.email = "bob@desk.invalid"
        page.get_by_role("button", name="Sign in").click()
        expect(page.get_by_role("alert")).to_contain_text("bob@desk.invalid is not on this desk's list")
        assert is_stopped("case", "is not on this desk's list")
        page.get_by_role("button", name="Sign out").click()

        provider.email = "ana@desk.invalid"
        page.get_by_role("button", name="Sign in").click()
        expect(page.get_by_text("private.txt")).to_be_visible()
        expect(dashboard.open(f"case?id={case.id}").get_by_text("zanzibarite").first).to_be_visible()
        with page.expect_download() as started:
            page.get_by_role("button", name="Download the PDF report").click()
        assert page.request.get(started.value.url).ok

        page.get_by_role("button", name="Sign out").click()
        expect(page.get_by_text("cases are private")).to_be_visible()
        assert is_stopped("case", "cases are private")
        assert page.request.get(started.value.url).status == 403
