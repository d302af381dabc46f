"""`--help` and the usage errors in French."""

from pathlib import Path

import pytest

from omega_site.cli import main
from tests.support import run

COMMANDS = [[], *([name] for name in main.list_commands(None)), ["log", "test"], ["log", "bypass"]]


@pytest.fixture
def french_project(tmp_path, monkeypatch):
    run("init", tmp_path / "usine", "--language", "fr", "--empty")
    monkeypatch.chdir(tmp_path / "usine")


def test_a_french_project_has_its_help_in_french_with_every_option(french_project):
    for words in COMMANDS:
        page = run(*words, "--help").stdout
        assert page.startswith("Utilisation : "), words
        assert not [word for word in (" the ", "default", "required", "Show ") if word in page], words
    options = main.get_command(None, "check").params
    assert all(option.opts[0] in run("check", "-h").stdout for option in options if option.opts[0].startswith("-"))
    assert "[obligatoire]" in run("snapshot", "-h").stdout


def test_the_project_decides_before_the_system(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LC_ALL", "fr_FR.UTF-8")
    assert "Créer un projet" in run("init", "--help").stdout
    run("init", "plant", "--language", "en", "--empty")
    monkeypatch.chdir(tmp_path / "plant")
    assert "Start a project" in run("init", "--help").stdout


def test_broken_settings_do_not_stop_the_help(french_project):
    with Path("mkdocs.yml").open("a", encoding="utf-8") as settings:
        settings.write("\n: [\n")
    assert run("check", "--help").exit_code == 0


def test_the_help_of_new_lists_the_types_in_french_too(french_project):
    assert "barrier, scenario" in " ".join(run("new", "--help").stdout.split())


USAGE_ERRORS = [
    (["explain"], "« ID »"),
    (["approve", "--by", "x"], "« ID »"),
    (["snapshot"], "« --label »"),
    (["check", "--stric"], "L'option « --stric » n'existe pas."),
    (["check", "--stric"], "« --strict »"),
    (["--verbose"], "L'option « --verbose » n'existe pas."),
    (["log", "test", "--resultat", "ok"], "L'option « --resultat » n'existe pas."),
    (["chekc"], "La commande « chekc » n'existe pas."),
    (["log", "essai"], "La commande « essai » n'existe pas."),
    (["log", "--"], "Il manque une commande."),
    (["check", "--format", "xml"], "text, json, github ou gitlab"),
    (["check", "--output"], "--output attend une valeur."),
    (["check", "--strict=oui"], "--strict ne prend pas de valeur."),
    (["check", "mon", "usine"], "Trop d'arguments : usine."),
    (["check", "--as-of", "hier"], "ou une date"),
    (["import", "l'an\\passé.xlsx"], "« l'an\\passé.xlsx » n'existe pas."),
    (["import", "studies"], "« studies » est un dossier."),
    (["verify", "mkdocs.yml", "--max-size", "0"], "un nombre entier, 1 ou plus."),
]


@pytest.mark.parametrize(("words", "cause"), USAGE_ERRORS)
def test_a_french_project_has_its_usage_errors_in_french(french_project, words, cause):
    result = run(*words)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr.replace("’", "'").partition("Erreur : ")[2]
    assert not [word for word in ("Usage", "Try", "Error", "Missing", "No such", "Invalid") if word in result.stderr]


def test_ctrl_c_is_answered_in_french(french_project, monkeypatch):
    def interrupted(*arguments, **options):
        raise KeyboardInterrupt

    monkeypatch.setattr("omega_site.cli.project_lookup.reviewed", interrupted)
    result = run("check")
    assert (result.exit_code, result.stderr.strip()) == (1, "La commande a été interrompue.")


def test_a_usage_error_says_how_to_get_help(french_project):
    usage, advice, *_ = run("log", "test", "--nope").stderr.splitlines()
    assert usage.startswith("Utilisation : ") and usage.endswith(" log test [OPTIONS] [ID]...")
    assert advice.endswith(" log test --help")


def test_no_command_gives_the_help_and_english_errors_stay_clicks(french_project, tmp_path, monkeypatch):
    assert "Commandes :" in run().stderr and "Erreur" not in run().stderr
    run("init", tmp_path / "plant", "--language", "en", "--empty")
    monkeypatch.chdir(tmp_path / "plant")
    result = run("check", "--as-of", "yesterday")
    assert result.exit_code == 2
    assert """Error: Invalid value for '--as-of': It is "today", or a date""" in result.stderr
