"""A cookies file, for posts behind a login."""

from functools import partial

from core.base.translation import _
from core.web import cookies
from pages.widgets.forms import Ask, button, uploader
from pages.widgets.view import quiet, show


def cookie_settings() -> None:
    uploader(
        _("A cookies.txt from your browser"),
        lambda upload: cookies.hold(upload.getvalue().decode(errors="replace"), upload.name),
        max_upload_size=1,
    )
    if cookies.are_held():
        question = _("Posts behind a login cannot be fetched until somebody gives the file again.")
        button(_("Forget the cookies"), partial(Ask, question, _("Forget"), cookies.forget))
    show(
        quiet(
            _(
                "They are held in memory until the dashboard stops, and are used for everyone's links. "
                "They are never stored in the workspace or a backup. Use an account that you keep for research."
            )
        )
    )
