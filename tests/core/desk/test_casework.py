from concurrent.futures import ThreadPoolExecutor

import pytest

from core.base.errors import FactloomError
from core.desk import casework
from core.glmp import editing
from core.intake import corrections
from core.intake.chat_import import import_chat
from core.intake.corrections import correct_line
from core.intake.library import import_factchecks
from core.jobs import demo
from core.models import studio
from core.review.judging import give_verdict
from core.workspace import cases, chat_texts, chats, factchecks, tracking, verdicts, versions
from tests.support import factloom, json_lines
from tests.transcript_cases import BRIDGE, assessed


def test_status_follows_the_work_and_the_history_names_everyone(workspace):
    found = assessed(workspace)
    case, statuses = found.case, []
    for rating, claim_id in (("fake", found.claims[0].id), ("fake", ""), (None, "")):
        give_verdict(workspace, case, rating, claim_id=claim_id, is_main=False, author="Inês")
        statuses.append(tracking.of_case(workspace, case.id).status)
    casework.assign(workspace, case.id, "ines", "Rui")
    assert statuses == ["in progress", "done", "in progress"]
    latest, *_, first = casework.history(workspace, case)
    assert (casework.in_words(latest), latest.author, first.kind) == ("Assigned to Inês.", "Rui", "added")


def test_the_list_filters_and_searches(workspace):
    cure, bridge = assessed(workspace).case.id, assessed(workspace, BRIDGE).case.id
    casework.add_note(workspace, cure, "Liguei para a VIGILÂNCIA [100%]", "Rui")
    casework.assign(workspace, bridge, "Inês", "")
    casework.set_status(workspace, bridge, "In-Progress", "")
    for query, expected in {
        "vigilancia diabetes [100%]": {cure},
        "ines": {bridge},
        "rui": {cure},
        "*": set(),
    }.items():
        assert casework.matching(workspace, query) == expected
    assert casework.matching(workspace, status="new") == casework.matching(workspace, assignee="") == {cure}
    tracked = json_lines(
        factloom("track", cure, "--status", "done", "--assign", "Rui", "--by", "Inês", "--json")
    )[0]
    assert (tracked["status"], tracked["history"][0]["author"]) == ("done", "Inês")
    assert [each["id"] for each in json_lines(factloom("cases", "--assignee", "rui", "--json"))] == [cure]


def test_people_judging_at_once_lose_nothing(workspace):
    found = assessed(workspace, BRIDGE)
    asked = [(claim.id, name) for claim in found.claims for name in "ABC"]
    with ThreadPoolExecutor(6) as pool:
        list(
            pool.map(
                lambda each: give_verdict(workspace, found.case, "true", claim_id=each[0], author=each[1]),
                asked,
            )
        )
    assert sorted(
        (each.claim_id, each.author) for each in verdicts.history(workspace, found.case.id)
    ) == sorted(asked)
    assert len(cases.load(workspace, found.case.id).content.kept_claims) == len(found.claims) > 1


def test_corrections_of_different_lines_both_stay(workspace):
    case = assessed(workspace, BRIDGE).case
    first, second = case.content.passages
    correct_line(workspace, case.id, second.key, "The work may take 9 weeks.")
    lines = correct_line(
        workspace, case.id, first.key, first.text.replace("Tuesday", "Friday")
    ).content.passages
    assert ("Friday" in lines[0].text, lines[1].text, lines[0].start_s) == (
        True,
        "The work may take 9 weeks.",
        0,
    )
    with pytest.raises(FactloomError, match="meanwhile"):
        correct_line(workspace, case.id, first.key, "Too late")


def test_each_person_has_a_draft(workspace):
    for name, weight in (("Inês", 7), ("Rui", 9)):
        studio.edit(
            workspace, lambda model, to=weight: editing.set_weight(model, "voice", "pauses", to), name
        )
    assert studio.save(workspace, "", author="Inês").model.nodes["voice"].weights[1] == 7
    assert studio.current(workspace, "Rui").edited.model.nodes["voice"].weights[1] == 9
    assert (versions.listed(workspace)[0].author, studio.current(workspace).changes) == ("Inês", [])


def test_the_sample_goes_and_nothing_else(sample, tmp_path):
    (tmp_path / "chat.txt").write_text(
        "13/01/2026, 10:00 - Bo: A ÁGUA acabou\n13/01/2026, 10:01 - Cy: ok\n", "utf-8"
    )
    (tmp_path / "checks.csv").write_text("claim,rating\nOnions charge phones.,False\n")
    import_chat(sample, tmp_path / "chat.txt")
    import_factchecks(sample, tmp_path / "checks.csv")
    own = assessed(sample).case
    assert demo.has_sample(sample)
    demo.remove_sample(sample)
    assert [row.id for row in cases.listed(sample)] == [own.id] and not demo.has_sample(sample)
    assert ([group.messages for group in chats.groups(sample)], len(factchecks.listed(sample))) == ([2], 1)
    assert [each.name for each in chat_texts.search_messages(sample, "agua", 9)] == ["Bo"]


def test_a_correction_saved_while_another_is_being_read_stays(workspace, monkeypatch):
    case = assessed(workspace, BRIDGE).case
    first, second = case.content.passages
    read = corrections.with_passages

    def interrupted(content, **options):
        monkeypatch.setattr(corrections, "with_passages", read)
        correct_line(workspace, case.id, second.key, "It may take 9 weeks.")
        return read(content, **options)

    monkeypatch.setattr(corrections, "with_passages", interrupted)
    saved = correct_line(workspace, case.id, first.key, "The tunnel will close.")
    assert saved.transcript.split() == ["The", "tunnel", "will", "close.", "It", "may", "take", "9", "weeks."]
