import pytest

from tests.review.plant import plant


@pytest.fixture
def old(tmp_path):
    return plant(tmp_path / "old")


@pytest.fixture
def root(tmp_path):
    return plant(tmp_path / "Dépôt nord")
