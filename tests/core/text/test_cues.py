import pytest
import yaml

from core import models
from core.models.scoring import score_texts, text_measures
from tests.support import ROOT

SAMPLES = yaml.safe_load((ROOT / "tests/samples/rhetoric.yaml").read_bytes())
BOUNDS = {"hoax": (0.6, 1), "sober": (0, 0.3), "everyday": (0, 0.5), "debunk": (0, 0.4)}


def rates(cue, *texts):
    return text_measures(texts, models.resolve(None).cues)[cue]


@pytest.mark.parametrize(("kind", "index"), [(kind, i) for kind in BOUNDS for i in range(len(SAMPLES[kind]))])
def test_each_kind_of_text_scores_in_its_band(kind, index):
    low, high = BOUNDS[kind]
    assert low <= score_texts([SAMPLES[kind][index]], models.resolve(None))[0] <= high


@pytest.mark.parametrize(
    ("cue", "plain", "negated"),
    [
        ("miracles", "This tea is a miracle cure.", "This tea is not a miracle cure."),
        ("urgency", "This is urgent.", "This isn’t urgent."),
        ("share_calls", "Please share this message.", "Please do not share this message."),
        ("miracles", "O limão cura o câncer.", "O limão não cura o câncer."),
        ("share_calls", "Compartan este mensaje.", "No compartan este mensaje."),
    ],
)
def test_a_negated_cue_does_not_count(cue, plain, negated):
    counted, cancelled = rates(cue, plain, negated)
    assert cancelled < counted / 4


def test_phrases_are_blind_to_case_and_accents():
    found = rates("urgency", "Atenção, urgência: a ponte caiu.", "ATENCAO, URGENCIA: A PONTE CAIU.")
    assert found[0] == pytest.approx(found[1], rel=0.1) and found[0] > 0.5


def test_a_sign_counts_for_less_in_a_very_long_text():
    short, long = rates("urgency", "This is urgent.", "This is urgent." + " The bus leaves at nine." * 800)
    assert long < 0.6 * short


@pytest.mark.parametrize(
    "ending",
    [
        "",
        " They say it is safe. That is false.",
        " The official story is a hoax.",
        " Debunk this if you can.",
        " The moon landing is fake. That is not true, what they told you.",
    ],
)
def test_a_hoax_that_calls_others_liars_is_no_debunk(ending):
    assert score_texts([SAMPLES["hoax"][0] + ending], models.resolve(None))[0] > 0.6


@pytest.mark.parametrize(
    "text",
    [
        "No, lemon juice does not cure cancer. Posts shared thousands of times say doctors are hiding this "
        "miracle cure and urge you to share before it is deleted. Oncologists told us the claim has no basis.",
        "You may have seen a video saying the government is poisoning the water and hiding it, share before "
        "they delete it. Well, I looked into it and none of it holds up.",
    ],
    ids=["no basis", "does not hold up"],
)
def test_a_debunk_need_not_say_false(text):
    assert score_texts([text], models.resolve(None))[0] < 0.5


@pytest.mark.parametrize("cry", ["URGENTE!", "Urgent warning!", "URGENTE: fecharam a ponte hoje de manhã."])
def test_a_bare_cry_is_urgent(cry):
    cried, told = rates("urgency", cry, "The council called for urgent repairs to the bridge.")
    assert cried > 0.6 > 0.3 > told
