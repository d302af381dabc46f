import pytest

from omega_site.records.parsing.fillers import is_filler

FILLERS = ["-", "?", "…", "null", "~", "N/A", "n.a.", "s/o", "TBD", "À compléter", "a definir", "Non renseigné", "XXX"]
FILLERS += ["inconnu", "#N/A", "#REF!", "TBD (ask maintenance)", "À compléter par le service HSE avant la révision"]
ANSWERS = ["Relieve", "F1", "f", "Other", "Toxic gas detection", "N/A: it needs no power", "A compensating measure"]


@pytest.mark.parametrize("text", [None, *FILLERS])
def test_a_filler_is_no_answer(text):
    assert is_filler(text)


@pytest.mark.parametrize("text", ANSWERS)
def test_an_answer_is_no_filler(text):
    assert not is_filler(text)
