"""Gathers from the workspace what each export needs."""

from core.base.translation import ENGLISH, N_, _, writing_in
from core.desk.newsroom import load_desk
from core.desk.privacy import anonymiser
from core.files.writing import safe_csv
from core.glmp.explanation import label_in_words
from core.models import ModelVersion
from core.review.assess import Assessment, assess
from core.scoring.ranking import ranking
from core.workspace import Workspace, claim_matches, narratives, tracking, verdicts
from core.workspace.narratives import Narrative
from core.workspace.verdicts import Verdict
from reports import prose, story
from reports.claimreview import claim_reviews_json
from reports.narrative import grounding, writing
from reports.print.report import Extras, render_pdf

_CASE_COLUMNS = (
    "id",
    "file",
    "added",
    "duration_s",
    "language",
    "score",
    "label",
    "coverage",
    "model",
    "verdict",
    "note",
    "kind",
    "status",
    "assignee",
    "title",
    "rating",
)
_FOR_PEOPLE = {
    "title": N_("Title"),
    "added": N_("Added"),
    "status": N_("Status"),
    "assignee": N_("Assignee"),
    "rating": N_("Verdict"),
    "note": N_("Explanation"),
    "score": N_("Score"),
    "label": N_("Suspicion"),
    "language": N_("Language"),
    "model": N_("Model"),
    "id": N_("Case"),
}


def case_pdf(
    workspace: Workspace,
    assessment: Assessment,
    one_page: bool = False,
    real_names: bool = False,
    with_place: bool = False,
    language: str = ENGLISH,
    with_method: bool = True,
    all_nodes: bool = False,
) -> bytes:
    """A narrative that an LLM or a person wrote stays in its own language."""
    written, desk = narratives.chosen(workspace, assessment.case.id), load_desk(workspace)
    checked = assessment

    def unsupported(text: str) -> list[tuple[int, int]]:
        return (
            [(each.start, each.end) for each in grounding.check(text, checked) if each.problem]
            if written
            else []
        )

    with writing_in(language):
        assessment = assess(workspace, assessment.case, assessment.version)
        narrative = written or _summary(workspace, assessment, with_method)
        note = " ".join(
            filter(None, [writing.authorship(narrative), writing.out_of_date(narrative, assessment)])
        )
        anonymise = None if real_names else anonymiser(workspace)
        extras = Extras(
            writing.parsed(narrative),
            note,
            desk.name,
            desk.logo,
            one_page,
            with_place,
            anonymise,
            unsupported,
            with_method,
            all_nodes,
        )
        return render_pdf(assessment, extras)


def doubts_before_export(workspace: Workspace, assessment: Assessment) -> list[str]:
    """What the narrative in use says, and the case does not bear out."""
    written = narratives.chosen(workspace, assessment.case.id)
    return grounding.warnings(writing.unsupported(written, assessment)) if written else []


def _summary(workspace: Workspace, assessment: Assessment, with_score: bool) -> Narrative:
    """The built-in narrative, without what has a section of its own."""
    elsewhere = dict.fromkeys(["claims", "origin", "reasons", "missing", "cautions", "caveat"], "")
    if not with_score:
        elsewhere |= dict.fromkeys(["score", "band", "nodes", "evidence", "model"], "")
        confirmed = [each for each in assessment.connections.counted_claims if each.decision]
        elsewhere["context"] = " ".join(
            [*map(story.claim_match, confirmed[:2]), story.sighting(assessment.connections.spread)]
        )
    if assessment.verdicts:  # the article has told it
        return writing.built_in(workspace, assessment, **elsewhere | {"context": ""}, summary="", verdict="")
    if not with_score:
        return writing.built_in(workspace, assessment, **elsewhere, summary="")
    summary = prose.summary(assessment).replace(prose.confidence(assessment), "")
    return writing.built_in(workspace, assessment, **elsewhere, summary=summary, verdict="")


def claim_review_json(workspace: Workspace, assessment: Assessment, language: str = "") -> bytes:
    desk = load_desk(workspace)
    with writing_in(language or desk.language_for(assessment.case)):
        return claim_reviews_json(assessment, desk).encode()


def labelled_pairs_csv(workspace: Workspace) -> str:
    """Each match that the desk decided. To debunk a claim is to speak of the same claim."""
    import pandas as pd

    rows = [
        (
            each.excerpt.passage,
            found.claim,
            "other" if each.decision == "rejected" else "same",
            each.decision,
            each.excerpt.chance,
            found.publisher,
            found.url,
            case_id,
        )
        for case_id, decided in claim_matches.decided(workspace).items()
        for each in decided
        for found in [each.factcheck]
    ]
    columns = ["text", "claim", "label", "decision", "chance", "publisher", "url", "case"]
    return safe_csv(pd.DataFrame(rows, columns=columns))


def case_list_csv(
    workspace: Workspace, version: ModelVersion, only: set[str] | None = None, for_people: bool = False
) -> bytes:
    """With a byte-order mark, without which Excel misreads accents."""
    import pandas as pd

    given, unjudged = verdicts.current(workspace), Verdict(None, "")
    tracked = tracking.by_case(workspace)
    rows = [
        (
            *(each.row.id, each.row.file, each.row.created, each.row.duration_s, each.row.language),
            each.score,
            each.band,
            each.coverage,
            version.reference,
            found.verdict or "",
            found.note,
            each.row.kind,
            *tracked[each.row.id],
            each.row.title,
            found.word if for_people and found.verdict else found.rating,
        )
        for each in ranking(workspace, version)
        if only is None or each.row.id in only
        for found in [given.get(each.row.id, unjudged)]
    ]
    table = pd.DataFrame(rows, columns=_CASE_COLUMNS).round(3)
    if for_people:  # programs read the command's, which keeps its English names
        table = table.assign(status=table["status"].map(_), label=table["label"].map(label_in_words))
        table = table[list(_FOR_PEOPLE)].rename(columns=lambda name: _(_FOR_PEOPLE[name]))
    return safe_csv(table).encode("utf-8-sig")
