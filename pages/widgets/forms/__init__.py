"""The one way in which a page takes input and changes something.

    with Form(workspace, case.id) as form:
        note = form.area("note", _("A note"))
        form.button(_("Add the note"), lambda: add_note(workspace, case.id, note.value, person()))

What is entered is kept until an action has used it. An action runs once, on what was drawn.
"""

from pages.widgets.forms.actions import Ask, button, delete_button, message_box, uploader
from pages.widgets.forms.fields import Field
from pages.widgets.forms.form import Form
from pages.widgets.forms.work import Work

__all__ = ["Ask", "Field", "Form", "Work", "button", "delete_button", "message_box", "uploader"]
