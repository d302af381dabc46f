"""A record that `new` writes asks for all that `check --strict` needs."""

from pathlib import Path

import pytest
import yaml

from omega_site.records.models.choices import Kind, Role
from omega_site.records.parsing import front_matter
from tests.support import project, results, run

REASON = "Seen on site"
# What an author would write in the blanks, by key. The other blanks stay so.
ANSWERS = {
    **dict.fromkeys(("independent", "safety_use", "effective", "proven_concept", "fail_safe"), "yes"),
    **dict.fromkeys(("bypass_managed", "tested", "maintained"), "yes"),
    **dict.fromkeys(("information", "availability", "guidance", "stress", "task"), "good"),
    **dict.fromkeys(("proven_in_use", "diagnostics", "lethal_off_site"), "no"),
    "date": "2026-12-01",
    "function": "Stop the filling",
    "functions": ["Stop the filling"],
    "demand": "low",
    "available_time": "10 min",
    "response_time": "5 s",
    "test_interval": "1 yr",
    "last_test": "2026-06-01",
    "mode": "passive",
    "effects": "thermal",
    "kinetics": "fast",
}
CHAIN = {"detection": Role.SENSOR, "logic": Role.RELAY, "action": Role.ACTUATOR}


def filled(blanks, answers):
    """The mapping with its blanks answered. No key is added, so an answer that is not asked for is lost."""
    fields = {}
    for key, blank in blanks.items():
        if isinstance(blank, dict) and "why" in blank:
            fields[key] = {"value": answers[key], "why": REASON} if key in answers else None
        elif isinstance(blank, dict):
            fields[key] = filled(blank, answers)
        elif isinstance(blank, list):
            fields[key] = [filled(entry, answers) for entry in blank]
        else:
            fields[key] = blank or answers.get(key)
    return fields


def write_new(*arguments, **answers):
    created = run("new", *arguments)
    assert created.exit_code == 0, created.output
    file = Path(created.stdout.strip())
    blanks = yaml.load(front_matter.split(file.read_text("utf-8")).header, yaml.BaseLoader)
    header = yaml.safe_dump(filled(blanks, ANSWERS | answers), allow_unicode=True).replace(": null", ":")
    file.write_text(f"---\n{header}---\n", "utf-8")


def new_component(role, **answers):
    write_new("component", role.value, "--role", role, "--into", "filled", **answers)
    return role.value


@pytest.fixture(params=["en", "fr"])
def study(request, tmp_path, monkeypatch):
    monkeypatch.chdir(project(tmp_path, {}, request.param))
    write_new("study", "filled")
    write_new("phenomenon", "FIRE", "--into", "filled", sels="0", sel="0", sei="0.5")
    write_new("scenario", "SPILL", "--into", "filled", frequency="F2", barriers=["B"], outcome="FIRE")
    return tmp_path / "studies" / "filled"


def assert_clean_and_credited(study):
    checked = run("check", study, "--strict")
    assert checked.exit_code == 0, checked.output
    assert results(study)["barriers"]["B"]["nc"] >= 1


@pytest.mark.parametrize("kind", Kind)
def test_a_barrier_of_each_kind(study, kind):
    parts = {"operator": Role.OPERATOR} if kind in (Kind.HUMAN, Kind.MANUAL_ACTION) else {}
    if kind is Kind.ACTIVE:
        parts["architecture"] = Role.DEVICE
    elif kind not in (Kind.PASSIVE, Kind.HUMAN):
        parts |= CHAIN
    names = {key: new_component(role) for key, role in parts.items()}
    write_new("barrier", "B", "--kind", kind, "--into", "filled", **names)
    assert_clean_and_credited(study)


def test_a_fieldbus_with_no_sil_and_a_task(study):
    names = {key: new_component(role) for key, role in CHAIN.items() if key != "logic"}
    write_new("barrier", "B", "--into", "filled", logic=new_component(Role.FIELDBUS, nc="1"), **names)
    write_new("task", "UNLOADING", "--into", "filled")
    assert_clean_and_credited(study)


def test_a_supply_is_asked_for_its_autonomy(study):
    new_component(Role.POWER, autonomy="4 h")
    assert "4 h" in next(study.rglob("power.md")).read_text("utf-8")
