"""Every field of a record reaches its sheet, on the site and in the PDF, and the two say the same."""

import re
from pathlib import Path

import pytest

from omega_site import evaluate, load_study
from omega_site.analysis import monte_carlo
from omega_site.analysis.study import analyse
from omega_site.evaluation import reevaluation
from omega_site.i18n import ENGLISH
from omega_site.records.location import Location
from omega_site.records.models.base import Model
from omega_site.records.models.choices import Method
from omega_site.records.models.labels import labelled_fields
from omega_site.records.parsing.record_file import MODELS
from omega_site.review.approvals import reviewed
from omega_site.site import addresses
from omega_site.site.pages import Site
from omega_site.views import fields
from omega_site.views.sheets.by_type import sheet_of
from omega_site.views.sheets.sheet import sheet_title
from omega_site.views.study_view import StudyView
from omega_site.views.tasks import exhibits
from tests.programs import needs, pdf_text
from tests.site.pages import Page
from tests.support import ROOT, evaluated, run

EVERY_KEY = Path(__file__).parent / "every-key"
# Keys that need no label: a reader sees the value itself, or has no use for it.
UNLABELLED = {
    "extra",
    "approval",
    "format",
    "by",
    "date",
    "fingerprint",
    "rests_on",
    "rate",
    "per",
    "times",
    "task",
    "method",
}
# Keys whose value names the thing, and so stands without its label.
NAMING = {"title", "event", "barrier"}


def words(text):
    return " ".join(text.casefold().split())


def written_keys(model):
    return {field.alias or name for name, field in model.model_fields.items() if name not in model.INTERNAL}


def is_part_of_a_task(model):
    return ".tasks." in model.__module__ and model not in MODELS.values()


def models_under(base):
    for model in base.__subclasses__():
        # Another test's own model lives on until the garbage collector runs.
        if model.__module__.startswith("omega_site."):
            yield model
        yield from models_under(model)


@pytest.fixture(scope="module")
def view():
    return StudyView(reviewed(Location(EVERY_KEY, EVERY_KEY)).evaluations["every-key"], ENGLISH)


@pytest.fixture(scope="module")
def site_sheets(view):
    """The text of each record's page."""
    site = Site([view], ENGLISH)
    pages = {name: site.find(addresses.record_page(view.study, record)) for name, record in view.study.records.items()}
    return {name: words(Page(page.html).text) for name, page in pages.items()}


@pytest.fixture(scope="module")
def pdf_sheets(view, tmp_path_factory):
    """The text of each record's sheet in the dossier, which runs from its title to the next."""
    needs("pdftotext")
    file = tmp_path_factory.mktemp("dossier") / "dossier.pdf"
    assert run("export", EVERY_KEY, "--output", file).exit_code == 0
    text = pdf_text(file)

    def next_line(name):
        """A component with no title goes by its id, which diagrams have too."""
        return "Role" if name in view.study.components else ""

    # The contents and the traces repeat the titles.
    body = text.split("\f", 2)[2].rpartition("Justification traces")[0]
    titles = {sheet_title(record): name for name, record in view.study.records.items()}
    starts = sorted(
        (re.search(rf"(?m)^\f?{re.escape(title)}\n{next_line(name)}", body).start(), name)
        for title, name in titles.items()
    )
    ends = [start for start, _ in starts[1:]] + [len(body)]
    return {name: words(body[start:end]) for (start, name), end in zip(starts, ends, strict=True)}


@pytest.fixture(params=["site_sheets", "pdf_sheets"])
def sheets(request):
    return request.getfixturevalue(request.param)


def test_every_field_has_a_label():
    models = [model for model in models_under(Model) if not is_part_of_a_task(model)]
    assert len(models) > 20
    assert {
        (model.__name__, key)
        for model in models
        for key in written_keys(model) - {*labelled_fields(model), *UNLABELLED}
    } == set()


def test_the_example_gives_every_key(view):
    """A new field has to be added to every-key/, where the tests below then look for it."""

    def owner(model, key):
        return next(base for base in reversed(model.__mro__) if issubclass(base, Model) and key in written_keys(base))

    given = {
        (owner(type(part), key), key)
        for record in view.study.records.values()
        for part in record.parts()
        for key in part.origins
    }
    models = [model for model in models_under(Model) if not is_part_of_a_task(model)]
    declared = {(owner(model, key), key) for model in models for key in written_keys(model)}
    # The other analyses of a task are in studies/, and have their own test.
    assert {(model.__name__, key) for model, key in declared - given if key not in list(Method)} == set()


def test_every_label_reaches_the_sheet(view, sheets):
    missing = [
        (name, key)
        for name, record in view.study.records.items()
        for part in record.parts()
        for key, declared in labelled_fields(type(part)).items()
        if key in part.origins
        and getattr(part, declared.name) != ()
        and key not in NAMING
        and words(ENGLISH.text(declared.label)) not in sheets[name]
    ]
    assert missing == []


def test_every_reason_reaches_the_sheet(view, sheets):
    """The reasons are taken from the files themselves, so that one that no model keeps is missed too."""
    for path, record in view.study.by_file.items():
        reasons = re.findall(r"Reason for [^.]+\.", (EVERY_KEY / path).read_text("utf-8"))
        assert reasons
        assert [reason for reason in reasons if words(reason) not in sheets[record.id]] == []
    assert "drawing pid-12" in sheets["study"].replace("drawingpid", "drawing pid")


def test_the_efficiency_is_the_lowest_and_the_approval_is_shown(sheets):
    """The barrier states 90 %, and its transmitter 80 %."""
    assert re.search(r"efficiency ?80 % stated for the barrier: 90 %", sheets["ALARM"])
    assert "approved safety manager, 2026-12-02" in sheets["ALARM"]


def test_every_field_of_an_analysis_is_read_for_the_sheet_of_its_task(monkeypatch):
    """Each method has tables of its own, so its fields have no label to look for."""
    views = [StudyView(evaluate(load_study(ROOT / "studies" / name)), ENGLISH) for name in ("four", "demonstration")]
    tasks = [(task, view) for view in views for task in view.study.tasks.values()]
    parts = [part for task, _ in tasks for part in task.parts() if is_part_of_a_task(type(part))]
    given = {
        (type(part), name)
        for part in parts
        for name, field in type(part).model_fields.items()
        if (field.alias or name) in part.origins
    }
    read = set()

    def watching(model, name):
        read.add((type(model), name))
        return object.__getattribute__(model, name)

    # Collecting reasons goes over every field, and shows none.
    for module in (exhibits, fields):
        monkeypatch.setattr(module, "reasons_within", lambda *models: [])
    monkeypatch.setattr(Model, "__getattribute__", watching)
    for task, view in tasks:
        sheet_of(task, view)
    monkeypatch.undo()
    assert len(given) > 80
    assert {(model.__name__, key) for model, key in given - read} == set()


def test_a_build_evaluates_nothing_while_it_writes_pages(monkeypatch):
    def refuse(*arguments):
        raise AssertionError("a page asked for an evaluation")

    evaluation = evaluate(load_study(ROOT / "studies" / "demonstration"))
    view = StudyView(evaluation, ENGLISH, analyse(evaluation))
    for name in ("evaluate_barrier", "evaluate_scenario", "risk_position"):
        monkeypatch.setattr(reevaluation, name, refuse)
    monkeypatch.setattr(monte_carlo, "StudyValues", refuse)
    site = Site([view], ENGLISH)
    assert len(dict(site.files(site.paths))) > 200


def test_the_reason_for_a_rate_per_operation_reaches_the_sheet(tmp_path):
    frequency = {"rate": {"value": "1.234e-3", "why": "From the sector's data."}, "per": "transfer", "times": 40}
    plant = evaluated(tmp_path, scenarios={"SPILL": {"causes": [{"title": "Hose bursts", "frequency": frequency}]}})
    page = Site([StudyView(plant, ENGLISH)], ENGLISH).find(
        addresses.record_page(plant.study, plant.study.records["SPILL"])
    )
    assert re.search(r"1\.234.{0,8} per transfer, 40 times a year from the sector.s data", words(Page(page.html).text))
