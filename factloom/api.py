"""Factloom from Python. Each function imports what it needs, so that `import factloom` stays instant."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from core.base.errors import FactloomError

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import ArrayLike

    from core.models import ModelVersion


def load_model(reference: str | PathLike[str] | None = None) -> "ModelVersion":
    """A model file, a saved model's name or name@version. Without one, the workspace's default."""
    from core import models
    from core.workspace import Workspace

    return models.resolve(Workspace.existing(), None if reference is None else str(reference))


def evaluate(model: "ModelVersion", measures: "Mapping[str, ArrayLike]") -> "dict[str, np.ndarray]":
    """Each node's value, with an entry a case. A measure that is absent, None or NaN counts as not measured.

    >>> evaluate(load_model("standard"), {"same_video": [1, 0]})["suspicion"].tolist()
    [1.0, 0.0]
    """
    import numpy as np

    from core.glmp import evaluation

    shape: tuple[int, ...] = (1,)
    for name, values in measures.items():
        try:
            (length,) = np.broadcast_shapes(shape, np.asarray(values, dtype=float).shape)
        except (TypeError, ValueError):
            raise FactloomError(
                "The values of {name} do not fit; give one number, or one for each case.", name=name
            ) from None
        shape = (length,)
    return evaluation.evaluate(model.model, measures).values()


def analyse(
    path: str | PathLike[str], model: "ModelVersion | None" = None, caption: str = ""
) -> dict[str, Any]:
    """Stores a file or a link as a case in the workspace, and returns what `factloom analyse --json` prints.

    For a post of several items that is the first, whose `same_post` has the others' ids.
    """
    from core.intake.analyse import analyse_file
    from core.intake.from_link import analyse_link
    from core.media.reader import Reader
    from core.review.assess import assess
    from core.upkeep import catch_up
    from core.web.guard import is_address
    from core.workspace import Workspace
    from reports.case_json import case_json

    workspace = Workspace()
    with Reader() as reader:
        if isinstance(path, str) and is_address(path):
            case = analyse_link(workspace, path, reader.read, caption=caption)[0]
        else:
            case = analyse_file(workspace, Path(path), reader.read, caption=caption)
    catch_up.for_scores(workspace)
    return case_json(workspace, assess(workspace, case, model or load_model()))
