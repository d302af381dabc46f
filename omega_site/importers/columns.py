"""The columns of a register: one for each field of a record that fits in a cell."""

import datetime
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property, lru_cache, partial
from types import NoneType
from typing import Any, get_args

from omega_site.core.choice import BadValue, Choice
from omega_site.core.findings import Origin
from omega_site.core.messages import Message, say
from omega_site.core.units import PerYear
from omega_site.i18n import LANGUAGES, Language, language
from omega_site.importers.chains import chain_text
from omega_site.importers.field_imports import FIELD_IMPORTS, FieldImport
from omega_site.records.models.architecture import SUB_SYSTEMS
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import Model, Record, value_of_text
from omega_site.records.models.choices import Answer, RecordType
from omega_site.records.models.labels import LabelledField, labelled_fields
from omega_site.records.models.quantities import FromTask, PerOperation, ResponseTime
from omega_site.records.parsing.record_file import MODELS
from omega_site.records.spreadsheets import cell_values as cells
from omega_site.records.spreadsheets.cell_values import CellReader, name_key
from omega_site.records.spreadsheets.exact_text import exact_text

SheetCell = str | int | float | datetime.date | None
ARCHITECTURE = "architecture"
# A barrier's first columns, in the order in which people describe one.
_FIRST = ("title", "kind", "role", "function", "status")
# Fields that have sheets of their own, or that stay in the records.
_ELSEWHERE = {"causes", "outcome", "components", "phenomena", "accepted", "references", "logs"}


@dataclass(frozen=True, eq=False)
class RegisterColumn:
    """A column of a register, and the field that it holds.

    `key` is the field's path, with dots. `names` are its other headings, the surest first. `stated` marks a figure that
    is taken on trust, such as an NC: its `why` then names the row that it came from. `text` marks free text, in which
    “N/A” is kept as it is. `write` lays out a value that takes several lines. `options` fill a drop-down list.
    """

    key: str
    label: Message
    read: CellReader = cells.line
    names: str = ""
    stated: bool = False
    text: bool = False
    write: Callable[[Any, Language], str] | None = None
    shown_as: Callable[[object], object] = lambda value: value
    options: tuple[object, ...] = ()

    @cached_property
    def path(self) -> tuple[str, ...]:
        return tuple(self.key.split("."))

    @cached_property
    def is_chain(self) -> bool:
        return self.path[0] == ARCHITECTURE

    @cached_property
    def is_list(self) -> bool:
        return self.read is cells.text_list

    @cached_property
    def is_prose(self) -> bool:
        """Whether the cells hold free text, from which no number and no answer is read."""
        return self.text or self.key in ("function", "tags") or self.write is not None

    @cached_property
    def name_keys(self) -> list[str]:
        labels = (language(code).text(self.label) for code in LANGUAGES)
        short = self.path[-1:] if self.path[0] == "criteria" else ()
        return list(dict.fromkeys(map(name_key, (self.key, *filter(None, self.names.split(", ")), *short, *labels))))

    def _holder(self, record: Record | None) -> Any:
        holder = record
        for name in self.path[:-1]:
            holder = getattr(holder, name, None)
        return holder

    def value(self, record: Record) -> object:
        if self.is_chain:
            name = self.path[1] if len(self.path) > 1 else None
            return next((part.block for part in getattr(record, ARCHITECTURE) if part.name == name), None)
        value = getattr(self._holder(record), "source" if self.key == "from" else self.path[-1], None)
        return value.total if isinstance(value, ResponseTime) else None if value in ((), {}) else value

    def origin(self, record: Record | None) -> Origin | None:
        holder = self._holder(record)
        return holder.origins.get(self.path[-1]) if isinstance(holder, Model) else None

    def cell(self, record: Record, language: Language) -> SheetCell:
        """The value as it is exported: in full, since it may come back."""
        value: Any = self.value(record)
        if value is None or type(value) is int or isinstance(value, datetime.date):
            return value
        if self.is_chain or self.write:
            return (self.write or chain_text)(value, language)
        shown = value if isinstance(value, str) else self.shown_as(value)
        return float(shown) if isinstance(shown, Fraction) else exact_text(shown, language)

    def cell_of_release_0_1(self, record: Record, language: Language) -> str | None:
        """The text that release 0.1 exported, which cuts some figures and gives a frequency in other words."""
        value = self.value(record)
        if value is None or self.is_chain or self.write:
            return None
        value = PerYear(value.value) if isinstance(value, PerOperation) else value
        shown = value if isinstance(value, FromTask) else self.shown_as(value)
        return replace(language, digits=15).text(shown).replace("\xa0", " ")


def _group_model(model: type[Model], declared: LabelledField) -> type[Model] | None:
    """The model that a field holds, such as `Criteria`, if it holds one. Each of its keys takes a column."""
    inner, *others = get_args(model.model_fields[declared.name].annotation) or (None,)
    return inner if others == [NoneType] and isinstance(inner, type) and issubclass(inner, Model) else None


def columns_of(model: type[Record]) -> Iterator[RegisterColumn]:
    """The id and the title, then single values, groups and lists, then the fields that any record has."""

    def rank(declared: LabelledField) -> tuple[bool, ...]:
        is_list = model.model_fields[declared.name].default == () and declared.key != ARCHITECTURE
        is_common = declared.key in labelled_fields(Record)
        is_group = _group_model(model, declared) is not None
        return declared.key != "title", is_common, declared.key not in _FIRST, is_list, is_group

    yield ID
    for declared in sorted(labelled_fields(model).values(), key=rank):
        if declared.key not in _ELSEWHERE:
            yield from _field_columns(model, declared, declared.key, declared.label)


def _accepts(model: type[Model], key: str, text: str) -> bool:
    try:
        value_of_text(model, key, text)
    except BadValue:
        return False
    return True


def _field_columns(model: type[Model], declared: LabelledField, key: str, label: Message) -> Iterator[RegisterColumn]:
    annotation = model.model_fields[declared.name].annotation
    types = [option for option in get_args(annotation) or (annotation,) if isinstance(option, type)]
    if inner := _group_model(model, declared):
        for part in labelled_fields(inner).values():
            name = say("Mode") if part.key == "mode" else part.label
            whole = name if key == "criteria" else say("{group}: {name}", group=declared.label, name=name)
            yield from _field_columns(inner, part, f"{key}.{part.key}", whole)
        return
    if model is Barrier and key == ARCHITECTURE:
        for stage, name in SUB_SYSTEMS.items():
            whole = say("{group}: {name}", group=say("Chain"), name=name)
            yield RegisterColumn(f"{key}.{stage}", whole, *FIELD_IMPORTS[f"{key}.{stage}"])
    choices = next((option for option in types if issubclass(option, Choice)), None)
    options: tuple[object, ...] = ()
    usual = cells.as_written(partial(value_of_text, model, declared.key))
    if choices is Answer or bool in types:
        others = [answer for answer in list(Answer)[2:] if _accepts(model, declared.key, answer)]
        options = (Answer.YES, Answer.NO, *others)
        usual = cells.yes_or_no if bool in types else cells.answer(*others)
    elif choices and Ellipsis not in get_args(annotation):
        options, usual = tuple(choices), cells.choice(choices)
    elif int in types and not key.startswith("experience."):
        options = (0, 1, 2, 3)
    field_import = FIELD_IMPORTS.get(key, FieldImport(usual))
    yield RegisterColumn(key, label, *field_import, shown_as=declared.shown, options=options)


ID = RegisterColumn(
    "id",
    say("Id"),
    cells.line,
    "identifiant, n° MMR, n° de MMR, n° de la MMR, numéro MMR, numéro de MMR, réf MMR, référence MMR, id MMR, "
    "repère MMR, code MMR, n° barrière, n° de barrière, barrier id, barrier no, IPL tag, IPL id, IPL no, safeguard "
    "id, component id, "
    "repère, tag, tag no, tag number, référence, réf, code, identifier, n°, numéro, number",
    text=True,
)
COLUMNS: dict[RecordType, tuple[RegisterColumn, ...]] = {
    record_type: tuple(columns_of(model)) for record_type, model in MODELS.items() if record_type is not RecordType.TASK
}
COLUMNS_BY_KEY = {record_type: {column.key: column for column in columns} for record_type, columns in COLUMNS.items()}
KIND, STATUS = (COLUMNS_BY_KEY[RecordType.BARRIER][key] for key in ("kind", "status"))
ROLE = COLUMNS_BY_KEY[RecordType.COMPONENT]["role"]
MARK = RegisterColumn("mark", say("Export mark"), text=True)
STUDY = RegisterColumn("study", say("Study folder"), text=True)
EXTRA = "extra."


def computed(label: object) -> Message:
    """The heading of a result. Such a column is never imported."""
    return say("{label} (computed)", label=label)


@lru_cache(maxsize=1024)
def is_computed(heading: str) -> bool:
    return any(heading.endswith(language(code).text(computed(""))) for code in LANGUAGES)


def is_study_heading(heading: str) -> bool:
    """Whether a heading is that of the column in which an export names each row's study."""
    return name_key(heading[:80]) in STUDY.name_keys[1:]
