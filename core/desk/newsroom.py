"""The newsroom's name, address and logo, for its reports."""

import base64
import io
from dataclasses import asdict, dataclass, replace

from core.base.errors import FactloomError
from core.base.translation import ENGLISH, LANGUAGES
from core.case import Case
from core.factchecks.factcheck import UNNAMED_DESK
from core.web.guard import is_address, web_address
from core.workspace import Workspace, settings

_LOGO_SIZE = (900, 360)
_MAX_LOGO_PIXELS = 40_000_000


@dataclass(frozen=True)
class Desk:
    name: str = ""
    url: str = ""
    logo_base64: str = ""
    language: str = ""
    """Of its reports. Empty follows each case."""
    searxng: str = ""
    """The address of its own search server."""

    def language_for(self, case: Case) -> str:
        return self.language or (case.language if case.language in LANGUAGES else None) or ENGLISH

    @property
    def title(self) -> str:
        return self.name or UNNAMED_DESK

    @property
    def website(self) -> str:
        """Empty too where an older workspace holds something that is no address."""
        return self.url if is_address(self.url) else ""

    @property
    def logo(self) -> bytes | None:
        return base64.b64decode(self.logo_base64) or None

    def with_logo(self, data: bytes, name: str) -> "Desk":
        """Drawn again as a small PNG, so that only pixels are kept."""
        from PIL import Image

        png = io.BytesIO()
        try:
            image = Image.open(io.BytesIO(data), formats=["PNG", "JPEG", "WEBP"])
            if image.width * image.height > _MAX_LOGO_PIXELS:
                raise ValueError(name)
            image.thumbnail(_LOGO_SIZE)
            image.convert("RGBA").save(png, "PNG")
        except (OSError, ValueError, Image.DecompressionBombError) as error:
            raise FactloomError(
                "{name} is not a usable image; use a PNG or JPEG of ordinary size.", name=name
            ) from error
        return replace(self, logo_base64=base64.b64encode(png.getvalue()).decode())


def load_desk(workspace: Workspace) -> Desk:
    return Desk(**settings.get(workspace, "desk", {}))


def save_desk(workspace: Workspace, desk: Desk) -> None:
    if desk.url and desk.url != load_desk(workspace).url:
        desk = replace(desk, url=web_address(desk.url))
    settings.put(workspace, "desk", asdict(desk))
