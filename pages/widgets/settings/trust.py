"""The trust list for Content Credentials."""

from functools import partial
from typing import Any

from core.base.phrasing import count
from core.base.translation import _
from core.desk.trust import trust_list
from core.files.encoding import decode
from core.intake.renewal import change_trust
from core.workspace import Workspace
from pages.widgets.forms import Ask, delete_button, uploader
from pages.widgets.view import quiet, show
from pages.widgets.visit import tell


def trust_settings(workspace: Workspace) -> None:
    held = trust_list(workspace).count("BEGIN CERTIFICATE")
    show(
        quiet(
            _("The list holds {certificates}.", certificates=count(held, "certificate"))
            if held
            else _("With no list, every signer's name is unconfirmed.")
        )
    )

    def save(text: str, name: str) -> None:
        change_trust(workspace, text, name)
        tell(_("The list was saved. Signed cases are being checked again."))

    def dropped(upload: Any) -> object:
        use = partial(save, decode(upload.getvalue(), upload.name) or " ", upload.name)
        return (
            Ask(_("{name} will replace the list.", name=upload.name), _("Use this list"), use)
            if held
            else use()
        )

    uploader(_("Certificates to trust, such as the C2PA's own list (PEM)"), dropped, max_upload_size=5)
    if held:
        delete_button(
            _("Remove the list"),
            _("With no list, every signer's name is unconfirmed."),
            partial(save, "", ""),
        )
