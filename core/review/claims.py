"""A case's claims, each with its matches and its verdict, and the analyst's changes to them."""

import functools
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from core.base.errors import FactloomError
from core.base.phrasing import shorten
from core.base.progress import Progress, silent
from core.base.words import word_count, words
from core.case import Case
from core.claims import ranking
from core.claims.statements import KeptClaim, Statement, id_of
from core.claims.worth import worth
from core.factchecks.factcheck import FactCheck
from core.factchecks.matching import MOST_OF_A_STRENGTH, NEAR, ClaimMatch, Query, excerpt, matches
from core.factchecks.pairs import Pair, chances
from core.factchecks.search import candidates
from core.intake import library
from core.scoring.own_measures import plain_findings, refuted_passages
from core.text.markup import without_marks
from core.workspace import Workspace, cases, claim_matches, factchecks, verdicts
from core.workspace.verdicts import Verdict

MAX_WORDING = 1000


@dataclass(frozen=True)
class Claim:
    statement: Statement
    matches: list[ClaimMatch]
    """The likeliest first."""
    verdict: Verdict | None
    is_leading: bool = False
    """One of the few that the pages open with."""
    is_main: bool = False
    """Its verdict is the case's."""
    speaker: str = ""

    @property
    def id(self) -> str:
        return self.statement.id

    @property
    def text(self) -> str:
        return self.statement.text

    @property
    def counted(self) -> list[ClaimMatch]:
        return [match for match in self.matches if match.counts]

    @property
    def confirmed(self) -> ClaimMatch | None:
        return next((match for match in self.matches if match.is_confirmed), None)


def claims_of(workspace: Workspace, case: Case) -> list[Claim]:
    """The main one and the leading ones first, then by priority.

    A statement like a checked claim counts, whatever its worth.
    """
    found, given = defaultdict(list), verdicts.standing(workspace, case.id)
    for match in claim_matches.of_case(workspace, case.id):
        found[match.claim_id].append(match)
    listed, main = {each.id: each for each in case.statements}, cases.main_claim(workspace, case.id)
    for claim_id, (first, *_) in found.items():  # a decision outlasts the words that it was about
        place = first.excerpt
        listed.setdefault(
            claim_id, Statement(claim_id, place.passage, place.passage, place.start_s, place.end_s, 0, None)
        )
    if case.is_post:
        ranked = ranking.of_a_post(case.statements, case.vectors)
    else:
        ranked = ranking.of_a_speech(
            case.statements, case.vectors, [each.alarm for each in plain_findings(case)]
        )
    if case.is_short:  # the one that it is named after
        ranked.sort(key=lambda each: each is not case.first_claim)
    # A guess at a match only follows the claims that lead anyway. A person's decision comes before them.
    decided = [key for key, own in found.items() if any(each.decision and each.counts for each in own)]
    worked_on = [
        key for key, each in listed.items() if (each.kept or key in decided) and not each.is_dismissed
    ]
    order = list(dict.fromkeys([*(each.id for each in ranked), *listed]))
    worked_on.sort(key=lambda key: (key != main, order.index(key)))
    usual = [each.id for each in ranking.leading(ranked, case.vectors, case.is_post)]
    guessed = [
        key for key in order if any(each.counts for each in found[key]) and not listed[key].is_dismissed
    ]
    leading = list(dict.fromkeys([*worked_on, *usual, *guessed]))[: ranking.MOST_LEADING]
    return [
        Claim(each, found[key], given.get(key), key in leading, key == main, case.speaker_of(each))
        for key in dict.fromkeys([*leading, *order])
        for each in [listed[key]]
        if key in (*leading, *usual) or each.is_claim or (found[key] and not each.is_dismissed)
    ]


def find(workspace: Workspace, case: Case, claim_id: str) -> Claim:
    for claim in claims_of(workspace, case):
        if claim.id == claim_id.strip().lower():
            return claim
    raise FactloomError(
        "{file} has no claim “{claim_id}”; list its claims with 'factloom report {id} --claims'.",
        file=case.file,
        claim_id=claim_id,
        id=case.id,
    )


def main_or_likeliest(workspace: Workspace, case: Case, verdict: str | None = None) -> Claim:
    """Without a main claim: the top one that the case asserts, else its first words. Stores nothing.

    A claim that was judged otherwise is passed over. While the verdict is unknown, that is one judged true.
    """
    refuted = refuted_passages(case)

    def fits(claim: Claim) -> bool:
        row, own = claim.statement.row, claim.verdict and claim.verdict.verdict
        agrees = own in (None, verdict) if verdict else own != "true"
        return claim.is_main or (agrees and (row is None or not refuted[row]))

    listed = claims_of(workspace, case)
    text = shorten(without_marks(case.text) or case.title, 300)
    is_taken = any(each.id == id_of(text) for each in listed)
    written = KeptClaim(
        id=id_of(f"{text} in all" if is_taken else text), said=text, wording=text, written=True
    )
    opening = Claim(Statement(written.id, text, text, None, None, 0, None, written), [], None)
    return next(filter(fits, listed), opening)


def one_a_wording(listed: Sequence[Claim]) -> list[Claim]:
    """Those that are judged: the main one first, and then as they are spoken. The same words stand once."""
    judged = sorted(
        (each for each in listed if each.verdict),
        key=lambda each: (not each.is_main, each.statement.row is None, each.statement.row),
    )
    return [each for at, each in enumerate(judged) if all(each.text != other.text for other in judged[:at])]


def keep(workspace: Workspace, case_id: str, statement: Statement, **changes: object) -> Case:
    """Makes it a claim for good. `changes` are to the fields of a `KeptClaim`."""
    with workspace.transaction():  # a colleague may have changed it since `statement` was read
        latest = {each.id: each for each in cases.load(workspace, case_id).content.kept_claims}
        kept = replace(statement, kept=latest.get(statement.id, statement.kept)).to_keep()
        return _store(workspace, case_id, kept.model_copy(update=changes))


def keep_those_of_line(workspace: Workspace, case_id: str, key: str) -> None:
    """Before a correction. Unless it is kept, a claim goes by its words, and would lose its star and quotations."""
    case = cases.load(workspace, case_id)
    row = case.row_of(key) if key in case.line_keys else None
    for each in claims_of(workspace, case):
        if row is not None and each.statement.row == row and not each.statement.kept:
            keep(workspace, case_id, each.statement)


def reword(workspace: Workspace, case_id: str, statement: Statement, wording: str) -> Case:
    """An empty wording goes back to what was said."""
    text = _checked(wording) if wording.strip() else ""
    with workspace.transaction():
        if statement.id in verdicts.standing(workspace, case_id) and text != statement.text:
            raise FactloomError(
                "This claim has a verdict on these words; withdraw that before you reword it."
            )
        return keep(workspace, case_id, statement, wording=text, dismissed=False)


def add_written(workspace: Workspace, case_id: str, wording: str) -> str:
    """For what a case shows or implies, and never says. Gives the claim's id."""
    text = _checked(wording)
    with workspace.transaction():
        if id_of(text) not in verdicts.standing(workspace, case_id):
            _store(workspace, case_id, KeptClaim(id=id_of(text), said=text, wording=text, written=True))
    return id_of(text)


def add_excerpt(workspace: Workspace, case_id: str, first_key: str, last_key: str, text: str) -> str:
    """Makes a claim of words that were selected, from one line to another. Gives its id."""
    text = _checked(text)
    with workspace.transaction():
        case = cases.load(workspace, case_id)
        first, last = case.row_of(first_key), case.row_of(last_key)
        lines = [each for each in case.content.passages[first : last + 1] if each.counts]
        if any(each.opens_turn for each in lines[1:]):
            raise FactloomError("Those words are of two speakers; select one speaker's.")
        if " ".join(words(text)) not in " ".join(words(" ".join(each.text for each in lines))):
            raise FactloomError("Those words are not one stretch of the case; select them again.")
        if whole := next((each for each in case.statements if words(each.text) == words(text)), None):
            keep(workspace, case_id, whole, dismissed=False)
            return whole.id
        span = {"start_s": lines[0].start_s, "end_s": lines[-1].end_s}
        kept = KeptClaim(id=id_of(text), said=text, wording=text, written=True, is_excerpt=True)
        _store(workspace, case_id, kept.model_copy(update=span))
    return kept.id


def dismiss(workspace: Workspace, case_id: str, claim: Claim) -> Case:
    with workspace.transaction():
        if claim.id in verdicts.standing(workspace, case_id):
            raise FactloomError("This claim has a verdict; withdraw that before you dismiss it.")
        claim_matches.drop(workspace, case_id, claim.id)
        cases.drop_carried(workspace, case_id, ["same_claim"])
        return keep(workspace, case_id, claim.statement, dismissed=True)


def decide(workspace: Workspace, case_id: str, match: ClaimMatch, decision: str | None) -> None:
    """None takes the decision back."""
    with workspace.transaction():
        claim_matches.decide(workspace, case_id, match, decision)
        cases.drop_carried(workspace, case_id, ["same_claim"])


def attach(workspace: Workspace, case_id: str, claim: Claim, entry: FactCheck) -> None:
    """Confirms any fact-check as this claim's. One from a look-up joins the library first."""
    if factchecks.key_of(workspace, entry) is None:
        library.store(workspace, [entry], entry.publisher)
    key, said = factchecks.key_of(workspace, entry) or 0, claim.statement
    if factchecks.case_of(workspace, key) == case_id:
        raise FactloomError("That is this case's own verdict; choose another fact-check.")
    vectors = library.query_vectors([claim.text])
    query = Query(claim.text, vectors[0], 1, True, said.start_s, said.end_s)
    shelf = factchecks.shelf(workspace, key - 1, 1)
    (nearest,) = candidates([claim.text], vectors, shelf, 1)
    pair = Pair(claim.text, 1, nearest[0], entry, nearest)
    found = replace(excerpt(query, pair, float(chances([pair], shelf, 1)[0])), strength=NEAR)
    claim_matches.attach(workspace, case_id, ClaimMatch(claim.id, key, entry, found, None))


def weigh_statements(
    workspace: Workspace | None, texts: Sequence[str], progress: Progress = silent
) -> list[tuple[float, list[ClaimMatch]]]:
    """The worth and the matches of each text as one statement. Stores nothing."""
    vectors = library.query_vectors(texts, progress)
    worths = worth(texts, vectors).tolist()
    found: list[list[ClaimMatch]] = [[] for _ in texts]
    if workspace:
        asked = [Query(*each, is_claim=True) for each in zip(texts, vectors, worths, strict=True)]
        entry_of = functools.cache(functools.partial(factchecks.load, workspace))
        for (row, key), place in matches(asked, library.shelf(workspace), entry_of, 1).items():
            alike = sum(each.excerpt.strength == place.strength for each in found[row])
            if alike < MOST_OF_A_STRENGTH and (entry := entry_of(key)):
                found[row].append(ClaimMatch("", key, entry, place, None))
    return list(zip(worths, found, strict=True))


def _checked(wording: str) -> str:
    text = " ".join(wording.split())
    if not word_count(text) or len(text) > MAX_WORDING:
        raise FactloomError(
            "A claim needs words, and at most {limit:,} characters; write it as one sentence.",
            limit=MAX_WORDING,
        )
    return text


def _store(workspace: Workspace, case_id: str, claim: KeptClaim) -> Case:
    with workspace.transaction():
        case = cases.load(workspace, case_id)
        kept = [*(each for each in case.content.kept_claims if each.id != claim.id), claim]
        main = "" if claim.dismissed and claim.id == case.content.main_claim else case.content.main_claim
        case = replace(
            case, content=case.content.model_copy(update={"kept_claims": kept, "main_claim": main})
        )
        cases.update(workspace, case)
    return case
