import shutil

import pytest
from hypothesis import HealthCheck, settings

from tests.support import ROOT, run

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=100, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def _built(folder, language):
    for name in ("content", "overrides", "studies"):
        shutil.copytree(ROOT / name, folder / name)
    settings_text = (ROOT / "mkdocs.yml").read_text("utf-8")
    (folder / "mkdocs.yml").write_text(settings_text.replace("language: fr", f"language: {language}"), "utf-8")
    result = run("build", folder)
    assert result.exit_code == 0, result.output
    return folder / "site"


@pytest.fixture(scope="session")
def french_site(tmp_path_factory):
    """The repository's own site, in a folder with a space and an accent in its name."""
    return _built(tmp_path_factory.mktemp("sites") / "Études de dangers", "fr")


@pytest.fixture(scope="session")
def english_site(tmp_path_factory):
    return _built(tmp_path_factory.mktemp("sites"), "en")
