import pytest

import oseq
from tests.oracle import DATA


@pytest.mark.parametrize("ending", ["txt", "csv", "fasta", "json"])
def test_files_that_users_have_saved_open_whole(ending):
    found = oseq.read(DATA / "saved" / f"track.{ending}")
    track = oseq.design(length=20, q=4, kind="complement", cyclic=False)
    for name in ("symbols", "q", "n", "kind", "cyclic", "method", "alphabet", "notes"):
        assert getattr(found, name) == getattr(track, name)


def test_a_record_of_version_1_opens():
    assert oseq.read_record(DATA / "saved" / "ring.record") == oseq.record(q=3, n=4)
