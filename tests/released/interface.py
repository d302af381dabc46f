"""Describe what other programs can see of Omega Site, as lists of strings that can be compared between releases."""

import dataclasses
import inspect
import json
import re
import shutil
from functools import cached_property

import omega_site
from omega_site.cli import main
from tests.site.pages import all_pages
from tests.support import run


def signatures():
    """Each parameter of each exported function, with its position and whether it may be left out."""
    for name in omega_site.__all__:
        yield name
        if inspect.isfunction(exported := getattr(omega_site, name)):
            for position, parameter in enumerate(inspect.signature(exported).parameters.values()):
                optional = "required" if parameter.default is parameter.empty else "optional"
                yield f"{name}({position}: {parameter.name}, {optional})"


def _attributes(value):
    kind = type(value)
    if dataclasses.is_dataclass(value):
        fields = [field.name for field in dataclasses.fields(value)]
    else:
        fields = list(getattr(kind, "model_fields", None) or getattr(kind, "_fields", ()))
    if hasattr(kind, "model_fields"):
        return fields
    members = (property, cached_property, type(_attributes))
    return [*fields, *(name for name, member in vars(kind).items() if isinstance(member, members))]


def returned(studies):
    """The attributes of what the exported functions return."""
    study = omega_site.load_study(studies / "every-key")
    evaluation = omega_site.evaluate(study)
    step = next(step for step in evaluation.barriers["ALARM"].trace if step.inputs)
    objects = {
        "study": study,
        "study record": study.record,
        "barrier record": study.barriers["ALARM"],
        "component record": study.components["LT"],
        "scenario record": study.scenarios["OVERFILL"],
        "phenomenon record": study.phenomena["FIRE"],
        "task record": study.tasks["CLOSING"],
        "origin": study.record.origin("date"),
        "evaluation": evaluation,
        "barrier": evaluation.barriers["ALARM"],
        "scenario": evaluation.scenarios["OVERFILL"],
        "phenomenon": evaluation.phenomena["FIRE"],
        "task": evaluation.tasks["CLOSING"],
        "frequency": evaluation.phenomena["FIRE"].frequency,
        "finding": evaluation.findings[0],
        "place": evaluation.findings[0].place,
        "trace step": step,
        "input": step.inputs[0],
    }
    for name, value in objects.items():
        yield from (f"{name}.{attribute}" for attribute in _attributes(value) if not attribute.startswith("_"))


def flags():
    """Each command, with its arguments in order, its options and their choices."""
    for name in main.list_commands(None):
        parameters = main.get_command(None, name).params
        arguments = [parameter for parameter in parameters if parameter.param_type_name == "argument"]
        yield name
        for position, argument in enumerate(arguments):
            yield f"{name} argument {position}, {'required' if argument.required else 'optional'}"
        for option in (parameter for parameter in parameters if parameter not in arguments):
            for flag in option.opts:
                yield f"{name} {flag}"
                yield from (f"{name} {flag} {choice}" for choice in getattr(option.type, "choices", ()))
                if option.multiple:
                    yield f"{name} {flag}, repeated"


# Under these keys, the next key is an author's: an id, or the name of a file or of a value.
_BY_NAME = {"barriers", "scenarios", "phenomena", "tasks", "events", "traces", "args", "changes", "studies", "records"}
_BY_NAME |= {"results", "documents", "effects", "variability"}


def _keys(value, above, by_name=False):
    if isinstance(value, list):
        for entry in value:
            yield from _keys(entry, f"{above}[]")
    elif isinstance(value, dict):
        for key, entry in value.items():
            path = re.sub(r"(\.because\[\])+", ".because[]", f"{above}.{'*' if by_name else key}")
            yield path
            yield from _keys(entry, path, key in _BY_NAME and not by_name)


def json_keys(project, snapshot, scratch):
    """The path of each key in what the commands print as JSON."""
    studies = project / "studies"
    edited = shutil.copytree(studies / "every-key", scratch / "every-key")
    (edited / "BUND.md").write_text((edited / "BUND.md").read_text("utf-8").replace("nc: 2", "nc: 0"), "utf-8")
    commands = [
        *(("evaluate", study, "--traces") for study in sorted(studies.iterdir())),
        ("evaluate", studies / "reacteur", "--without", "PSV"),
        ("check", project, "--format", "json"),
        ("diff", studies / "every-key", edited, "--format", "json"),
        ("verify", snapshot, "--format", "json"),
    ]
    for command in commands:
        yield from _keys(json.loads(run(*command).stdout), command[0])


def addresses(site):
    """Each page and download, and the anchors of the sections of each kind of page."""
    for path in site.rglob("*"):
        name = path.relative_to(site).as_posix()
        if path.is_file() and (not name.startswith("assets/") or name.startswith("assets/omega/")):
            yield name
    for name, page in all_pages(site).items():
        if name.startswith(("knowledge-base/", "studies/every-key/")) and "/traces/" not in name:
            headings = (given for tag, given in page.tags if tag in ("h2", "h3", "figure") and "id" in given)
            yield from (f"{name}#{given['id']}" for given in headings)
