"""Subtitle files as cues: SubRip, WebVTT, SBV, ASS, TTML, and Whisper's text with times."""

import html
import re
from collections.abc import Iterator
from xml.etree import ElementTree

from core.base.errors import FactloomError
from core.base.timed_text import Cue
from core.text.subtitle_speakers import voice

_TIME = r"(-?(?:\d{1,3}:){1,2}\d{1,2}(?:[.,:]\d{1,6})?|\d+\.\d+s|\d+\.\d+(?= ?-->)|(?<=--> )\d+\.\d+)"
_TIMES = re.compile(
    rf"^[ \t]*(?:\[[ \t]*{_TIME} ?(?:-+>|[-–→]) ?{_TIME}[ \t]*\]"  # the words follow on this line
    rf"|{_TIME}[ \t]*-+>[ \t]*{_TIME}(?:[ \t]+\w+:\S+)*"
    r"|(\d+:\d\d:\d\d\.\d+),(\d+:\d\d:\d\d\.\d+)[ \t]*$)",
    re.MULTILINE,
)
_NOT_SPOKEN = re.compile(r"(?:NOTE|STYLE|REGION)(?:\s|$)")
_TAGS = re.compile(
    r"<(rt|rp)\b[^<>]*>(?:[^<]|</?(?:[biuc]|lang)(?:[ .][^<>]*)?>)*"
    r"|</?(?:[biusc]|v|font|span|lang|ruby|rt|rp|rb|em|strong)(?:[ .][^<>]*)?>"
    r"|<[\d:.]+>|\{\\[^{}]*\}|\{[yYcC]:[^{}]*\}",
    re.IGNORECASE,
)
_VOICE = re.compile(r"<v(?:\.[^\s<>]*)?[ \t]+([^<>]*)>", re.IGNORECASE)
_LINE_BREAK = re.compile(r"<br ?/?>|\[br\]|\\N", re.IGNORECASE)
_TTML = re.compile(r"\s*(?:<[?!][^>]*>\s*)*<(?:\w+:)?tt[\s>]")
_ROLL_GAP_S = 1.0


def read_cues(text: str, name: str) -> list[Cue] | None:
    """Each line once, however long it stays on screen, with the voices that `parts_of` reads. None for plain text."""
    if _TTML.match(text):
        cues = sorted(_ttml(text, name), key=lambda cue: cue.start_s)
    elif re.search(r"^\[Events\]", text, re.MULTILINE | re.IGNORECASE) and "Dialogue:" in text:
        cues = _ass(text, name)
    elif not (cues := list(_timed_blocks(text))) and not text.lstrip().startswith("WEBVTT"):
        return None
    return list(_unrolled([cue for cue in cues if cue.lines]))


def _timed_blocks(text: str) -> Iterator[Cue]:
    marks, is_vtt = list(_TIMES.finditer(text)), text.lstrip().startswith("WEBVTT")
    # A message may list opening hours, as in [08:00-12:00]. A subtitle's times have a fraction or a long arrow.
    is_exact = any(re.search(r"-->|\d[.,]\d", mark[0]) for mark in marks)
    if marks and not is_exact and not is_vtt and re.search(r"[^\W\d]", text[: marks[0].start()]):
        return
    numbered = bool(marks) and text[: marks[0].start()].strip().rpartition("\n")[2].strip().isdigit()
    for mark, following in zip(marks, [*marks[1:], None], strict=False):
        block = text[mark.end() : following.start() if following else None]
        parts = re.split(r"\n[ \t]*\n", block.rstrip(" \t"))
        if is_vtt:
            # What touches the next cue's times is its name.
            named = following and len(parts) > 1 and parts[-1].strip().count("\n") == 0
            spoken = [
                part for part in parts[1 : -1 if named else None] if not _NOT_SPOKEN.match(part.strip())
            ]
            block = "\n".join([parts[0], *spoken])
        elif following and (numbered or len(parts) > 1):
            block = re.sub(r"\n[ \t]*\d+[ \t]*\n\s*\Z" if numbered else r"\n[ \t]*\n\d+[ \t]*\n\Z", "", block)
        start_s, end_s = (max(_seconds(each), 0) for each in mark.groups() if each)
        block = _VOICE.sub(lambda tag: voice(tag[1]), block)
        yield Cue(start_s, end_s, _lines(html.unescape(_TAGS.sub("", _LINE_BREAK.sub("\n", block)))))


def _ass(text: str, name: str) -> list[Cue]:
    import pysubs2

    try:
        events = pysubs2.SSAFile.from_string(text, format_="ass")
    except (pysubs2.Pysubs2Error, ValueError, IndexError, KeyError) as error:
        raise _broken(name) from error
    # One line is often drawn twice, in layers.
    shown = dict.fromkeys(
        (each.start, each.end, voice(each.name) + each.plaintext) for each in sorted(events) if each.is_text
    )
    return [Cue(max(start, 0) / 1000, max(end, 0) / 1000, _lines(words)) for start, end, words in shown]


def _ttml(text: str, name: str) -> list[Cue]:
    def local(named: str) -> str:
        return named.rpartition("}")[2]

    def settings(element: ElementTree.Element) -> dict[str, str]:
        return {local(key): value for key, value in element.items()}

    def seconds(written: str) -> float:
        frame_s = 1 / float(rates.get("frameRate", 30))
        if offset := re.fullmatch(r"([\d.]+)(h|ms|m|s|f|t)", written.strip()):
            units = {
                "h": 3600,
                "m": 60,
                "s": 1,
                "ms": 0.001,
                "f": frame_s,
                "t": 1 / float(rates.get("tickRate", 1)),
            }
            return float(offset[1]) * units[offset[2]]
        return sum(
            float(part) * unit for part, unit in zip(written.split(":"), (3600, 60, 1, frame_s), strict=False)
        )

    def words(element: ElementTree.Element) -> str:
        if local(element.tag) == "br":
            return "\0"
        own = settings(element)
        roles = {own.get("ruby"), *map(ruby_styles.get, own.get("style", "").split())}
        if local(element.tag) == "metadata" or roles & {"text", "delimiter"}:
            return ""
        speaker = voice(agents.get(own.get("agent", ""), ""))
        return (
            speaker + (element.text or "") + "".join(words(child) + (child.tail or "") for child in element)
        )

    def within(element: ElementTree.Element, origin_s: float) -> Iterator[Cue]:
        own = settings(element)
        start_s = origin_s + seconds(own.get("begin", "0s"))
        if local(element.tag) == "p":
            end_s = (
                origin_s + seconds(own["end"]) if "end" in own else start_s + seconds(own.get("dur", "0s"))
            )
            yield Cue(start_s, end_s, _lines(" ".join(words(element).split()).replace("\0", "\n")))
        elif local(element.tag) in ("tt", "body", "div"):
            for child in element:
                yield from within(child, start_s)

    try:
        # Without its declarations: the text is decoded already, and entities could swell it.
        root = ElementTree.fromstring(re.sub(r"\A\s*(?:<[?!][^>]*>\s*)*", "", text))
        rates = settings(root)
        styles = (settings(each) for each in root.iter() if local(each.tag) == "style")
        ruby_styles = {style.get("id"): style.get("ruby") for style in styles}
        agents = {
            settings(each).get("id", "?"): " ".join("".join(each[0].itertext()).split())
            for each in root.iter()
            if local(each.tag) == "agent" and len(each)
        }
        return list(within(root, 0))
    except (ElementTree.ParseError, ValueError, ZeroDivisionError, RecursionError) as error:
        raise _broken(name) from error


def _unrolled(cues: list[Cue]) -> Iterator[Cue]:
    """Broadcast captions repeat their last lines above each new one, or grow word by word."""

    def kept(before: Cue, cue: Cue) -> int:
        shared = (n for n in range(len(cue.lines), 0, -1) if before.lines[-n:] == cue.lines[:n])
        return next(shared, 0) if cue.start_s - before.end_s < _ROLL_GAP_S else 0

    pairs = list(zip([Cue(0, 0, []), *cues], cues, strict=False))
    overlaps = [kept(*pair) for pair in pairs]
    # Elsewhere, a line that is given twice was said twice.
    rolling = sum(0 < shared < len(cue.lines) for shared, cue in zip(overlaps, cues, strict=True))
    rolls = rolling >= max(len(cues) / 5, 1)
    growing = [bool(a.lines) and " ".join(b.lines).startswith(f"{' '.join(a.lines)} ") for a, b in pairs]
    grows = sum(growing) >= max(len(cues) / 3, 2)
    for (before, cue), shared, grew in zip(pairs, overlaps, growing, strict=True):
        if grows and grew:
            yield cue._replace(lines=[" ".join(cue.lines)[len(" ".join(before.lines)) :]])
        else:
            yield cue._replace(lines=cue.lines[shared * (rolls or cue.end_s - cue.start_s < 0.1) :])


def _lines(text: str) -> list[str]:
    return [" ".join(line.split()) for line in text.splitlines() if line.strip()]


def _seconds(written: str) -> float:
    parts = re.split("[:]", written.strip("-s").replace(",", "."))
    if len(parts) == 4:
        parts = [*parts[:2], ".".join(parts[2:]) if "." not in parts[3] else parts[2]]
    return sum(float(part) * 60**place for place, part in enumerate(reversed(parts))) * (
        -1 if "-" in written else 1
    )


def _broken(name: str) -> FactloomError:
    return FactloomError(
        "{name} is a damaged subtitle file; download it again, or save it as .srt.", name=name
    )
