"""The numbers of the PDF dossier, against those that INERIS publishes and those of the JSON results."""

import re
import shutil

from tests.programs import needs, pdf_text
from tests.support import CASES, ROOT, results, run, study_files, write


def dossier_text(study, folder):
    needs("pdftotext")
    assert run("export", study, "--output", folder / "dossier.pdf").exit_code == 0
    return " ".join(pdf_text(folder / "dossier.pdf").split())


def test_the_reactor_of_annex_2(tmp_path):
    """Ω Probabilités, annex 2: the burst is F5 in classes, and 1.15 F6 with history (1.152 before it is cut)."""
    text = dossier_text(CASES / "reactor-bow-tie" / "study", tmp_path)
    assert re.search(r"Bow-tie of BURST(, part \d of \d)?( Safety barrier dossier .*? / \d+)? F5 central event", text)
    assert "Frequency F5 1.15 F6 " in text
    assert re.search(r"PSV · [^·]{0,80}? NC 2 (stated|computed) What limits it", text)
    assert re.search(r"TOXIC-CLOUD · [^·]{0,80}? E probability MMR rank 1 Gravity: catastrophic", text)


def test_every_level_and_letter_is_that_of_the_json(tmp_path):
    study = shutil.copytree(ROOT / "studies" / "demonstration", tmp_path / "demonstration")
    text, expected = dossier_text(study, tmp_path), results(study)

    def figure(name, pattern):
        return re.search(rf"(?<!\S){re.escape(name)} · [^·]{{0,200}}? {pattern}", text)[1]

    levels = {
        name: int(figure(name, r"NC (\d) (?:stated|computed|not retained) What limits"))
        for name in expected["barriers"]
    }
    assert levels == {name: barrier["nc"] for name, barrier in expected["barriers"].items()}
    assert len(set(levels.values())) > 2
    letters = {name: figure(name, "([A-E–]) probability ") for name in expected["phenomena"]}
    assert letters == {name: phenomenon["probability"] or "–" for name, phenomenon in expected["phenomena"].items()}


def test_a_trace_opens_as_it_does_on_the_site_and_its_inputs_have_labels(tmp_path):
    """The relief valve is bypassed, so it earns nothing and the central event keeps the cause's F1."""
    files = study_files(
        barriers={"PSV": {"kind": "active", "nc": 2, "status": "bypassed"}},
        scenarios={
            "BURST": {"causes": [{"title": "Overheating", "frequency": "F1", "barriers": "PSV"}], "outcome": "FIRE"}
        },
        phenomena={"FIRE": {"gravity": "moderate"}},
    )
    text = dossier_text(write(tmp_path / "plant", files), tmp_path)
    assert "Calculation of frequencies in classes a factor of ten wide" in text.partition("Contents")[0]
    opening, _, steps = text.partition("Scenario whose central event is F1.")[2].partition("Every step")
    deciding, _, losing = opening.partition("Where level or credit is lost")
    assert "What decides the result" in deciding and "Overheating" in deciding
    assert "PSV earns nothing" in losing
    assert "Frequency: F1" in steps and "frequency =" not in steps
