import json

from tests.support import factloom, json_lines, pdf_text
from tests.transcript_cases import assessed

KEY = "made-up-key-0123456789"


def connected(llm):
    return {"OPENAI_BASE_URL": llm.address, "OPENAI_API_KEY": KEY, "FACTLOOM_LLM_MODEL": "small-llm"}


def test_a_narrative_goes_from_the_prompt_to_the_exports_without_the_key(workspace, llm, tmp_path):
    case, prompt = assessed(workspace).case, tmp_path / "prompt.txt"
    prompt.write_text("Write a sonnet on {transcript}")
    llm.reply = f"It reached 777 towns, {KEY}."
    result = factloom("narrate", case.id, "--prompt", prompt, "--json", env=connected(llm))
    (told,) = json_lines(result)
    assert (told["text"], told["source"]) == ("It reached 777 towns, [key].", "llm")
    assert "777" in told["warnings"][0]
    assert llm.requests[0]["body"]["messages"][1]["content"].startswith("Write a sonnet")
    assert "on this machine" in result.stderr and KEY not in result.stderr

    pdf, review = tmp_path / "case.pdf", tmp_path / "review.json"
    factloom("verdict", case.id, "Misleading", "--note", "Tea is no cure.")
    factloom("report", case.id, "--pdf", pdf, "--claimreview", review, env=connected(llm))
    assert "It reached 777 towns" in pdf_text(pdf)
    assert json.loads(review.read_text())["reviewBody"] == "Tea is no cure."
    assert not [path for path in tmp_path.rglob("*") if path.is_file() and KEY.encode() in path.read_bytes()]


def test_a_wrong_key_leaves_the_built_in_narrative_with_a_warning(workspace, llm):
    llm.respond = lambda handler: handler.send_json(401, {"error": {"message": f"Incorrect key {KEY}"}})
    result = factloom("narrate", assessed(workspace).case.id, "--json", env=connected(llm))
    (told,) = json_lines(result)
    assert told["source"] == "built-in" and "did not accept the key" in told["warnings"][0]
    assert KEY not in result.stdout + result.stderr


def test_without_an_endpoint_the_narrative_is_built_in(workspace):
    found = assessed(workspace)
    (told,) = json_lines(factloom("narrate", found.case.id, "--json"))
    assert (told["source"], told["warnings"]) == ("built-in", [])
    assert f"{found.explanation.score:.2f}" in told["text"]


def test_a_faulty_prompt_is_named_and_nothing_is_sent(workspace, llm, tmp_path):
    prompt = tmp_path / "prompt.txt"
    prompt.write_text("{scroe}")
    result = factloom(
        "narrate", assessed(workspace).case.id, "--prompt", prompt, env=connected(llm), expect=2
    )
    assert "prompt.txt" in result.stderr
    assert llm.requests == []
