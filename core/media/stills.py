"""A picture as a case."""

import itertools
import warnings
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from PIL import Image, ImageChops, ImageOps

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.timed_text import ScreenText
from core.base.translation import N_
from core.copies.prints import PICTURE_FILE
from core.files.encoding import checked_size
from core.media.reading import THUMBNAIL_FILE, FileFacts, Picture, Reading, key_frame_file
from core.media.request import MAX_IMAGE_BYTES, Request

MAX_PIXELS = 120_000_000
_KEPT_SIDE, _KEPT_WIDTH, _LONGEST_JPEG = 4096, 1080, 65_000
_MOST_SLIDES, _MOST_FRAMES, _SLIDE_S = 20, 3000, 0.5
SLIDES_LEFT = N_("The animation was read only as far as its first {number} different frames.")
_FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "AVIF", "HEIF")


def is_still(path: Path) -> bool:
    with path.open("rb") as file:
        head = file.read(12)
    is_heif = head[4:] in (
        b"ftypheic",
        b"ftypheix",
        b"ftypmif1",
        b"ftypheim",
        b"ftypheis",
        b"ftypavif",
        b"ftypavis",
    )
    return head.startswith((b"\xff\xd8\xff", b"\x89PNG", b"GIF8")) or head[8:] == b"WEBP" or is_heif


def open_still(path: Path, name: str) -> Image.Image:
    """Reads the header alone."""
    import pillow_heif

    checked_size(path, MAX_IMAGE_BYTES, name)
    pillow_heif.register_heif_opener()
    Image.MAX_IMAGE_PIXELS = MAX_PIXELS // 2  # Pillow refuses from twice this, in a header or in a frame
    try:
        with warnings.catch_warnings(action="ignore"):
            return Image.open(path, formats=_FORMATS)
    except Image.DecompressionBombError:
        raise FactloomError(
            "{name} has more than the limit of 120 million pixels; save it smaller.", name=name
        ) from None
    except (OSError, ValueError, SyntaxError, RuntimeError) as error:
        raise _damaged(name) from error


def read_still(request: Request, threads: int) -> Reading:
    """Writes it upright and without its metadata, as the case's key frame. An animation has one for each slide."""
    from core.media import fingerprint
    from core.media.still_text import text_of_still

    folder = Path(request.folder)
    with open_still(Path(request.path), request.name) as source, warnings.catch_warnings(action="ignore"):
        container, size = (source.format or "").lower().replace("mpo", "jpeg"), source.size
        try:
            slides = dict(itertools.islice(_slides(source), _MOST_SLIDES + 1))
        except (
            OSError,
            ValueError,
            SyntaxError,
            EOFError,
            RuntimeError,
            Image.DecompressionBombError,
        ) as error:
            raise _damaged(request.name) from error
    first = slides[0]
    width, height = sorted(size, reverse=first.width > first.height)
    reading = Reading(facts=FileFacts(container=container, width=width, height=height), is_still=True)
    np.save(folder / PICTURE_FILE, fingerprint.of_still(np.asarray(first.convert("L"))))
    if request.part != "all":
        return reading
    if len(slides) > _MOST_SLIDES:
        slides.popitem()
        reading.unread.append(Message(SLIDES_LEFT, number=_MOST_SLIDES))
    (thumbnail := first.crop((0, 0, first.width, min(first.height, 3 * first.width)))).thumbnail((240, 240))
    thumbnail.save(folder / THUMBNAIL_FILE)
    texts: dict[str, ScreenText] = {}
    unread_s = []
    for index, (time_s, image) in enumerate(slides.items()):
        image.save(folder / key_frame_file(index), quality=92)
        found, has_unread = text_of_still(np.ascontiguousarray(np.asarray(image)[:, :, ::-1]), threads)
        texts |= {
            text: ScreenText(start_s=time_s, end_s=time_s, text=text) for text in found if text not in texts
        }
        if has_unread:
            unread_s.append(time_s)
    reading.picture = Picture(
        cuts_s=[],
        key_frames_s=list(slides),
        screen_texts=list(texts.values()),
        unread_text_s=unread_s,
        face_samples=0,
        faces=[],
        crops_s=[],
    )
    return reading


def _slides(source: Image.Image) -> Iterator[tuple[float, Image.Image]]:
    """The first frame, and each later one that differs and stays a while, with its time."""
    yield 0, (shown := _upright(source))
    is_animation = source.format in ("GIF", "PNG", "WEBP", "AVIF")
    now_s, shown_s = source.info.get("duration", 0) / 1000, 0.0
    for index in range(1, min(getattr(source, "n_frames", 1), _MOST_FRAMES) if is_animation else 1):
        source.seek(index)
        source.load()
        stays_s = source.info.get("duration", 0) / 1000 or 0.1
        if stays_s >= _SLIDE_S or now_s - shown_s >= 2 * _SLIDE_S:
            frame = _upright(source)
            if (np.asarray(ImageChops.difference(frame, shown).convert("L")) > 40).mean() > 0.002:
                yield (shown_s := now_s), (shown := frame)
        now_s += stays_s


def _upright(source: Image.Image) -> Image.Image:
    """A long screenshot keeps its width, or its print would be lost."""
    scale = min(
        max(_KEPT_SIDE / max(source.size), _KEPT_WIDTH / min(source.size)), _LONGEST_JPEG / max(source.size)
    )
    side = round(max(source.size) * scale)
    source.draft("RGB", (side, side))
    image = ImageOps.exif_transpose(source)
    if image.mode.startswith("I"):  # 16 bits would be clipped to white
        image = Image.fromarray((np.asarray(image) >> 8).astype(np.uint8))
    image = image.convert("RGBA" if image.has_transparency_data else "RGB")
    image.thumbnail((side, side))
    if image.mode == "RGB":
        return image
    plain = Image.new("RGB", image.size, _backdrop(image))
    plain.paste(image, mask=image)
    return plain


def _backdrop(image: Image.Image) -> str:
    """One against which both light and dark letters show."""
    greys = np.asarray(image.convert("L"))[np.asarray(image.getchannel("A")) > 127]
    has_light, has_dark = (len(greys) and share.mean() > 0.03 for share in (greys > 190, greys < 90))
    return "grey" if has_light and has_dark else "black" if has_light else "white"


def _damaged(name: str) -> FactloomError:
    return FactloomError("{name} is a damaged or cut-short picture; download or save it again.", name=name)
