"""Every number that the two algorithms need. The defaults are the paper's, apart from the last two."""

import math
from dataclasses import dataclass, field, fields
from typing import Any

from core.base.errors import FactloomError
from core.base.translation import N_


def setting(default: float, title: str, low: float, high: float) -> Any:
    return field(default=default, metadata={"title": title, "range": (low, high)})


@dataclass(frozen=True)
class Settings:
    """Numbers that an analyst edits, each declared with its title and range."""

    def __post_init__(self) -> None:
        for each in fields(self):
            low, high = each.metadata["range"]
            if math.isnan(value := getattr(self, each.name)) or not low <= value <= high:
                raise FactloomError(
                    "{name} cannot be {value:g}; give a number from {low:,g} to {high:,.0f}.",
                    name=each.name,
                    value=value,
                    low=low,
                    high=high,
                )


@dataclass(frozen=True)
class Thresholds(Settings):
    interval_hours: float = setting(1, N_("Interval, in hours"), 0.1, 8760)
    hot_growth: float = setting(100, N_("Hot from this many new people in an interval (N₀)"), 1, 1e7)
    tag_at: float = setting(0.6, N_("Tag content from this fake value (fv₀)"), 0.05, 1)
    contain_at: float = setting(0.4, N_("Contain a topic from this fake degree (fd₀)"), 0, 1)
    anchor: float = setting(0.6, N_("An addition stays this close to a confirmed fake"), 0.05, 1)
    start_coefficient: float = setting(10, N_("Starting spreading coefficient (fs₀)"), 0, 1e4)
    fake_weight: float = setting(1, N_("Weight of spreading fakes (λ)"), 0, 1e4)
    real_weight: float = setting(1, N_("Weight of spreading other content (η)"), 0, 1e4)
    remind_up_to: float = setting(200, N_("Remind up to this force, else quarantine"), 0, 1e9)
    view_weight: float = setting(1, N_("Weight of a view (α)"), 0, 1e4)
    reply_weight: float = setting(0.3, N_("Weight of a reply (β)"), 0, 1e4)
    remove_at: float = setting(5, N_("Remove from this harm (φ₀)"), 0, 1e9)
    count_repliers: float = setting(0, N_("In chats, count a replier again (1), or once (0)"), 0, 1)
    judged_only: float = setting(1, N_("Act only on judged fakes (1), or on any likeness (0)"), 0, 1)


PAPER = Thresholds(count_repliers=1, judged_only=0)
PRESETS = {
    "paper": PAPER,
    "large": Thresholds(),
    # Groups of about twenty: a fifth of the audience, over the day that a message takes to go round.
    "small": Thresholds(interval_hours=24, hot_growth=20, remind_up_to=50),
}
