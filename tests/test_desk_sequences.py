"""A desk's actions in any order. After each, memories, exports and approvals must agree with what is stored."""

import contextlib
import json
import re
import shutil
import sqlite3
import tempfile
from pathlib import Path

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule

from core import models
from core.base.errors import FactloomError
from core.base.ratings import VERDICTS
from core.circulation import community, moderation, reputations
from core.desk import ratings
from core.desk.newsroom import load_desk
from core.factchecks.factcheck import FactCheck
from core.factchecks.matching import DECISIONS
from core.glmp import editing
from core.intake import corrections, library
from core.intake.chat_import import import_chat
from core.models import studio
from core.review import attribution, claims, editorial, research
from core.review.article import save_article
from core.review.assess import assess
from core.review.bundle import export_bundle, import_bundle
from core.review.judging import give_verdict, make_main
from core.scoring.ranking import ranking
from core.today import rising_stories
from core.upkeep import catch_up
from core.workspace import (
    Workspace,
    approvals,
    cases,
    chats,
    claim_matches,
    evidence,
    tracking,
    verdicts,
    versions,
)
from core.workspace.database import DATABASE_FILE
from pages.widgets.cases.case_list import gist
from reports import answer, export
from reports.case_json import case_json
from tests.core.texts import add_text, export_of, never_decode

CLAIMS = [
    "The full moon turns tap water into poison.",
    "The city of Marlow added 40 tonnes of chlorine to the tap water in March.",
    "The government raised the tax on bread by 30 percent last year.",
]
TEXTS = [
    f"URGENT! {CLAIMS[0]} Share this before they delete it!",
    f"{CLAIMS[1]} {CLAIMS[2]} They are hiding this from you.",
    f"According to the ministry, the harvest grew. {CLAIMS[2]}",
]
CHECKS = [
    FactCheck(str(at), claim, "", f"Synthetic desk {at}", f"https://example.org/{at}", "", rating, rating)
    for at, (claim, rating) in enumerate(zip(CLAIMS, ("fake", "misleading", "true"), strict=True))
]
SOURCE = ["The laboratory found nothing in the water.", "The tax on bread has not changed since 2015."]
OWN = "Out of context"
any_of = st.integers(0, 5)
has_case = precondition(lambda desk: cases.listed(desk.workspace))


def pick(things, number):
    return list(things)[number % len(things)]


def remembered(workspace):
    """Everything that a page takes from memory."""
    end, _ = rising_stories.period_end(workspace, 24)
    found = {
        "queue": [
            (each, gist(workspace, each.row.id, "standard", "en"))
            for each in ranking(workspace, models.resolve(workspace))
        ],
        "library": library.shelf(workspace).keys.tolist(),
    }
    if chats.groups(workspace):
        discussion = moderation.chat_discussion(workspace)
        plan = moderation.plan(workspace, discussion, moderation.thresholds(workspace, discussion.activity))
        found |= {
            "today": rising_stories.stories(workspace, end, 24, 5),
            "people": community.users(workspace).to_csv(),
            "reputations": reputations.chat_crowd(workspace).history.reliability.tobytes(),
            "containment": plan.content.to_csv(),
        }
    return found


class Desk(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.folder = Path(tempfile.mkdtemp())
        self.workspace = Workspace(self.folder / "home")
        self.bundles, self.approved, self.copies = [], {}, 0

    def teardown(self):
        shutil.rmtree(self.folder)

    def case(self, number):
        return cases.load(
            self.workspace, pick(sorted(row.id for row in cases.listed(self.workspace)), number)
        )

    def assessed(self, case, version=None):
        return assess(self.workspace, case, version or models.resolve(self.workspace))

    def published(self, case):
        """What readers get, apart from who approved it."""
        article = export_of(self.workspace, self.assessed(case), "html", "en").decode()
        return re.sub(r" · Approved by[^<·]*", "", article)

    @initialize(text=st.sampled_from(TEXTS))
    def open(self, text):
        self.import_factchecks()
        self.import_a_chat(text)
        self.add(text)

    @rule(text=st.sampled_from(TEXTS))
    def add(self, text):
        add_text(self.workspace, text)

    @rule()
    def import_factchecks(self):
        library.store(self.workspace, CHECKS, "checks")

    @rule(text=st.sampled_from(TEXTS))
    def import_a_chat(self, text):
        for group in ("First", "Second"):
            lines = [f"25/03/2020, 1{n}:0{TEXTS.index(text)} - {group} user {n}: {text}" for n in range(3)]
            (self.folder / "chat.txt").write_text("\n".join(lines), "utf-8")
            import_chat(self.workspace, self.folder / "chat.txt", group=group)

    @rule(number=any_of, is_muted=st.booleans())
    def mute(self, number, is_muted):
        with contextlib.suppress(FactloomError):
            (library.mute if is_muted else library.unmute)(self.workspace, pick(CHECKS, number).publisher)

    @has_case
    @rule(number=any_of, text=st.none() | st.sampled_from(TEXTS))
    def correct(self, number, text):
        case = self.case(number)
        if text:
            corrections.correct_text(self.workspace, case, text, "")
        elif earlier := cases.earlier_text(self.workspace, case):
            assert corrections.undo_correction(self.workspace, case).transcript == earlier[0]

    @has_case
    @rule(number=any_of, which=any_of, decision=st.sampled_from([*DECISIONS, None]))
    def match(self, number, which, decision):
        case = self.case(number)
        if found := claim_matches.of_case(self.workspace, case.id):
            claims.decide(self.workspace, case.id, pick(found, which), decision)

    @has_case
    @rule(number=any_of, which=any_of, is_dismissed=st.booleans())
    def reword(self, number, which, is_dismissed):
        case = self.case(number)
        if listed := claims.claims_of(self.workspace, case):
            claim = pick(listed, which)
            with contextlib.suppress(FactloomError):
                if is_dismissed:
                    claims.dismiss(self.workspace, case.id, claim)
                else:
                    claims.reword(self.workspace, case.id, claim.statement, f"It is said that {claim.text}")

    @has_case
    @rule(number=any_of, words=st.sampled_from(SOURCE), stance=st.sampled_from(["for", "against", None]))
    def quote(self, number, words, stance):
        case = self.case(number)
        source = research.add_note(self.workspace, case.id, "A call", " ".join(SOURCE), "", "Ana")
        if stance:
            research.quote(self.workspace, case.id, source.number, words, stance)
        for each in () if stance else source.quotations[:1]:
            research.unquote(self.workspace, case.id, source.number, each)

    @has_case
    @rule(
        number=any_of,
        which=any_of,
        verdict=st.sampled_from([*VERDICTS, OWN, None]),
        is_approved=st.booleans(),
    )
    def judge(self, number, which, verdict, is_approved):
        case = self.case(number)
        ratings.put(self.workspace, OWN, pick(VERDICTS, which))
        claim_id = pick(["", *(each.id for each in claims.claims_of(self.workspace, case))], which)
        give_verdict(self.workspace, case, verdict, f"Because of {which}.", claim_id=claim_id, author="Ana")
        if is_approved:
            self.approve(number)

    @has_case
    @rule(
        number=any_of,
        which=any_of,
        what=st.sampled_from(["main", "speaker", "turn", "excerpt", "article", "scale"]),
    )
    def edit(self, number, which, what):
        case = self.case(number)
        claim = pick(claims.claims_of(self.workspace, case) or [None], which)
        if what == "article":
            save_article(self.workspace, case.id, "Ana", headline=pick(["", "A headline"], which))
        elif what == "scale":
            ratings.save(self.workspace, [])
        elif what == "turn":
            attribution.mark_speaker_from(
                self.workspace, case.id, pick(["", "Ana"], which), pick(case.line_keys, which)
            )
        elif what == "excerpt":
            key, line = pick(list(zip(case.line_keys, case.content.passages, strict=True)), which)
            claims.add_excerpt(self.workspace, case.id, key, key, " ".join(line.text.split()[:5]))
        elif claim and what == "main":
            make_main(self.workspace, case.id, claim)
        elif claim:
            attribution.attribute(self.workspace, case.id, claim.id, speaker=f"Speaker {which}")

    @has_case
    @rule(number=any_of)
    def approve(self, number):
        catch_up.on_everything(self.workspace, never_decode)
        case = self.case(number)
        if verdicts.standing(self.workspace, case.id):
            editorial.approve(self.workspace, case.id, "Rui")
            self.approved[case.id] = self.published(case)

    @has_case
    @rule(number=any_of)
    def bundle(self, number):
        found, path = self.assessed(self.case(number)), self.folder / f"{len(self.bundles)}.factloom"
        path.write_bytes(export_bundle(self.workspace, found))
        self.bundles.append(path)
        elsewhere = Workspace(self.folder / f"desk {len(self.bundles)}")
        case, version = import_bundle(elsewhere, path)
        catch_up.for_scores(elsewhere)
        there = assess(elsewhere, case, version)
        assert (there.explanation.score, there.verdicts) == (
            pytest.approx(found.explanation.score),
            found.verdicts,
        )

    @has_case
    @rule(number=any_of)
    def delete(self, number):
        cases.delete(self.workspace, self.case(number).id)

    @precondition(lambda desk: desk.bundles)
    @rule(number=any_of)
    def import_a_bundle(self, number):
        import_bundle(self.workspace, pick(self.bundles, number))

    @has_case
    @rule(number=any_of)
    def get_it_from_a_colleague_and_disagree(self, number):
        case = self.case(number)
        self.match(number, 0, "confirmed")
        self.bundle(number)
        cases.delete(self.workspace, case.id)
        self.import_a_bundle(len(self.bundles) - 1)
        catch_up.for_scores(self.workspace)
        for each in claim_matches.of_case(self.workspace, case.id):
            claims.decide(self.workspace, case.id, each, "rejected")

    @rule(weight=st.sampled_from([0.1, 9.0]), phrase=st.sampled_from(["", "tap water", "bread"]))
    def change_the_model(self, weight, phrase):
        studio.edit(self.workspace, lambda model: editing.set_weight(model, model.root, "record", weight))
        studio.edit(self.workspace, lambda model: studio.set_cue_list(model, "fear", "en", [phrase]))
        with contextlib.suppress(FactloomError):  # nothing changed
            studio.save(self.workspace, "", make_default=True)

    @rule(number=any_of)
    def restore_a_version(self, number):
        standard = [row.reference for row in versions.listed(self.workspace) if row.name == "standard"]
        studio.restore(self.workspace, pick(standard, number), "Rui")
        assert studio.current(self.workspace, "Rui").base.reference == models.default_reference(
            self.workspace
        )
        assert studio.current(self.workspace).base.digest == models.resolve(self.workspace).digest

    @rule()
    def reopen(self):
        self.workspace.close()
        self.workspace = Workspace(self.workspace.folder)

    @invariant()
    def all_agrees(self):
        remembered(self.workspace)  # as a page does before the background work has run
        catch_up.on_everything(self.workspace, never_decode)
        self.what_is_remembered_is_fresh()
        for entry in ranking(self.workspace, models.resolve(self.workspace)):
            found = self.assessed(cases.load(self.workspace, entry.row.id))
            assert entry.score == pytest.approx(found.explanation.score)
            self.exports_agree_with_decisions(found)
            if found.editorial.approval:
                assert self.published(found.case) == self.approved[found.case.id]
            elif found.editorial.is_draft and approvals.latest(self.workspace, found.case.id):
                assert tracking.of_case(self.workspace, found.case.id).status == "in review"

    def what_is_remembered_is_fresh(self):
        self.copies += 1
        (copy := self.folder / f"copy {self.copies}").mkdir()
        with contextlib.closing(sqlite3.connect(copy / DATABASE_FILE)) as database:
            self.workspace.copy_into(database)
        with contextlib.closing(Workspace(copy)) as fresh:  # nothing is remembered of another folder
            assert remembered(self.workspace) == remembered(fresh)
        shutil.rmtree(copy)

    def exports_agree_with_decisions(self, found):
        case, exported = found.case, case_json(self.workspace, found)
        standing, matches = (
            verdicts.standing(self.workspace, case.id),
            claim_matches.of_case(self.workspace, case.id),
        )
        given = {each["id"]: each["verdict"] for each in exported["claims"]}
        main = [each["verdict"] for each in exported["claims"] if each["main"]]
        assert main in ([exported["verdict"]], []) and (main or not exported["verdict"])
        assert {key: each["verdict"] for key, each in given.items() if each} == {
            key: each.verdict for key, each in standing.items()
        }
        credits = json.dumps(
            [answer.reply(found, load_desk(self.workspace)), exported["nodes"], exported["narrative"]]
        )
        for publisher in {each.factcheck.publisher for each in matches}:
            if all(each.decision == "rejected" for each in matches if each.factcheck.publisher == publisher):
                assert publisher not in credits
        if standing:
            reviews = json.loads(export.claim_review_json(self.workspace, found))
            for each in reviews if isinstance(reviews, list) else [reviews]:
                assert each["reviewRating"]["alternateName"] in {each.word for each in standing.values()}
                assert (each.get("creativeWorkStatus") == "Draft") == (not found.editorial.approval)
            quoted = [
                each.text for source in evidence.listed(self.workspace, case.id) for each in source.quotations
            ]
            article = self.published(case)
            assert [each for each in SOURCE if each in article] == [each for each in SOURCE if each in quoted]


TestDesk = Desk.TestCase
TestDesk.settings = settings(max_examples=12, stateful_step_count=14)
