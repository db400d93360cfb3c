from datetime import datetime

import pytest

from core.base.errors import FactloomError
from core.review.judging import give_verdict
from core.workspace import verdicts
from tests.transcript_cases import again, assessed


def test_a_new_verdict_keeps_the_earlier_ones(workspace):
    case = assessed(workspace).case
    give_verdict(workspace, case, "unproven")
    give_verdict(workspace, case, "fake", " The trial never took place. ")
    latest, first = verdicts.history(workspace, case.id)
    assert (latest.verdict, latest.note, first.verdict) == ("fake", "The trial never took place.", "unproven")
    assert datetime.fromisoformat(latest.time).tzinfo
    assert again(workspace, case).verdict == latest


def test_a_withdrawn_verdict_stays_only_in_the_history(workspace):
    case = assessed(workspace).case
    give_verdict(workspace, case, "fake")
    give_verdict(workspace, case, None)
    assert again(workspace, case).verdict is None
    assert verdicts.current(workspace) == {}
    assert [each.verdict for each in verdicts.history(workspace, case.id)] == [None, "fake"]


def test_an_unknown_verdict_is_refused_with_the_choices(workspace):
    case = assessed(workspace).case
    with pytest.raises(FactloomError, match="fake, misleading, true or unproven"):
        give_verdict(workspace, case, "dubious")
    assert verdicts.history(workspace, case.id) == []
