"""What "suggest weights" gains on labelled texts, on the half of each set that no model learned from."""

from core import models
from core.files.labels import fake_labels
from core.files.tables import TEXT_COLUMN, read_table
from core.glmp.fitting import suggest
from core.models.scoring import text_measures
from core.tuning.learning import gain_in_words
from scripts.public_data import DATA, held_out

_SETS = ("whatsapp_2018_pt", "covid_posts_en", "news_es")


def main() -> None:
    version = models.resolve(None)
    for name in _SETS:
        table = read_table(DATA / "texts" / f"{name}.csv", {**TEXT_COLUMN, "label": ()})
        table = table[held_out(table["text"])]
        measures = text_measures(list(table["text"]), version.cues)
        print(f"{name}: {gain_in_words(suggest(version.model, measures, fake_labels(table['label'])))}")


if __name__ == "__main__":
    main()
