"""Fills CTranslate2's model specifications from safetensors with NumPy, so that PyTorch is not needed."""

import itertools
import json
from pathlib import Path
from typing import Any

import numpy as np
from ctranslate2 import specs
from ctranslate2.specs import common_spec
from safetensors import safe_open
from tokenizers import Tokenizer

WEIGHTS = "model.safetensors"


class _Weights:
    def __init__(self, folder: Path) -> None:
        self._file = safe_open(folder / WEIGHTS, framework="numpy")

    def __getitem__(self, name: str) -> np.ndarray:
        return self._file.get_tensor(name).astype(np.float32, copy=False)  # the large Whispers come as halves

    def norm(self, spec: Any, name: str) -> None:
        spec.gamma, spec.beta = self[f"{name}.weight"], self[f"{name}.bias"]

    def linear(self, spec: Any, *names: str) -> None:
        """Several layers are stacked into one. Whisper's key projection has no bias."""
        weights = [self[f"{name}.weight"] for name in names]
        stored = self._file.keys()
        spec.weight = np.concatenate(weights)
        spec.bias = np.concatenate(
            [
                self[f"{name}.bias"] if f"{name}.bias" in stored else np.zeros(len(weight), weight.dtype)
                for name, weight in zip(names, weights, strict=True)
            ]
        )


def convert_whisper(folder: Path) -> None:
    """Replaces OpenAI's weights in the folder with an int8 model for faster-whisper."""
    config, generation = _json(folder / "config.json"), _json(folder / "generation_config.json")
    spec = specs.WhisperSpec(
        config["encoder_layers"],
        config["encoder_attention_heads"],
        config["decoder_layers"],
        config["decoder_attention_heads"],
    )
    _fill_whisper(spec, _Weights(folder))
    spec.config.suppress_ids = generation["suppress_tokens"]
    spec.config.suppress_ids_begin = generation["begin_suppress_tokens"]
    layers, heads = config["decoder_layers"], config["decoder_attention_heads"]
    upper_half = list(itertools.product(range(layers // 2, layers), range(heads)))
    spec.config.alignment_heads = generation.get("alignment_heads", upper_half)
    spec.config.lang_ids = sorted(generation.get("lang_to_id", {}).values())  # an English model has none
    tokens = _tokens(folder)
    tokens += [f"<|{step * 0.02:.2f}|>" for step in range(config["vocab_size"] - len(tokens))]
    _save(spec, tokens, folder)


def convert_bert(folder: Path) -> None:
    """Replaces a BERT encoder's weights in the folder with an int8 model."""
    config = _json(folder / "config.json")
    encoder = specs.TransformerEncoderSpec(
        config["num_hidden_layers"],
        config["num_attention_heads"],
        pre_norm=False,
        activation=common_spec.Activation.GELU,
        layernorm_embedding=True,
        num_source_embeddings=2,
        embeddings_merge=common_spec.EmbeddingsMerge.ADD,
    )
    _fill_bert(encoder, _Weights(folder))
    spec = specs.TransformerEncoderModelSpec(encoder)
    spec.config.layer_norm_epsilon = config["layer_norm_eps"]
    tokens = _tokens(folder)
    tokens += [f"<unused_{index}>" for index in range(config["vocab_size"] - len(tokens))]
    _save(spec, tokens, folder)


def _fill_whisper(spec: Any, weights: _Weights) -> None:
    weights.linear(spec.encoder.conv1, "model.encoder.conv1")
    weights.linear(spec.encoder.conv2, "model.encoder.conv2")
    spec.decoder.embeddings.weight = weights["model.decoder.embed_tokens.weight"]
    spec.decoder.projection.weight = weights["model.decoder.embed_tokens.weight"]
    for half, name in ((spec.encoder, "model.encoder"), (spec.decoder, "model.decoder")):
        half.position_encodings.encodings = weights[f"{name}.embed_positions.weight"]
        weights.norm(half.layer_norm, f"{name}.layer_norm")
        for index, layer in enumerate(half.layer):
            at = f"{name}.layers.{index}"
            weights.linear(layer.self_attention.linear[0], *(f"{at}.self_attn.{p}_proj" for p in "qkv"))
            weights.linear(layer.self_attention.linear[1], f"{at}.self_attn.out_proj")
            weights.norm(layer.self_attention.layer_norm, f"{at}.self_attn_layer_norm")
            weights.linear(layer.ffn.linear_0, f"{at}.fc1")
            weights.linear(layer.ffn.linear_1, f"{at}.fc2")
            weights.norm(layer.ffn.layer_norm, f"{at}.final_layer_norm")
            if half is spec.decoder:
                weights.linear(layer.attention.linear[0], f"{at}.encoder_attn.q_proj")
                weights.linear(layer.attention.linear[1], *(f"{at}.encoder_attn.{p}_proj" for p in "kv"))
                weights.linear(layer.attention.linear[2], f"{at}.encoder_attn.out_proj")
                weights.norm(layer.attention.layer_norm, f"{at}.encoder_attn_layer_norm")


def _fill_bert(encoder: Any, weights: _Weights) -> None:
    encoder.scale_embeddings = False
    encoder.embeddings[0].weight = weights["embeddings.word_embeddings.weight"]
    encoder.embeddings[1].weight = weights["embeddings.token_type_embeddings.weight"]
    encoder.position_encodings.encodings = weights["embeddings.position_embeddings.weight"]
    weights.norm(encoder.layernorm_embedding, "embeddings.LayerNorm")
    for index, layer in enumerate(encoder.layer):
        at = f"encoder.layer.{index}"
        parts = (f"{at}.attention.self.{part}" for part in ("query", "key", "value"))
        weights.linear(layer.self_attention.linear[0], *parts)
        weights.linear(layer.self_attention.linear[1], f"{at}.attention.output.dense")
        weights.norm(layer.self_attention.layer_norm, f"{at}.attention.output.LayerNorm")
        weights.linear(layer.ffn.linear_0, f"{at}.intermediate.dense")
        weights.linear(layer.ffn.linear_1, f"{at}.output.dense")
        weights.norm(layer.ffn.layer_norm, f"{at}.output.LayerNorm")


def _json(path: Path) -> dict[str, Any]:
    return json.loads(path.read_text(encoding="utf-8"))


def _tokens(folder: Path) -> list[str]:
    vocabulary = Tokenizer.from_file(str(folder / "tokenizer.json")).get_vocab()
    return sorted(vocabulary, key=vocabulary.__getitem__)


def _save(spec: Any, tokens: list[str], folder: Path) -> None:
    spec.register_vocabulary(tokens)
    spec.validate()
    spec.optimize(quantization="int8")
    spec.save(str(folder))
    (folder / WEIGHTS).unlink()
