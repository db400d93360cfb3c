"""Chats: importing WhatsApp exports, and labelling what goes round in them."""

from core.base.phrasing import count
from core.base.translation import N_, _
from core.workspace import chats
from pages.widgets import frame, jobs
from pages.widgets.chats.groups import group_list, merge_names
from pages.widgets.chats.intake import chat_intake
from pages.widgets.chats.recordings import recordings
from pages.widgets.chats.viral import viral_messages
from pages.widgets.controls import sections
from pages.widgets.view import heading

SECTIONS = {
    N_("Viral messages"): viral_messages,
    N_("Videos and voice notes"): recordings,
    N_("Groups"): group_list,
    N_("People"): merge_names,
}

with frame.page(N_("Chats")) as workspace:
    groups = chats.groups(workspace)
    total = sum(group.messages for group in groups)
    heading(
        _("Chats"),
        _("{messages} in {groups}", messages=count(total, "message"), groups=count(len(groups), "group"))
        if groups
        else "",
    )
    chat_intake(workspace)
    if not groups:
        jobs.empty_page(
            workspace,
            _(
                "Import WhatsApp groups to see what goes round and who spreads it. In WhatsApp, open a group's menu "
                "and choose Export chat; then drop the file above. Or try the sample."
            ),
        )
        frame.end()
    jobs.job_panel(workspace)
    SECTIONS[sections(list(SECTIONS), "chat_section")](workspace)
