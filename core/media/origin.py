"""What a file's own tags say of where it came from. Anyone can forge these."""

import contextlib
import html
import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from core.base.phrasing import shorten
from core.base.translation import N_
from core.media.credentials import GENERATED, read_credentials
from core.media.reading import Origin, Reading

_SEARCHED_BYTES = 4 * 1024**2
_AIGC = re.compile(r"""AIGC.{0,200}?["']Label["']\s*:\s*["']?1\b""", re.DOTALL | re.IGNORECASE)
_SETTINGS = {
    "Stable Diffusion": (r"Steps: \d", r"Sampler: \w", r"Seed: \d|CFG scale: \d"),
    "ComfyUI": (r'"class_type"|"last_node_id"', r"Sampler"),
    "InvokeAI": (r"invokeai_metadata=|sd-metadata=",),
    "an image generator": (r'"(?:positive_?)?[pP]rompt"', r'"seed"', r'"(?:sampler|steps|cfg_?scale)'),
}
_NAMES = {
    "created": (
        "DateTimeOriginal",
        "creationdate",
        "DateCreated",
        "CreateDate",
        "creation_time",
        "Creation Time",
        "date",
    ),
    "tool": ("Software", "CreatorTool", "encoder"),
    "make": ("Make", "manufacturer"),
    "model": ("Model",),
    "place": ("position", "ISO6709", "location", "City"),
}


def read_origin(path: Path, reading: Reading, trust: str) -> Origin:
    origin = read_credentials(path, reading.facts.container or "", trust)
    tags = _still_tags(path) if reading.is_still else _container_tags(path)
    xmp = html.unescape(" ".join([_packets(path), tags.get("XML:com.adobe.xmp", ""), *_raw_profiles(tags)]))
    named = {name.rpartition(".")[2].lower(): value for name, value in tags.items() if value.strip()}

    def first(field: str) -> str | None:
        found = (named.get(name.lower()) or _in_xmp(xmp, name) for name in _NAMES[field])
        return next(
            (
                shorten(each, 120)
                for each in found
                if each and not each.startswith(("0000", "1970-01-01", "1904"))
            ),
            None,
        )

    if any(
        each.lower().endswith(GENERATED)
        for each in re.findall(r"digitalsourcetype/\w+|DigitalSourceType\W+\w+", xmp, re.I)
    ):
        origin.declared_by = origin.declared_by or N_("its IPTC tag")
    elif _AIGC.search(
        f"{xmp} {' '.join(f'{name} {value}' for name, value in tags.items())}".replace("\\", "")
    ):
        origin.declared_by = origin.declared_by or N_("its AIGC label")
    if generator := _generator(tags):
        origin.declared_by, origin.tool = (
            origin.declared_by or N_("a generator's own settings"),
            origin.tool or generator,
        )
    make, model = first("make") or "", first("model") or ""
    origin.device = (model if model.lower().startswith(make.lower()) else f"{make} {model}").strip() or None
    origin.created = (created := first("created")) and re.sub(
        r"^(\d{4}):(\d\d):(\d\d) ", r"\1-\2-\3T", created
    )
    origin.tool, origin.place = origin.tool or first("tool"), _place(first("place"), xmp)
    return origin


def _still_tags(path: Path) -> dict[str, str]:
    from PIL import ExifTags

    from core.media.stills import open_still

    tags = {}
    with (
        open_still(path, path.name) as image,
        contextlib.suppress(OSError, ValueError, SyntaxError, TypeError),
    ):
        exif = image.getexif()
        # A PNG's text may also follow its pixels.
        written = image.info | getattr(image, "text", {})
        tags = {name: value for name, value in written.items() if isinstance(value, str)}
        tags |= {
            name: written[name].decode(errors="ignore")
            for name in ("comment",)
            if isinstance(written.get(name), bytes)
        }
        for number, value in {**exif, **exif.get_ifd(ExifTags.IFD.Exif)}.items():
            text = value.decode(errors="ignore") if isinstance(value, bytes) else str(value)
            tags[ExifTags.TAGS.get(number, "")] = text.replace("\0", "")
        tags["position"] = _degrees(exif.get_ifd(ExifTags.IFD.GPSInfo))
    return {str(name): value for name, value in tags.items()}


def _degrees(gps: Mapping[int, object]) -> str:
    found = []
    for side, parts in ((gps.get(1), gps.get(2)), (gps.get(3), gps.get(4))):
        if isinstance(parts, tuple):
            found.append(
                sum(float(part) / 60**place for place, part in enumerate(parts))
                * (-1 if side in ("S", "W") else 1)
            )
    return (
        "".join(f"{each:+.5f}" for each in found)
        if len(found) == 2 and all(abs(each) > 0 for each in found)
        else ""
    )


def _container_tags(path: Path) -> dict[str, str]:
    from core.media.container import open_media

    with open_media(path) as container:
        return dict(container.metadata)


def _packets(path: Path) -> str:
    """XMP is plain text wherever it lies, and lies near one end of a file."""
    with path.open("rb") as file:
        data = file.read(_SEARCHED_BYTES)
        file.seek(max(path.stat().st_size - _SEARCHED_BYTES, len(data)))
        data += file.read()
    packets = (part[:200_000].partition(b"</rdf:RDF>")[0] for part in data.split(b"<rdf:RDF", 8)[1:])
    return b" ".join(packets).decode(errors="ignore")


def _raw_profiles(tags: Mapping[str, str]) -> Iterator[str]:
    """ImageMagick writes a PNG's profiles as a name, a length and hexadecimal digits."""
    for name, value in tags.items():
        if name.lower().startswith("raw profile type"):
            with contextlib.suppress(ValueError):
                yield bytes.fromhex("".join(value.split()[2:])).decode(errors="ignore")


def _generator(tags: Mapping[str, str]) -> str | None:
    """The program whose prompt and settings are in the tags."""
    written = " ".join(f"{name}={value[:200_000]}" for name, value in tags.items()).replace("\\", "")
    return next(
        (name for name, parts in _SETTINGS.items() if all(re.search(part, written) for part in parts)), None
    )


def _in_xmp(xmp: str, name: str) -> str | None:
    found = re.search(rf"""\w:{name}(?:=["']|>)([^"'<>]+)""", xmp)
    return found[1].strip() if found else None


def _place(written: str | None, xmp: str) -> str | None:
    if position := re.match(r"([-+]\d+\.\d+)([-+]\d+\.\d+)", written or ""):
        return f"{float(position[1]):.5f}, {float(position[2]):.5f}"
    return (
        ", ".join(filter(None, (_in_xmp(xmp, f"GPS{axis}") for axis in ("Latitude", "Longitude")))) or written
    )
