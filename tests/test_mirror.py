import pytest

from mirror import mirrored
from stockdoc.inputs.download import MIRROR


def test_a_name_that_two_files_have_needs_its_folder(tmp_path, monkeypatch):
    monkeypatch.setenv(MIRROR, str(tmp_path))
    for folder in ("one", "two"):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "weights.ss").write_text(folder)
    with pytest.raises(LookupError, match="Name its folder too"):
        mirrored("weights.ss")
    assert mirrored("two/weights.ss").read_text() == "two"
