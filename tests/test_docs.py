"""Follow the manual as a reader would."""

import doctest
import re
import shlex
from pathlib import Path
from urllib.parse import unquote

import pytest

from omega_site.cli import main
from omega_site.records.models.barrier import Action, Criteria, Detection, Diagnosis, Human
from omega_site.records.models.scenario import Cause, CommonCause, Use
from omega_site.records.parsing.record_file import MODELS
from tests.support import ROOT, run

DOCS = ROOT / "docs"
BLOCK = r"\s+```\w+\n(?P<{}>.*?)\n```"
INSTRUCTION = re.compile(
    r"```console\n(?P<session>\$ .*?)\n```"
    r"|Write this in `(?P<new>[^`]+)`\.[^`]*?" + BLOCK.format("content") + "|"
    r"(?:In|Dans) `(?P<file>[^`]+)`, (?:change|remplacez) `(?P<old>[^`]+)` (?:to|par)"
    r"(?: `(?P<inline>[^`]+)`|\s?:" + BLOCK.format("block") + ")",
    re.DOTALL,
)


@pytest.mark.parametrize("page", ["tutorial.md", "demarrage-rapide.md"])
def test_a_walkthrough_prints_what_it_shows(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shown = 0
    for step in INSTRUCTION.finditer((DOCS / page).read_text("utf-8")):
        if step["new"]:
            Path(step["new"]).write_text(step["content"] + "\n", "utf-8")
        elif step["file"]:
            text = Path(step["file"]).read_text("utf-8")
            assert text.count(step["old"]) == 1
            Path(step["file"]).write_text(text.replace(step["old"], step["inline"] or step["block"]), "utf-8")
        for command, *expected in (part.split("\n") for part in re.split(r"(?:^|\n)\$ ", step["session"] or "")[1:]):
            program, *arguments = shlex.split(command)
            if program == "cd":
                monkeypatch.chdir(arguments[0])
                continue
            result = run(*arguments)
            assert result.exit_code == any(": error: " in line for line in expected), result.output
            assert [line for line in expected if line not in result.output] == [], result.output
            shown += len(expected)
    assert shown >= 2


def test_the_python_examples(monkeypatch):
    monkeypatch.chdir(ROOT)
    failed, attempted = doctest.testfile(str(DOCS / "python-api.md"), module_relative=False, encoding="utf-8")
    assert (failed, attempted > 0) == (0, True)


def test_the_reference_names_every_key():
    text = (DOCS / "records.md").read_text("utf-8")
    models = [model for name, model in MODELS.items() if name != "task"]
    models += [Action, Cause, CommonCause, Criteria, Detection, Diagnosis, Human, Use]
    keys = {
        one.alias or name for model in models for name, one in model.model_fields.items() if name not in model.INTERNAL
    }
    assert {key for key in keys if f"`{key}`" not in text} == set()


def test_the_reference_names_every_command_and_option():
    text = (DOCS / "commands.md").read_text("utf-8")
    commands = {name: main.get_command(None, name) for name in main.list_commands(None)}
    words = {f"`{name}" for name in commands}
    words |= {one.opts[0] for command in commands.values() for one in command.params if one.opts[0].startswith("-")}
    assert {word for word in words if word not in text} == set()


def test_links_between_pages():
    broken = []
    for page in [ROOT / "README.md", *DOCS.glob("*.md")]:
        for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)", page.read_text("utf-8")):
            target = page.parent / unquote(path) if path else page
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8")) if anchor and target.is_file() else []
            anchors = {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}
            if not target.exists() or (anchor and anchor not in anchors):
                broken.append((page.name, path, anchor))
    assert broken == []
