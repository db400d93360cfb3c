"""llama.cpp's own server on loopback, with a very small model."""

import contextlib
import json
import shutil
import subprocess
import time
import urllib.request

import pytest

from core.base.progress import silent
from core.pretrained.download import download_files, ensure_model
from tests.support import free_port

MODEL = "HuggingFaceTB/SmolLM2-135M-Instruct"


@contextlib.contextmanager
def llama_server(context, most_tokens):
    if not (program := shutil.which("llama-server")):
        pytest.skip("llama-server is not installed; conda-forge has it as llama.cpp")
    port, model = free_port(), ensure_model(MODEL, _build) / "model.gguf"
    options = f"--host 127.0.0.1 --port {port} -c {context} -n {most_tokens} -np 1 -t 1 --temp 0".split()
    with subprocess.Popen(
        [program, "-m", model, *options], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as server:
        try:
            while not _is_up(port):
                assert server.poll() is None, "llama-server stopped"
                time.sleep(0.2)
            yield f"http://127.0.0.1:{port}/v1"
        finally:
            server.kill()


def _is_up(port):
    with contextlib.suppress(OSError):
        opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        return opener.open(f"http://127.0.0.1:{port}/health", timeout=5).status == 200


def _build(folder):
    import gguf
    import ml_dtypes  # noqa: F401  (teaches NumPy bfloat16)
    from safetensors.numpy import load_file

    names = ("config.json", "tokenizer.json", "tokenizer_config.json", "model.safetensors")
    download_files(MODEL, names, folder, "the test LLM", silent)
    config, tokenizer = (json.loads((folder / name).read_bytes()) for name in names[:2])
    writer = gguf.GGUFWriter(folder / "model.gguf", "llama")
    for key, add in {
        "max_position_embeddings": writer.add_context_length,
        "hidden_size": writer.add_embedding_length,
        "intermediate_size": writer.add_feed_forward_length,
        "num_hidden_layers": writer.add_block_count,
        "num_attention_heads": writer.add_head_count,
        "num_key_value_heads": writer.add_head_count_kv,
        "rms_norm_eps": writer.add_layer_norm_rms_eps,
        "rope_theta": writer.add_rope_freq_base,
    }.items():
        add(config[key])
    vocabulary, special = tokenizer["model"]["vocab"], {each["content"] for each in tokenizer["added_tokens"]}
    tokens = sorted(vocabulary, key=vocabulary.get)
    writer.add_tokenizer_model("gpt2")
    writer.add_tokenizer_pre("smollm")
    writer.add_token_list(tokens)
    writer.add_token_types(
        [gguf.TokenType.CONTROL if each in special else gguf.TokenType.NORMAL for each in tokens]
    )
    gguf.SpecialVocab(folder, load_merges=True).add_to_gguf(writer)
    renaming = gguf.get_tensor_name_map(gguf.MODEL_ARCH.LLAMA, config["num_hidden_layers"])
    for name, weights in load_file(folder / names[3]).items():
        if name.endswith(
            ("q_proj.weight", "k_proj.weight")
        ):  # the two order a head's rotating pairs differently
            heads = config["num_attention_heads" if "q_proj" in name else "num_key_value_heads"]
            weights = weights.reshape(heads, 2, -1, weights.shape[1]).swapaxes(1, 2).reshape(weights.shape)
        writer.add_tensor(
            renaming.get_name(name, [".weight"]), weights.astype("f4" if weights.ndim == 1 else "f2")
        )
    for step in (
        writer.write_header_to_file,
        writer.write_kv_data_to_file,
        writer.write_tensors_to_file,
        writer.close,
    ):
        step()
    (folder / names[3]).unlink()
