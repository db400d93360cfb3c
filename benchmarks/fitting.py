"""What learned weights and rules gain on labelled texts, on the half of each set that no model learned from."""

from core import models
from core.files.labels import fake_labels
from core.files.tables import TEXT_COLUMN, read_table
from core.glmp import editing
from core.glmp.fitting import suggest
from core.glmp.model import Model
from core.models.scoring import text_measures
from core.tuning.learning import Labelled, gain_in_words
from core.tuning.rule_suggestions import suggest_rules
from scripts.public_data import DATA, held_out

_SETS = ("whatsapp_2018_pt", "covid_posts_en", "news_es")


def main() -> None:
    version = models.resolve(None)
    for name in _SETS:
        table = read_table(DATA / "texts" / f"{name}.csv", {**TEXT_COLUMN, "label": ()})
        table = table[held_out(table["text"])]
        measures = text_measures(list(table["text"]), version.cues)
        labelled = Labelled(measures, fake_labels(table["label"]))
        print(f"{name}, weights: {gain_in_words(suggest(version.model, measures, labelled.targets))}")
        for title, model, node in (
            ("Overclaiming", version.model, "overclaiming"),
            ("one rule", _one_rule(version.model), "rhetoric"),
        ):
            found, changes = suggest_rules(model, node, labelled)
            print(f"{name}, rules for {title}: {gain_in_words(found)}")
            print(
                "".join(f"  {'+' if each.is_new else '-'} {each.rule.text()}\n" for each in changes), end=""
            )


def _one_rule(model: Model) -> Model:
    """A desk that starts Rhetoric from one rule of its own."""
    inputs = [*model.nodes["signs"].inputs, "hoax_resemblance"]
    rules = ["if pressure is high then high", "otherwise low"]
    return models.build(editing.set_fields(model, "rhetoric", rules=rules, inputs=inputs))


if __name__ == "__main__":
    main()
