"""Key frames at the size that a page needs."""

import base64
import io
from pathlib import Path

from PIL import Image


def smaller_jpeg(path: Path, side: int) -> bytes:
    with Image.open(path) as image:
        image.thumbnail((side, side))
        image.convert("RGB").save(buffer := io.BytesIO(), "JPEG", quality=85)
    return buffer.getvalue()


def data_address(jpeg: bytes) -> str:
    return f"data:image/jpeg;base64,{base64.b64encode(jpeg).decode()}"
