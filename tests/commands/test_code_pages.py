"""What Windows does to a command's arguments and to its piped output."""

import os
import subprocess
import sys

import click
import pytest

from omega_site import load_study
from omega_site.cli import main
from omega_site.cli.code_pages import in_encoding
from omega_site.i18n.catalogues import translations
from tests.review.plant import edit, plant
from tests.support import ROOT


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        ("10⁶ h", "10^6 h"),
        ("2 × 10⁻¹²", "2 × 10^-12"),
        ("10¹⁰", "10^10"),
        ("10³ m², é ≥ 1", "10³ m², é >= 1"),
        ("λDU ≤ 2βλ", "lambda DU <= 2 beta lambda"),
        ("Ω10 §4", "Omega 10 §4"),
        ("a ≠ b ≮ c", "a != b <U+226E> c"),
        ("1⅓ h", "1 1/3 h"),
        ("H₂S, 5 μm", "H_2S, 5 µm"),
        ("Łódź 阀", "<U+0141>ódz <U+9600>"),
    ],
)
def test_cp1252(text, plain):
    assert in_encoding(text, "cp1252") == plain


@pytest.mark.parametrize("encoding", ["cp1252", "cp850", "cp437", "ascii"])
def test_every_symbol_of_a_message_or_a_formula_has_a_spelling(encoding):
    layers = ("core", "i18n", "method", "human_reliability", "evaluation", "analysis", "review", "views", "cli")
    code = "".join(file.read_text("utf-8") for name in layers for file in (ROOT / "omega_site" / name).rglob("*.py"))
    # That module's own text names symbols that it has no spelling for.
    symbols = set(code + "".join(map("".join, translations("fr").items()))) - {"≮"}
    assert symbols > set("λβ≤⁶→")
    spellings = {symbol: in_encoding(symbol, encoding).encode(encoding) for symbol in symbols if not symbol.isascii()}
    assert [symbol for symbol, data in spellings.items() if not data or b"?" in data or b"<U+" in data] == []


def test_piped_output(tmp_path):
    edit(plant(tmp_path), "B-1.md", "title: ", "title: λ ≤ 10⁻¹⁰, 10⁶ é ")
    command = [sys.executable, "-m", "omega_site", "explain", "B-1", tmp_path]
    result = subprocess.run(command, capture_output=True, env={**os.environ, "PYTHONIOENCODING": "cp1252"}, check=True)
    assert "lambda <= 10^-10, 10^6 é" in result.stdout.decode("cp1252")


@pytest.mark.parametrize("title", ["*", "~", "%PATH% $PATH"])
def test_arguments_stay_as_typed(title, tmp_path, monkeypatch):
    class Windows:
        name = "nt"

        def __getattr__(self, name):
            return getattr(os, name)

    monkeypatch.chdir(plant(tmp_path))
    monkeypatch.setattr(click.core, "os", Windows())
    monkeypatch.setattr(sys, "argv", ["omega-site", "new", "phenomenon", "FIRE", "--title", title])
    main(standalone_mode=False)
    assert load_study(tmp_path / "studies/plant").phenomena["FIRE"].title == title
