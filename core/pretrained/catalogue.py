"""The pretrained models that Factloom uses, each fetched on first use."""

import shutil
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import listing
from core.base.progress import Progress, silent
from core.pretrained.download import (
    download_failure,
    download_files,
    ensure_model,
    model_folder,
    record_revision,
)

WHISPER_SIZES = ("tiny", "base", "small", "medium")
QUICK_WHISPER, CAREFUL_WHISPER = "base", "small"
DEFAULT_WHISPER = "auto"
"""The quick model for English, and the careful one for the languages in which that is weak: all others."""
DRAFT_WHISPER = "draft"
"""The quick model, for a first answer that the careful one will improve."""
_OPENAI = "openai/whisper-"
EMBEDDER = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
EMBEDDER_REVISION = "e8f8c211226b894fcb81acc59f3b34ba3efd5f42"
"""Every stored vector and every file in core/text/trained depends on these very weights."""
ENCODER = f"{EMBEDDER}@{EMBEDDER_REVISION[:12]}"
"""Stored beside each vector."""
ENTAILMENT = "MoritzLaurer/mDeBERTa-v3-base-mnli-xnli"
ENTAILMENT_REVISION = "8adb042d524ecd5c26d3e3ba0e3fbcf7e2d0864c"
GRAPH, WORD_VECTORS = "model.onnx", "words.npy"
MAX_PAIR_TOKENS = 128
"""Up to this length each distance between two tokens has a vector of its own, which keeps the graph simple."""


def whisper_for(choice: str, language: str) -> str:
    if choice == DEFAULT_WHISPER and language != "en":
        return CAREFUL_WHISPER
    return QUICK_WHISPER if choice in (DEFAULT_WHISPER, DRAFT_WHISPER) else choice


def whisper_folder(name: str, progress: Progress = silent) -> Path:
    """`name` is one of OpenAI's sizes or repositories, any faster-whisper model name, or a folder."""
    if (Path(name) / "model.bin").is_file():
        return Path(name)
    is_openais = name in WHISPER_SIZES or name.lower().startswith(_OPENAI)
    name = name.lower().removeprefix(_OPENAI) if is_openais else name
    title = Message("the speech model “{name}”", name=name)

    def from_openai(folder: Path) -> None:
        from core.pretrained.convert import WEIGHTS, convert_whisper

        names = (
            "config.json",
            "generation_config.json",
            "preprocessor_config.json",
            "tokenizer.json",
            WEIGHTS,
        )
        download_files(_OPENAI + name, names, folder, title, progress)
        _convert(convert_whisper, folder, title)

    def ready_made(folder: Path) -> None:
        from faster_whisper import available_models, download_model

        if name not in available_models() and "/" not in name:
            raise FactloomError(
                "There is no speech model “{name}”; "
                "use {choices}, another faster-whisper name, or a model's folder.",
                name=name,
                choices=listing(WHISPER_SIZES, "or"),
            )
        with ThreadPoolExecutor(1) as pool:
            download = pool.submit(download_model, name, output_dir=str(folder))
            while wait([download], timeout=5).not_done:  # it reports nothing, and silence looks like a hang
                progress(Message("Downloading {title} (first use only)", title=title), 0)
        if download.exception():
            raise download_failure(title) from download.exception()
        if not (folder / "model.bin").is_file():
            raise FactloomError(
                "“{name}” is not a model in CTranslate2's format; use one that is, or one of OpenAI's, "
                "such as openai/whisper-large-v3-turbo.",
                name=name,
            )
        record_revision(folder)

    if (cached := model_folder(f"whisper-{name}")).is_dir() and not (cached / "model.bin").is_file():
        shutil.rmtree(cached, ignore_errors=True)
    return ensure_model(f"whisper-{name}", from_openai if is_openais else ready_made)


def embedder_folder(progress: Progress = silent) -> Path:
    def build(folder: Path) -> None:
        from core.pretrained.convert import WEIGHTS, convert_bert

        names = ("config.json", "tokenizer.json", WEIGHTS)
        download_files(EMBEDDER, names, folder, Message("the sentence model"), progress, EMBEDDER_REVISION)
        _convert(convert_bert, folder, Message("the sentence model"))

    return ensure_model(EMBEDDER, build)


def entailment_folder(progress: Progress = silent) -> Path:
    def build(folder: Path) -> None:
        from core.pretrained.convert import WEIGHTS
        from core.pretrained.deberta import convert_deberta

        names, title = ("config.json", "tokenizer.json", WEIGHTS), Message("the entailment model")
        download_files(ENTAILMENT, names, folder, title, progress, ENTAILMENT_REVISION)
        _convert(convert_deberta, folder, title)

    return ensure_model(ENTAILMENT, build)


def _convert(convert: Callable[[Path], None], folder: Path, title: Message) -> None:
    try:
        convert(folder)
    except Exception as error:  # what arrived was no model, such as a hotel network's sign-in page
        raise download_failure(title) from error


def usual_models() -> dict[str, Path]:
    """The folders of the models that analyses need, whether or not they are there yet."""
    return {
        **{
            f"Speech (Whisper {name})": model_folder(f"whisper-{name}")
            for name in (QUICK_WHISPER, CAREFUL_WHISPER)
        },
        "Sentences (multilingual MiniLM)": model_folder(EMBEDDER),
        "Entailment (multilingual DeBERTa)": model_folder(ENTAILMENT),
    }
