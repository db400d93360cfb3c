"""Downloading pretrained models and converting them for CTranslate2."""
