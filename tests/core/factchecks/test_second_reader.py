"""Denials, whole messages, and what a match may do to a score."""

import json

import numpy as np
import pytest
from safetensors.numpy import save_file
from tokenizers import Tokenizer, models, pre_tokenizers

from core.factchecks.factcheck import FactCheck
from core.intake import library
from core.pretrained.deberta import convert_deberta
from core.review import claims
from core.review.judging import make_main
from core.text import entailment
from core.upkeep import catch_up
from core.workspace import cases
from tests.core.texts import add_text, assessed

AUTISM = "Vaccines cause autism in children."
RICE = "The price of rice rose by 20 percent in Brazil last year."
CONSPIRACY = (
    "URGENT! The 5G towers in Marlow killed 300 birds and made 40 children sick, and the government is hiding it. "
    "They do not want you to know the truth. Share this before they delete it! "
)


def against(workspace, text, claim, rating="fake"):
    library.store(workspace, [FactCheck("1", claim, "", "Synthetic desk", "", "", rating, rating)], "checks")
    library.embed_waiting(workspace)
    case = add_text(workspace, text)
    catch_up.for_scores(workspace)
    return assessed(workspace, cases.load(workspace, case.id))


def same_claim(found):
    return found.explanation.nodes["same_claim"].value


@pytest.mark.parametrize(
    "frame", ["It is a myth that", "Doctors deny that", "Researchers have disproved the idea that"]
)
def test_a_denial_is_offered_as_a_debunk_and_does_not_count(workspace, frame):
    found = against(workspace, f"{frame} vaccines cause autism in children.", AUTISM)
    assert same_claim(found) is None and found.factchecks[0].excerpt.refuted


def test_a_translation_counts(workspace):
    assert same_claim(against(workspace, "As vacinas causam autismo em crianças.", AUTISM)) == pytest.approx(
        0.8
    )


def test_without_the_model_a_plain_repeat_still_counts(workspace, monkeypatch):
    monkeypatch.setattr(entailment, "load", lambda progress: None)
    assert same_claim(
        against(workspace, "Vaccines cause autism in young children.", AUTISM)
    ) == pytest.approx(0.8)


def test_a_message_is_matched_as_a_whole(workspace):
    message = (
        "Bom dia, grupo. Minha prima trabalha na prefeitura de Sorocaba. Ela contou que a água vai ser cortada. "
        "Serão dez dias, a partir de segunda. O motivo é a contaminação da represa por mercúrio."
    )
    claim = "Prefeitura de Sorocaba vai cortar a água por dez dias por contaminação da represa com mercúrio."
    others = [FactCheck(str(n), f"O prefeito comprou {n} ônibus novos em Recife.") for n in range(2, 20)]
    library.store(workspace, others, "others")
    (best,) = against(workspace, message, claim).factchecks
    assert best.counts and best.factcheck.claim == claim


def test_a_true_claim_lowers_the_score_only_when_it_is_confirmed_as_the_main_one(workspace):
    found = against(workspace, CONSPIRACY + RICE, RICE, "true")
    (match,) = found.factchecks
    assert found.claims[0].text.startswith("The 5G") and found.case.title.startswith("The 5G towers")
    assert same_claim(found) is None
    claims.decide(workspace, found.case.id, match, "confirmed")
    assert assessed(workspace, found.case).explanation.score == found.explanation.score
    make_main(workspace, found.case.id, claims.find(workspace, found.case, match.claim_id))
    assert same_claim(assessed(workspace, cases.load(workspace, found.case.id))) == 0


def test_the_graph_is_built_from_tiny_weights_and_reads_the_order_of_words(tmp_path):
    draw, size, weights = np.random.default_rng(0), 8, {}
    layer = "deberta.encoder.layer.0"
    linear = [f"{layer}.attention.self.{each}_proj" for each in ("query", "key", "value")]
    linear += [f"{layer}.{each}.dense" for each in ("attention.output", "intermediate", "output")] + [
        "pooler.dense"
    ]
    norms = ["deberta.embeddings", "deberta.encoder", f"{layer}.attention.output", f"{layer}.output"]
    shapes = dict.fromkeys(linear, (size, size)) | {f"{each}.LayerNorm": (size,) for each in norms}
    shapes |= {"classifier": (3, size), "deberta.encoder.rel_embeddings": (512, size)}
    for name, shape in (shapes | {"deberta.embeddings.word_embeddings": (4, size)}).items():
        weights |= {
            f"{name}.weight": draw.normal(0, 0.4, shape),
            f"{name}.bias": draw.normal(0, 0.1, shape[0]),
        }
    save_file(
        {name: each.astype(np.float16) for name, each in weights.items()}, tmp_path / "model.safetensors"
    )
    config = {"hidden_size": size, "num_attention_heads": 2, "num_hidden_layers": 1, "layer_norm_eps": 1e-7}
    (tmp_path / "config.json").write_text(
        json.dumps(config | {"label2id": {"entailment": 0, "contradiction": 2}})
    )
    tokenizer = Tokenizer(models.WordLevel({word: at for at, word in enumerate("abcd")}, "d"))
    tokenizer.pre_tokenizer = pre_tokenizers.Whitespace()
    tokenizer.save(str(tmp_path / "tokenizer.json"))
    convert_deberta(tmp_path)
    read = entailment.reader_in(tmp_path)
    assert 0 < sum(read("a b", "c")) < 1 and read("a b", "c") != read("a c", "b")


@pytest.mark.parametrize(
    ("text", "claim"),
    [
        ("Hale voted for the pension cut in March.", "Hale voted against the pension cut in March."),
        ("O desemprego subiu 4% no último ano.", "O desemprego caiu 4% no último ano."),
        ("China lent Brazil 10 billion dollars.", "Brazil lent China 10 billion dollars."),
    ],
)
def test_an_opposite_or_a_swap_does_not_count(workspace, text, claim):
    found = against(workspace, text, claim)
    assert same_claim(found) is None and found.claims[0].matches[0].excerpt.strength == "near"
