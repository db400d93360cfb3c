from core.glmp.editing import set_fields
from core.intake.corrections import correct_text
from core.models import studio
from core.workspace import narratives
from reports.narrative import writing
from reports.narrative.endpoint import Endpoint
from tests.transcript_cases import again, assessed


def narrate(workspace, found, llm, name="small-llm"):
    prompt = writing.prompt_for(workspace, found, "Sum up {summary}", "English")
    return writing.narrate(workspace, found, Endpoint(llm.address, name), prompt)


def test_each_narrative_is_kept_with_its_origin_and_can_be_restored(workspace, llm):
    found = assessed(workspace)
    for llm.reply in ("Earlier.", "Later."):
        narrate(workspace, found, llm)
    (_, later), (earlier_id, earlier) = narratives.listed(workspace, found.case.id).items()
    assert (later.text, later.llm, later.model) == ("Later.", "small-llm", "standard, version 1")
    assert later.prompt == "\n\n".join(each["content"] for each in llm.requests[1]["body"]["messages"])
    narratives.choose(workspace, found.case.id, earlier_id)
    assert writing.in_use(workspace, found) == earlier


def test_a_failure_keeps_the_built_in_or_the_previous_narrative(workspace, llm):
    found, outcomes = assessed(workspace), []
    for llm.finish_reason in ("length", "stop", "length"):
        outcomes.append(narrate(workspace, found, llm))
    assert [(o.failed, o.narrative.source) for o in outcomes] == [
        (True, "built-in"),
        (False, "llm"),
        (True, "llm"),
    ]
    assert "cut off" in str(outcomes[2].warnings[0])
    assert len(narratives.listed(workspace, found.case.id)) == 1


def test_one_of_several_llms_is_not_picked_at_random(workspace, llm):
    assert "No LLM is chosen" in str(narrate(workspace, assessed(workspace), llm, "").warnings[0])


def test_an_edited_narrative_is_still_marked_as_machine_written(workspace, llm):
    found = assessed(workspace)
    narrate(workspace, found, llm)
    writing.save_edit(workspace, found, "It is brief.")
    credit = writing.authorship(writing.in_use(workspace, found))
    assert credit == "Machine-written by small-llm, then edited by the analyst."


def test_a_changed_transcript_or_model_marks_it_out_of_date(workspace, llm):
    found = assessed(workspace)
    written = narrate(workspace, found, llm).narrative
    assert writing.warnings_on(written, again(workspace, found.case)) == []
    corrected = correct_text(workspace, found.case, "Tea is pleasant.", "")
    assert "the transcript has changed" in writing.warnings_on(written, again(workspace, corrected))[0]
    studio.edit(workspace, lambda model: set_fields(model, "rhetoric", weights={"emotive": 1}))
    studio.save(workspace, "", make_default=True)
    assert "the model has changed" in writing.warnings_on(written, again(workspace, found.case))[0]
