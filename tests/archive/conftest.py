import pytest

from tests.review.plant import commit, plant
from tests.support import run, write


@pytest.fixture(scope="session")
def archived(tmp_path_factory):
    """A committed project, with its snapshot in snapshots/. Tests copy it before they change it."""
    root = plant(tmp_path_factory.mktemp("archived"))
    settings = (root / "mkdocs.yml").read_text() + "site_url: https://example.org/safety/\n"
    write(root, {"mkdocs.yml": settings, "studies/plant/plans/schéma 1.txt": "A drawing"})
    assert run("approve", "B-1", "B-10", "--by", "HSE manager", "--path", root).exit_code == 0
    commit(root)
    result = run("snapshot", root, "--label", "Révision 9")
    assert result.exit_code == 0, result.output
    return root


@pytest.fixture(scope="session")
def file(archived):
    return archived / "snapshots/revision-9.zip"
