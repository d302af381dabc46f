"""Whether a bypass's compensation is a measure, or only names barriers on which the study already counts."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from functools import cached_property

from omega_site.core.messages import Link
from omega_site.core.spelling import without_accents
from omega_site.method.frequency.bow_tie import Placement
from omega_site.records.models.base import Record
from omega_site.records.study import Study

# Words that add no measure to a barrier's name: “la soupape PSV-101 reste en service”.
_LINKING_WORDS = (
    "a an and are as assure assuree au autre available barriere barrieres barrier barriers by compense compensee "
    "couvert couverte covered covers d de des disponible disponibles du en est et in is l la le les maintenu maintenue "
    "maintien mmr on only operational operationnel operationnelle other ou or par place protected protege protegee "
    "protection relies rely remain remains reste restent seul seule service sont stay stays still sur the toujours "
    "active actif kept keep second seconde deuxieme existing existante"
)
# In words. A longer text is taken to say more than names.
_LONGEST_NAME, _LONGEST_TEXT = 15, 60


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", without_accents(text))


class Compensations:
    """A study's barriers and components, as a compensatory measure may name them: by id or by title."""

    def __init__(self, study: Study, placements: Mapping[str, Sequence[Placement]]) -> None:
        self._study, self._placements = study, placements

    @cached_property
    def _by_name(self) -> dict[str, list[Record]]:
        by_name = defaultdict(list)
        for record in (*self._study.barriers.values(), *self._study.components.values()):
            for name in {"".join(_words(record.id)), "".join(_words(record.title))}:
                by_name[name].append(record)
        return by_name

    def only_named(self, text: str, not_measures: Collection[str]) -> list[Link]:
        """The records that a text names, if they are all among `not_measures` and it says nothing more."""
        words = _words(text[:1000])
        if len(words) > _LONGEST_TEXT:
            return []
        named: dict[Link, Record] = {}
        other_words, position = set(), 0
        while position < len(words):
            for end in range(min(position + _LONGEST_NAME, len(words)), position, -1):
                records = self._by_name.get("".join(words[position:end]), ())
                if records := [record for record in records if record.id in not_measures]:
                    named |= {record.id: record for record in records}
                    position = end
                    break
            else:
                other_words.add(words[position])
                position += 1
        titles = (word for record in named.values() for word in _words(record.title))
        return [] if other_words - {*_LINKING_WORDS.split(), *titles} else list(named)

    def on_their_paths(self, barriers: Collection[str]) -> set[str]:
        """Some barriers, those that stand on a path with one of them, and the equipment of all."""
        names = {name for barrier in barriers for path in self._paths[barrier] for name in self._on_path[path]}
        names.update(barriers)
        return names.union(*(self._study.barriers[name].equipment for name in names))

    @cached_property
    def _paths(self) -> dict[str, set[tuple[str, int]]]:
        """The paths of each barrier. A path that starts at an AND gate or a domino effect has counted earlier ones."""
        paths: dict[str, set[tuple[str, int]]] = {name: set() for name in self._placements}
        for name, placements in self._placements.items():
            for placement in placements:
                for credit, _ in placement.use.verdicts:
                    for barrier in (name, *credit.before.counted):
                        paths[barrier].add((placement.scenario.id, credit.before.number))
        return paths

    @cached_property
    def _on_path(self) -> dict[tuple[str, int], list[str]]:
        on_path = defaultdict(list)
        for name, paths in self._paths.items():
            for path in paths:
                on_path[path].append(name)
        return on_path
