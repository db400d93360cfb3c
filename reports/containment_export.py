"""A containment plan for a moderator. These field names are public."""

from collections.abc import Iterator
from typing import Any

from core.chats.message import as_time
from core.containment.actions import arithmetic, conduct
from core.containment.plan import Plan
from core.containment.thresholds import Thresholds
from core.files.writing import safe_csv


def plan_lines(plan: Plan, limits: Thresholds) -> Iterator[dict[str, Any]]:
    for topic in plan.topics.to_dict("records"):
        yield {"kind": "topic", **topic, "hot_at": as_time(topic["hot_at"]).isoformat()}
    for (_, row), fields in zip(plan.users.iterrows(), plan.users.to_dict("records"), strict=True):
        yield {"kind": "user", **fields, "conduct": conduct(row), "arithmetic": arithmetic(row, limits)}


def actions_csv(plan: Plan, limits: Thresholds) -> bytes:
    """With real names, since a moderator can do nothing with a pseudonym."""
    worked = ["; ".join(arithmetic(row, limits)) for _, row in plan.users.iterrows()]
    first = ["name", "action"]
    table = plan.users[[*first, *plan.users.columns.drop(first)]].round(3)
    return safe_csv(
        table.assign(arithmetic=worked, conduct=[conduct(row) for _, row in plan.users.iterrows()])
    ).encode("utf-8-sig")
