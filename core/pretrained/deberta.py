"""Writes a DeBERTa-v3 classifier's ONNX graph from its safetensors, so that PyTorch is not needed."""

import json
from pathlib import Path
from typing import Any

import numpy as np
import onnx
from onnx import TensorProto, helper, numpy_helper
from safetensors import safe_open

from core.pretrained.catalogue import GRAPH, MAX_PAIR_TOKENS, WORD_VECTORS
from core.pretrained.convert import WEIGHTS


class _Graph:
    def __init__(self, folder: Path) -> None:
        self.config = json.loads((folder / "config.json").read_text("utf-8"))
        self.file = safe_open(folder / WEIGHTS, framework="numpy")
        self.nodes: list[onnx.NodeProto] = []
        self.constants: list[TensorProto] = []

    def weight(self, name: str) -> np.ndarray:
        return self.file.get_tensor(name).astype(np.float32)

    def add(self, operator: str, *inputs: str | np.ndarray, **attributes: Any) -> str:
        """Gives the name of its result. An array among the inputs becomes a constant."""
        names = []
        for each in inputs:
            if not isinstance(each, str):
                self.constants.append(numpy_helper.from_array(each, f"constant {len(self.constants)}"))
            names.append(each if isinstance(each, str) else self.constants[-1].name)
        self.nodes.append(helper.make_node(operator, names, [f"node {len(self.nodes)}"], **attributes))
        return self.nodes[-1].output[0]

    def linear(self, states: str, name: str) -> str:
        return self.add(
            "Add", self.add("MatMul", states, self.weight(f"{name}.weight").T), self.weight(f"{name}.bias")
        )

    def norm(self, states: str, name: str) -> str:
        scale, shift = self.weight(f"{name}.weight"), self.weight(f"{name}.bias")
        return self.add("LayerNormalization", states, scale, shift, epsilon=self.config["layer_norm_eps"])


def convert_deberta(folder: Path) -> None:
    """The graph takes the tokens' `words` as vectors, and their `distances` from each other plus MAX_PAIR_TOKENS.

    The table of word vectors is most of the model, and is kept apart so that only the rows in use are read.
    """
    graph = _Graph(folder)
    np.save(folder / WORD_VECTORS, graph.file.get_tensor("deberta.embeddings.word_embeddings.weight"))
    states, positions = graph.norm("words", "deberta.embeddings.LayerNorm"), _positions(graph)
    for layer in range(graph.config["num_hidden_layers"]):
        at = f"deberta.encoder.layer.{layer}"
        attended = graph.linear(
            _attention(graph, states, positions, f"{at}.attention.self"), f"{at}.attention.output.dense"
        )
        states = graph.norm(graph.add("Add", attended, states), f"{at}.attention.output.LayerNorm")
        inner = graph.add("Gelu", graph.linear(states, f"{at}.intermediate.dense"))
        states = graph.norm(
            graph.add("Add", graph.linear(inner, f"{at}.output.dense"), states), f"{at}.output.LayerNorm"
        )
    pooled = graph.add("Gelu", graph.linear(graph.add("Gather", states, np.array(0)), "pooler.dense"))
    chances = graph.add("Softmax", graph.linear(pooled, "classifier"))
    inputs = [
        helper.make_tensor_value_info("words", TensorProto.FLOAT, ["tokens", graph.config["hidden_size"]]),
        helper.make_tensor_value_info("distances", TensorProto.INT64, ["heads", "tokens", "tokens"]),
    ]
    outputs = [helper.make_tensor_value_info(chances, TensorProto.FLOAT, ["labels"])]
    whole = helper.make_graph(graph.nodes, "deberta", inputs, outputs, graph.constants)
    model = helper.make_model(whole, opset_imports=[helper.make_opsetid("", 20)], ir_version=9)
    onnx.save(model, folder / GRAPH, save_as_external_data=True, location="weights")
    del graph  # Windows cannot delete a file that is open
    (folder / WEIGHTS).unlink()


def _positions(graph: _Graph) -> np.ndarray:
    """A vector for each distance from -MAX_PAIR_TOKENS up."""
    table, name = graph.weight("deberta.encoder.rel_embeddings.weight"), "deberta.encoder.LayerNorm"
    rows = table[len(table) // 2 - MAX_PAIR_TOKENS : len(table) // 2 + MAX_PAIR_TOKENS]
    spread = np.sqrt(rows.var(axis=1, keepdims=True) + graph.config["layer_norm_eps"])
    return (rows - rows.mean(axis=1, keepdims=True)) / spread * graph.weight(f"{name}.weight") + graph.weight(
        f"{name}.bias"
    )


def _attention(graph: _Graph, states: str, positions: np.ndarray, at: str) -> str:
    """A token attends by content, by its content and the other's distance, and the other way round."""
    heads = graph.config["num_attention_heads"]
    size = graph.config["hidden_size"] // heads

    def by_head(part: str) -> str:
        split = graph.add("Reshape", graph.linear(states, f"{at}.{part}_proj"), np.array([-1, heads, size]))
        return graph.add("Transpose", split, perm=[1, 0, 2])

    def of_positions(part: str) -> np.ndarray:
        projected = positions @ graph.weight(f"{at}.{part}_proj.weight").T + graph.weight(
            f"{at}.{part}_proj.bias"
        )
        return projected.reshape(-1, heads, size).transpose(1, 2, 0).astype(np.float32)

    def flipped(matrices: str) -> str:
        return graph.add("Transpose", matrices, perm=[0, 2, 1])

    query, key, value = map(by_head, ("query", "key", "value"))
    to_position = graph.add(
        "GatherElements", graph.add("MatMul", query, of_positions("key")), "distances", axis=2
    )
    from_position = graph.add(
        "GatherElements", graph.add("MatMul", key, of_positions("query")), flipped("distances"), axis=2
    )
    scores = graph.add("Sum", graph.add("MatMul", query, flipped(key)), to_position, flipped(from_position))
    shares = graph.add("Softmax", graph.add("Div", scores, np.array(np.sqrt(3 * size), np.float32)))
    mixed = graph.add("Transpose", graph.add("MatMul", shares, value), perm=[1, 0, 2])
    return graph.add("Reshape", mixed, np.array([-1, heads * size]))
