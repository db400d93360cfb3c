"""Sentence vectors as they are compared and stored."""

import numpy as np

DIMENSIONS = 384


def unit(vectors: np.ndarray) -> np.ndarray:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-9)


def pack(vectors: np.ndarray) -> bytes:
    return vectors.astype("<f2").tobytes()


def unpack(data: bytes) -> np.ndarray:
    return np.frombuffer(data, "<f2").reshape(-1, DIMENSIONS).astype(np.float32)
