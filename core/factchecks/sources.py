"""Opens a file of fact-checks: JSON or a table."""

import contextlib
import re
import zipfile
from pathlib import Path

from core.base.errors import FactloomError
from core.base.word_lists import listed
from core.factchecks.claimreview import parse_reviews
from core.factchecks.factcheck import FactCheck, tidy
from core.factchecks.publishers import publisher_name
from core.factchecks.rating_words import mapped_rating
from core.files.encoding import MAX_TABLE_BYTES, checked_size, read_text

_CLAIM = {"claim": listed("columns.claim")}
_OPTIONAL = {
    "id": ("claim id", "vclaim id", "identifier"),
    "title": listed("columns.title"),
    "publisher": ("author", "organization", "organisation", "fact checker", "source", "site"),
    "url": ("link", "review url"),
    "date": ("date published", "review date", "published", *listed("columns.date")),
    "rating": ("alternate name", "alternative name", "textual rating", "verdict", "label", "review rating"),
}


def read_factchecks(path: Path) -> tuple[list[FactCheck], int]:
    """The fact-checks, and how many records were left out for having no claim."""
    checked_size(path, MAX_TABLE_BYTES)
    is_table = path.suffix.lower() in (".csv", ".tsv") or zipfile.is_zipfile(path)
    text = "" if is_table else read_text(path)
    is_json = re.match(r"\s*[\[{<]", text) or (text and path.suffix.lower().startswith(".json"))
    found = parse_reviews(text, path.name) if is_json else _from_table(path)
    usable = [each for each in found if each.claim]
    if not usable:
        raise FactloomError(
            "{file} holds no fact-check with a claim; "
            "use ClaimReview JSON, a Google Fact Check reply, or a table with a claim column.",
            file=path.name,
        )
    return usable, len(found) - len(usable)


def _from_table(path: Path) -> list[FactCheck]:
    import pandas as pd  # slow to import, and an analysis needs none of these

    from core.files.tables import read_table
    from core.files.times import times

    rows = read_table(path, _CLAIM, _OPTIONAL)
    rows = rows.reindex(columns=["id", "claim", "title", "publisher", "url", "date", "rating"], fill_value="")
    # A date only informs the reader, so one that cannot be read is kept as it was written.
    with contextlib.suppress(FactloomError, OverflowError, ValueError):
        days = pd.to_datetime(pd.Series(times(rows["date"], path.name)), unit="s")
        rows["date"] = days.dt.strftime("%Y-%m-%d").fillna("")
    ratings = {written: mapped_rating(written) for written in rows["rating"].unique()}
    return [
        FactCheck(
            id,
            tidy(claim),
            tidy(title),
            publisher_name(tidy(publisher), url),
            url,
            date,
            tidy(rating),
            ratings[rating],
        )
        for id, claim, title, publisher, url, date, rating in rows.itertuples(index=False)
    ]
