"""Saved versions of models, the draft, and the models that ship."""

from core.models.choosing import (
    ModelVersion,
    build,
    default_reference,
    ensure_shipped,
    read_model,
    resolve,
    save,
    set_default,
)

__all__ = [
    "ModelVersion",
    "build",
    "default_reference",
    "ensure_shipped",
    "read_model",
    "resolve",
    "save",
    "set_default",
]
