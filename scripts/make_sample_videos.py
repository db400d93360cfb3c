"""Makes the two sample videos: a synthetic voice, a drawn presenter and captions. Everything is invented.

Needs `pip install piper-tts`, which Factloom itself does not. The voice is Piper's en_US-ljspeech-medium,
trained on the public-domain LJ Speech recordings. Run: python -m scripts.make_sample_videos
"""

import math
import textwrap
from dataclasses import dataclass
from pathlib import Path

import av
import numpy as np
from huggingface_hub import hf_hub_download
from PIL import Image, ImageDraw, ImageFilter, ImageFont
from piper import PiperVoice, SynthesisConfig

FOLDER = Path(__file__).resolve().parents[1] / "core" / "jobs" / "sample"
WIDTH, HEIGHT, FRAME_RATE, SAMPLE_RATE = 854, 480, 15, 22050


@dataclass(frozen=True)
class Script:
    file: str
    backdrops: tuple[str, ...]
    jacket: str
    pace: float
    pause_s: float
    sway: float
    lines: tuple[tuple[str, str], ...]
    """A headline and the sentence spoken under it."""


HOAX = Script(
    "synthetic-moon-water-hoax.mp4", ("#8c1c1c", "#2b1640"), "#20242c", 0.9, 0.2, 16,
    (
        ("URGENT WARNING!", "Urgent warning, listen before it is too late!"),
        ("URGENT WARNING!", "The full moon turns tap water into poison, and your family is in danger."),
        ("THEY ARE HIDING IT", "The government is lying to you, and they don't want you to know."),
        ("THEY ARE HIDING IT", "A friend of mine who works at the water plant told me everything."),
        ("MIRACLE CURE!", "One slice of cucumber in the glass is a miracle cure, guaranteed."),
        ("SHARE THIS NOW!", "Share this with everyone before they delete it!"),
    ),
)  # fmt: skip
REPORT = Script(
    "synthetic-water-report.mp4", ("#27506b",), "#5b6b58", 1.08, 0.6, 4,
    (
        ("Annual water report", "The town published its annual water report on Tuesday."),
        ("Annual water report", "According to the public health laboratory, all twelve samples met the standard."),
        ("Pipe repairs in spring", "Repairs to two older pipes are expected to begin in April."),
        ("Pipe repairs in spring", "The cost estimate is preliminary and may change."),
        ("Pipe repairs in spring", "The full report is available at the town library."),
    ),
)  # fmt: skip


def presenter(jacket: str, mouth: float) -> Image.Image:
    """Shaded like a real face, so that a face detector finds it."""
    image = Image.new("RGBA", (320, 400))
    draw = ImageDraw.Draw(image)
    draw.rounded_rectangle((20, 250, 300, 460), 70, jacket)
    draw.rectangle((132, 200, 188, 268), "#c08e6c")
    draw.ellipse((72, 14, 248, 190), "#3a2a22")
    draw.ellipse((84, 40, 236, 236), "#e6b896")
    shade = Image.new("RGBA", image.size, (120, 76, 56, 0))
    shading = ImageDraw.Draw(shade)
    for box in ((104, 108, 150, 138), (170, 108, 216, 138), (144, 164, 176, 176)):
        shading.ellipse(box, (120, 76, 56, 190))
    image.alpha_composite(shade.filter(ImageFilter.GaussianBlur(6)))
    for x in (128, 192):
        draw.ellipse((x - 14, 118, x + 14, 132), "#eee6e0")
        draw.ellipse((x - 8, 117, x + 8, 133), "#2a1e18")
        draw.line((x - 19, 106, x, 101, x + 19, 106), "#3a2a22", 6)
    draw.ellipse((138, 192 - mouth * 3, 182, 200 + mouth * 9), "#7c3434")
    return image


def picture(script: Script, line: int, time_s: float, mouth: float) -> Image.Image:
    headline, sentence = script.lines[line]
    backdrop = script.backdrops[line % len(script.backdrops)]
    image = Image.new("RGBA", (WIDTH, HEIGHT), backdrop)
    draw = ImageDraw.Draw(image)
    left = line % len(script.backdrops) == 0
    x = 620 if left else 210
    draw.ellipse((x - 120, 110, x + 120, 350), "#e9e4cf" if len(script.backdrops) > 1 else "#3f7394")
    draw.rounded_rectangle((x - 42, 200, x + 42, 330), 10, "#8fc7e6", "white", 4)
    sway = (script.sway * math.sin(time_s * 2.3), script.sway / 3 * math.sin(time_s * 3.1))
    image.alpha_composite(
        presenter(script.jacket, mouth), (round((90 if left else 440) + sway[0]), round(84 + sway[1]))
    )
    draw.text((WIDTH / 2, 46), headline, "#ffe45c" if headline.isupper() else "white", font(44), "mm")
    draw.rectangle((0, 396, WIDTH, HEIGHT), "#101418")
    draw.multiline_text(
        (WIDTH / 2, 438), textwrap.fill(sentence, 52), "white", font(26), "mm", align="center"
    )
    draw.text((WIDTH - 10, 378), "Synthetic sample", "white", font(18), "rm")
    return image.convert("RGB")


def font(size: int) -> ImageFont.FreeTypeFont | ImageFont.ImageFont:
    return ImageFont.load_default(size)


def render(script: Script, voice: PiperVoice) -> None:
    pause = np.zeros(int(script.pause_s * SAMPLE_RATE), np.float32)
    config = SynthesisConfig(length_scale=script.pace, volume=0.8)
    spoken = [
        np.concatenate([pause, *(chunk.audio_float_array for chunk in voice.synthesize(sentence, config))])
        for _, sentence in script.lines
    ]
    sound, ends = np.concatenate([*spoken, pause]), np.cumsum([len(part) for part in spoken])
    with av.open(str(FOLDER / script.file), "w", options={"movflags": "faststart"}) as file:
        file.metadata["comment"] = "Synthetic sample made for Factloom. Everything in it is invented."
        video = file.add_stream("libx264", FRAME_RATE, options={"crf": "28", "preset": "slow"})
        video.width, video.height = WIDTH, HEIGHT
        audio = file.add_stream("aac", SAMPLE_RATE, layout="mono", bit_rate=48_000)
        for at in range(0, len(sound), SAMPLE_RATE // FRAME_RATE):
            line = min(int(np.searchsorted(ends, at)), len(ends) - 1)
            mouth = min(float(np.abs(sound[at : at + 1400]).mean()) * 10, 1)
            file.mux(video.encode(av.VideoFrame.from_image(picture(script, line, at / SAMPLE_RATE, mouth))))
        frame = av.AudioFrame.from_ndarray(sound[None].astype(np.float32), "fltp", "mono")
        frame.sample_rate, frame.pts = SAMPLE_RATE, 0
        file.mux([*audio.encode(frame), *audio.encode(None), *video.encode(None)])


if __name__ == "__main__":
    name = "en/en_US/ljspeech/medium/en_US-ljspeech-medium.onnx"
    model, settings = (hf_hub_download("rhasspy/piper-voices", file) for file in (name, f"{name}.json"))
    for each in (HOAX, REPORT):
        render(each, PiperVoice.load(model, settings))
