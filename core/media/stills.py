"""A picture as a case."""

import warnings
from pathlib import Path

import numpy as np
from PIL import Image, ImageOps

from core.base.errors import FactloomError
from core.copies.prints import PICTURE_FILE
from core.files.encoding import checked_size
from core.media.reading import THUMBNAIL_FILE, FileFacts, Picture, Reading, key_frame_file
from core.media.request import MAX_IMAGE_BYTES, Request

MAX_PIXELS = 120_000_000
_KEPT_SIDE = 4096
_FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "HEIF")


def is_still(path: Path) -> bool:
    with path.open("rb") as file:
        head = file.read(12)
    is_heif = head[4:] in (b"ftypheic", b"ftypheix", b"ftypmif1", b"ftypheim", b"ftypheis")
    return head.startswith((b"\xff\xd8\xff", b"\x89PNG", b"GIF8")) or head[8:] == b"WEBP" or is_heif


def open_still(path: Path, name: str) -> Image.Image:
    """Reads the header alone."""
    import pi_heif

    checked_size(path, MAX_IMAGE_BYTES, name)
    pi_heif.register_heif_opener()
    Image.MAX_IMAGE_PIXELS = MAX_PIXELS // 2  # Pillow refuses from twice this, in a header or in a frame
    try:
        with warnings.catch_warnings(action="ignore"):
            return Image.open(path, formats=_FORMATS)
    except Image.DecompressionBombError:
        raise FactloomError(
            f"{name} has more than the limit of 120 million pixels; save it smaller."
        ) from None
    except (OSError, ValueError, SyntaxError, RuntimeError) as error:
        raise _damaged(name) from error


def read_still(request: Request, threads: int) -> Reading:
    """Writes it upright and without its metadata, as the case's one key frame."""
    from core.media import fingerprint
    from core.media.screen_text import text_of_still

    folder = Path(request.folder)
    with open_still(Path(request.path), request.name) as source, warnings.catch_warnings(action="ignore"):
        container, size = (source.format or "").lower().replace("mpo", "jpeg"), source.size
        try:
            image = _upright(source)
        except (
            OSError,
            ValueError,
            SyntaxError,
            EOFError,
            RuntimeError,
            Image.DecompressionBombError,
        ) as error:
            raise _damaged(request.name) from error
    width, height = sorted(size, reverse=image.width > image.height)
    reading = Reading(facts=FileFacts(container=container, width=width, height=height), is_still=True)
    np.save(folder / PICTURE_FILE, fingerprint.of_still(np.asarray(image.convert("L"))))
    if request.part == "all":
        image.save(folder / key_frame_file(0), quality=92)
        (thumbnail := image.copy()).thumbnail((240, 240))
        thumbnail.save(folder / THUMBNAIL_FILE)
        texts, has_unread = text_of_still(np.ascontiguousarray(np.asarray(image)[:, :, ::-1]), threads)
        reading.picture = Picture(
            cuts_s=[],
            key_frames_s=[0],
            screen_texts=texts,
            unread_text_s=[0] * has_unread,
            face_samples=0,
            faces=[],
            crops_s=[],
        )
    return reading


def _upright(source: Image.Image) -> Image.Image:
    source.draft("RGB", (_KEPT_SIDE, _KEPT_SIDE))
    image = ImageOps.exif_transpose(source)
    if image.mode.startswith("I"):  # 16 bits would be clipped to white
        image = Image.fromarray((np.asarray(image) >> 8).astype(np.uint8))
    image = image.convert("RGBA" if image.has_transparency_data else "RGB")
    image.thumbnail((_KEPT_SIDE, _KEPT_SIDE))
    plain = Image.new("RGB", image.size, "white")
    plain.paste(image, mask=image if image.mode == "RGBA" else None)
    return plain


def _damaged(name: str) -> FactloomError:
    return FactloomError(f"{name} is a damaged or cut-short picture; download or save it again.")
