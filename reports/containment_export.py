"""A containment plan for a moderator. These field names are public."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from core.base.translation import _
from core.chats.message import as_time
from core.containment.actions import arithmetic, conduct
from core.containment.plan import Plan
from core.containment.thresholds import Thresholds
from core.files.writing import safe_csv


def plan_lines(plan: Plan, limits: Thresholds) -> Iterator[dict[str, Any]]:
    for topic in plan.topics.to_dict("records"):
        yield {"kind": "topic", **topic, "hot_at": as_time(topic["hot_at"]).isoformat()}
    for (_index, row), fields in zip(plan.users.iterrows(), plan.users.to_dict("records"), strict=True):
        yield {"kind": "user", **fields, "conduct": conduct(row), "arithmetic": arithmetic(row, limits)}


def moderator_csv(plan: Plan, limits: Thresholds) -> bytes:
    """For a person to read, so in their language. With real names, since a pseudonym is no use to a moderator."""
    rows = [
        (row["name"], _(row["action"]), conduct(row), row["judged_posts"], "; ".join(arithmetic(row, limits)))
        for _index, row in plan.users.iterrows()
    ]
    columns = [
        _("Person"),
        _("Recommendation"),
        _("What they did"),
        _("Messages"),
        _("How this is worked out"),
    ]
    return safe_csv(pd.DataFrame(rows, columns=columns)).encode("utf-8-sig")


def actions_csv(plan: Plan, limits: Thresholds) -> bytes:
    """For scripts: every figure, under the names of the JSON's fields."""
    rows = [row for _index, row in plan.users.iterrows()]
    table = plan.users[["name", "action", *plan.users.columns.drop(["name", "action"])]].round(3)
    worked = ["; ".join(arithmetic(row, limits)) for row in rows]
    return safe_csv(table.assign(arithmetic=worked, conduct=list(map(conduct, rows)))).encode("utf-8-sig")
