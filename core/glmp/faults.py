"""What can be wrong with a model."""

from collections.abc import Sequence

from core.base.errors import FactloomError
from core.base.messages import Message, Words, joined
from core.base.phrasing import count

THE_EDIT = Message("The edit")
"""The source of a model that comes from no file."""


class Fault:
    """`problem` and `remedy` are messages, or the ids of messages that share the values."""

    def __init__(self, node: str | None, problem: Words, remedy: Words, **values: object) -> None:
        self.node = node
        problem, remedy = (
            Message(each, **values) if isinstance(each, str) else each for each in (problem, remedy)
        )
        if node:
            self.message = Message(
                "Node {node} {problem}; {remedy}", node=node, problem=problem, remedy=remedy
            )
        else:
            self.message = Message("The model {problem}; {remedy}", problem=problem, remedy=remedy)


class ModelError(FactloomError):
    """Lists all of a model's faults at once."""

    def __init__(self, source: Words, faults: Sequence[Fault]) -> None:
        self.faults = list(faults)
        listed = list(dict.fromkeys(each.message for each in faults))
        if len(listed) == 1:
            super().__init__(joined(": ", [source, *listed]))
        else:
            heading = Message("{source} has {faults}:", source=source, faults=count(len(listed), "fault"))
            super().__init__(joined("\n- ", [heading, *listed]))
