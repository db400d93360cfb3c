import numpy as np
import pytest
from onnx import TensorProto, helper, numpy_helper

from core.base.errors import FactloomError
from core.media import expression


def small_network():
    """Calls a bright face angry and a dark one neutral, which are DeepFace's first and last outputs."""
    weights, bias = np.zeros((48 * 48, 7), np.float32), np.zeros(7, np.float32)
    weights[:, 0], bias[6] = 20 / 48**2, 10
    graph = helper.make_graph(
        [
            helper.make_node("Flatten", ["face"], ["pixels"]),
            helper.make_node("Gemm", ["pixels", "weights", "bias"], ["logits"]),
            helper.make_node("Softmax", ["logits"], ["shares"]),
        ],
        "expression",
        [helper.make_tensor_value_info("face", TensorProto.FLOAT, [None, 48, 48, 1])],
        [helper.make_tensor_value_info("shares", TensorProto.FLOAT, [None, 7])],
        [numpy_helper.from_array(weights, "weights"), numpy_helper.from_array(bias, "bias")],
    )
    return helper.make_model(
        graph, ir_version=8, opset_imports=[helper.make_opsetid("", 13)]
    ).SerializeToString()


CROPS = np.array([np.full((48, 48), shade) for shade in (250, 5)], np.uint8)


def test_deepface_reads_expressions_once_its_weights_are_fetched(hub, capsys):
    assert expression.read_expressions(CROPS) is None
    hub.body, steps = small_network(), []
    expression.fetch_weights(lambda stage, done: steps.append(done), urls=[hub.url])
    assert steps[-1] == 1
    found = expression.read_expressions(CROPS)
    assert [max(shares, key=shares.get) for shares in found] == ["angry", "neutral"]
    assert all(len(shares) == 7 and sum(shares.values()) == pytest.approx(1, abs=0.01) for shares in found)
    assert capsys.readouterr().out == ""


@pytest.mark.parametrize(
    ("mode", "body"), [("absent", None), ("cut", None), ("whole", b"<html>"), ("whole", b"")]
)
def test_a_failed_fetch_keeps_nothing_and_can_be_retried(hub, mode, body):
    hub.mode, hub.body = mode, small_network() if body is None else body
    with pytest.raises(FactloomError, match="try again"):
        expression.fetch_weights(urls=[hub.url])
    assert not expression.weights_file().exists()
    hub.mode, hub.body = "whole", small_network()
    expression.fetch_weights(urls=[hub.url])
    assert expression.weights_file().read_bytes() == hub.body
