"""Commands on the users of the stored chats."""

from pathlib import Path
from typing import Annotated

import typer

from factloom.console import Json, caught_up, emit, say, warn

app = typer.Typer()

Rule = Annotated[str, typer.Option(help="The threshold: percentile, or iqr for the paper's stated rule.")]


@app.callback(invoke_without_command=True)
def spreaders(
    context: typer.Context,
    method: Annotated[str, typer.Option(help="threshold, logistic, best or labels.")] = "threshold",
    rule: Rule = "percentile",
    graphml: Annotated[Path | None, typer.Option(help="Also write the graph here, pseudonymised.")] = None,
    json: Json = False,
) -> None:
    """Find the spreaders in the stored chats. With --json, print every user's features."""
    if context.invoked_subcommand:
        return
    from core.circulation import community
    from core.files.writing import write_whole
    from core.workspace import Workspace

    workspace = caught_up(Workspace())
    if community.corpus(workspace).messages.empty:
        warn("There are no chats yet; add some with 'factloom chat import'.")
        return
    table = community.users(workspace, community.EVERYTHING, method, rule)
    if graphml:
        from reports import network_export

        write_whole(graphml, network_export.graphml(community.corpus(workspace), table, "all"))
    if not json:
        say(f"{table['spreader'].sum():,} of {len(table):,} users are flagged.")
    for user, row in table.to_dict("index").items():
        why = community.reasons(table, user) if row["spreader"] else []
        if json:
            emit({**row, "reasons": why})
        elif why:
            say(f"{row['name']}: {' '.join(why)}")


@app.command()
def evaluate(users: Path, rule: Rule = "percentile", json: Json = False) -> None:
    """Judge the detectors on a table of users' features."""
    from core.chats.evaluation import evaluate_detectors, read_users

    for line in evaluate_detectors(read_users(users), rule):
        emit(line) if json else say(
            f"{line['method']:<10} F1 {line['f1_paper_split']:.3f} on the paper's split, {line['f1_mean']:.3f} ± "
            f"{line['f1_sd']:.3f} over 30; AUC {line['auc_mean']:.3f}; {line['spreaders']} spreaders"
        )
