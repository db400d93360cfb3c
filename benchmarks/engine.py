"""The engine's time for a case, against skfuzzy.control on the textbook tipping system."""

import numpy as np
import skfuzzy
from skfuzzy import control

from benchmarks.common import timed
from core.glmp.evaluation import evaluate
from core.glmp.model import Model
from core.glmp.terms import corners
from core.models import read_model
from scripts.public_data import DATA

CASES = 10_000


def peer(model: Model) -> control.ControlSystemSimulation:
    variables = {}
    for node in model.nodes.values():
        kind = control.Consequent if node.rules else control.Antecedent
        variables[node.id] = variable = kind(np.linspace(*node.range, 101), node.id)
        for name, points in node.terms.items():
            variable[name] = skfuzzy.trapmf(variable.universe, corners(points))
    quality, service, tip = (variables[name] for name in ("quality", "service", "tip"))
    rules = [
        control.Rule(quality["poor"] | service["poor"], tip["low"]),
        control.Rule(service["average"], tip["medium"]),
        control.Rule(service["good"] | quality["good"], tip["high"]),
    ]
    return control.ControlSystemSimulation(control.ControlSystem(rules), cache=False)


def main() -> None:
    model = read_model(DATA.parent / "models" / "tipping.yaml")
    quality, service = np.random.default_rng(0).uniform(0, 10, (2, CASES))
    simulation = peer(model)

    def one(index: int) -> float:
        simulation.inputs({"quality": quality[index], "service": service[index]})
        simulation.compute()
        return simulation.output["tip"]

    theirs_s, theirs = timed(lambda: [one(index) for index in range(CASES)])
    runs = [timed(lambda: evaluate(model, {"quality": quality, "service": service})) for _ in range(5)]
    ours_s = float(np.median([seconds for seconds, _ in runs]))
    print(f"skfuzzy.control {theirs_s / CASES * 1e6:.0f} µs a case, Factloom {ours_s / CASES * 1e6:.2f} µs")
    print(
        f"{theirs_s / ours_s:.0f} times as fast; "
        f"largest difference {np.abs(runs[0][1].values()['tip'] - theirs).max():.4f}"
    )


if __name__ == "__main__":
    main()
