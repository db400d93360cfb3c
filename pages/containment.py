"""Containment: hot topics, and what a moderator could do about them."""

from core.base.translation import N_, _
from core.circulation import moderation
from pages.widgets import frame, jobs
from pages.widgets.containment import findings, simulation, source
from pages.widgets.controls import sections
from pages.widgets.view import heading

with frame.page(N_("Containment")) as workspace:
    heading(_("Containment"), _("Recommendations to hand to a moderator. Factloom acts on nobody."))
    discussion = source.chosen_discussion(workspace)
    if discussion.activity.posts.empty:
        jobs.empty_page(
            workspace,
            _(
                "This page finds the topics that are taking off, compares them with known fakes, and recommends what "
                "to do. Import exports under Chats, use a forum's table, or try the sample."
            ),
        )
        frame.end()
    limits = source.chosen_thresholds(workspace, discussion)
    plan = moderation.plan(workspace, discussion, limits)
    section = sections(
        [N_("Hot topics"), N_("Recommended actions"), N_("Known fakes"), N_("Simulation")],
        "containment_section",
    )
    if section == "Hot topics":
        findings.hot_topics(plan, limits, discussion.activity)
    elif section == "Recommended actions":
        findings.actions(plan, limits, discussion.activity)
    elif section == "Known fakes":
        findings.additions(workspace, plan, limits)
    else:
        simulation.simulation(workspace, discussion.activity, limits)
