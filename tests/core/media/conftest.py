import pytest

from core.media.reader import Reader


@pytest.fixture(scope="module")
def reader(tmp_path_factory):
    """One reading process for a module, started without DeepFace's weights."""
    with pytest.MonkeyPatch.context() as patch, Reader() as shared_reader:
        patch.setenv("DEEPFACE_HOME", str(tmp_path_factory.mktemp("deepface")))
        yield shared_reader
