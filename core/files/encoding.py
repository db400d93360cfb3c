"""Bytes to text, whatever editor saved them."""

import codecs
import re
import sys
import unicodedata
from pathlib import Path

from core.base.errors import FactloomError

MEGABYTE = 1024**2
MAX_TABLE_BYTES = 500 * MEGABYTE

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE_BYTES = 200_000
_ENOUGH_TO_DETECT, _TIE = 200, 0.95
_WESTERN, _OTHER_LATIN = ("cp1252", "mac-roman", "cp850"), ("cp1250", "cp1254", "cp1257")
_OTHER_ALPHABETS = ("cp1251", "koi8-r", "cp866", "cp1253", "cp1255", "cp1256", "cp874")
_CODE_PAGES = (
    *_WESTERN,
    *_OTHER_LATIN,
    *_OTHER_ALPHABETS,
    "gb18030",
    "cp950",
    "cp932",
    "euc_jis_2004",
    "cp949",
)
_CONTROLS = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")


def checked_size(path: Path, limit_bytes: int, name: str = "") -> int:
    """The size of a file that exists, is not empty and is within the limit."""
    name = name or path.name
    if not path.is_file():
        raise FactloomError("{name} is not a file that exists; check the path.", name=name)
    size = path.stat().st_size
    if size == 0:
        raise FactloomError("{name} is empty; save or download it again.", name=name)
    if size > limit_bytes:
        megabytes = limit_bytes // MEGABYTE
        limit = f"{megabytes // 1024} GB" if megabytes >= 1024 else f"{megabytes} MB"
        raise FactloomError(
            "{name} is larger than the limit of {limit}; split it or use a smaller file.",
            name=name,
            limit=limit,
        )
    return size


def too_deep(name: str) -> FactloomError:
    """For JSON on which the parser runs out of stack."""
    return FactloomError(
        "{name} is nested deeper than the limit of about {limit:,} levels, as no export is; use the original file.",
        name=name,
        limit=sys.getrecursionlimit(),
    )


def read_text(path: Path, limit_bytes: int = MAX_TABLE_BYTES, name: str = "") -> str:
    checked_size(path, limit_bytes, name)
    return decode(path.read_bytes(), name or path.name)


def decode(data: bytes, name: str, strict: bool = False) -> str:
    """Text with plain line ends, composed accents and no byte-order marks.

    A damaged byte shows as “�”, or is refused where `strict`, as in a table, whose cells must match others.
    """
    encoding = _encoding(data, name)
    text = data.decode(encoding, errors="replace")
    sample = text[:_SAMPLE_BYTES].rstrip("\x00")
    if len(_CONTROLS.findall(sample)) > len(sample) / 50:
        raise FactloomError(
            "{name} is not a text file; save it as plain text (UTF-8) and try again.", name=name
        )
    if strict and "\ufffd" in text:
        try:
            data.decode(encoding)
        except UnicodeDecodeError:
            line = text.count("\n", 0, text.index("\ufffd")) + 1
            raise FactloomError(
                "{name} has a byte in line {line} that does not fit its encoding; "
                "retype that line and save it as UTF-8.",
                name=name,
                line=line,
            ) from None
    text = text.replace("\ufeff", "").replace("\x00", "").rstrip("\x1a")
    text = text if text.isascii() else unicodedata.normalize("NFC", text)
    return re.sub(r"\r+\n|\r", "\n", text) if "\r" in text else text


def is_pdf(head: bytes) -> bool:
    """Readers allow some bytes before its mark, such as a server's warning."""
    return bool(re.search(rb"%PDF-\d\.\d\s*[\r\n%]", head[:1024]))


def is_utf8(data: bytes) -> bool:
    """A few damaged bytes, as where a file was cut short, do not make it another encoding."""
    lenient = data.decode("utf-8", errors="replace")
    damaged = lenient.count("\ufffd") - data.count("\ufffd".encode())
    return not damaged or damaged < (len(lenient) - len(lenient.encode("ascii", errors="ignore"))) / 2.5


def _encoding(data: bytes, name: str) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:4000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 10 and min(even, odd) < max(even, odd) / 5:
        return "utf-16-le" if odd > even else "utf-16-be"
    if is_utf8(data):
        return "utf-8"
    return _legacy_encoding(b"\n".join(re.findall(rb"[^\n]*[\x80-\xff][^\n]*", data[: 20 * MEGABYTE])), name)


def _legacy_encoding(lines: bytes, name: str) -> str:
    import chardet

    sample = lines[:_SAMPLE_BYTES]
    found = chardet.detect_all(sample, ignore_threshold=True, include_encodings=_CODE_PAGES)
    chances = {
        codecs.lookup(each["encoding"] or "cp1252").name: each["confidence"] for each in reversed(found)
    }
    best, *others = sorted(chances, key=lambda page: -chances[page])
    # On a short file the detector takes Portuguese or Spanish for many things, so it has to be sure of a neighbour.
    western = max(_WESTERN, key=lambda page: _western_share(sample, page))
    in_runs = sum(len(run) for run in re.findall(rb"[\x80-\xff]{3,}", sample) if len(set(run)) > 1)
    is_mostly_latin = in_runs < len(re.findall(rb"[\x80-\xff]", sample)) / 3
    is_neighbour = (
        best in _OTHER_LATIN and len(sample.split()) >= 4 and chances[best] > 1.6 * chances.get(western, 0)
    )
    if is_mostly_latin and _western_share(sample, western) > 0.8 and not is_neighbour:
        return western
    rivals = [page for page in others if chances[page] > _TIE * chances[best]]
    if (
        len(sample) < _ENOUGH_TO_DETECT
        and len({sample.decode(page, "replace") for page in (best, *rivals)}) > 1
    ):
        raise FactloomError(
            "{name} is too short to tell its encoding; save it as UTF-8 and try again.", name=name
        )
    return best


def _western_share(sample: bytes, page: str) -> float:
    text = sample.decode(page, errors="replace")
    foreign = re.findall(r"[^\x00-\x7f]", text)
    usual = sum(letter.lower() in "áàâãäçéèêëíîïñóôõöúùûüßœ¿¡ºª°€£«»“”„‘’–—…•\xa0" for letter in foreign)
    misplaced = len(re.findall(r"[a-z][À-Ý]|[a-z][“”„‘«»•ºª°€£¿¡][a-z]", text))
    return (usual - misplaced) / max(len(foreign), 1)
