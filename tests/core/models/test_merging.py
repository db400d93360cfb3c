"""Two experts edit at once."""

import pytest

from core import models
from core.base.errors import FactloomError
from core.glmp import editing, structure
from core.measures.catalogue import MEASURES
from core.models import studio


def edit(workspace, author, node, **fields):
    studio.edit(workspace, lambda model: editing.set_fields(model, node, **fields), author)


def save(workspace, author):
    return studio.save(workspace, "", make_default=True, author=author).model


def test_the_second_save_keeps_the_first(workspace):
    for author, name, word in (("Ana", "crowd_signal", "doom"), ("Bo", "spread_speed", "ruin")):
        studio.edit(
            workspace, lambda model, name=name: editing.set_weight(model, "circulation", name, 9), author
        )
        studio.edit(
            workspace, lambda model, word=word: studio.set_cue_list(model, "fear", "en", [word]), author
        )
    save(workspace, "Ana")
    saved = save(workspace, "Bo")
    assert saved.nodes["circulation"].weights == (9, 3, 9)
    assert saved.document["cues"]["fear"]["en"] == ["ruin", "doom"]


@pytest.mark.parametrize(("takes_theirs", "title"), [(True, "Dread"), (False, "Terror")])
def test_a_clash_must_be_settled_before_saving(workspace, takes_theirs, title):
    edit(workspace, "Ana", "fear", title="Dread")
    edit(workspace, "Bo", "fear", title="Terror", description="Mine")
    save(workspace, "Ana")
    with pytest.raises(FactloomError, match="clash with standard, version 2"):
        save(workspace, "Bo")
    clashes = studio.merger(workspace, studio.current(workspace, "Bo")).clashes
    assert clashes == [("nodes", "fear", "title")]
    studio.take_in(workspace, "Bo", "standard@2", clashes * takes_theirs)
    fear = save(workspace, "Bo").nodes["fear"]
    assert (fear.title, fear.description) == (title, "Mine")


def test_edits_that_are_unsound_together_clash(workspace):
    studio.edit(workspace, lambda model: structure.remove(model, "fear"), "Ana")
    studio.edit(workspace, lambda model: structure.attach(model, "fear", "pressure"), "Bo")
    save(workspace, "Ana")
    found = studio.merger(workspace, studio.current(workspace, "Bo"))
    assert found.clashes and "fear" in found.joined.model.nodes


def test_an_untouched_draft_follows_the_default_and_a_chosen_old_version_is_not_merged(workspace):
    edit(workspace, "Bo", "fear", title="Terror")
    studio.discard(workspace, "Bo")
    edit(workspace, "Ana", "fear", title="Dread")
    save(workspace, "Ana")
    assert studio.current(workspace, "Bo").base.number == 2
    studio.start_from(workspace, "standard@1", "Bo")
    edit(workspace, "Bo", "plot", title="Scheme")
    assert save(workspace, "Bo").nodes["fear"].title == "Fear"


def test_a_leaf_takes_its_new_measures_range_and_words():
    leaf = models.build(studio.with_measure(models.resolve(None).model, "urgency", "speech_rate")).nodes[
        "urgency"
    ]
    assert (leaf.title, leaf.sentence, leaf.range) == ("Speech rate", "", MEASURES["speech_rate"].range)
