import zipfile
from pathlib import Path

import pytest

from tests.support import SETTINGS, write


@pytest.fixture(scope="session")
def released_project(tmp_path_factory):
    """The example studies as release 0.1.0 had them, each record approved by that release."""
    folder = tmp_path_factory.mktemp("released")
    with zipfile.ZipFile(Path(__file__).parent / "studies.zip") as archive:
        archive.extractall(folder)
    return write(folder, {"mkdocs.yml": SETTINGS.format("fr"), "content/index.md": "# Accueil\n"})
