"""Searching every message, viral or not."""

from core.base.phrasing import calendar_day, count, figure, shorten
from core.base.translation import _
from core.workspace import Workspace, chat_texts
from pages.widgets import frame
from pages.widgets.controls import one_page_of
from pages.widgets.view import heading, show, table
from reports.drawing.markup import tag

_MOST = 1000


def found_messages(workspace: Workspace, query: str) -> None:
    found = chat_texts.search_messages(workspace, query, _MOST)
    title = (
        _("The latest {most} messages", most=figure(_MOST, ","))
        if len(found) == _MOST
        else count(len(found), "message")
    )
    heading(_("{title} with those words", title=title), small=True)
    if not found:
        return
    shown = one_page_of(found, 15, "found_page")
    rows = [
        (
            tag("div", shorten(each.text, 400), dir="auto"),
            each.name,
            each.group,
            calendar_day(each.time, True),
        )
        for each in shown
    ]
    if person := show(
        table([_("Message"), _("From"), _("Group"), _("Sent")], rows, [str(each.person) for each in shown]),
        key="found",
    ):
        frame.go("Network", user=person, view="People")
