from core.circulation import moderation
from core.containment.thresholds import PRESETS, Thresholds
from core.jobs.demo import HOAX
from core.jobs.sample.chats import wording
from core.review.judging import give_verdict
from core.workspace import cases, chats, factchecks

RETYPED, QUESTION = wording()["hoax_texts"][:2]


def planned(workspace):
    return moderation.plan(workspace, moderation.chat_discussion(workspace), PRESETS["small"])


def texts(workspace, column="tagged"):
    content = planned(workspace).content
    return set(content.loc[content[column], "text"])


def test_small_groups_get_the_small_preset_until_the_analyst_saves_their_own(sample):
    activity = moderation.chat_discussion(sample).activity
    assert moderation.thresholds(sample, activity) == PRESETS["small"]
    moderation.save_thresholds(sample, Thresholds(hot_growth=7))
    assert moderation.thresholds(sample, activity) == Thresholds(hot_growth=7)


def test_fakes_are_tagged_but_not_true_texts_questions_or_corrections(sample):
    tagged = texts(sample)
    assert {RETYPED, *wording()["fake"]} <= tagged
    assert not tagged & {QUESTION, wording()["correction"], *wording()["true"], *wording()["unlabelled"]}


def test_an_addition_is_listed_undone_and_restored(sample):
    assert RETYPED in texts(sample, "added")
    moderation.set_cleared(sample, RETYPED, True)
    assert RETYPED not in texts(sample, "added") | texts(sample)
    moderation.set_cleared(sample, RETYPED, False)
    assert RETYPED in texts(sample)


def test_an_addition_goes_with_the_fact_check_that_caught_it(sample):
    assert RETYPED in texts(sample)
    factchecks.delete_publisher(sample, "Synthetic Fact Desk")
    assert RETYPED not in texts(sample)


def test_a_verdict_reaches_those_who_sent_the_video(sample):
    case, newcomer = cases.find(sample, HOAX.name), "Sample user 71"
    for verdict, is_named in (("fake", True), ("true", False), ("misleading", True)):
        give_verdict(sample, case, verdict)
        assert (newcomer in set(planned(sample).users["name"])) == is_named
    cases.delete(sample, case.id)
    assert newcomer not in set(planned(sample).users["name"])


def test_deleting_the_groups_leaves_no_recommendation(sample):
    assert not planned(sample).users.empty
    for group in chats.groups(sample):
        chats.delete_group(sample, group.id)
    assert moderation.chat_discussion(sample).activity.posts.empty
