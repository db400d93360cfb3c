"""What WhatsApp itself writes, in every language that has lists for it."""

import re

from core.base.word_lists import any_of


def _any(*patterns: str) -> re.Pattern[str]:
    return re.compile("|".join(f"(?:{pattern})" for pattern in patterns), re.IGNORECASE)


_OMITTED = f"{any_of('chat_media')} {any_of('chat_omitted')}"
OMITTED = _any(rf"<(?:[\w ]{{0,20}} )?{_OMITTED}>", _OMITTED, f"<{any_of('chat_media_omitted')}>")
OMITTED_AFTER_CAPTION = _any(rf"(?P<caption>.*)(?:\u200e|(?:\.\w{{3,4}}| • \d+ \w+) ){_OMITTED}")
ENDS_OMITTED = _any(any_of("chat_omitted"))
ATTACHED_IOS = _any(rf"< ?{any_of('chat_attached_ios')} ?: ?([^<>\n]{{1,255}}?) ?>")
ATTACHED_ANDROID = _any(rf"(.{{1,255}}\.\w{{1,5}}) \({any_of('chat_attached_android')}\)")
LOCATION = _any(rf"{any_of('chat_location')} ?: https://maps\.\S+", any_of("chat_live_location"))
DELETED = _any(rf"{any_of('chat_deleted')}\.?")
EDITED = _any(rf"<{any_of('chat_edited')}\.?>$")
FORWARDED = _any(any_of("chat_forwarded"))
UNSEEN = _any(rf"{any_of('chat_unseen')}\.?", rf"\[{FORWARDED.pattern}\]")
"""What stands in for a message that the export could not hold."""
FORWARDED_BEFORE_MEDIA = _any(rf"\[{FORWARDED.pattern}\]\s+(?=<)")
OPENER = _any(any_of("chat_openers"))
"""Words that people put before a colon, and that are no part of their name."""
POLL = re.compile(f"{any_of('chat_poll')} ?:")
CALL = _any(any_of("chat_missed_call"))
ENCRYPTION = _any(any_of("chat_encryption"))
# These name a group or a person, so a colon may follow. What stands before that colon is then no author.
NOTICE_BEFORE_COLON = _any(rf"\b{any_of('chat_naming_notices')}")
NOTICE = _any(ENCRYPTION.pattern, NOTICE_BEFORE_COLON.pattern, rf"\b{any_of('chat_notices')}")
GROUP_NAME = re.compile(r"""[“"„«]\s?([^“”"„«»]+?)\s?[”"“»][^“”"„«»]*$""")
FILE_NAME = _any(f"^{any_of('chat_file_names')} ")
