from core.circulation import moderation
from core.containment.thresholds import PRESETS
from core.intake.corrections import correct_text
from core.jobs.demo import HOAX
from core.review.judging import give_verdict
from core.upkeep import catch_up
from core.workspace import cases, claim_matches

NEWCOMER = "Sample user 71"
"""Their one share is the hoax's video."""


def plan(workspace, preset="small"):
    catch_up.for_scores(workspace)
    return moderation.plan(workspace, moderation.chat_discussion(workspace), PRESETS[preset])


def action(workspace):
    return plan(workspace).users.set_index("name").loc[NEWCOMER, "action"]


def test_a_share_of_an_unjudged_video_is_only_watched(sample):
    case = cases.find(sample, HOAX.name)
    assert action(sample) == "watch"
    give_verdict(sample, case, "fake")
    assert action(sample) in ("remind", "quarantine")


def test_a_confirmed_claim_is_ground_too(sample):
    case = cases.find(sample, HOAX.name)
    match = next(each for each in claim_matches.of_case(sample, case.id) if each.factcheck.rating == "fake")
    claim_matches.decide(sample, case.id, match, "confirmed")
    assert action(sample) in ("remind", "quarantine")


def test_a_topic_reaches_nobody_twice_and_follows_a_correction(sample):
    assert plan(sample).growth.groupby("topic").sum().max() <= len(
        moderation.chat_discussion(sample).activity.users
    )
    case = cases.find(sample, HOAX.name)
    correct_text(sample, case, "Zanzibarite falls from the moon tonight, and it poisons every well.", "")
    texts = set(plan(sample).content["text"])
    assert case.transcript not in texts and any("Zanzibarite" in text for text in texts)
