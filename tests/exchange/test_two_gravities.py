"""A table of causes and a table of phenomena may both rate a phenomenon. The worse is never dropped silently."""

import pytest

from omega_site import load_study
from tests.exchange.layouts import cells, english_lopa, write_sheets
from tests.exchange.support import imported_file
from tests.support import snapshot_of

PHENOMENA = "N° PhD|Phénomène|ERC|Gravité|Cinétique\nPhD 1|Jet|ERC 1|Sérieux|Lente\nPhD 2|UVCE|{event}|Important|Rapide"
AS_THEIR_TABLE = ["serious", "important"]
REPLACED, UNPLACED, OFF_SCALE = "The worse is kept", "Nothing says which", "is not on the scale"


def two_tables(folder, *rows, event="ERC 1", merged=(), **others):
    """Each of `rows` has the phenomena of a cause of ERC 1, their gravity, and perhaps their kinetics."""
    causes = [f"Fuite {number}|F2|ERC 1|{row}" for number, row in enumerate(rows)]
    tables = {
        "ADR": "\n".join(("Cause|Fréquence|ERC|PhD|Gravité|Cinétique", *causes)),
        "PhD": PHENOMENA.format(event=event),
        **others,
    }
    path = write_sheets(folder / "annex.xlsx", {name: cells(text) for name, text in tables.items()}, merged)
    done = imported_file(folder, path)
    assert done.exit_code == 0, done.output
    return done.stderr, load_study(folder / "plant").phenomena


def ratings(phenomena, key="gravity"):
    return [getattr(phenomena[name], key) for name in ("PhD-1", "PhD-2")]


def warnings_in(output):
    return [words for words in (REPLACED, UNPLACED, OFF_SCALE) if words in output]


@pytest.mark.parametrize(
    ("rows", "gravities", "warnings"),
    [
        (["PhD 1|Catastrophique"], ["catastrophic", "important"], [REPLACED]),
        (["PhD 1|Important", "PhD 1|Désastreux", "PhD 1|Modéré"], ["disastrous", "important"], [REPLACED]),
        (["PhD 1, PhD 2|Important / Modéré"], ["important", "important"], [REPLACED]),
        (["PhD 2|Important", "PhD 1|idem"], ["important", "important"], [REPLACED]),
        (["PhD 1|Modéré¶Important"], ["important", "important"], [REPLACED]),
        (["PhD 1|5", "PhD 1|Important"], ["important", "important"], [REPLACED, OFF_SCALE]),
        (["PhD 1|Sérieux", "PhD 2|Modéré"], AS_THEIR_TABLE, []),
        (["PhD 1, PhD 2|Important"], AS_THEIR_TABLE, []),
        (["PhD 1, PhD 2|Catastrophique"], AS_THEIR_TABLE, [UNPLACED]),
        (["PhD 1, PhD 2|Modéré¶Sérieux¶Catastrophique"], AS_THEIR_TABLE, [UNPLACED]),
        (["PhD 1, PhD 2|", "|Important"], AS_THEIR_TABLE, []),
        (["PhD 1, PhD 2|", "|Catastrophique"], AS_THEIR_TABLE, [UNPLACED]),
        (["|Catastrophique"], AS_THEIR_TABLE, [UNPLACED]),
    ],
)
def test_the_worse_gravity_is_kept_or_named(tmp_path, rows, gravities, warnings):
    output, phenomena = two_tables(tmp_path, *rows)
    assert (ratings(phenomena), warnings_in(output)) == (gravities, warnings)


def test_the_warning_names_both_cells_and_comes_again(tmp_path):
    two_tables(tmp_path, "PhD 1|Catastrophique")
    before = snapshot_of(tmp_path / "plant")
    output, _ = two_tables(tmp_path, "PhD 1|Catastrophique")
    assert "ADR!E2: warning: PhD-1 is “catastrophic” here, and “serious” at " in output
    assert "PhD!D2. The worse is kept." in output
    assert snapshot_of(tmp_path / "plant") == before


def test_a_row_that_names_none_rates_the_only_phenomenon_of_its_central_event(tmp_path):
    output, phenomena = two_tables(tmp_path, "|Catastrophique", event="")
    assert (ratings(phenomena), warnings_in(output)) == (["catastrophic", "important"], [REPLACED])


@pytest.mark.parametrize(("gravity", "warnings"), [("Important", []), ("Catastrophique", [UNPLACED])])
def test_a_merged_cell_covers_the_phenomena_of_all_its_rows(tmp_path, gravity, warnings):
    output, phenomena = two_tables(tmp_path, f"PhD 1|{gravity}", "PhD 2", merged=[("ADR", "E2:E3")])
    assert (ratings(phenomena), warnings_in(output)) == (AS_THEIR_TABLE, warnings)


def test_a_phenomenon_in_two_tables_of_phenomena(tmp_path):
    zones = "N° PhD|Phénomène|Distance SEI\nPhD 1|Jet|=40"
    output, phenomena = two_tables(tmp_path, "PhD 1|Catastrophique", Zones=zones)
    assert (ratings(phenomena), warnings_in(output)) == (["catastrophic", "important"], [REPLACED])


@pytest.mark.parametrize(
    ("row", "kinetics", "warnings"),
    [("PhD 1||Rapide", "fast", [REPLACED]), ("PhD 1, PhD 2||Rapide", "slow", []), ("PhD 2||Lente", "slow", [])],
)
def test_fast_kinetics_are_the_worse(tmp_path, row, kinetics, warnings):
    output, phenomena = two_tables(tmp_path, row)
    assert (ratings(phenomena, "kinetics"), warnings_in(output)) == ([kinetics, "fast"], warnings)


def test_a_gravity_on_another_scale_does_not_claim_that_a_rated_phenomenon_is_unrated(tmp_path):
    output, _ = two_tables(tmp_path, "PhD 1|5")
    assert "“5” is not on the scale of gravity, so it is not compared" in output


def test_the_scale_is_in_doubt_only_for_words_that_the_user_has_not_explained(tmp_path):
    answers = ("--map", "gravity:4=important", "--map", "gravity:5=catastrophic")
    lopa = english_lopa(tmp_path / "lopa.xlsx")
    for options in (answers, ()):
        assert "scale of gravity" not in imported_file(tmp_path, lopa, *options).stderr
    table = cells("Cause|Frequency|Top event|Consequence|Severity\nLeak|F2|Loss|Fire|Serious")
    in_words = write_sheets(tmp_path / "words.xlsx", {"LOPA": table})
    assert "may not be the sheet's" in imported_file(tmp_path, in_words, "--dry-run").stderr


def test_kinetics_that_cannot_be_read_are_named_if_they_could_be_worse(tmp_path):
    output, _ = two_tables(tmp_path, "PhD 1||Immédiate", "PhD 2||Soudaine")
    assert ("“Immédiate” is neither fast nor slow" in output, "Soudaine" in output) == (True, False)


def test_a_merged_gravity_counts_for_a_phenomenon_that_an_earlier_row_rates(tmp_path):
    table = "Cause|Fréquence|ERC|PhD|Gravité\nA|F2|ERC 1|PhD 2|Sérieux\nB|F2|ERC 2|PhD 1|Important\nC|F2|ERC 2|PhD 2"
    imported_file(tmp_path, write_sheets(tmp_path / "annex.xlsx", {"ADR": cells(table)}, [("ADR", "E3:E4")]))
    assert ratings(load_study(tmp_path / "plant").phenomena) == ["important", "important"]


def test_a_phenomenon_with_the_id_of_a_barrier_is_refused(tmp_path):
    tables = {
        "MMR": "Id|Title|Kind|NC\nPhD-1|Bund|passive|2",
        "ADR": "Cause|Fréquence|ERC|Gravité\nFuite|F2|ERC 1|Important",
        "PhD": PHENOMENA.format(event=""),
    }
    path = write_sheets(tmp_path / "annex.xlsx", {name: cells(text) for name, text in tables.items()})
    assert "PhD!A2: error: PhD-1 is also the id at" in imported_file(tmp_path, path).stderr
