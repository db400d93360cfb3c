"""Opens only real media files, and refuses the broken and the oversized before any model is loaded."""

import contextlib
from pathlib import Path
from typing import Any

import av

from core.base.errors import FactloomError
from core.media.frames import Orientation
from core.media.reading import FileFacts
from core.media.timeline import Timeline
from core.media.tracks import has_sound, usable_tracks

MAX_DURATION_S = 3600
MAX_PIXELS = 8192 * 4320

# Playlists and the like are left out: they make FFmpeg open other files and addresses.
_CONTAINERS = "mov,matroska,avi,flv,mpegts,mpeg,asf,ogg,mp3,wav,flac,aac,amr,aiff,caf"
_WITHOUT_EXACT_LENGTH = {"mp3", "aac", "amr", "mpeg", "mpegts"}
_PLAYER_BYTES = 150 * 1024**2  # the dashboard holds what it plays in memory


def open_media(path: Path) -> Any:
    options = {"format_whitelist": _CONTAINERS, "protocol_whitelist": "file"}
    decoder_options = {"max_pixels": str(2 * MAX_PIXELS)}
    return av.open(
        f"file:{path}", container_options=options, options=decoder_options, metadata_errors="ignore"
    )


def video_stream(container: Any) -> Any:
    """The moving picture; an audio file's cover image is not one."""
    streams = (s for s in container.streams.video if not s.disposition & av.stream.Disposition.attached_pic)
    return next((stream for stream in streams if stream.codec_context), None)


def audio_stream(container: Any) -> Any:
    """The track that players choose, unless it is silent and another is not, as in many screen recordings."""
    tracks = usable_tracks(container)
    for track in tracks if len(tracks) > 1 else ():
        with open_media(Path(container.name.removeprefix("file:"))) as again:
            if has_sound(again, track.index):
                return track
    return next(iter(tracks), None)


def damaged(name: str) -> FactloomError:
    return FactloomError("{name} is damaged or cut short; download or export it again.", name=name)


def probe(path: Path, name: str) -> FileFacts:
    try:
        container = open_media(path)
    except av.FFmpegError as error:
        with path.open("rb") as file:
            if file.read(8)[4:] == b"ftyp":
                raise damaged(name) from error
        raise _not_media(name) from error
    with container:
        video, audio = video_stream(container), audio_stream(container)
        lacks_codec = [
            kind
            for kind, chosen in (("audio", audio), ("video", video))
            if not chosen and any(not stream.codec_context for stream in getattr(container.streams, kind))
        ]
        if not video and not audio:
            if lacks_codec:
                raise FactloomError(
                    "{name} uses a codec that cannot be decoded; export it again as H.264 and AAC.", name=name
                )
            raise _not_media(name)
        if video and video.width * video.height > MAX_PIXELS:
            raise FactloomError(
                "{name} has frames larger than the limit of 8K; export it at a lower size.", name=name
            )
        kind = container.format.name.split(",")[0]
        width, height = _upright_size(path) if video else (None, None)
        return FileFacts(
            duration_s=round(_duration_s(container, path, name), 3),
            container=kind,
            video_codec=video.codec_context.codec.canonical_name if video else None,
            audio_codec=audio.codec_context.codec.canonical_name if audio else None,
            width=width,
            height=height,
            frame_rate=round(float(video.average_rate), 2) if video and video.average_rate else None,
            recorded=container.metadata.get("creation_time"),
            undecodable=lacks_codec,
            playable=_browsers_play(kind, video, audio)
            and len(container.streams.audio) <= 1
            and path.stat().st_size <= _PLAYER_BYTES,
        )


def _upright_size(path: Path) -> tuple[int, int]:
    """Only a decoded frame tells the rotation."""
    with open_media(path) as container:
        video, turned = video_stream(container), False
        with contextlib.suppress(av.FFmpegError, StopIteration):
            turned = Orientation.of(next(container.decode(video))).transposed
        return (video.height, video.width) if turned else (video.width, video.height)


def _not_media(name: str) -> FactloomError:
    return FactloomError(
        "{name} is not a video, recording or picture that can be read; "
        "use an MP4, MOV, WebM, MKV, 3GP, MP3, WAV, Opus, JPEG or PNG file, or a transcript or subtitles.",
        name=name,
    )


def _duration_s(container: Any, path: Path, name: str) -> float:
    """Measured from the packets, because a header may lack the length or outlive the data."""
    kind = container.format.name.split(",")[0]
    declared = 0 if kind in _WITHOUT_EXACT_LENGTH else (container.duration or 0) / av.time_base
    clock, end, cut_packet = Timeline(container), 0.0, False
    too_long = FactloomError("{name} is longer than the limit of 60 minutes; cut it into parts.", name=name)
    try:
        for packet in clock.packets(*container.streams.audio, *container.streams.video):
            if packet.pts is not None and not packet.is_discard:  # what an edit list trims away
                end = max(end, float((packet.pts + (packet.duration or 0)) * packet.time_base))
                cut_packet = packet.is_corrupt
            if end > MAX_DURATION_S + 1:
                raise too_long
    except (av.FFmpegError, IndexError) as error:
        raise damaged(name) from error
    declared *= not clock.was_mended
    if declared > MAX_DURATION_S + 1:
        raise too_long
    ends_early = end + max((container.start_time or 0) / av.time_base, 0) < declared - max(
        0.5, 0.03 * declared
    )
    if end <= 0 or ends_early or (cut_packet and kind == "mov") or (kind == "wav" and _short_wave(path)):
        raise damaged(name)
    return end


def _short_wave(path: Path) -> bool:
    with path.open("rb") as file:
        declared = int.from_bytes(file.read(8)[4:], "little")
    return path.stat().st_size * 1.03 < declared < 2**30  # streamed files declare a huge size


def _browsers_play(kind: str, video: Any, audio: Any) -> bool:
    sound = not audio or audio.codec_context.codec.canonical_name in ("aac", "mp3")
    if not video:
        return kind in ("mp3", "mov") and sound
    plain = video.codec_context.name == "h264" and video.codec_context.pix_fmt in ("yuv420p", "yuvj420p")
    return kind == "mov" and sound and plain
