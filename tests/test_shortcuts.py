"""What is done for speed alone gives what the plain way would."""

import subprocess
import sys
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from omega_site import load_study
from omega_site.core.arithmetic import decade, product, total
from omega_site.core.caches import cached_by_fraction, cached_by_identity
from omega_site.i18n import language
from omega_site.site.renderer import Renderer, compile_templates
from omega_site.site.scope import Scope, no_source
from tests.support import ROOT, record, study_files, write

POSITIVE = st.builds(Fraction, st.integers(1, 10**40), st.integers(1, 10**40))


@given(POSITIVE)
def test_a_value_lies_in_its_decade(value):
    assert Fraction(10) ** decade(value) <= value < Fraction(10) ** (decade(value) + 1)


@pytest.mark.parametrize("exponent", [-400, -31, -5, -1, 0, 1, 5, 31, 400])
def test_a_power_of_ten_starts_its_decade(exponent):
    boundary, hair = Fraction(10) ** exponent, Fraction(1, 10**500)
    assert [decade(boundary - hair), decade(boundary), decade(boundary + hair)] == [exponent - 1, exponent, exponent]


@given(st.fractions(), st.fractions())
def test_products_and_sums_are_pythons(first, second):
    assert (product(first, second), total([first, second])) == (first * second, first + second)


def test_a_cache_by_fraction_tells_close_values_and_other_arguments_apart():
    scaled, third = cached_by_fraction(lambda value, factor=1: value * factor), Fraction(1, 3)
    close = third + Fraction(1, 10**30)
    assert [scaled(third), scaled(close), scaled(third, 3), scaled(third, factor=6)] == [third, close, 1, 2]


def test_a_cache_by_identity_never_takes_a_new_object_for_a_freed_one():
    """Python gives the place of a freed list to the next, and so its `id`."""
    first = cached_by_identity(lambda items: items[0])
    assert [first([number]) for number in range(1000)] == list(range(1000))


def test_a_cache_by_identity_works_once_for_one_object():
    copied, items = cached_by_identity(list), [1]
    assert copied(items) is copied(items) is not copied([1])


def test_templates_compiled_ahead_serve_each_language_and_give_way_to_an_override(tmp_path):
    def heading(code, *overrides):
        scope, barrier = Scope(language(code), {}, no_source), {"id": "B", "title": "Bund"}
        renderer = Renderer(scope, overrides)
        renderer.environment.globals["here"] = lambda: {"page": str}
        return renderer.render("worksheet.html", scope, record=barrier, blocks=[])

    compile_templates()
    assert heading("fr", write(tmp_path, {"worksheet.html": "Ours"})) == "Ours"
    assert "working group" in heading("en") and "groupe de travail" in heading("fr")


@pytest.mark.parametrize("size", [32_767, 32_768, 32_769, 100_000])
def test_a_record_longer_than_the_first_read_is_read_to_its_end(size, tmp_path):
    text = record("barrier", {"kind": "passive"}, "Start ").rstrip("\n").ljust(size - 3, "x") + "End"
    assert load_study(write(tmp_path, study_files() | {"B.md": text.encode()})).barriers["B"].body.endswith("xEnd")


def test_the_guide_has_the_simulations_rule_without_numpy():
    script = """if True:
        import sys, omega_site.site.whole_site
        from omega_site.analysis.all_rules import all_rules
        print("simulation" in all_rules(), "numpy" in sys.modules)
    """
    assert subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).split() == ["True", "False"]
