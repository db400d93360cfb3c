import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from tokenizers import Tokenizer

from core.pretrained.catalogue import embedder_folder
from core.text.embeddings import prepared
from core.text.word_pieces import WordPieces


@pytest.fixture(scope="module")
def both():
    theirs = Tokenizer.from_file(str(embedder_folder() / "tokenizer.json"))
    theirs.enable_truncation(128)
    theirs.no_padding()
    return WordPieces(embedder_folder()), theirs


@settings(max_examples=400)
@given(st.text() | st.text("aeiçãosrmnt 1,.😷中文", max_size=400))
@example("Anticonstitucionalissimamente, 疫苗会改变基因 и вакцина 💉💉 não faz mal")
def test_the_ids_are_those_of_the_tokenizers_library(both, text):
    assert both[0].encode(prepared(text), 128) == both[1].encode(prepared(text)).ids
