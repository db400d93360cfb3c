"""High dynamic range (ITU-R BT.2100) as an ordinary picture. Shown as it is, it looks grey and dim."""

import functools

import numpy as np

PQ, HLG = TRANSFERS = (16, 18)
_WHITE_NITS = 203
_KNEE = 0.75
_TO_BT709 = np.array(
    [[1.6605, -0.5876, -0.0728], [-0.1246, 1.1329, -0.0083], [-0.0182, -0.1006, 1.1187]], "f"
)
_STEPS = 4096


def as_sdr(rgb48: np.ndarray, transfer: int, pixel_format: str) -> np.ndarray:
    import cv2

    light = cv2.transform(_light(transfer)[rgb48], _TO_BT709)
    image = _encoded()[(np.clip(light, 0, 4) * (_STEPS - 1)).astype(np.uint16)]
    change = {"gray": cv2.COLOR_RGB2GRAY, "bgr24": cv2.COLOR_RGB2BGR}.get(pixel_format)
    return image if change is None else cv2.cvtColor(image, change)


@functools.cache
def _light(transfer: int) -> np.ndarray:
    """For each 16-bit code, with paper white at 1."""
    code = np.linspace(0, 1, 1 << 16)
    if transfer == PQ:
        root = code ** (1 / 78.84375)
        nits = 10_000 * (np.maximum(root - 0.8359375, 0) / (18.8515625 - 18.6875 * root)) ** (
            1 / 0.1593017578125
        )
    else:
        scene = np.where(
            code <= 0.5, code**2 / 3, (np.exp((code - 0.55991073) / 0.17883277) + 0.28466892) / 12
        )
        nits = 1000 * scene**1.2
    return (nits / _WHITE_NITS).astype("f")


@functools.cache
def _encoded() -> np.ndarray:
    """Highlights roll off instead of clipping."""
    light = np.arange(4 * _STEPS) / (_STEPS - 1)
    rolled = np.where(light < _KNEE, light, _KNEE + (1 - _KNEE) * np.tanh((light - _KNEE) / (1 - _KNEE)))
    return np.round(255 * rolled ** (1 / 2.4)).astype(np.uint8)
