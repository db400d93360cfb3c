"""What can be wrong with a model."""

from collections.abc import Sequence
from dataclasses import dataclass

from core.base.errors import FactloomError
from core.base.phrasing import count
from core.base.translation import _, translated


@dataclass(frozen=True)
class Fault:
    node: str | None
    problem: str
    remedy: str

    def __str__(self) -> str:
        if self.node:
            return f"Node {self.node} {self.problem}; {self.remedy}"
        return f"The model {self.problem}; {self.remedy}"


class ModelError(FactloomError):
    """Lists all of a model's faults at once."""

    def __init__(self, source: str, faults: Sequence[Fault]) -> None:
        self.faults = list(faults)
        if len(faults) == 1:
            super().__init__(f"{source}: {faults[0]}")
        else:
            heading = _(
                "{source} has {faults}:", source=translated(source), faults=count(len(faults), "fault")
            )
            super().__init__("\n- ".join([heading, *map(str, faults)]))
