"""The speed baseline: Whisper base in transformers, then RapidOCR and a face cascade on a frame a second.

Whisper is greedy, as ours is, and all else is at its defaults. It needs torch and transformers,
so it runs in an environment of its own.
"""

import json
import sys

import av
import cv2
import numpy as np
from rapidocr import RapidOCR
from transformers import pipeline


def transcript(path: str) -> str:
    resampler = av.AudioResampler("flt", "mono", 16_000)
    with av.open(path) as container:
        parts = [
            part.to_ndarray()[0] for frame in container.decode(audio=0) for part in resampler.resample(frame)
        ]
    whisper = pipeline("automatic-speech-recognition", "openai/whisper-base")
    return whisper(np.concatenate(parts), return_timestamps=True, generate_kwargs={"num_beams": 1})["text"]


def picture(path: str) -> tuple[list[str], int]:
    read, cascade = (
        RapidOCR(),
        cv2.CascadeClassifier(cv2.data.haarcascades + "haarcascade_frontalface_default.xml"),
    )
    lines: list[str] = []
    faces = due_s = 0
    with av.open(path) as container:
        for frame in container.decode(video=0) if container.streams.video else ():
            if frame.time >= due_s:
                due_s += 1
                image = frame.to_ndarray(format="bgr24")
                lines += read(image).txts or []
                faces += len(cascade.detectMultiScale(cv2.cvtColor(image, cv2.COLOR_BGR2GRAY)))
    return lines, faces


if __name__ == "__main__":
    heard, (shown, face_count) = transcript(sys.argv[1]), picture(sys.argv[1])
    print(
        json.dumps(
            {"transcript": heard, "on_screen_text": "\n".join(dict.fromkeys(shown)), "faces": face_count}
        )
    )
