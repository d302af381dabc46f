"""Registers for tests."""

import datetime
from pathlib import Path

import xlsxwriter
import yaml

from omega_site import load_study
from tests.programs import saved_by_libreoffice
from tests.support import run, write

FILES = Path(__file__).parent / "files"


def messy_workbook(path):
    """A fictional plant's register, as its people would have typed it."""
    book = xlsxwriter.Workbook(path)
    book.add_worksheet("Page de garde").write_column(0, 0, ["Usine fictive", "Registre des MMR", "Indice C"])
    sheet = book.add_worksheet("Liste MMR")

    def shown(pattern):
        return book.add_format({"num_format": pattern})

    sheet.merge_range("B1:H1", "Liste des mesures de maîtrise des risques")
    sheet.write_row("B2", ["Date", "12/01/2026", "Référence", "EDD-4"])
    headings = ["N° MMR", "Repère", "Libellé", "Type", "Fonction de\nsécurité", "NC", "NC requis"]
    headings += ["Temps de réponse", "Périodicité\xa0de test (mois)", "Dernier test", "État"]
    for column, heading in enumerate(headings, start=1):
        sheet.merge_range(3, column, 4, column, heading)
    sheet.merge_range("M4:N4", "Critères")
    sheet.write_row("M5", ["Indépendance", "Sécurité positive"])
    sheet.merge_range("B6:N6", "Atelier solvants")
    sheet.write("B7", 7, shown("000"))
    sheet.write_row("C7", ["LSHH-1", "Niveau très haut :\narrêt pompe #2", "MMRi", "", "NC 2", 3])
    sheet.write_datetime("I7", datetime.time(0, 1, 30), shown("hh:mm:ss"))
    sheet.write("J7", 6)
    sheet.write_datetime("K7", datetime.date(2026, 3, 2), shown("dd/mm/yyyy"))
    sheet.write_row("L7", ["En service", "Oui", "O"])
    sheet.write_row(
        "B8", ["MMR 2", "", "Ronde", "Organisationnelle", "", 1, 1, "< 20 min", "Annuelle", 46083, "Shuntée"]
    )
    sheet.merge_range("F7:F8", "Arrêter le remplissage")
    sheet.write_row("B10", ["CUV-1", "", "Cuvette", "Passive", "Retenir", 2, 2, "Sans objet", "N/A", "-", "en place"])
    sheet.write_row("M10", ["oui", "sans objet"])
    sheet.write_row(
        "B11", ["PSV-1", "", "Soupape", "Active", "Évacuer", 1, 1, "", "tous les 2 ans", "", "En service", "Non"]
    )
    sheet.write("I11", 2, shown('0" s"'))
    sheet.write_row("B13", ["Total", 4])
    components = book.add_worksheet("Équipements")
    components.write_row("A1", ["Repère", "Désignation", "Type", "SIL", "Efficacité"])
    components.write_row("A2", ["LT-1", "Radar", "Capteur", "SIL 2"])
    components.write("E2", 0.9, shown("0%"))
    book.close()
    return path


def imported(folder, text, *options, name="register.csv"):
    """Import a text into the study `folder`/plant."""
    return run("import", write(folder, {name: text}) / name, "--into", folder / "plant", *options)


def imported_file(folder, path, *options):
    """Import a file, or the one of that name in `files`, into the study `folder`/plant."""
    return run("import", FILES / path, "--into", folder / "plant", *options)


def barriers_in(folder):
    return load_study(folder / "plant").barriers


def converted(path, ending, folder):
    return saved_by_libreoffice([path], ending, folder)[0]


def written(folder, name):
    """A record's front matter, as text."""
    (path,) = Path(folder).rglob(f"{name}.md")
    return yaml.load(path.read_text("utf-8").split("---\n")[1], yaml.BaseLoader)


def told(output):
    """A command's output with plain spaces."""
    return output.replace("\xa0", " ")


# The study from which release 0.1.0 wrote files/former-export.xlsx, in French.
FORMER_STUDY = {
    "components": {"XV-1": {"role": "actuator", "failure_rate": "0.02/yr", "extra": {"Emplacement": "Cour"}}},
    "barriers": {
        "B-1": {
            "kind": "instrumented",
            "nc": 1,
            "architecture": "XV-1",
            "demand": {"rate": "1e-2", "times": 40},
            "extra": {"Détection": "LSH 9", "Action": "Ferme XV 7"},
        }
    },
    "phenomena": {"FEU": {"gravity": "serious", "effects": "thermal"}},
    "scenarios": {"S": {"causes": [{"title": "Fuite", "frequency": "F2", "barriers": "B-1"}], "outcome": "FEU"}},
}

DEPOT_MAPS = ("--map", "response_time:Immédiat=1 s", "--map", "efficiency:10 L/m²/min=100 %")
