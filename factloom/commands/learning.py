"""Commands that learn a model's weights or rules from labels."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from core.base.errors import FactloomError
from core.base.phrasing import count, suggestion
from core.base.progress import Progress
from factloom.console import Json, Reference, caught_up, emit, progress_bar, say, warn

if TYPE_CHECKING:
    from core.glmp.fitting import Suggestion
    from core.models import ModelVersion
    from core.tuning.learning import Labelled
    from core.workspace import Workspace

Table = Annotated[
    Path | None,
    typer.Argument(help="Labelled texts or measures [the desk's verdicts, or else its test set]."),
]
Out = Annotated[Path | None, typer.Option("--out", "--output", help="Write the learned model here.")]


def fit(model: Reference, table: Table = None, out: Out = None, json: Json = False) -> None:
    """Suggest weights and Choquet measures from labels. Applies nothing by itself."""
    from core import models
    from core.glmp.comparison import differences
    from core.glmp.fitting import suggest
    from core.tuning import learning
    from core.workspace import Workspace

    workspace = Workspace()
    version = models.resolve(workspace, model)
    with progress_bar() as progress:
        labelled = _labelled(workspace, version, table, progress)
        found = suggest(version.model, labelled.table, labelled.targets, progress)
    _write(found, labelled, out)
    changes = differences(version.model, found.model)
    if json:
        emit({**learning.gain(found), "changes": changes})
    else:
        say("\n- ".join([learning.gain_in_words(found), *(changes or [str(learning.NO_CHANGE)])]))


def rules(
    model: Reference,
    node: Annotated[str, typer.Option(help="The rules node.")],
    table: Table = None,
    out: Out = None,
    json: Json = False,
) -> None:
    """Suggest a few short rules for one node from labels. Applies nothing by itself."""
    from core import models
    from core.glmp.rule_learning import check_learnable
    from core.tuning import learning
    from core.tuning.rule_suggestions import suggest_rules
    from core.workspace import Workspace

    workspace = Workspace()
    version = models.resolve(workspace, model)
    if node not in version.model.nodes:
        raise FactloomError(
            "There is no node “{parent_id}”; {remedy}",
            parent_id=node,
            remedy=suggestion(node, version.model.nodes),
        )
    check_learnable(version.model, node)
    with progress_bar() as progress:
        labelled = _labelled(workspace, version, table, progress)
        found, changes = suggest_rules(version.model, node, labelled, progress)
    _write(found, labelled, out)
    if json:
        emit({**learning.gain(found), "rules": [vars(each) | {"rule": each.rule.text()} for each in changes]})
        return
    lines = [f"{'Add' if each.is_new else 'Drop'} “{each.rule.text()}”. {each.record}" for each in changes]
    say("\n- ".join([learning.gain_in_words(found), *(lines or [str(learning.NO_CHANGE)])]))


def _labelled(
    workspace: "Workspace", version: "ModelVersion", table: Path | None, progress: Progress
) -> "Labelled":
    from core.tuning import learning, test_set

    if table:
        return learning.from_table(table, version, progress)
    if test_set.is_needed_to_learn(workspace):
        warn(test_set.OPTIMISTIC)
        return test_set.to_learn_from(workspace, version.cues, progress)
    return learning.from_verdicts(caught_up(workspace), version)


def _write(found: "Suggestion", labelled: "Labelled", out: Path | None) -> None:
    from core.files.writing import write_whole
    from core.glmp.yaml_format import dump_document
    from core.models import build

    if left_out := len(labelled.targets) - len(found.targets):
        warn(f"Left out {count(left_out, 'row')} with no usable label or no score.")
    if out:
        write_whole(out, dump_document(build(found.model.document).document).encode())
