"""Facial expression with DeepFace, whose weights are fetched only when the analyst asks."""

import contextlib
import http.client
import os
import sys
import urllib.request
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from core.base.folders import cache_folder
from core.base.messages import Message
from core.base.progress import Progress, silent
from core.files.writing import write_whole
from core.pretrained.download import download_failure

_TITLE = Message("the expression model")


def weights_file() -> Path:
    return _home() / ".deepface" / "weights" / "facial_expression_model_weights.onnx"


def fetch_weights(progress: Progress = silent, urls: Sequence[str] = ()) -> None:
    """DeepFace's own download shows no progress and keeps a broken file, so its addresses are read here."""
    if weights_file().is_file():
        return
    _configure()
    import onnxruntime
    from deepface.models.demography.onnx.Emotion import WEIGHTS_URL
    from onnxruntime.capi.onnxruntime_pybind11_state import Fail, InvalidArgument, InvalidProtobuf

    for url in urls or WEIGHTS_URL:
        try:
            data = _download(url, progress)
            onnxruntime.InferenceSession(data)
        except (OSError, http.client.HTTPException, Fail, InvalidArgument, InvalidProtobuf):
            continue
        weights_file().parent.mkdir(parents=True, exist_ok=True)
        write_whole(weights_file(), data)
        return
    raise download_failure(_TITLE)


def read_expressions(crops: np.ndarray) -> list[dict[str, float]] | None:
    """Each crop's share of seven expressions, or None without the weights. Nothing else is estimated."""
    if not weights_file().is_file() or not len(crops):
        return None
    _configure()
    with contextlib.redirect_stdout(sys.stderr):  # DeepFace logs where our results go
        from deepface import DeepFace

        faces = [
            DeepFace.analyze(np.dstack([crop] * 3), ["emotion"], detector_backend="skip", silent=True)[0]
            for crop in crops
        ]
    return [{name: round(float(share) / 100, 3) for name, share in face["emotion"].items()} for face in faces]


def _home() -> Path:
    return Path(os.environ.get("DEEPFACE_HOME") or cache_folder() / "deepface")


def _configure() -> None:
    os.environ["DEEPFACE_HOME"] = str(_home())
    os.environ["DEEPFACE_BACKEND_ENGINE"] = "onnx"
    os.environ.setdefault("DEEPFACE_LOG_LEVEL", "40")


def _download(url: str, progress: Progress) -> bytes:
    data = bytearray()
    with urllib.request.urlopen(url, timeout=30) as reply:
        size = int(reply.headers.get("Content-Length") or 0)
        while part := reply.read(1 << 16):
            data += part
            progress(Message("Downloading {title}", title=_TITLE), len(data) / size if size else 0)
    return bytes(data)
