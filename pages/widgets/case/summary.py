"""The answer in a few lines: the band, the verdict and what to know before trusting them."""

from functools import partial

from core.base.messages import Message
from core.base.translation import N_, _
from core.case import Case
from core.glmp.explanation import NodeResult
from core.jobs import submitting
from core.measures.delivery import NO_EXPRESSION_WEIGHTS
from core.review.assess import Assessment
from core.workspace import Workspace, cases, jobs
from pages.widgets import frame
from pages.widgets.case import claims
from pages.widgets.forms import button
from pages.widgets.view import chip, notice, pickable, quiet, show, table, verdict_chip
from reports import origin, prose, story
from reports.drawing.markup import tag


def verdict(assessment: Assessment) -> None:
    """The case's, while another claim than the main one is open."""
    current = claims.chosen(assessment)
    if (given := assessment.verdict) and not (current and current.is_main):
        show(
            tag("div", _("The case's verdict"), " ", verdict_chip(given), class_="subheading"),
            quiet(_("Its main claim is {claim}.", claim=story.in_quotes(given.claim, 160))),
        )
    elif assessment.verdicts and not given:
        show(
            quiet(
                _(
                    "No main claim is judged, so the case has no verdict, and counts against nobody who sent it."
                )
            )
        )


def band(assessment: Assessment) -> None:
    found = assessment.explanation
    title = tag("span", prose.band(found), class_="subheading")
    about = prose.why_missing(found.root) if found.score is None else _(prose.CAVEAT)
    show(tag("div", chip(found.score), title, tag("span", about, class_="quiet"), class_="score-line"))


def cautions(assessment: Assessment) -> None:
    for caution in prose.cautions(assessment):
        notice(caution, "warning")


def draft_notice(workspace: Workspace, assessment: Assessment) -> None:
    case = assessment.case
    if not case.reading.speech.is_draft:
        return
    if any(job.kind == "improve" and job.arguments["case"] == case.id for job in jobs.listed(workspace)):
        notice(
            _(
                "This transcript is a draft. A larger model is listening, and your corrections and claims will stay."
            )
        )
    else:
        improve = partial(submitting.submit_once, workspace, "improve", case.title, case=case.id, asked=True)
        button(
            _("Improve the draft transcript"),
            improve,
            case.id,
            help=_("A judged case's words change only when you ask."),
        )


def same_post(workspace: Workspace, case: Case) -> None:
    others = [cases.load(workspace, each) for each in case.content.same_post if cases.exists(workspace, each)]
    rows = [
        tag("div", tag("b", _("In the same post: ")), each.title, class_="row", **pickable(each.id))
        for each in others
    ]
    if rows and (chosen := show(rows, key="same_post")):
        frame.go("Case", id=chosen)


def context(assessment: Assessment) -> None:
    """A line each on copies, on the file and on the chats, which opens the details."""

    lines = {
        N_("Seen before"): next(map(origin.copy_sentence, assessment.connections.videos), ""),
        N_("Origin"): " ".join(origin.findings(assessment.case)[:1])
        if origin.declares(assessment.case)
        else "",
        N_("Who spread it"): story.sighting(assessment.connections.spread),
    }
    rows = [
        tag(
            "div",
            tag("span", tag("b", f"{_(name)}. "), words, class_="grow"),
            class_="row",
            **pickable(name),
        )
        for name, words in lines.items()
        if words
    ]
    if section := show(rows, key="context"):
        frame.go("Case", id=assessment.case.id, view=section)


def not_measured(workspace: Workspace, assessment: Assessment) -> None:
    gaps = assessment.gaps()
    show(
        table([_("What"), _("Why not")], [(gap.node.title, str(gap.missing or "")) for gap in gaps])
        if gaps
        else _("Everything was measured.")
    )
    for gap in gaps:
        offer_remedy(workspace, gap)


def offer_remedy(workspace: Workspace, result: NodeResult) -> None:
    if result.missing == NO_EXPRESSION_WEIGHTS:
        fetch = partial(submitting.submit_once, workspace, "expressions", Message("Expression"))
        button(_("Fetch DeepFace's weights"), fetch, result.node.id)
