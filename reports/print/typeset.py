"""Runs Typst. Users' text reaches it as JSON data, never as markup."""

import json
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import typst

from core.base.translation import language


def typeset(
    template: str, data: dict[str, Any], images: Mapping[str, bytes | None], fonts: Any, **options: Any
) -> bytes:
    present = {name: image for name, image in images.items() if image}
    files = present | {
        "data.json": json.dumps(data | {"images": list(present), "language": language()}).encode(),
        **{
            name: Path(__file__).with_name(name).read_bytes()
            for name in (template, "common.typ", "markdown.typ")
        },
    }
    with tempfile.TemporaryDirectory() as folder:
        for name, content in files.items():
            Path(folder, name).write_bytes(content)
        return typst.compile(str(Path(folder, template)), root=folder, font_paths=fonts, **options)
