"""How often public transcripts reach each band of the shipped model. `benchmarks.transcripts` writes the table."""

import functools
import json
from pathlib import Path

from core.models.choosing import ModelVersion, resolve

TABLE = Path(__file__).with_name("shipped") / "precedents.json"


def band_shares(version: ModelVersion, band: str) -> dict[str, float]:
    """By kind of video: the share in the lowest band, or in any other band or above. Empty for an edited model."""
    digest, table = _shipped()
    return table.get(band, {}) if version.digest == digest else {}


@functools.cache
def _shipped() -> tuple[str, dict[str, dict[str, float]]]:
    return resolve(None).digest, json.loads(TABLE.read_bytes())
