"""What a colleague saved since the draft began, and where that clashes with it."""

from core.base.translation import _
from core.glmp.merging import Path
from core.models import studio
from core.workspace import versions
from pages.widgets.forms import Form
from pages.widgets.studio.state import StudioState
from pages.widgets.view import notice, plain, show
from pages.widgets.visit import person
from reports.drawing.markup import tag


def others_edits(state: StudioState, found: studio.Merger) -> None:
    workspace, theirs = state.workspace, found.theirs
    row = next(each for each in versions.listed(workspace) if each.reference == theirs.reference)
    saved = _(
        "{title} was saved by {who} since your draft began.",
        title=theirs.title,
        who=row.author or _("a colleague"),
    )
    outcome = (
        _("Choose between the edits that clash, and then save.")
        if found.clashes
        else _("Saving keeps both sets of edits.")
    )
    notice(f"{saved} {outcome}", "warning" if found.clashes else "info")
    show(tag("details", tag("summary", _("Their edits")), [tag("p", each) for each in found.their_changes]))
    if not found.clashes:
        return
    with Form(workspace, f"clashes {theirs.reference}", border=True) as form:
        choices = {}
        for path in found.clashes:
            sides = {False: _("Keep mine"), True: _("Take theirs")}
            label = plain(
                _("Theirs would change your draft: {changes}", changes=_difference(state, found, path))
            )
            choices[path] = form.radio(
                f"clash {path}", label, sides, False, format_func=sides.get, horizontal=True
            )

        def join() -> None:
            taken = [path for path, choice in choices.items() if choice.value]
            studio.take_in(workspace, person(), theirs.reference, taken)

        form.button(_("Join the edits"), join, type="primary")


def _difference(state: StudioState, found: studio.Merger, path: Path) -> str:
    other = studio.merger(state.workspace, state.draft, [path]) or found
    return " ".join(studio.compare(found.joined, other.joined)) or " › ".join(path)
