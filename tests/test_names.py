"""The package reads as plain English to someone who has not read its code."""

import ast
from collections import Counter

from tests.support import ROOT

MODULES = {
    file.relative_to(ROOT).as_posix(): ast.parse(file.read_text("utf-8"))
    for file in (ROOT / "omega_site").rglob("*.py")
}
# Openings that make a remark about the thing before anything has said what it is.
REMARKS = {
    "It",
    "Its",
    "They",
    "Those",
    "That",
    "This",
    "These",
    "As",
    "With",
    "Without",
    "For",
    "In",
    "If",
    "None",
    "Raises",
    "Only",
}
STAND_INS = {"one", "its", "its_own", "found"}


def public(parent):
    for node in parent.body:
        if isinstance(node, ast.ClassDef | ast.FunctionDef) and not node.name.startswith("_"):
            yield node
            yield from public(node) if isinstance(node, ast.ClassDef) else ()


def test_no_two_public_classes_share_a_name():
    names = Counter(node.name for tree in MODULES.values() for node in public(tree) if isinstance(node, ast.ClassDef))
    assert len(names) > 200
    assert [name for name, count in names.items() if count > 1] == []


def test_a_public_docstring_starts_by_saying_what_the_thing_is():
    unclear = []
    for file, tree in MODULES.items():
        for node in (tree, *public(tree)):
            text = ast.get_docstring(node)
            if text is None and isinstance(node, ast.FunctionDef):
                continue
            if (
                text is None
                or (text[0] == "`" and not text.startswith("`omega-site "))
                or text.split()[0].rstrip(",") in REMARKS
            ):
                unclear.append((file, getattr(node, "name", "")))
    assert unclear == []


def test_a_variable_is_named_by_its_noun():
    # The arguments of a message are keys of the JSON traces, so they keep their names.
    named = (
        (file, node.id if isinstance(node, ast.Name) else node.arg)
        for file, tree in MODULES.items()
        for node in ast.walk(tree)
        if isinstance(node, ast.Name | ast.arg)
    )
    assert sorted({(file, name) for file, name in named if name in STAND_INS}) == []
